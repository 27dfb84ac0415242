"""One large file is scanned in ranges, side by side.

A worker cannot know on which line its range begins. So it places its blocks as if the range were a whole
document, and whoever receives the ranges in order adds up their extents.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from inkgrep.corpus.document import Source
from inkgrep.corpus.spans import read_span
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import TOP, Block, Position, advance
from inkgrep.pipeline.scan.window import block_end, line_cut, searched
from inkgrep.pipeline.searcher import Searcher

# In raw bytes, of which a CRLF takes two for one.
_CONTEXT = 4 * MARGIN


class Range(NamedTuple):
    """A task: raw bytes of a file. `serial` tells apart two searches of one file."""

    source: Source
    serial: int
    start: int
    stop: int


class Extent(NamedTuple):
    """The size of some text in bytes, and the position at its end."""

    size: int = 0
    end: Position = TOP

    def then(self, other: "Extent") -> "Extent":
        return Extent(self.size + other.size, self.placed(other.end))

    def placed(self, within: Position) -> Position:
        """Where a position in the text that follows lies in both together."""
        line, column, page = self.end
        column = column + within.column - 1 if within.line == 1 else within.column
        return Position(line + within.line - 1, column, page + within.page - 1)


def scan_range(
    task: Range, searcher: Searcher, positions: bool, packs: bool
) -> tuple[Iterator[Block], Extent]:
    """The text is read at once. Each block is searched when it is asked for, since matches take memory."""
    text, first, last = _read_lines(task)
    cuts, origins = [first], [TOP]
    while (start := cuts[-1]) < last:
        cuts.append(min(line_cut(text, start + window.WINDOW, complete=True) or last, last))
        origins.append(advance(origins[-1], text, start, cuts[-1], positions))
    blocks = (
        searched(Block(text, start, stop, [], -first, origin), searcher, packs)
        for (start, stop), origin in zip(pairwise(cuts), origins, strict=False)
    )
    return blocks, Extent(last - first, origins[-1])


def _read_lines(task: Range) -> tuple[bytes, int, int]:
    """Text around the range, and the range's ends in it, each moved on to the end of its line."""
    source = task.source
    first = max(task.start - _CONTEXT, 0)
    before = len(read_span(source, first, task.start))
    reach = _CONTEXT
    while True:
        last = task.stop + reach
        text = read_span(source, first, last)
        complete = last >= source.size
        start = line_cut(text, before, complete) if task.start else 0
        stop = block_end(text, len(text) - len(read_span(source, task.stop, last)), complete)
        if start is not None and stop is not None:
            return text, start, stop
        reach *= 36
