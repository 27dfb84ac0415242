"""The report of one file: its blocks go in, and its records and counts go into a buffer."""

from collections.abc import Iterable, Iterator, Sequence

from inkgrep.corpus.document import Problem
from inkgrep.pipeline.collect.at_once import settle_all
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.collect.locating import Locator
from inkgrep.pipeline.collect.order import rank
from inkgrep.pipeline.excerpt import Settled
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import UNRANKED, Key
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.scan.block import Block, advance
from inkgrep.pipeline.scan.lines import LineReader, Stretch
from inkgrep.pipeline.scan.selection import Selector
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import Origin, Record

# A group of matching lines and their context is ranked as one record, up to this size.
_LARGEST_GROUP = 8 << 20
_LAST: Key = (float("inf"),)


def finish_file(job: Job, buffer: ResultBuffer, path: str, settled: Settled | None = None) -> None:
    """What a `FileCollector` would do with a file whose only lines are these."""
    count = 0
    if settled:
        count = min(settled.lines, job.selection.max_count or settled.lines)
        buffer.add_settled(settled, count)
    _sum_up(job, buffer, path, count)


def _sum_up(job: Job, buffer: ResultBuffer, path: str, count: int) -> None:
    buffer.tally.matched_files += count > 0
    if summary := job.sink.summary(path, count):
        buffer.records.add(UNRANKED, [summary])


class FileCollector:
    """A file of records holds many documents. They share one count, and one limit."""

    def __init__(self, job: Job, buffer: ResultBuffer) -> None:
        self._job = job
        self._needs = job.sink.needs
        self._buffer = buffer
        self._selector = Selector(job.selection)
        self._ranked = job.order is not Order.FILE
        self._whole_groups = job.selection.context is not None and (self._ranked or job.top is not None)
        self._group = bytearray()
        self._group_key = _LAST

    def start_document(self, origin: Origin, describer: Describer) -> None:
        job = self._job
        self._origin = origin
        self._describer = describer
        self._locator = Locator(job.sought, origin, self._describer)
        self._reader = LineReader(job.positions, job.selection.gaps)
        self._selector.start_document()
        self._last_page = 0
        # Like grep, only say that a binary file matches.
        self._unprintable = origin.binary and (self._needs.records or self._needs.spellings)

    @property
    def finished(self) -> bool:
        """Whether the rest of the file can make no difference."""
        if self._unprintable and self._selector.count:
            return True
        return self._selector.finished and not (self._reader.unfinished and self._needs.records)

    def take(self, block: Block) -> Iterator[Results]:
        """Select from a block, handing over the buffer whenever it fills."""
        plain = self._job.plain_lines and self._reader.is_past(block)
        if settled := plain and settle_all(self._job, self._origin, block):
            self.take_settled(settled)
            if self._buffer.full:
                yield self._buffer.take()
        else:
            block.unpack()
            yield from self._take_stretches(block)

    def take_settled(self, settled: Settled) -> None:
        self._buffer.add_settled(settled, self._selector.add(settled.lines))

    def _take_stretches(self, block: Block) -> Iterator[Results]:
        buffer, selector, shown = self._buffer, self._selector, self._needs.records
        counted, dated = selector.count, self._needs.period
        pages = dict(zip(block.matches, self._describer.pages(block), strict=True)) if dated else {}
        for stretch in selector.select(self._reader.stretches(block)):
            buffer.tally.lines += selector.count - counted
            counted = selector.count
            if stretch.selected:
                buffer.tally.hits += len(stretch.matches)
                if dated:
                    self._count_pages([pages[match] for match in stretch.matches])
            if self._unprintable:
                continue
            if self._needs.spellings:
                self._count_spellings(stretch)
            if self._whole_groups:
                self._extend_group(stretch)
                if buffer.full:
                    yield buffer.take()
            elif shown and self._could_place(stretch):
                for matches, record in self._records(stretch):
                    buffer.records.add(self._key(block, matches), [record])
                    if buffer.full:
                        yield buffer.take()

    def take_doubtful(self, block: Block, matches: Sequence[Match]) -> None:
        """Count the matches of a block that fell short, and keep the best."""
        if self._unprintable:
            return
        best = self._buffer.doubtful
        for match in matches:
            self._buffer.tally.doubtful += 1
            key = -match.score, match.cost, self._origin.path
            if best.bound is None or key < best.bound:
                position = advance(block.origin, block.text, block.start, match.start)
                best.add(key, [*self._locator.hits(block, [match], position)])

    def close(self) -> None:
        self._close_group()
        buffer, path, count = self._buffer, self._origin.path, self._selector.count
        if self._unprintable and count:
            buffer.problems.append(Problem(path, "binary file matches", warning=True))
        _sum_up(self._job, buffer, path, count)

    def _records(self, stretch: Stretch) -> Iterable[tuple[Sequence[Match], Record]]:
        sink, matches = self._job.sink, stretch.matches
        if not self._needs.hits:
            return sink.lines(stretch, self._origin)
        hits = self._locator.hits(stretch.block, matches, stretch.position)
        return zip(zip(matches, strict=False), map(sink.hit, hits), strict=False)

    def _key(self, block: Block, matches: Sequence[Match]) -> Key:
        if not self._ranked:
            return UNRANKED
        if len(matches) == 1:
            return *rank(self._job, self._describer, block, matches[0]), self._origin.path
        return *min([rank(self._job, self._describer, block, match) for match in matches]), self._origin.path

    def _could_place(self, stretch: Stretch) -> bool:
        bound = self._buffer.records.bound
        return bound is None or self._key(stretch.block, stretch.matches) < bound

    def _count_spellings(self, stretch: Stretch) -> None:
        block, patterns = stretch.block, self._job.sought
        for match in stretch.matches:
            start, end, pattern, cost, score = match[:5]
            other = (block.readings or block.details) and self._describer.details(block, match).spelling
            spelling = " ".join((other or block.text[start:end]).decode().split())
            self._buffer.tally.count_spelling((patterns[pattern], spelling), 1, cost, score)

    def _count_pages(self, pages: list[int]) -> None:
        counts = self._buffer.tally.pages_of(self._origin.date)
        counts.hits += len(pages)
        for page in pages:
            counts.with_hit += page != self._last_page and not (self._last_page and self._origin.record)
            self._last_page = page

    def _extend_group(self, stretch: Stretch) -> None:
        if not stretch.adjacent or (stretch.selected and len(self._group) > _LARGEST_GROUP):
            stretch.adjacent = False
            self._close_group()
        if not self._ranked or (stretch.selected and stretch.matches):
            self._group_key = min(self._group_key, self._key(stretch.block, stretch.matches))
        for _, record in self._job.sink.lines(stretch, self._origin):
            self._group += record

    def _close_group(self) -> None:
        if self._group:
            self._buffer.records.add(self._group_key, [bytes(self._group)])
            self._group.clear()
        self._group_key = _LAST
