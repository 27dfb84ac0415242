"""The plain twin of python_files.c."""

import os
import stat


def is_utf8(data: bytes, /) -> bool:
    """Whether the bytes are valid UTF-8 from end to end."""
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def read_utf8(path: str, size: int, /) -> bytes | None:
    """A file's bytes, if it can be read, still has this size, and is UTF-8 without a NUL."""
    try:
        descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        try:
            data = os.read(descriptor, size + 1)
        finally:
            os.close(descriptor)
    except OSError:
        return None
    return data if 0 < len(data) == size and 0 not in data and is_utf8(data) else None


def file_sizes(folder: str, paths: list[str], avoided: int, /) -> list[int]:
    """The size of each of these paths in one folder.

    It is -1 for whatever needs a closer look: an error, anything but a regular file, and the `avoided` inode.
    """
    sizes = []
    for path in paths:
        try:
            status = os.lstat(os.path.join(folder, path.rpartition("/")[2]))
        except OSError:
            sizes.append(-1)
        else:
            sizes.append(status.st_size if stat.S_ISREG(status.st_mode) and status.st_ino != avoided else -1)
    return sizes
