"""What is done for every file: by the kernel where that was built, and otherwise by its plain twin."""

__all__ = ["file_sizes", "is_utf8", "read_utf8"]

try:
    from inkgrep.corpus._kernel import file_sizes, is_utf8, read_utf8
except ImportError:
    from inkgrep.corpus.reference import file_sizes, is_utf8, read_utf8
