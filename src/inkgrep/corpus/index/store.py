"""The index folder: its entries, its drafts, and the list of the paths that were built."""

import hashlib
import os
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from inkgrep.corpus.document import ReadOptions, Source
from inkgrep.corpus.index.locations import entry_path, home
from inkgrep.corpus.sources.walk import walk

# A rival build may tidy away a folder between its making and its use.
_INSTALL_ATTEMPTS = 3


def is_within(path: str, folder: str) -> bool:
    """Whether a real path is the other one, or lies under it."""
    return (path + "/").startswith(folder.rstrip("/") + "/")


def _folder(name: str) -> str:
    os.makedirs(home(), mode=0o700, exist_ok=True)  # It holds the text of files that others may not read.
    path = os.path.join(home(), name)
    os.makedirs(path, exist_ok=True)
    return path


def drafts() -> str:
    """The folder in which entries are written, made if need be."""
    return _folder("drafts")


def draft_prefix() -> str:
    """What this process starts the names of its drafts with."""
    return f"{os.getpid()}-"


def sweep_drafts() -> None:
    """Delete what killed builds left."""
    for draft in Path(home(), "drafts").glob("*-*"):
        try:
            os.kill(int(draft.name.partition("-")[0]), 0)
        except ProcessLookupError:
            draft.unlink(missing_ok=True)
        except (PermissionError, ValueError, OverflowError):
            continue


def install(draft: str, real_path: str) -> None:
    """Make a finished draft the entry of a file, in one step."""
    target = Path(entry_path(real_path))
    for attempts_left in reversed(range(_INSTALL_ATTEMPTS)):
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            os.replace(draft, target)
            return
        except (FileNotFoundError, FileExistsError, NotADirectoryError, IsADirectoryError):
            if not attempts_left:
                raise
        # In the corpus, a folder may have taken the place of a file, or a file that of a folder.
        shutil.rmtree(target, ignore_errors=True)
        for parent in Path(real_path).parents:
            with suppress(OSError):
                os.unlink(entry_path(str(parent)))


def entries(root: str) -> Iterator[Source]:
    """The real path of each file at or under the root that has an entry, with the size of the entry."""
    start = len(entry_path("/"))
    for found in walk([entry_path(root)], ReadOptions()):
        if isinstance(found, Source):
            yield Source(found.path[start:], found.size)


def is_orphan(real_path: str) -> bool:
    """Whether an entry's file is gone."""
    return not os.path.isfile(real_path) or os.path.realpath(real_path) != real_path


def discard(real_path: str) -> None:
    """Delete an entry, and the folders that this leaves empty."""
    with suppress(FileNotFoundError):
        os.unlink(entry_path(real_path))
    with suppress(OSError):
        for parent in Path(real_path).parents:
            os.rmdir(entry_path(str(parent)))


def _root_name(root: str) -> str:
    return hashlib.sha256(os.fsencode(root)).hexdigest()


def add_root(root: str) -> None:
    """Note that a path was built. Only listings use the note; searches do not."""
    Path(_folder("roots"), _root_name(root)).write_bytes(os.fsencode(root))


def forget_root(root: str) -> None:
    """Take a path off the list."""
    Path(home(), "roots", _root_name(root)).unlink(missing_ok=True)


def roots() -> list[str]:
    """The paths that were built."""
    found = []
    for note in Path(home(), "roots").glob("*"):
        with suppress(OSError):
            root = os.fsdecode(note.read_bytes())
            if note.name == _root_name(root):
                found.append(root)
    return sorted(found)
