"""Matches become hits, with their place, context and alignment."""

import marshal
from collections.abc import Iterator
from functools import lru_cache

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Order, Record, Scene, Sink
from inkgrep.pipeline.scan.blocks import advance, character_start
from inkgrep.pipeline.scan.lines import Stretch
from inkgrep.pipeline.searcher import Match

# Characters of context on either side of a hit.
CONTEXT = 500
_CONTEXT_BYTES = 4 * CONTEXT


class HitSink(Sink):
    """A form with one record a hit."""

    shows_lines = True
    positions = True

    def encode(self, hit: Hit) -> bytes:
        raise NotImplementedError

    def records(self, stretch: Stretch, scene: Scene) -> Iterator[Record]:
        block, searcher = stretch.block, scene.searcher
        text, layout = block.text, scene.document.layout
        position, at = stretch.position, stretch.matches[0].start
        for match in stretch.matches:
            if match.start != at:
                position, at = advance(position, text, at, match.start), match.start
            spelling = text[at : match.end].decode()
            before, after = _surroundings(text, match)
            hit = Hit(
                searcher.patterns[match.pattern],
                scene.path,
                position.line,
                position.column,
                position.line + spelling.count("\n", 0, -1),
                spelling,
                before + spelling + after,
                len(before),
                match.cost,
                match.score,
                searcher.align(text, match),
                position.page if block.paged else None,
                record=scene.document.record,
            )
            if layout is not None:
                hit.page, hit.boxes = layout.place(block.offset + at, block.offset + match.end)
            if scene.job.order is Order.NORMALIZED:
                hit.normalized = searcher.normalized(text, match)
            if scene.job.explain:
                hit.reasons = tuple(searcher.reasons(text, match))
            yield (match,), self.encode(hit)


def _surroundings(text: bytes, match: Match) -> tuple[str, str]:
    start, end = match.start, match.end
    far = max(start - _CONTEXT_BYTES, 0)
    first = text.rfind(b"\n", far, start) + 1 or character_start(text, far)
    last = text.find(b"\n", end - 1, end + _CONTEXT_BYTES)
    if last < 0:
        last = character_start(text, end + _CONTEXT_BYTES)
    return text[first:start].decode()[-CONTEXT:], text[end:last].decode()[:CONTEXT]


class PackedHits(HitSink):
    """Hits for use in this program: `unpack` gives them back. Pickling dataclasses is slower."""

    def encode(self, hit: Hit) -> bytes:
        return marshal.dumps(
            (
                (hit.pattern, hit.path, hit.line, hit.column, hit.end_line, hit.text),
                (hit.context, hit.context_offset, hit.cost, hit.score),
                tuple([(step.op, step.printed, step.read, step.cost) for step in hit.alignment]),
                hit.page,
                [(box.page, box.x, box.y, box.width, box.height) for box in hit.boxes],
                (hit.record, hit.normalized, hit.reasons),
            )
        )


def unpack(record: bytes) -> Hit:
    place, found, steps, page, boxes, extras = marshal.loads(record)
    return Hit(*place + found + (_alignment(steps), page, tuple([Box(*box) for box in boxes])) + extras)


@lru_cache(maxsize=1 << 12)
def _alignment(steps: tuple[tuple[str, str, str, float], ...]) -> tuple[Step, ...]:
    return tuple(Step(*step) for step in steps)
