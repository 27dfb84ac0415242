"""Paths become the files to read, as `grep -r` finds them, but in sorted order."""

import os
import stat
from collections.abc import Iterator, Sequence

from inkgrep.corpus.document import STANDARD_INPUT, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources import remote
from inkgrep.corpus.sources.globs import EXCLUDED, LINK, SPECIAL, wants_file, wants_folder
from inkgrep.corpus.streams import cause_of


def walk(paths: Sequence[str], options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    """The files under each path in turn, or with no paths those under the current folder."""
    if not paths:
        yield from _walk_folder("", options)
    for path in paths:
        if path == STANDARD_INPUT:
            yield Source(path, -1)
        elif remote.is_url(path):
            yield from remote.walk(path, options)
        else:
            yield from _walk_named(path, options)


def _walk_named(path: str, options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    try:
        status = os.stat(path)
    except (OSError, ValueError) as error:
        yield Problem(path, cause_of(error))
        return
    if not stat.S_ISDIR(status.st_mode):
        size = status.st_size if stat.S_ISREG(status.st_mode) else -1
        yield Source(path, size) if wants_file(path, options) else Skipped(path, EXCLUDED)
    elif wants_folder(path, options):
        yield from _walk_folder(path.rstrip("/") + "/", options)
    else:
        yield Skipped(path, EXCLUDED)


def _walk_folder(top: str, options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    filtered = bool(options.include or options.exclude)
    # A stack of paths still to visit, since folders may nest deeper than calls can. Folders end in a slash.
    pending = [top]
    while pending:
        path = pending.pop()
        try:
            if not path or path[-1] == "/":
                if path == top or wants_folder(os.path.basename(path[:-1]), options):
                    pending += _listing(path)
                else:
                    yield Skipped(path[:-1], EXCLUDED)
            elif filtered and not wants_file(os.path.basename(path), options):
                yield Skipped(path, EXCLUDED)
            elif stat.S_ISREG((status := os.lstat(path)).st_mode):
                yield Source("./-" if path == STANDARD_INPUT else path, status.st_size)
            else:
                yield Skipped(path, LINK if stat.S_ISLNK(status.st_mode) else SPECIAL)
        except OSError as error:
            yield Problem(path.rstrip("/") or path or ".", cause_of(error))


def _listing(folder: str) -> list[str]:
    """The paths in a folder, last first. With their slashes, folders sort as the paths inside them do."""
    with os.scandir(folder or ".") as entries:
        paths = [
            f"{folder}{entry.name}/" if entry.is_dir(follow_symlinks=False) else folder + entry.name
            for entry in entries
        ]
    paths.sort(reverse=True)
    return paths
