"""Excerpts wait here, in the order of their files, in bounded memory."""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.pipeline.excerpt import Ends, Excerpt, Notes
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.report.excerpts import ExcerptReporter
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.spool import Spool

if TYPE_CHECKING:
    from inkgrep.scoring.pooled import PooledScorer

IN_MEMORY = 4 << 20
# Reporting so many bytes of batches takes longer than forking a worker for it.
PORTION = 256 << 10


class Portion(NamedTuple):
    """A task: the excerpts of some whole files, by their offsets in the backlog."""

    start: int
    stop: int


class Backlog:
    """Any number of cores may share the report of its portions. A pooled search first sets its `scorer`."""

    def __init__(self, job: Job) -> None:
        self.scorer: PooledScorer | None = None
        self._job = job
        self._spool = Spool(IN_MEMORY, "use --local-score, without --and or --andnot")
        self._cuts = [0]

    def add(self, excerpt: Excerpt) -> None:
        self._spool.append(excerpt)
        if excerpt.ends is Ends.FILE and self._spool.size - self._cuts[-1] >= PORTION:
            self._cuts.append(self._spool.size)

    def portions(self) -> Iterator[Portion]:
        return (Portion(*ends) for ends in pairwise([*self._cuts, self._spool.size]) if ends[0] < ends[1])

    def warm(self) -> None:
        """A pooled scorer has nothing to load that takes long."""

    def perform(self, portion: Portion) -> Iterator[Results]:
        reporter = ExcerptReporter(self._job, self.scorer)
        for excerpt, notes in self._read(portion):
            yield from reporter.take(excerpt, notes)
            if reporter.buffer.due:
                yield reporter.buffer.take()
        yield reporter.buffer.take()

    def _read(self, portion: Portion) -> Iterator[tuple[Excerpt, Notes]]:
        """Each excerpt, with the notes of its whole document. One of several excerpts is read twice."""
        at = portion.start
        while at < portion.stop:
            first, rest = self._spool.read(at)
            excerpt, at, notes = first, rest, Notes()
            while True:
                if excerpt.notes:
                    notes.add(excerpt.notes, excerpt.before.page - 1)
                if excerpt.ends:
                    break
                excerpt, at = self._spool.read(at)
            yield first, notes
            for excerpt in self._spool.values(rest, at):
                yield excerpt, notes

    def close(self) -> None:
        """Forget everything. The backlog may then be used again."""
        self._spool.close()
        self._cuts = [0]
