"""One large file is scanned in ranges, side by side, and their blocks are put back in one sequence.

A worker cannot know on which line its range begins. So it only finds the matches, and sends back the lines
that hold them; whoever receives the ranges in order numbers, selects and renders those.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from inkgrep.corpus.document import DamagedError, Source
from inkgrep.corpus.spans import read_span
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.scan.blocks import TOP, Block, Position, advance, block_end, find, inside_line, line_cut
from inkgrep.pipeline.searcher import Match, Searcher

# With more matches than one in so many bytes, picking out their lines costs more than sending all.
_SPARSE = 1024
# In raw bytes, of which a CRLF takes two for one.
_CONTEXT = 4 * MARGIN


class Range(NamedTuple):
    """A task: raw bytes of a file. `serial` tells apart two searches of one file."""

    source: Source
    serial: int
    start: int
    stop: int


@dataclass
class Scanned:
    """The blocks of a range, placed as if it were a whole document, of `size` bytes that end at `end`."""

    range: Range
    blocks: list[Block] = field(default_factory=list)
    size: int = 0
    end: Position = TOP
    paged: bool = False
    damage: str | None = None


def scan_range(task: Range, searcher: Searcher, positions: bool, all_text: bool) -> Scanned:
    """Find the matches in a range. Unless `all_text` is wanted, lines without one may be left out."""
    try:
        text, start, stop = _read_lines(task)
    except DamagedError as error:
        return Scanned(task, damage=str(error))
    whole = Block(text, start, stop, find(searcher, text, start, stop), -start)
    blocks = [whole] if all_text or _must_stay_whole(whole) else list(_matching_lines(whole))
    scanned = Scanned(task, blocks, stop - start)
    if positions:
        scanned.paged = b"\f" in text
        for block in blocks:
            reached = whole.start + block.offset + block.start
            block.origin = scanned.end = advance(scanned.end, text, start, reached)
            start = reached
        scanned.end = advance(scanned.end, text, start, stop)
    return scanned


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


def _must_stay_whole(block: Block) -> bool:
    text, start, stop = block.text, block.start, block.stop
    if inside_line(text, start) or inside_line(text, stop):
        return bool(block.matches) or text.find(b"\n", start, stop) >= 0
    return len(block.matches) * _SPARSE > stop - start


def _matching_lines(whole: Block) -> Iterator[Block]:
    """A small block for each run of lines that matches touch."""
    text = whole.text
    runs: list[tuple[int, list[Match]]] = []
    ends: list[int] = []
    for match in whole.matches:
        start, end = match.start, match.end
        if not ends or start >= ends[-1]:
            runs.append((text.rfind(b"\n", 0, start) + 1, []))
            ends.append(start)
        if end > ends[-1]:
            ends[-1] = text.find(b"\n", end - 1) + 1 or len(text)
        first, matches = runs[-1]
        matches.append(match.moved(-first))
    for (first, matches), end in zip(runs, ends, strict=True):
        yield Block(text[first:end], 0, min(end, whole.stop) - first, matches, whole.offset + first)


class Splicer:
    """Places the blocks of one file's ranges, given in order, in the whole file."""

    def __init__(self) -> None:
        self._offset = 0
        self._position = TOP
        self._paged = False

    def blocks(self, scanned: Scanned) -> list[Block]:
        self._paged |= scanned.paged
        for block in scanned.blocks:
            block.offset += self._offset
            block.origin = self._placed(block.origin)
            block.paged = self._paged
        self._offset += scanned.size
        self._position = self._placed(scanned.end)
        return scanned.blocks

    def _placed(self, within: Position) -> Position:
        line, column, page = self._position
        column = column + within.column - 1 if within.line == 1 else within.column
        return Position(line + within.line - 1, column, page + within.page - 1)
