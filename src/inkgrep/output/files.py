"""The file on disk that a hit's path leads to."""

import os


def local_file(path: str) -> str | None:
    """The file itself, or the archive that holds it."""
    while not os.path.isfile(path):
        path, mark, _ = path.rpartition("!")
        if not mark:
            return None
    return path
