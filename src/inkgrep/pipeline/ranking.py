"""Sorts any number of records in bounded memory: sorted runs go to a temporary file, and are merged."""

import heapq
import marshal
import os
from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import IO

from inkgrep.errors import InkgrepError
from inkgrep.pipeline.results import Best, Groups, Key

IN_MEMORY = 48 << 20
# The merge holds one page of each run.
_PAGE = 32 << 10
_SLICE = 64

_Group = tuple[Key, list[bytes]]


class Ranking:
    def __init__(self, top: int | None) -> None:
        self._best = Best(top)
        self._spool: IO[bytes] | None = None
        self._runs: list[tuple[int, int]] = []

    def add(self, groups: Groups) -> None:
        for key, records in groups.items():
            self._best.add(key, records)
        if self._best.size > IN_MEMORY:
            self._spill()

    def records(self) -> Iterator[list[bytes]]:
        """All records, in order, a page at a time."""
        runs = [self._read_run(self._spool, *run) for run in self._runs if self._spool]
        # A merge is stable, so records with equal keys stay in the order of their runs.
        for page in _pages(heapq.merge(*runs, self._sorted(), key=itemgetter(0))):
            yield [record for _, records in page for record in records]

    def close(self) -> None:
        if self._spool:
            self._spool.close()

    def _sorted(self) -> list[_Group]:
        return sorted(self._best.take().items(), key=itemgetter(0))

    def _spill(self) -> None:
        import tempfile

        try:
            spool = self._spool = self._spool or tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
            start = spool.seek(0, os.SEEK_END)
            for page in _pages(self._sorted()):
                data = marshal.dumps(page)
                data = len(data).to_bytes(8) + data
                while data:
                    data = data[spool.write(data) :]
            self._runs.append((start, spool.tell()))
        except OSError as error:
            raise InkgrepError(
                f"cannot keep the hits in a temporary file to rank them: {error.strerror}; "
                "point TMPDIR at a larger disk, or use --top or --sort file"
            ) from error

    @staticmethod
    def _read_run(spool: IO[bytes], start: int, stop: int) -> Iterator[_Group]:
        while start < stop:
            spool.seek(start)
            page = marshal.loads(spool.read(int.from_bytes(spool.read(8))))
            start = spool.tell()
            yield from page


def _pages(groups: Iterable[_Group]) -> Iterator[list[_Group]]:
    page: list[_Group] = []
    size = 0
    for key, records in groups:
        for first in range(0, len(records), _SLICE):
            part = records[first : first + _SLICE]
            page.append((key, part))
            size += sum(map(len, part))
            if size > _PAGE:
                yield page
                page, size = [], 0
    if page:
        yield page
