"""Matches become hits, with their place and context."""

from collections.abc import Iterator, Sequence

from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.scan.block import Block, Position, advance, character_start
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import Origin

# Characters of context on either side of a hit, and the bytes that they may take in UTF-8.
CONTEXT = 500
_CONTEXT_BYTES = 4 * CONTEXT


class Locator:
    """Makes the hits of one document."""

    def __init__(self, patterns: Sequence[str], origin: Origin, describer: Describer) -> None:
        self._patterns = patterns
        self._origin = origin
        self._details = describer.details

    def hits(self, block: Block, matches: Sequence[Match], position: Position) -> Iterator[Hit]:
        """`position` is that of the first match."""
        text, origin, at = block.text, self._origin, matches[0].start
        for match in matches:
            if match.start != at:
                position, at = advance(position, text, at, match.start), match.start
            line, column, page = position
            read = text[at : match.end].decode()
            before, after = _surroundings(text, at, match.end)
            steps, placed, boxes, normalized, reasons, left, right, image, _ = self._details(block, match)
            hit = Hit(
                self._patterns[match.pattern],
                origin.path,
                line,
                column,
                line + read.count("\n", 0, -1),
                read,
                before + read + after,
                len(before),
                match.cost,
                match.score,
                steps,
                page if placed is None and (block.paged or page > 1) else placed,
                boxes,
                origin.record,
                normalized,
                reasons,
                match.score,
                left,
                right,
                origin.fields and dict(origin.fields),
                image,
            )
            if block.corrections and (correction := block.corrections.get((at, match.pattern))):
                hit.local_score = correction.local_score
                hit.reasons += correction.reasons
            yield hit


def _surroundings(text: bytes, start: int, end: int) -> tuple[str, str]:
    far = max(start - _CONTEXT_BYTES, 0)
    first = text.rfind(b"\n", far, start) + 1 or character_start(text, far)
    last = text.find(b"\n", end - 1, end + _CONTEXT_BYTES)
    if last < 0:
        last = character_start(text, end + _CONTEXT_BYTES)
    return text[first:start].decode()[-CONTEXT:], text[end:last].decode()[:CONTEXT]
