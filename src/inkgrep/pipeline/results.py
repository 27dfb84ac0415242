"""What a worker sends back: records under their ranks, excerpts, counts and problems."""

from dataclasses import dataclass, field
from time import monotonic
from typing import NamedTuple

from inkgrep.corpus.document import Problem
from inkgrep.pipeline.excerpt import Excerpt, Finished, Settled
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.ranking import Best, Groups, size_of
from inkgrep.pipeline.scan.ranges import Extent, Range
from inkgrep.pipeline.tally import Tally
from inkgrep.scoring.census import Census

# Results are handed over at this size in bytes, or this age in seconds.
_FULL = 1 << 20
_PATIENCE = 0.2


class Scanned(NamedTuple):
    """A range that was scanned, with the extent of its text or the reason why it could not be read.

    Without an `extent`, more results of the range are to come.
    """

    range: Range
    extent: Extent | None
    damage: str | None = None


@dataclass
class Results:
    groups: Groups = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)
    doubtful: Groups = field(default_factory=dict)
    excerpts: list[Excerpt | Finished] = field(default_factory=list)
    census: Census = field(default_factory=Census)
    scanned: Scanned | None = None


class ResultBuffer:
    """Gathers results, and says when to hand them over: before they grow large, or stale.

    If `deferring`, records travel among the excerpts, so that they stay in order.
    """

    def __init__(self, job: Job, deferring: bool = False) -> None:
        self._deferring = deferring
        self.records = Best(job.top)
        self.doubtful = Best(job.sink.needs.doubtful)
        self._start()

    def _start(self) -> None:
        self.problems: list[Problem] = []
        self.tally = Tally()
        self.census = Census()
        self._excerpts: list[Excerpt | Finished] = []
        self._room = _FULL
        self._due = monotonic() + _PATIENCE

    def add_settled(self, settled: Settled, lines: int) -> None:
        """So many of its `lines` count."""
        self.tally.lines += lines
        self.tally.hits += settled.hits
        self.records.update(settled.groups)

    def defer(self, excerpt: Excerpt) -> None:
        self._defer_records()
        self._excerpts.append(excerpt)
        self._room -= len(excerpt.packed)
        if excerpt.settled:
            self._room -= sum(map(size_of, excerpt.settled.groups.values()))

    def _defer_records(self) -> None:
        if self._deferring and self.records.size:
            self._room -= self.records.size
            self._excerpts.append(Finished(self.records.take()))

    @property
    def full(self) -> bool:
        return self.records.size > self._room

    @property
    def stale(self) -> bool:
        return monotonic() > self._due

    def take(self) -> Results:
        self._defer_records()
        records, doubtful = self.records.take(), self.doubtful.take()
        results = Results(records, self.problems, self.tally, doubtful, self._excerpts, self.census)
        self._start()
        return results
