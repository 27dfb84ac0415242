"""Deals files out as tasks: the same ones for any number of workers, so that it cannot change a result."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from inkgrep.corpus.document import Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.spans import divisible
from inkgrep.pipeline.scan.ranges import Range

# A task takes a few milliseconds: long beside sending it, and short beside a whole search.
BATCH_SIZE = 2 << 20
BATCH_FILES = 256
RANGE_SIZE = 2 << 20
# So many patterns add about the time of the first. Tasks shrink to match, down to one window of the scan.
_PATTERNS_PER_EFFORT = 16
_MOST_EFFORT = 8

# A document is text that is in memory already.
Entry = Source | Document | Problem | Skipped
Task = list[Entry] | Range


class _Batch(list[Entry]):
    def __reduce__(self) -> tuple[Any, ...]:
        # Plain tuples pickle several times as fast as named ones.
        return _unpickled, ([entry[:] if type(entry) is Source else entry for entry in self],)


def _unpickled(entries: list[Any]) -> list[Entry]:
    return [tuple.__new__(Source, entry) if type(entry) is tuple else entry for entry in entries]


def tasks_of(
    entries: Iterable[Entry], options: ReadOptions, finished: Callable[[int], bool], patterns: int = 1
) -> Iterator[Task]:
    """Batches of small files, and ranges of each large one until it is `finished`, by its serial number."""
    effort = min(1 + patterns // _PATTERNS_PER_EFFORT, _MOST_EFFORT)
    batch_size, range_size = BATCH_SIZE // effort, RANGE_SIZE // effort
    batch = _Batch()
    size = 0
    for serial, entry in enumerate(entries):
        if isinstance(entry, Source) and entry.size > 2 * range_size and divisible(entry, options):
            if batch:
                yield batch
                batch, size = _Batch(), 0
            for start in range(0, entry.size, range_size):
                if finished(serial):
                    break
                yield Range(entry, serial, start, min(start + range_size, entry.size))
            continue
        batch.append(entry)
        if isinstance(entry, Source):
            size += entry.size if entry.size >= 0 else batch_size
        if size >= batch_size or len(batch) >= BATCH_FILES:
            yield batch
            batch, size = _Batch(), 0
    if batch:
        yield batch
