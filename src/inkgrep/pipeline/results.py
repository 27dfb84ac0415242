"""What a worker sends back: records under their ranks, excerpts, counts and problems."""

from dataclasses import dataclass, field
from time import monotonic
from typing import NamedTuple

from inkgrep.corpus.document import Problem
from inkgrep.pipeline.batch import Position
from inkgrep.pipeline.excerpt import Excerpt
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.ranking import Best, Groups
from inkgrep.pipeline.tally import Tally
from inkgrep.pipeline.tasks import Range
from inkgrep.scoring.census import Census

# Results are handed over at this size in bytes, or this age in seconds.
_FULL = 1 << 20
_PATIENCE = 0.2


class Scanned(NamedTuple):
    """A range that was scanned, with the position at its `end`. Without that, more results are to come.

    `damage` is why it could not be read. It is `gone` if its path no longer leads to its file.
    """

    range: Range
    end: Position | None = None
    damage: str | None = None
    gone: bool = False


@dataclass
class Results:
    groups: Groups = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)
    doubtful: Groups = field(default_factory=dict)
    excerpts: list[Excerpt] = field(default_factory=list)
    census: Census = field(default_factory=Census)
    scanned: Scanned | None = None


class ResultBuffer:
    """Gathers results, and says when to hand them over: before they grow large, or stale.

    If it `sees_every_file`, the summaries of files that follow each other become one record.
    """

    def __init__(self, job: Job, sees_every_file: bool = False) -> None:
        self._sink = job.sink
        self._joins = sees_every_file
        self._summaries: list[bytes] = []
        self.records = Best(job.top)
        self.doubtful = Best(job.sink.needs.doubtful)
        self._start()

    def _start(self) -> None:
        self.problems: list[Problem] = []
        self.tally = Tally()
        self.census = Census()
        self._excerpts: list[Excerpt] = []
        self._room = _FULL
        self._due = monotonic() + _PATIENCE

    def sum_up(self, path: str, serial: int, part: int, count: int) -> None:
        """End the report of a file in which so many lines were selected. The numbers give its turn."""
        self.tally.matched_files += count > 0
        if summary := self._sink.summary(path, count):
            if not self._summaries:
                self._summaries_key = 0, ("", serial, part), 0
            self._summaries.append(summary)
            if not self._joins:
                self._add_summaries()

    def _add_summaries(self) -> None:
        if self._summaries:
            self.records.add(self._summaries_key, [b"".join(self._summaries)])
            self._summaries = []

    def defer(self, excerpt: Excerpt) -> None:
        self._add_summaries()
        self._excerpts.append(excerpt)
        self._room -= len(excerpt.batch)

    @property
    def full(self) -> bool:
        return self.records.size > self._room

    @property
    def due(self) -> bool:
        return self.records.size > self._room or monotonic() > self._due

    def take(self) -> Results:
        self._add_summaries()
        records, doubtful = self.records.take(), self.doubtful.take()
        results = Results(records, self.problems, self.tally, doubtful, self._excerpts, self.census)
        self._start()
        return results
