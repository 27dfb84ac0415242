"""The one place where a match is aligned, explained and placed on its page, with its surroundings at hand."""

from collections.abc import Callable
from typing import NamedTuple

from inkgrep.alignment import Step, edit_name
from inkgrep.corpus.document import Box, PageMap
from inkgrep.native.rows import Match
from inkgrep.pipeline.batch import Batch, Details, Quote
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.pipeline.job import Job, Order


class OtherText(NamedTuple):
    """Where a match was really found: in a text with its escapes spelt out, or with a second reading.

    One from the new reading of a scan has a `quote`, and `boxes` if the file has none for it. `reason` is
    what the scan showed, and is all that there is to say of a match in the file's own text.
    """

    text: bytes
    match: Match
    second_reading: str | None = None
    reason: str = ""
    quote: Quote | None = None
    boxes: tuple[Box, ...] = ()


# Keyed by a match's start and pattern.
Readings = dict[tuple[int, int], OtherText]


class Describer(NamedTuple):
    """Works out the details that a job needs. `images` gives the path of a page's scan, by its number."""

    job: Job
    searcher: Searcher
    layout: PageMap | None
    images: Callable[[int], str | None] | None
    readings: Readings

    def details(self, batch: Batch, match: Match) -> Details:
        job, searcher, layout, images, readings = self
        needs = job.sink.needs
        other = readings.get((match.start, match.pattern)) or OtherText(batch.text, match)
        text, found, second = other[:3]
        steps = searcher.align(text, found) if needs.hits else ()
        normalized = searcher.normalized(text, found) if job.order is Order.NORMALIZED else None
        reasons: tuple[str, ...] = ()
        if needs.reasons:
            from inkgrep.pipeline.find.reasons import reasons_for

            reasons = tuple(reasons_for(searcher, job.match, text, found, steps, second))
            reasons = (other.reason, *reasons) if other.reason else reasons
        if second:
            printed = "".join(step.printed for step in steps)
            read = batch.text[match.start : match.end].decode()
            text, found, steps = batch.text, match, (Step(edit_name(printed, read), printed, read, 0.0),)
        page = left = right = None
        boxes: tuple[Box, ...] = ()
        if layout is not None and needs.hits:
            page, boxes = layout.place(batch.offset + match.start, batch.offset + match.end)
        if needs.width:
            from inkgrep.pipeline.find.concordance import words_around

            left, right = words_around(text, found.start, found.end, needs.width)
        image = images(match.page) if images else None
        spelling = None if text is batch.text else text[found.start : found.end]
        boxes = other.boxes or boxes
        return Details(steps, page, boxes, normalized, reasons, left, right, image, spelling, other.quote)
