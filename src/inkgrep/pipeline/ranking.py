"""Sorts any number of records in bounded memory: sorted runs go to a temporary file, and are merged."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import chain
from operator import itemgetter
from typing import cast

from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.sink import Record
from inkgrep.pipeline.spool import Spool

# A rank, the `turn` of a document, and an offset in that. So it does not matter when a record arrives, but
# that those with one key stay in their order.
Key = tuple[int, tuple[str, int, int], int]
Groups = dict[Key, list[Record]]

IN_MEMORY = 48 << 20
# What CPython spends on a record, a hit and a group, beyond the text in them.
_RECORD_OVERHEAD = 48
_HIT_OVERHEAD = 450
_GROUP_OVERHEAD = 400
# The merge holds one batch of each run. A batch has about so many bytes.
_BATCH = 32 << 10

_Group = tuple[Key, list[Record]]


def size_of(records: list[Record]) -> int:
    if isinstance(records[0], bytes):
        return sum(map(len, records)) + _RECORD_OVERHEAD * len(records)  # type: ignore[arg-type]
    return sum([len(hit.context) + _HIT_OVERHEAD for hit in cast(list[Hit], records)])


class Best:
    """Records by key. With a `limit`, those that cannot be among the first so many are dropped."""

    def __init__(self, limit: int | None) -> None:
        self._limit = limit
        self._groups: Groups = {}
        self._count = 0
        self.size = 0
        # No record with this key or a later one can be among the first.
        self.bound: Key | None = None

    def add(self, key: Key, records: list[Record]) -> None:
        if self.bound is not None and key >= self.bound:
            return
        self.size += size_of(records)
        self._count += len(records)
        group = self._groups.get(key)
        if group is None:
            self._groups[key] = records
            self.size += _GROUP_OVERHEAD
        else:
            group += records
        if self._limit is not None and self._count >= 2 * self._limit:
            self._prune(self._limit)

    def update(self, groups: Groups) -> None:
        if groups and self._limit is None and self._groups.keys().isdisjoint(groups):
            # Keys tell of their file, so those of another file are new, and can be taken all at once.
            self._groups.update(groups)
            self.size += size_of([*chain.from_iterable(groups.values())]) + _GROUP_OVERHEAD * len(groups)
            return
        for key, records in groups.items():
            self.add(key, records)

    def take(self) -> Groups:
        if self._limit is not None and self._count > self._limit:
            self._prune(self._limit)
        groups, self._groups, self._count, self.size = self._groups, {}, 0, 0
        return groups

    def _prune(self, room: int) -> None:
        groups, self._groups, self._count, self.size = self._groups, {}, room, 0
        for key in sorted(groups):
            kept = self._groups[key] = groups[key][:room]
            self.size += size_of(kept) + _GROUP_OVERHEAD
            room -= len(kept)
            if not room:
                self.bound = key
                return


class Ranking:
    def __init__(self, top: int | None) -> None:
        self._best = Best(top)
        self._spool = Spool(0, "use --top or --sort file")
        self._runs: list[tuple[int, int]] = []

    def add(self, groups: Groups) -> None:
        self._best.update(groups)
        if self._best.size > IN_MEMORY:
            start = self._spool.size
            for batch in _batches(self._sorted()):
                self._spool.append(batch)
            self._runs.append((start, self._spool.size))

    def records(self) -> Iterator[list[Record]]:
        """All records, in order, some at a time."""
        runs = [chain.from_iterable(self._spool.values(*run)) for run in self._runs]
        # A merge is stable, so records with equal keys stay in the order of their runs.
        for batch in _batches(heapq.merge(*runs, self._sorted(), key=itemgetter(0))):
            yield [record for _, records in batch for record in records]

    def close(self) -> None:
        self._spool.close()

    def _sorted(self) -> list[_Group]:
        return sorted(self._best.take().items(), key=itemgetter(0))


def _batches(groups: Iterable[_Group]) -> Iterator[list[_Group]]:
    batch: list[_Group] = []
    size = 0
    for key, records in groups:
        each = size_of(records) // len(records)
        step = _BATCH // each + 1
        for first in range(0, len(records), step):
            part = records[first : first + step]
            batch.append((key, part))
            size += each * len(part)
            if size > _BATCH:
                yield batch
                batch, size = [], 0
    if batch:
        yield batch
