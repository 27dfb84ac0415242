"""Divides a file's lines in two: those that can be reported at once, and those that must wait."""

from collections.abc import Iterator
from dataclasses import replace
from operator import add

from inkgrep.native.rows import ELSEWHERE, Lines, Matches
from inkgrep.pipeline.batch import Batch, Origin
from inkgrep.pipeline.excerpt import Ends, Excerpt, Notes
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.report.lines import lines_of
from inkgrep.pipeline.report.reporter import Reporter
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.spool import pickled

# With more lines wanted than one in so many bytes, picking them out costs more than sending all.
_SPARSE = 256


class Outbox:
    """A line goes ahead if no pooled score can change it, or a search for `the` would spool the corpus.

    It takes the place of the file's `Reporter`. A range is not `whole`: it knows no line numbers, and cannot
    end the file. An outbox never finishes early, since every match is to be counted.
    """

    finished = False

    def __init__(self, job: Job, buffer: ResultBuffer, whole: bool = True) -> None:
        self._job = job
        self._buffer = buffer
        self._reporter = Reporter(job, buffer)
        self._goes_ahead = job.independent and (whole or not job.positions)
        # Only a pooled search sorts all its records. In any other, a file keeps its place by waiting.
        self._ends_here = whole and job.pooled
        # Kept back until it is known what ends with it.
        self._latest: Excerpt | None = None
        self._origin, self._notes = Origin(), Notes()

    def start_document(self, origin: Origin, notes: Notes) -> None:
        if self._latest:
            self._send(Ends.DOCUMENT)
        self._origin, self._notes = origin, notes
        self._reporter.start_document(origin)

    def take(self, batch: Batch) -> Iterator[Results]:
        job, waiting = self._job, None
        if not self._goes_ahead or batch.splits_a_line:
            waiting = _thinned(job, batch)
            self._goes_ahead &= job.pooled
        elif batch.matches:
            lines = lines_of(job, batch)
            held = lines.where("uncertain") if job.pooled else []
            waiting = _cut(batch, lines.only(held)) if held else None
            if len(held) < len(lines):
                for index in held:
                    lines.set(index, "matches", 0)
                    lines.set(index, "part", ELSEWHERE)
                yield from self._reporter.take(batch, lines)
        if waiting and not (self._goes_ahead and self._reporter.finished):
            if self._latest:
                self._buffer.defer(self._latest)
            self._latest, self._ends_here = Excerpt(self._origin, pickled(waiting)), False

    def close(self, ends: Ends = Ends.FILE) -> None:
        if self._ends_here:
            self._reporter.close()
        else:
            self._send(ends, self._reporter.count)

    def _send(self, ends: Ends, lines: int = 0) -> None:
        last, pages = self._latest or Excerpt(self._origin), self._reporter.pages
        last.ends, last.notes, last.lines, last.pages = ends, self._notes, lines, frozenset(pages)
        self._buffer.defer(last)
        self._latest = None
        pages.clear()


def _thinned(job: Job, batch: Batch) -> Batch | None:
    """A batch from which the job selects what it would from this one, whichever of its matches are kept."""
    before, after = job.selection.context or (0, 0)
    dense = (len(batch.matches) * (before + after + 1) + before + after) * _SPARSE > batch.stop - batch.start
    if job.selection.invert or dense or batch.splits_a_line:
        needed = job.selection.gaps or batch.matches or batch.text.find(b"\n", batch.start, batch.stop) >= 0
        return _described(batch, replace(batch, describe=None), batch.matches) if needed else None
    lines = lines_of(job, batch, gaps=bool(before or after))
    if before or after:
        # The first and last lines may be the context of a match in another batch.
        centres = [-1, *lines.where("matches"), len(lines)]
        near = {index for centre in centres for index in range(centre - before, centre + after + 1)}
        lines = lines.only(sorted(near.intersection(range(len(lines)))))
    return _cut(batch, lines) if lines else None


def _cut(batch: Batch, lines: Lines) -> Batch:
    """A batch of only these lines."""
    text, own, pieces = batch.text, batch.matches, list[bytes]()
    matches, shifts, cuts, skipped = Matches(), list[int](), list[int](), list[tuple[int, int]]()
    size, done, number = 0, -1, batch.position.line
    for line in lines:
        if line.start > done:
            cuts.append(size)
            skipped.append((line.start - size, line.number - number))
            done = line.start
        shifts += [size - done] * line.matches
        matches.cells += own.on(line).cells
        pieces.append(piece := text[done : line.end + 1])
        size, done, number = size + len(piece), done + len(piece), number + piece.count(b"\n")
    evidence = [batch.evidence[index - 1] for index in matches.column("evidence") if index]
    # The last match may run on into lines of the next batch.
    stop, position = size - max(done - batch.stop, 0), batch.position._replace(column=1)
    part = Batch(
        b"".join(pieces), 0, stop, matches, evidence, batch.offset, position, batch.origin, batch.paged
    )
    part.cuts, part.skipped = cuts, skipped
    _described(batch, part, matches)
    for place, index in enumerate(matches.where("evidence"), 1):
        matches.set(index, "evidence", place)
    for column in ("start", "end"):
        matches.fill(column, map(add, matches.column(column), shifts))
    return part


def _described(whole: Batch, part: Batch, matches: Matches) -> Batch:
    """Give the part its details now, while its matches still have their surroundings."""
    if whole.describe:
        part.details = [whole.details_of(match) for match in matches]
        matches.fill("details", range(1, len(matches) + 1))
    return part
