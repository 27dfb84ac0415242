"""One large file is scanned in ranges, side by side.

A worker cannot know on which line its range begins. So it places its batches as if the range were a whole
document, and whoever receives the ranges in order adds up the positions at their ends.
"""

from collections.abc import Iterator
from itertools import pairwise

from inkgrep.corpus.spans import OpenText
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.batch import TOP, Batch, Position, advance
from inkgrep.pipeline.find import window
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.pipeline.find.window import block_end, distinct, line_cut, searched

# In raw bytes, of which a CRLF takes two for one.
_CONTEXT = 4 * MARGIN


def placed(within: Position, before: Position) -> Position:
    """Where a position in a range lies in its file, if the text before the range ends at `before`."""
    column = before.column + within.column - 1 if within.line == 1 else within.column
    return Position(before.line + within.line - 1, column, before.page + within.page - 1)


def scan_range(
    file: OpenText, span: range, searcher: Searcher, positions: bool
) -> tuple[Iterator[Batch], Position]:
    """The batches of some raw bytes, and the position at their end.

    The text is read at once. Each block is searched when it is asked for, since matches take memory.
    """
    text, first, last = _read_lines(file, span)
    cuts, starts = [first], [TOP]
    while (start := cuts[-1]) < last:
        cuts.append(min(line_cut(text, start + window.WINDOW, complete=True) or last, last))
        starts.append(advance(starts[-1], text, start, cuts[-1], positions))
    batches = (
        searched(text, start, stop, 0, position, searcher)
        for (start, stop), position in zip(pairwise(cuts), starts, strict=False)
    )
    return distinct(batches), starts[-1]


def _read_lines(file: OpenText, span: range) -> tuple[bytes, int, int]:
    """Text around the span, and the span's ends in it, each moved on to the end of its line."""
    first = max(span.start - _CONTEXT, 0)
    before = len(file.span(first, span.start))
    reach = _CONTEXT
    while True:
        last = span.stop + reach
        text = file.span(first, last)
        complete = last >= file.stamp.size
        start = line_cut(text, before, complete) if span.start else 0
        stop = block_end(text, len(text) - len(file.span(span.stop, last)), complete)
        if start is not None and stop is not None:
            return text, start, stop
        reach *= 36
