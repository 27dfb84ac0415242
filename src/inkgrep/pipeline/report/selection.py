"""Which lines are reported: grep's -v, -m, -A and -B."""

from collections import deque
from collections.abc import Iterator
from itertools import pairwise

from inkgrep.native.rows import CONTEXT, FIRST, OPENS, UNENDED, Line, Lines
from inkgrep.pipeline.batch import LONGEST_LINE, Batch, character_start
from inkgrep.pipeline.job import Selection
from inkgrep.pipeline.report.lines import SNIPPET


class Selector:
    """Selects and counts the lines of one file, and puts their context around them."""

    def __init__(self, selection: Selection) -> None:
        self.count = 0
        self._invert = selection.invert
        self._limit = selection.max_count
        self._grouped = selection.context is not None
        self._before, self._after = selection.context or (0, 0)
        self._takes_all = not selection.gaps and self._limit is None
        # Whether the latest line was selected, which its further parts then are too.
        self._taken = False
        self.start_document()

    def start_document(self) -> None:
        self._earlier: deque[tuple[Batch, Line]] = deque(maxlen=self._before)
        self._owed = 0
        self._next_line = -1

    @property
    def finished(self) -> bool:
        return self.count == self._limit and not self._owed

    def add(self, lines: int) -> int:
        """Count selected lines. Gives how many of them are within the limit."""
        taken = lines if self._limit is None else min(lines, self._limit - self.count)
        self.count += taken
        return taken

    def select(self, batch: Batch, lines: Lines) -> list[tuple[Batch, Lines]]:
        """The lines to report, under their batches: context may come from earlier ones."""
        if self._takes_all:
            self.count += lines.column("part").count(FIRST)
            return [(batch, lines)]
        shown: list[tuple[Batch, Lines]] = []
        for owner, run in self._runs(batch, lines):
            if self._grouped and run[0].part == FIRST:
                number = run[0].number
                run.set(0, "looks", run[0].looks | OPENS * (number != self._next_line))
                self._next_line = number + len(run)
            if shown and shown[-1][0] is owner:
                shown[-1][1].cells.extend(run.cells)
            else:
                shown.append((owner, run))
        return shown

    def _runs(self, batch: Batch, lines: Lines) -> Iterator[tuple[Batch, Lines]]:
        """Each line with a match is taken by itself, and those between two such all at once."""
        alone = {*lines.where("matches"), *lines.where("part")}
        for start, stop in pairwise(sorted({0, len(lines), *alone, *(index + 1 for index in alone)})):
            first = lines[start]
            wanted = bool(first.matches) != self._invert
            if first.part != FIRST:
                yield from [(batch, lines.between(start, stop))] if wanted and self._taken else []
                continue
            taken = self.add(stop - start) if wanted else 0
            self._taken = taken > 0
            if taken:
                yield from (
                    self._as_context(*each) for each in self._earlier if each[1].number < first.number
                )
                yield batch, lines.between(start, start + taken)
                self._earlier.clear()
                self._owed = self._after
            if self._grouped:
                rest = range(start + taken, stop)
                owed, rest = rest[: self._owed], rest[self._owed :]
                yield from (self._as_context(batch, lines[index]) for index in owed)
                self._owed -= len(owed)
                self._earlier += [(batch, lines[index]) for index in rest[max(len(rest) - self._before, 0) :]]

    def _as_context(self, batch: Batch, line: Line) -> tuple[Batch, Lines]:
        """Of a very long line, only the start. A match past the limit of -m does not show."""
        end = line.end
        if not line.matches and (line.looks & UNENDED or end - line.start > LONGEST_LINE):
            end = character_start(batch.text, min(line.start + SNIPPET, end))
        return batch, Lines.of([line._replace(end=end, matches=line.matches * self._invert, looks=CONTEXT)])
