"""The search of one file: its blocks go in, and its records and counts go into a basket."""

from collections.abc import Iterator, Sequence

from inkgrep.corpus.document import STANDARD_INPUT, Document, Problem
from inkgrep.pipeline.job import Job, Order, Scene
from inkgrep.pipeline.results import UNRANKED, Key, ResultBuffer, Results
from inkgrep.pipeline.scan.blocks import Block
from inkgrep.pipeline.scan.lines import LineReader, Stretch
from inkgrep.pipeline.scan.selection import Selector
from inkgrep.pipeline.searcher import Match, Searcher

_INPUT_NAME = "(standard input)"
# A group of matching lines and their context is ranked as one record, up to this size.
_LARGEST_GROUP = 8 << 20
_LAST: Key = ((float("inf"),), "")


def shown_path(path: str) -> str:
    """The name under which a path is reported."""
    piped = path == STANDARD_INPUT or path.startswith(STANDARD_INPUT + "!")
    return _INPUT_NAME + path[1:] if piped else path


def close_file(job: Job, basket: ResultBuffer, path: str, count: int) -> None:
    """Account for a file in which so many lines were selected."""
    basket.tally.files += 1
    basket.tally.matched_files += count > 0
    if summary := job.form.summary(shown_path(path), count):
        basket.records.add(UNRANKED, [summary])


class FileSearch:
    """A file of records holds many documents. They share one count, and one limit."""

    def __init__(self, job: Job, searcher: Searcher, basket: ResultBuffer, document: Document) -> None:
        self._job = job
        self._searcher = searcher
        self._basket = basket
        self._selector = Selector(job.selection)
        self._ranked = job.order is not Order.FILE
        self._whole_groups = job.selection.context is not None and (self._ranked or job.top is not None)
        self._group = bytearray()
        self._group_key = _LAST
        self.start_document(document)

    def start_document(self, document: Document) -> None:
        job = self._job
        self._scene = Scene(shown_path(document.path), document, self._searcher, job)
        self._reader = LineReader(job.positions, job.selection.gaps)
        self._selector.start_document()
        # Like grep, only say that a binary file matches.
        self._unprintable = document.binary and (job.form.shows_lines or job.count_spellings)

    @property
    def finished(self) -> bool:
        """Whether the rest of the file can make no difference."""
        if self._unprintable and self._selector.count:
            return True
        return self._selector.finished and not (self._reader.unfinished and self._job.form.shows_lines)

    def take(self, block: Block) -> Iterator[Results]:
        """Search a block, handing over the basket whenever it fills."""
        job, basket, selector = self._job, self._basket, self._selector
        counted = selector.count
        for stretch in selector.select(self._reader.stretches(block)):
            basket.tally.lines += selector.count - counted
            counted = selector.count
            if stretch.selected:
                basket.tally.hits += len(stretch.matches)
            if self._unprintable:
                continue
            if job.count_spellings:
                self._count_spellings(stretch)
            if self._whole_groups:
                self._extend_group(stretch)
            elif job.form.shows_lines and self._could_place(stretch):
                for matches, record in job.form.records(stretch, self._scene):
                    basket.records.add(self._key(block, matches), [record])
                    if basket.full:
                        yield basket.empty()
            if basket.full:
                yield basket.empty()

    def close(self) -> None:
        self._close_group()
        path = self._scene.document.path
        if self._unprintable and self._selector.count:
            self._basket.problems.append(Problem(path, "binary file matches", warning=True))
        close_file(self._job, self._basket, path, self._selector.count)

    def _key(self, block: Block, matches: Sequence[Match]) -> Key:
        if not self._ranked:
            return UNRANKED
        if len(matches) == 1:
            return self._rank(block, matches[0]), self._scene.path
        return min(self._rank(block, match) for match in matches), self._scene.path

    def _rank(self, block: Block, match: Match) -> tuple[float, ...]:
        order = self._job.order
        if order is Order.RANK:
            return -match.score, match.cost
        if order is Order.COST:
            return match.cost, -match.score
        return self._searcher.normalized(block.text, match), -match.score

    def _could_place(self, stretch: Stretch) -> bool:
        bound = self._basket.records.bound
        return bound is None or self._key(stretch.block, stretch.matches) < bound

    def _count_spellings(self, stretch: Stretch) -> None:
        text, patterns = stretch.block.text, self._searcher.patterns
        for start, end, pattern, cost, score, *_ in stretch.matches:
            spelling = " ".join(text[start:end].decode().split())
            self._basket.tally.count_spelling((patterns[pattern], spelling), 1, cost, score)

    def _extend_group(self, stretch: Stretch) -> None:
        if not stretch.adjacent or (stretch.selected and len(self._group) > _LARGEST_GROUP):
            stretch.adjacent = False
            self._close_group()
        if not self._ranked or (stretch.selected and stretch.matches):
            self._group_key = min(self._group_key, self._key(stretch.block, stretch.matches))
        for _, record in self._job.form.records(stretch, self._scene):
            self._group += record

    def _close_group(self) -> None:
        if self._group:
            self._basket.records.add(self._group_key, [bytes(self._group)])
            self._group.clear()
        self._group_key = _LAST
