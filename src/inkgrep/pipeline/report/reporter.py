"""The report of one file: its batches go in, and its records and counts go into a buffer."""

import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise

from inkgrep.corpus.document import Problem
from inkgrep.match.automaton.labels import UNIT
from inkgrep.native.rows import CERTAIN, CONTEXT, OPENS, Lines, Match
from inkgrep.pipeline.batch import Batch, Origin
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import Key
from inkgrep.pipeline.report.hits import hits_on
from inkgrep.pipeline.report.lines import LineJoiner, lines_of
from inkgrep.pipeline.report.selection import Selector
from inkgrep.pipeline.results import ResultBuffer, Results

# A group of matching lines and their context is ranked as one record, up to this size.
_LARGEST_GROUP = 8 << 20
_LAST = sys.maxsize


class Reporter:
    """A file of records holds many documents. They share one count, and one limit.

    `pages` has those of the present document that have a hit, each with its label, if pages are counted.
    """

    def __init__(self, job: Job, buffer: ResultBuffer) -> None:
        self.pages: set[tuple[int, str | None]] = set()
        self._job = job
        self._needs = job.sink.needs
        self._buffer = buffer
        self._selector = Selector(job.selection)
        self._origin = Origin()
        self._whole_groups = job.selection.context is not None and (
            job.order is not Order.FILE or job.top is not None
        )
        self._group = bytearray()
        self._group_key: Key | None = None

    def start_document(self, origin: Origin) -> None:
        self._count_pages()
        self._origin = origin
        self._joiner = LineJoiner()
        self._selector.start_document()
        # Like grep, only say that a binary file matches.
        self._unprintable = origin.binary and (self._needs.records or self._needs.spellings)

    @property
    def count(self) -> int:
        return self._selector.count

    @property
    def finished(self) -> bool:
        """Whether the rest of the file can make no difference."""
        if self._unprintable and self.count:
            return True
        return self._selector.finished and not (self._joiner.unfinished and self._needs.records)

    def take_over(self, lines: int, pages: Iterable[tuple[int, str | None]]) -> None:
        """Go on from another reporter of this file, which could not know how near the limit was."""
        self._buffer.tally.lines -= lines - self._selector.add(lines)
        self.pages.update(pages)

    def take(self, batch: Batch, lines: Lines | None = None) -> Iterator[Results]:
        """Report a batch, or these lines of it, handing over the buffer whenever it fills."""
        job, buffer = self._job, self._buffer
        buffer.tally.seen += self._drop_seen(batch)
        for part, joined in self._joiner.joined(batch, lines or lines_of(job, batch, job.selection.gaps)):
            counted = self.count
            selected = self._selector.select(part, joined)
            buffer.tally.lines += self.count - counted
            for owner, shown in selected:
                if not job.selection.invert:
                    self._count_hits(owner, shown)
                for _ in (
                    self._add_records(owner, shown) if self._needs.records and not self._unprintable else ()
                ):
                    if buffer.full:
                        yield buffer.take()

    def take_doubtful(self, batch: Batch) -> None:
        """Count matches that fell short, and keep the best."""
        if self._unprintable:
            return
        best = self._buffer.doubtful
        self._drop_seen(batch)
        self._buffer.tally.doubtful += len(batch.matches)
        for _, lines in LineJoiner().joined(batch, lines_of(self._job, batch)):
            for line in lines:
                for match, hit in hits_on(batch, line, self._job):
                    best.add(
                        (match.cost - (match.score << 32), batch.origin.turn, batch.offset_of(match.start)),
                        [hit],
                    )

    def close(self) -> None:
        self._close_group()
        self._count_pages()
        if self._unprintable and self.count:
            self._buffer.problems.append(Problem(self._origin.path, "binary file matches", warning=True))
        self._buffer.sum_up(self._origin.path, *self._origin.turn[1:], self.count)

    def _drop_seen(self, batch: Batch) -> int:
        """Gives how many there were."""
        job, origin = self._job, batch.origin
        if not (job.seen and batch.matches and (was_seen := job.seen.in_file(origin.path))):
            return 0
        rows = (line for _, lines in LineJoiner().joined(batch, lines_of(job, batch)) for line in lines)
        hits = (hit for line in rows for _, hit in hits_on(batch, line, job))
        seen = [
            index
            for index, hit in enumerate(hits)
            if was_seen((hit.record or 0, hit.line, hit.column), hit.text, hit.pattern, hit.label or "")
        ]
        batch.matches = batch.matches.without(seen)
        return len(seen)

    def _count_hits(self, batch: Batch, lines: Lines) -> None:
        tally, needs, hits = self._buffer.tally, self._needs, sum(lines.column("matches"))
        tally.hits += hits
        if self._job.scans.check:
            matches = [match for line in lines for match in batch.matches.on(line)]
            tally.unchecked += sum(bool(match.evidence) or match.local_score < 0 for match in matches)
        if not (hits and (needs.count_by or needs.spellings)):
            return
        matches = [match for line in lines for match in batch.matches.on(line)]
        if needs.count_by:
            # A record is one page, whatever it holds.
            origin, labels = batch.origin, self._job.labels
            places = [(1 if origin.record else match.page, labels[match.pattern]) for match in matches]
            tally.pages_of(origin.date, origin.group).hits += hits
            self.pages.update([(page, None) for page, _ in places])
            if "label" in needs.count_by:
                self.pages.update(places)
                for _, label in places:
                    tally.pages_of(origin.date, origin.group, label).hits += 1
        for match in matches if needs.spellings and not self._unprintable else ():
            key = self._job.sought[match.pattern], _spelling(batch, match)
            tally.count_spelling(key, 1, match.cost / UNIT, match.score / CERTAIN)

    def _count_pages(self) -> None:
        while self.pages:
            self._buffer.tally.pages_of(
                self._origin.date, self._origin.group, self.pages.pop()[1]
            ).with_hit += 1

    def _add_records(self, batch: Batch, lines: Lines) -> Iterator[None]:
        """Pauses after each, so that the buffer can be handed over."""
        job, best, turn = self._job, self._buffer.records, batch.origin.turn
        # Lines that went ahead may stand between those of a batch that has waited.
        singly = job.top is not None or bool(batch.cuts)
        if self._whole_groups:
            yield from self._add_to_groups(batch, lines)
        elif not self._needs.hits:
            for rank, start, printed in job.sink.lines(batch, lines, singly):
                best.add((rank, turn, batch.offset_of(start)), [printed])
                yield
        else:
            since = batch.offset + batch.start
            for line in lines:
                if singly or not line.matches:
                    since = batch.offset_of(line.start) + (not line.matches)
                if best.bound is None or (line.rank, turn, since) < best.bound:
                    for match, hit in hits_on(batch, line, job):
                        best.add((match.rank, turn, since), [job.sink.hit(hit)])
                        yield

    def _add_to_groups(self, batch: Batch, lines: Lines) -> Iterator[None]:
        openings = [index for index, looks in enumerate(lines.column("looks")) if looks & OPENS]
        for start, stop in pairwise(sorted({0, *openings, len(lines)})):
            group = lines.between(start, stop)
            first = group[0]
            if first.looks & OPENS or len(self._group) > _LARGEST_GROUP:
                self._close_group()
                group.set(0, "looks", first.looks | OPENS)
            ranks = (line.rank for line in group if line.matches and not line.looks & CONTEXT)
            rank, turn, offset = self._group_key or (_LAST, batch.origin.turn, batch.offset_of(first.start))
            self._group_key = min([rank, *ranks]) if self._job.ranked else 0, turn, offset
            self._group += b"".join([printed for _, _, printed in self._job.sink.lines(batch, group, True)])
            yield

    def _close_group(self) -> None:
        if self._group and self._group_key:
            self._buffer.records.add(self._group_key, [bytes(self._group)])
        self._group.clear()
        self._group_key = None


def _spelling(batch: Batch, match: Match) -> str:
    other = batch.details_of(match).spelling if batch.describe or batch.details else None
    return " ".join((other or batch.text[match.start : match.end]).decode().split())
