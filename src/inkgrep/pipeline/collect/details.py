"""The one place where a match is aligned, explained and placed on its page, with its surroundings at hand."""

from collections.abc import Callable, Sequence

from inkgrep.alignment import Step, edit_name
from inkgrep.corpus.document import Box, PageMap
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block, Details
from inkgrep.pipeline.searcher import Match, Searcher

# Gives the path of the scan of a page, by its number.
ImageFinder = Callable[[int], str | None]


class Describer:
    """Works out the details that a job needs, for the matches of one document."""

    def __init__(
        self, job: Job, searcher: Searcher, layout: PageMap | None = None, images: ImageFinder | None = None
    ) -> None:
        self._job = job
        self._searcher = searcher
        self._needs = needs = job.sink.needs
        self._layout = layout
        self._images = images
        self._normalized = job.order is Order.NORMALIZED
        # Whether the details need more than the text, and whether a match can have any.
        self.needs_file = layout is not None or images is not None
        self.needed = needs.hits or self._normalized or self.needs_file
        self._extras = self._normalized or needs.reasons or needs.width or images is not None

    def details(self, block: Block, match: Match) -> Details:
        if block.details and (known := block.details.get((match.start, match.pattern))):
            return known
        page: int | None = None
        boxes: tuple[Box, ...] = ()
        if self._layout is not None:
            if self._needs.hits:
                page, boxes = self._layout.place(block.offset + match.start, block.offset + match.end)
            else:
                page = self._layout.page_at(block.offset + match.start)
        if self._extras or block.readings:
            return self._in_full(block, match, Details((), page, boxes))
        return Details(self._searcher.align(block.text, match) if self._needs.hits else (), page, boxes)

    def pages(self, block: Block) -> list[int]:
        """The page of each of a block's matches. A text without pages is one page."""
        pages = self.pages_at(block, [match.start for match in block.matches])
        if self._layout is not None or not block.details:
            return pages
        known = [block.details.get((match.start, match.pattern)) for match in block.matches]
        return [(details and details.page) or page for details, page in zip(known, pages, strict=True)]

    def pages_at(self, block: Block, starts: Sequence[int]) -> list[int]:
        """The same for these offsets, in a block that still has its surroundings."""
        if self._layout is None:
            return block.pages(starts)
        return [self._layout.page_at(block.offset + start) or 1 for start in starts]

    def _in_full(self, block: Block, match: Match, placed: Details) -> Details:
        searcher, needs = self._searcher, self._needs
        text, found, second = block.readings.get((match.start, match.pattern)) or (block.text, match, None)
        steps = searcher.align(text, found) if needs.hits else ()
        normalized = searcher.normalized(text, found) if self._normalized else None
        reasons: tuple[str, ...] = ()
        if needs.reasons:
            from inkgrep.pipeline.collect.reasons import reasons_for

            reasons = tuple(reasons_for(searcher, self._job.match, text, found, steps, second))
        if second:
            printed, read = (
                "".join(step.printed for step in steps),
                block.text[match.start : match.end].decode(),
            )
            text, found, steps = block.text, match, (Step(edit_name(printed, read), printed, read, 0.0),)
        left = right = image = None
        if needs.width:
            from inkgrep.pipeline.scan.concordance import words_around

            left, right = words_around(text, found.start, found.end, needs.width)
        if self._images:
            image = self._images(
                placed.page or block.origin.page + block.text.count(b"\f", block.start, match.start)
            )
        spelling = None if text is block.text else text[found.start : found.end]
        return Details(steps, placed.page, placed.boxes, normalized, reasons, left, right, image, spelling)
