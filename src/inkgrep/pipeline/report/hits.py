"""Matches become hits, with their place and context."""

from collections.abc import Iterator

from inkgrep.match.automaton.labels import UNIT
from inkgrep.native.rows import CERTAIN, Line, Match
from inkgrep.pipeline.batch import Batch, character_start
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job

# Characters of context on either side of a hit, and the bytes that they may take in UTF-8.
CONTEXT = 500
_CONTEXT_BYTES = 4 * CONTEXT


def hits_on(batch: Batch, line: Line, job: Job) -> Iterator[tuple[Match, Hit]]:
    text, origin, at, column = batch.text, batch.origin, line.start, line.column
    for index in range(line.first, line.first + line.matches):
        match = batch.matches[index]
        column, at = column + len(text[at : match.start].decode()), match.start
        read = text[at : match.end].decode()
        before, after = _surroundings(text, at, match.end)
        steps, page, boxes, normalized, reasons, left, right, image, _, quote = batch.details_of(match)
        end_line = line.number + read.count("\n", 0, -1)
        if quote:
            before, read, after = quote.before[-CONTEXT:], quote.text, quote.after[:CONTEXT]
        hit = Hit(
            job.sought[match.pattern],
            origin.path,
            line.number,
            column,
            end_line,
            read,
            before + read + after,
            len(before),
            match.cost / UNIT,
            match.score / CERTAIN,
            steps,
            match.page if page is None and (batch.paged or match.page > 1) else page,
            boxes,
            origin.record,
            normalized,
            reasons,
            (match.score if match.local_score < 0 else match.local_score) / CERTAIN,
            left,
            right,
            origin.fields and dict(origin.fields),
            image,
            reread=bool(quote),
            date=origin.date or None,
            label=job.labels[match.pattern] if job.match.queries else None,
        )
        yield match, hit


def _surroundings(text: bytes, start: int, end: int) -> tuple[str, str]:
    far = max(start - _CONTEXT_BYTES, 0)
    first = text.rfind(b"\n", far, start) + 1 or character_start(text, far)
    last = text.find(b"\n", end - 1, end + _CONTEXT_BYTES)
    if last < 0:
        last = character_start(text, end + _CONTEXT_BYTES)
    return text[first:start].decode()[-CONTEXT:], text[end:last].decode()[:CONTEXT]
