"""The one place where a match is aligned, explained and placed on its page: with its surroundings at hand."""

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box, PageMap
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block, Details
from inkgrep.pipeline.searcher import Match, Searcher


class Describer:
    """Works out the details that a job needs, for the matches of one document."""

    def __init__(self, job: Job, searcher: Searcher, layout: PageMap | None = None) -> None:
        self._searcher = searcher
        self._options = job.match
        self._needs = job.sink.needs
        self._normalized = job.order is Order.NORMALIZED
        self.layout = layout
        # Whether a match can have any details.
        self.needed = self._needs.hits or self._normalized or layout is not None

    def details(self, block: Block, match: Match) -> Details:
        if block.details and (known := block.details.get((match.start, match.pattern))):
            return known
        searcher, needs, text = self._searcher, self._needs, block.text
        page: int | None = None
        boxes: tuple[Box, ...] = ()
        if self.layout is not None:
            start = block.offset + match.start
            page, boxes = self.layout.place(start, block.offset + match.end if needs.hits else start)
        steps = searcher.align(text, match) if needs.hits else ()
        return Details(
            steps,
            page,
            boxes,
            searcher.normalized(text, match) if self._normalized else None,
            self._reasons(text, match, steps) if needs.reasons else (),
        )

    def _reasons(self, text: bytes, match: Match, steps: tuple[Step, ...]) -> tuple[str, ...]:
        from inkgrep.pipeline.collect.reasons import reasons

        return tuple(reasons(self._searcher, self._options, text, match, steps))

    def pages(self, block: Block) -> list[int]:
        """The page of each of a block's matches. A text without pages is one page."""
        if self.layout is not None:
            return [self.layout.place(at := block.offset + m.start, at)[0] or 1 for m in block.matches]
        pages = block.pages()
        if not block.details:
            return pages
        known = [block.details.get((match.start, match.pattern)) for match in block.matches]
        return [(details and details.page) or page for details, page in zip(known, pages, strict=True)]
