"""Blocks become stretches: each line that holds a match, and the runs of lines between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import TOP, Block, Position, advance, character_start, inside_line, line_end
from inkgrep.pipeline.searcher import Match

# Bytes shown on either side of a match in a line too long to print.
SNIPPET = 512


@dataclass(slots=True)
class Stretch:
    """One line with its matches and the lines that they run on into, or any number of lines with none.

    `text` has no last line end, and begins at `start` in its block. `position` is that of the first match,
    if there is one. A very long line comes in several stretches: `begins` marks the first, and only the
    last of one without matches `ends`. A line `repeats` if it was given at a pause, and has gained a match
    since. `selected` and `adjacent` are set by a `Selector`.
    """

    text: bytes
    matches: list[Match]
    position: Position
    block: Block
    start: int = 0
    begins: bool = True
    ends: bool = True
    selected: bool = True
    adjacent: bool = True
    repeats: bool = False


class LineReader:
    """Reads the blocks of one document, in order. Lines without a match are given only with `gaps`."""

    def __init__(self, positions: bool, gaps: bool) -> None:
        self._positions = positions
        self._gaps = gaps
        # Offsets in the document: the end of each pattern's last match, of the last line with a match,
        # and of all that was read.
        self._match_ends: dict[int, int] = {}
        self._claimed = 0
        self._read = 0
        self._cursor = (0, TOP)
        # A very long line that has had no match so far, on disk.
        self._held: tuple[IO[bytes], Position] | None = None
        # Whether the last line with a match goes on in the next block.
        self.unfinished = False

    def is_past(self, block: Block) -> bool:
        """Whether nothing that was read so far reaches into this block."""
        return block.offset + block.start >= max([self._claimed, *self._match_ends.values()])

    def stretches(self, block: Block) -> Iterator[Stretch]:
        text, offset = block.text, block.offset
        self._cursor = (block.start, block.origin)
        if continued := self.unfinished:
            self._claim(block, line_end(text, block.start))
        matches = self._new_matches(block)
        index, count = 0, len(matches)
        while index < count:
            first, at = index, matches[index].start
            start, end = text.rfind(b"\n", 0, at) + 1, line_end(text, at)
            while index < count and matches[index].start <= end:
                index += 1
            if self._gaps:
                yield from self._gap(block, start)
                self._drop_held()
            begins = offset + at >= self._claimed
            self._claim(block, end)
            if end - start > window.LONGEST_LINE:
                yield from self._snippets(block, matches[first:index], start, end, begins)
            else:
                stretch = self._stretch(block, matches[first:index], start, end, begins)
                stretch.repeats = not (begins or continued)
                yield stretch
        if self._gaps:
            yield from self._gap(block, block.stop)
            self._read = max(self._read, offset + block.stop)

    def _new_matches(self, block: Block) -> list[Match]:
        """Without those that overlap a match of the same pattern in an earlier block."""
        matches, offset, ends = block.matches, block.offset, self._match_ends
        if ends:
            matches = [match for match in matches if offset + match.start >= ends.get(match.pattern, 0)]
        for match in matches:
            ends[match.pattern] = offset + match.end
        return matches

    def _claim(self, block: Block, end: int) -> None:
        self._claimed = max(self._claimed, block.offset + end + 1)
        self.unfinished = end >= block.stop and inside_line(block.text, block.stop)

    def _position(self, block: Block, at: int) -> Position:
        if not self._positions:
            return TOP
        start, position = self._cursor
        position = advance(position, block.text, start, at)
        self._cursor = (at, position)
        return position

    def _stretch(self, block: Block, matches: list[Match], start: int, end: int, begins: bool) -> Stretch:
        text = block.text
        reach = matches[0].end if len(matches) == 1 else max(match.end for match in matches)
        if reach > end:
            end = line_end(text, reach - 1)
            if end - reach > window.LONGEST_LINE:
                end = character_start(text, reach + SNIPPET)
        position = self._position(block, matches[0].start)
        return Stretch(text[start:end], matches, position, block, start, begins)

    def _snippets(
        self, block: Block, matches: list[Match], first: int, last: int, begins: bool
    ) -> Iterator[Stretch]:
        text = block.text
        groups: list[list[Match]] = []
        for match in matches:
            if not groups or match.start > groups[-1][0].end + SNIPPET:
                groups.append([])
            groups[-1].append(match)
        for group in groups:
            start = character_start(text, max(group[0].start - SNIPPET, first))
            end = character_start(text, min(max(match.end for match in group) + SNIPPET, last))
            yield self._stretch(block, group, start, end, begins)
            begins = False

    def _gap(self, block: Block, stop: int) -> Iterator[Stretch]:
        text = block.text
        start = max(self._claimed - block.offset, self._read - block.offset, block.start)
        if start >= stop:
            return
        if self._held:
            end = min(line_end(text, start), stop)
            self._held[0].write(text[start:end])
            if end == stop < len(text):
                return
            yield from _pieces(*self._held, block)
            self._drop_held()
            start = end + 1
        whole = max(text.rfind(b"\n", start, stop) + 1, start) if inside_line(text, stop) else stop
        if start < whole:
            yield Stretch(text[start:whole].removesuffix(b"\n"), [], self._position(block, start), block)
        if whole < stop:
            from tempfile import TemporaryFile

            self._held = (TemporaryFile(), self._position(block, whole))  # noqa: SIM115
            self._held[0].write(text[whole:stop])

    def _drop_held(self) -> None:
        if self._held:
            self._held[0].close()
            self._held = None


def _pieces(line: IO[bytes], position: Position, block: Block) -> Iterator[Stretch]:
    size = line.tell()
    line.seek(0)
    begins, rest = True, b""
    while more := line.read(window.LONGEST_LINE):
        text, ends = rest + more, line.tell() == size
        cut = len(text) if ends else character_start(text, len(text) - 1)
        yield Stretch(text[:cut], [], position, block, 0, begins, ends)
        begins, rest = False, text[cut:]
