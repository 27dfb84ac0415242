"""Deals files out as tasks: the same ones for any number of workers, so that it cannot change a result."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inkgrep.corpus.document import Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.spans import OpenText, Stamp, divisible

# A task takes a few milliseconds: long beside sending it, and short beside a whole search.
TASK_SIZE = 2 << 20
TASK_FILES = 256
RANGE_SIZE = 2 << 20
# So many patterns add about the time of the first. Tasks shrink to match, down to one window of the scan.
_PATTERNS_PER_EFFORT = 16
_MOST_EFFORT = 8

# A document is text that is in memory already.
Entry = Source | Document | Problem | Skipped


class Files(NamedTuple):
    """A task: whole files. The entries of a search are numbered, and `serial` is the first of these."""

    serial: int
    entries: list[Entry]


class Range(NamedTuple):
    """A task: a `span` of the raw bytes of one large file."""

    serial: int
    source: Source
    span: range
    stamp: Stamp
    syntax: str | None


Task = Files | Range


def tasks_of(
    entries: Iterable[Entry], options: ReadOptions, opened: dict[int, OpenText], patterns: int = 1
) -> Iterator[Task]:
    """A large file goes into `opened`, under its serial number. Its ranges end when it is taken out."""
    effort = min(1 + patterns // _PATTERNS_PER_EFFORT, _MOST_EFFORT)
    task_size, range_size = TASK_SIZE // effort, RANGE_SIZE // effort
    files, size = Files(0, []), 0
    for serial, entry in enumerate(entries):
        if isinstance(entry, Source) and entry.size > 2 * range_size and (text := divisible(entry, options)):
            opened[serial], whole = text, range(text.stamp.size)
            yield from [files] if files.entries else []
            files, size = Files(serial + 1, []), 0
            for start in whole[::range_size]:
                if serial not in opened:
                    break
                yield Range(serial, entry, whole[start : start + range_size], text.stamp, text.syntax)
            continue
        files.entries.append(entry)
        if isinstance(entry, Source):
            size += entry.size if entry.size >= 0 else task_size
        if size >= task_size or len(files.entries) >= TASK_FILES:
            yield files
            files, size = Files(serial + 1, []), 0
    if files.entries:
        yield files
