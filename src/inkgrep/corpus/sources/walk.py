"""Paths become the files to read, as `grep -r` finds them, but in sorted order."""

import os
import stat
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, islice

from inkgrep.corpus.document import STANDARD_INPUT, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources import globs, remote
from inkgrep.corpus.sources.globs import EXCLUDED, LINK, SPECIAL
from inkgrep.corpus.streams import cause_of
from inkgrep.native import kernel

Found = Source | Problem | Skipped

# So many files are measured at once. In a huge folder, the search starts before the rest are.
_AT_ONCE = 256


def walk(paths: Sequence[str], options: ReadOptions, output: os.stat_result | None = None) -> Iterator[Found]:
    """The files under each path in turn, or with no paths those under the current folder.

    `output` is the file that the results go to, as it was at first. Searched, it could grow without end.
    """
    if not paths:
        yield from _walk_folder("", options, output)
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
            yield from _walk_named(path, options, stems[_stem(path)] == 1, output)


def _stem(path: str) -> str:
    return path.rpartition("/")[2].partition(".")[0].removesuffix("_djvu").lower()


def _walk_named(
    path: str, options: ReadOptions, is_alone: bool, output: os.stat_result | None
) -> Iterator[Found]:
    try:
        status = os.stat(path)
    except (OSError, ValueError) as error:
        yield Problem(path, cause_of(error))
        return
    if not stat.S_ISDIR(status.st_mode):
        wanted = globs.wants_named_file(path, options)
        yield _source(path, status, output, is_alone) if wanted else Skipped(path, EXCLUDED)
    elif globs.wants_named_folder(path, options):
        yield from _walk_folder(path.rstrip("/") + "/", options, output)
    else:
        yield Skipped(path, EXCLUDED)


def _source(path: str, status: os.stat_result, output: os.stat_result | None, named: bool = False) -> Found:
    if not stat.S_ISREG(status.st_mode):
        return Source(path, -1, named)
    if output is None or not os.path.samestat(status, output):
        return Source(path, status.st_size, named)
    return (
        Problem(path, "input file is also the output") if output.st_size else Skipped(path, "the output file")
    )


def _walk_folder(top: str, options: ReadOptions, output: os.stat_result | None) -> Iterator[Found]:
    filtered, follow = globs.is_filtered(options), options.follow_links
    from_here = globs.from_here(top) if options.globs else ""
    # A stack of what is still to visit, since folders may nest deeper than calls can.
    pending: list[str | list[str]] = [top]
    entered: list[tuple[str, os.stat_result]] = []
    while pending:
        path = pending.pop()
        if isinstance(path, list):
            if filtered:
                for file in path:
                    wanted = globs.wants_file(file[len(top) :], options, from_here)
                    yield _file(file, follow, output) if wanted else Skipped(file, EXCLUDED)
            else:
                yield from _files(path, follow, output)
            continue
        try:
            if filtered and path != top and not globs.wants_folder(path[len(top) : -1], options, from_here):
                yield Skipped(path[:-1], EXCLUDED)
            elif follow and _is_loop(path, entered):
                yield Problem(path[:-1], "this link leads back to a folder that holds it", warning=True)
            else:
                pending += reversed(_listing(path, follow))
        except OSError as error:
            yield Problem(path.rstrip("/") or path or ".", cause_of(error))


def _file(path: str, follow: bool, output: os.stat_result | None) -> Found:
    try:
        status = os.stat(path) if follow else os.lstat(path)
    except OSError as error:
        return Problem(path, cause_of(error))
    if stat.S_ISREG(status.st_mode):
        return _source("./-" if path == STANDARD_INPUT else path, status, output)
    return Skipped(path, LINK if stat.S_ISLNK(status.st_mode) else SPECIAL)


def _files(paths: list[str], follow: bool, output: os.stat_result | None) -> Iterator[Found]:
    """`_file` for some paths in one folder, but sooner."""
    sizes = kernel.file_sizes(os.path.dirname(paths[0]) or ".", paths, output.st_ino if output else 0)
    if -1 in sizes or STANDARD_INPUT in paths:
        return (_file(path, follow, output) for path in paths)
    return map(Source, paths, sizes)


def _is_loop(folder: str, entered: list[tuple[str, os.stat_result]]) -> bool:
    """Whether a folder is one of those on the way to it, which `entered` keeps track of."""
    while entered and not folder.startswith(entered[-1][0]):
        entered.pop()
    status = os.stat(folder or ".")
    if any(os.path.samestat(status, outer) for _, outer in entered):
        return True
    entered.append((folder, status))
    return False


def _listing(folder: str, follow: bool) -> list[str | list[str]]:
    """The folders in a folder, and runs of its other paths. With a slash, a folder sorts as its files do."""
    with os.scandir(folder or ".") as entries:
        paths = [
            f"{folder}{entry.name}/"
            if entry.is_dir(follow_symlinks=False) or (follow and entry.is_symlink() and os.path.isdir(entry))
            else folder + entry.name
            for entry in entries
        ]
    listing: list[str | list[str]] = []
    for are_folders, run in groupby(sorted(paths), lambda path: path[-1] == "/"):
        if are_folders:
            listing += run
        while files := list(islice(run, _AT_ONCE)):
            listing.append(files)
    return listing
