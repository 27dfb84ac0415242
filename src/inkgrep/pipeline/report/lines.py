"""The lines of a batch: those with a match and, where they matter, the others."""

from collections.abc import Iterator
from typing import IO

from inkgrep.native import kernel
from inkgrep.native.edges import TIES, line_end
from inkgrep.native.rows import CERTAIN, ELSEWHERE, FIRST, FURTHER, UNENDED, Line, Lines, Matches
from inkgrep.pipeline.batch import LONGEST_LINE, Batch, character_start, inside_line
from inkgrep.pipeline.job import Job, Order

# Bytes shown on either side of a match in a line too long to print.
SNIPPET = 512

# A rank is one number, of which each thing that the order goes by is a digit. These are what a thousandth
# less of score adds to it, and a thousandth of cost.
_COSTS, _SCORES = 1 << 24, CERTAIN + 1
_WEIGHTS = {
    Order.RANK: (_COSTS * TIES, TIES),
    Order.COST: (TIES, _SCORES * TIES),
    Order.NORMALIZED: (TIES, 0),
}
_NORMALIZED_PARTS = 10**9


def lines_of(job: Job, batch: Batch, gaps: bool = False) -> Lines:
    """Rank the matches, and give their lines. With `gaps`, the batch's other lines are among them."""
    matches = batch.matches
    if job.ranked:
        kernel.fill_ranks(matches.cells, *_WEIGHTS[job.order])
    if job.order is Order.NORMALIZED:
        parts = [round((batch.details_of(match).normalized or 0) * _NORMALIZED_PARTS) for match in matches]
        matches.fill(
            "rank", [n * _SCORES * TIES + r for n, r in zip(parts, matches.column("rank"), strict=True)]
        )
    number, since = batch.position.line * job.positions, batch.start if gaps else batch.stop
    lines = Lines(kernel.lines_of(batch.text, matches.cells, batch.start, number, since, batch.stop))
    if number and batch.cuts:
        lines.fill("number", [line.number + batch.skipped_before(line.start)[1] for line in lines])
    return lines


class LineJoiner:
    """Sees to the lines of a document that do not come once and whole: after a pause, or by their length."""

    def __init__(self) -> None:
        # Whether a line with a match goes on in the next batch.
        self.unfinished = False
        # A very long line that has had no match so far, on disk.
        self._held: IO[bytes] | None = None
        # Offsets up to which a paused stream was answered: for lines with a match, and for all.
        self._matched = self._answered = 0

    def joined(self, batch: Batch, lines: Lines) -> Iterator[tuple[Batch, Lines]]:
        if batch.paused or self._answered > batch.offset + batch.start:
            lines = Lines.of(self._unanswered(batch, lines))
        if len(batch.text) > LONGEST_LINE or batch.splits_a_line:
            yield from self._shortened(batch, lines)
        else:
            yield batch, lines

    def _unanswered(self, batch: Batch, lines: Lines) -> Iterator[Line]:
        """A line that was given at a pause may have gained a match since."""
        offset = batch.offset
        for line in lines:
            if line.matches:
                yield line._replace(part=ELSEWHERE) if offset + line.start < self._matched else line
                self._matched = max(self._matched, offset + line_end(batch.text, line.start) + 1)
            elif offset + line.start >= self._answered:
                yield line
        self._answered = max(self._answered, offset + batch.stop)

    def _shortened(self, batch: Batch, lines: Lines) -> Iterator[tuple[Batch, Lines]]:
        """Of a very long line, what is around its matches. If it has none, all of it, in pieces."""
        text, kept = batch.text, list[Line]()
        since = line_end(text, batch.start) + 1 if inside_line(text, batch.start) else 0
        until = text.rfind(b"\n", 0, batch.stop) + 1 if inside_line(text, batch.stop) else len(text) + 1
        continued = self.unfinished and since > 0
        self.unfinished = continued and until < since
        for line in lines:
            began, goes_on = line.start < since, line.start >= until
            if line.matches:
                self._drop_held()
                self.unfinished = goes_on
                is_long = began or goes_on or line.end - line.start > LONGEST_LINE
                kept += (
                    _snippets(batch, line, FURTHER if began and continued else line.part)
                    if is_long
                    else [line]
                )
            elif not (began or goes_on):
                kept.append(line)
            elif not (began and continued):
                from tempfile import TemporaryFile

                self._held = self._held or TemporaryFile()  # noqa: SIM115
                self._held.write(text[line.start : min(line.end, batch.stop)])
                if not goes_on:
                    yield from _pieces(self._held, line.number, batch)
                    self._drop_held()
        yield batch, Lines.of(kept)

    def _drop_held(self) -> None:
        if self._held:
            self._held.close()
            self._held = None


def _snippets(batch: Batch, line: Line, part: int) -> Iterator[Line]:
    text, matches = batch.text, [*batch.matches.on(line)]
    at, column = (batch.start, batch.position.column) if line.start <= batch.start else (line.start, 1)
    first = 0
    while first < len(matches):
        last = first + 1
        while last < len(matches) and matches[last].start <= matches[first].end + SNIPPET:
            last += 1
        reach, rank = max(m.end for m in matches[first:last]), min(m.rank for m in matches[first:last])
        start = character_start(text, max(matches[first].start - SNIPPET, line.start))
        end = character_start(text, min(reach + SNIPPET, line.end))
        if (line_ends := text.find(b"\n", reach - 1, end)) >= 0:
            end = line_ends
        column, at = column + len(text[at:start].decode()) - len(text[start:at].decode()), start
        yield Line(start, end, line.first + first, last - first, 0, rank, line.number, column, part)
        first, part = last, FURTHER


def _pieces(held: IO[bytes], number: int, batch: Batch) -> Iterator[tuple[Batch, Lines]]:
    size = held.tell()
    held.seek(0)
    part, rest = FIRST, b""
    while more := held.read(LONGEST_LINE):
        text, ends = rest + more, held.tell() == size
        cut = len(text) if ends else character_start(text, len(text) - 1)
        piece = Batch(text, 0, cut, Matches(), offset=batch.offset + batch.start, origin=batch.origin)
        yield piece, Lines.of([Line(0, cut, number=number, part=part, looks=0 if ends else UNENDED)])
        part, rest = FURTHER, text[cut:]
