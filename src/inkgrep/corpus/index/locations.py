"""Where the index keeps its entries."""

import os

FORMAT_VERSION = 1


def home() -> str:
    """The folder of all indexes in this format."""
    folder = os.environ.get("INKGREP_INDEX_DIR")
    if not folder:
        cache = os.environ.get("XDG_CACHE_HOME", "")
        folder = os.path.join(cache if os.path.isabs(cache) else os.path.expanduser("~/.cache"), "inkgrep")
    return os.path.join(folder, f"index-v{FORMAT_VERSION}")


def entry_path(real_path: str) -> str:
    """Where the entry of a file belongs, or the entries of a folder."""
    return f"{home()}/files{real_path.rstrip('/')}"
