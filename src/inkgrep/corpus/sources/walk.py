"""Paths become the files to read, as `grep -r` finds them, but in sorted order."""

import os
import stat
from collections import Counter
from collections.abc import Iterator, Sequence

from inkgrep.corpus.document import STANDARD_INPUT, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources import globs, remote
from inkgrep.corpus.sources.globs import EXCLUDED, LINK, SPECIAL
from inkgrep.corpus.streams import cause_of

Found = Source | Problem | Skipped


def walk(paths: Sequence[str], options: ReadOptions) -> Iterator[Found]:
    """The files under each path in turn, or with no paths those under the current folder."""
    if not paths:
        yield from _walk_folder("", options)
    # With `scans/*`, the shell names each image beside its OCR, and the user has not asked for it.
    stems = Counter(map(_stem, set(paths)))
    for path in paths:
        if path == STANDARD_INPUT:
            yield Source(path, -1)
        elif remote.is_url(path):
            for found in remote.walk(path, options):
                is_named = isinstance(found, Source) and found.path == path and stems[_stem(path)] == 1
                yield found._replace(named=True) if is_named else found  # type: ignore[call-arg]
        else:
            yield from _walk_named(path, options, stems[_stem(path)] == 1)


def _stem(path: str) -> str:
    return path.rpartition("/")[2].partition(".")[0].removesuffix("_djvu").lower()


def _walk_named(path: str, options: ReadOptions, is_alone: bool) -> Iterator[Found]:
    try:
        status = os.stat(path)
    except (OSError, ValueError) as error:
        yield Problem(path, cause_of(error))
        return
    if not stat.S_ISDIR(status.st_mode):
        size = status.st_size if stat.S_ISREG(status.st_mode) else -1
        yield (
            Source(path, size, is_alone) if globs.wants_named_file(path, options) else Skipped(path, EXCLUDED)
        )
    elif globs.wants_named_folder(path, options):
        yield from _walk_folder(path.rstrip("/") + "/", options)
    else:
        yield Skipped(path, EXCLUDED)


def _walk_folder(top: str, options: ReadOptions) -> Iterator[Found]:
    filtered, follow = globs.is_filtered(options), options.follow_links
    # A stack of paths still to visit, since folders may nest deeper than calls can. Folders end in a slash.
    pending = [top]
    entered: list[tuple[str, os.stat_result]] = []
    while pending:
        path = pending.pop()
        try:
            if path and path[-1] != "/":
                if filtered and not globs.wants_file(path[len(top) :], options):
                    yield Skipped(path, EXCLUDED)
                elif stat.S_ISREG((status := os.stat(path) if follow else os.lstat(path)).st_mode):
                    yield Source("./-" if path == STANDARD_INPUT else path, status.st_size)
                else:
                    yield Skipped(path, LINK if stat.S_ISLNK(status.st_mode) else SPECIAL)
            elif filtered and path != top and not globs.wants_folder(path[len(top) : -1], options):
                yield Skipped(path[:-1], EXCLUDED)
            elif follow and _is_loop(path, entered):
                yield Problem(path[:-1], "this link leads back to a folder that holds it", warning=True)
            else:
                pending += _listing(path, follow)
        except OSError as error:
            yield Problem(path.rstrip("/") or path or ".", cause_of(error))


def _is_loop(folder: str, entered: list[tuple[str, os.stat_result]]) -> bool:
    """Whether a folder is one of those on the way to it, which `entered` keeps track of."""
    while entered and not folder.startswith(entered[-1][0]):
        entered.pop()
    status = os.stat(folder or ".")
    if any(os.path.samestat(status, outer) for _, outer in entered):
        return True
    entered.append((folder, status))
    return False


def _listing(folder: str, follow: bool) -> list[str]:
    """The paths in a folder, last first. With their slashes, folders sort as the paths inside them do."""
    with os.scandir(folder or ".") as entries:
        paths = [
            f"{folder}{entry.name}/"
            if entry.is_dir(follow_symlinks=False) or (follow and entry.is_symlink() and os.path.isdir(entry))
            else folder + entry.name
            for entry in entries
        ]
    paths.sort(reverse=True)
    return paths
