"""A stream of text becomes blocks of whole lines, each with the matches that start in it.

A block carries enough text on either side to settle its matches and to show their lines, so where the cuts
fall changes nothing. Only a line longer than `LONGEST_LINE` is ever cut, which keeps memory bounded.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from time import monotonic
from typing import NamedTuple

from inkgrep.corpus.document import DamagedError
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.searcher import Match, Searcher
from inkgrep.symbols import HYPHENS

WINDOW = 256 << 10
LONGEST_LINE = 1 << 20

_LONGEST_WAIT = 0.5
_LONGEST_CHARACTER = 4
_NEWLINE = ord("\n")
_HYPHENS = tuple(hyphen.encode() for hyphen in HYPHENS)


class Position(NamedTuple):
    """A place in a text. Columns count characters, and a form feed starts a page."""

    line: int = 1
    column: int = 1
    page: int = 1


TOP = Position()


@dataclass(slots=True)
class Block:
    """The matches that start in `text[start:stop]`.

    `offset` is where `text` begins in its document, and `origin` is the position of `text[start]`, if
    positions are wanted. `paged` says that the document has form feeds; `paused`, that its writer is idle.
    """

    text: bytes
    start: int
    stop: int
    matches: list[Match]
    offset: int = 0
    origin: Position = TOP
    paged: bool = False
    paused: bool = False


def advance(position: Position, text: bytes, start: int, stop: int) -> Position:
    """The position of `text[stop]`, given that of `text[start]`."""
    line, column, page = position
    if text.find(b"\f", start, stop) >= 0:
        page += text.count(b"\f", start, stop)
    last = text.rfind(b"\n", start, stop)
    if last >= 0:
        line += text.count(b"\n", start, last) + 1
        column, start = 1, last + 1
    return Position(line, column + len(text[start:stop].decode()), page)


def character_start(text: bytes, at: int) -> int:
    while 0 < at < len(text) and text[at] & 0xC0 == 0x80:
        at -= 1
    return at


def inside_line(text: bytes, cut: int) -> bool:
    return 0 < cut < len(text) and text[cut - 1] != _NEWLINE


def line_cut(text: bytes, at: int, complete: bool) -> int | None:
    """The end of the line at this offset or, if that is far off, the offset. None if more text is needed."""
    end = text.find(b"\n", at, at + LONGEST_LINE + 1)
    if end >= 0:
        return end + 1
    if len(text) > at + LONGEST_LINE:
        return character_start(text, at)
    return len(text) if complete else None


def block_end(text: bytes, at: int, complete: bool) -> int | None:
    """The `line_cut` at this offset, once the text holds every line that a match before it could touch."""
    stop = line_cut(text, at, complete)
    return None if stop is None or line_cut(text, stop + MARGIN, complete) is None else stop


def find(searcher: Searcher, text: bytes, start: int, stop: int) -> list[Match]:
    """The matches that start in a part of the text. The searcher sees only its margin of the rest."""
    first = character_start(text, max(start - MARGIN, 0))
    last = character_start(text, stop + MARGIN + _LONGEST_CHARACTER)
    return [match.moved(first) for match in searcher.find(text[first:last], start - first, stop - first)]


def with_pauses(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """A stream that trickles may never pause, and take hours to fill a window. This makes it pause."""
    waiting, since = 0, monotonic()
    for chunk in chunks:
        yield chunk
        waiting += len(chunk)
        if not chunk or waiting >= WINDOW:
            waiting, since = 0, monotonic()
        elif monotonic() - since > _LONGEST_WAIT:
            yield b""
            waiting, since = 0, monotonic()


def whole_block(text: bytes, matches: list[Match], positions: bool) -> Block:
    return Block(text, 0, len(text), matches, 0, TOP, positions and b"\f" in text)


def scan(chunks: Iterable[bytes], searcher: Searcher, positions: bool) -> Iterable[Block]:
    """The blocks of a document. Counting lines is slower than matching, so `positions` is a choice."""
    if isinstance(chunks, tuple) and len(chunks) == 1 and len(text := chunks[0]) <= WINDOW:
        return (whole_block(text, searcher.find(text), positions),)
    return _Scanner(searcher, positions).blocks(chunks)


class _Scanner:
    def __init__(self, searcher: Searcher, positions: bool) -> None:
        self._searcher = searcher
        self._positions = positions
        self._text = b""
        self._start = 0
        self._offset = 0
        self._origin = TOP
        self._paged = False
        self._arrived: list[bytes] = []

    def blocks(self, chunks: Iterable[bytes]) -> Iterator[Block]:
        waiting = 0
        try:
            for chunk in chunks:
                self._arrived.append(chunk)
                waiting += len(chunk)
                if waiting >= WINDOW or not chunk:
                    waiting = 0
                    yield from self._settled(complete=False)
                if not chunk:
                    yield from self._provisional()
        except DamagedError:
            yield from self._settled(complete=True)
            raise
        yield from self._settled(complete=True)

    def _settled(self, complete: bool) -> Iterator[Block]:
        """The blocks that no later text can change."""
        unneeded = character_start(self._text, max(self._start - MARGIN, 0))
        text = self._text = b"".join([self._text[unneeded:], *self._arrived])
        self._arrived.clear()
        self._start -= unneeded
        self._offset += unneeded
        while self._start < len(text) and (stop := block_end(text, self._start + WINDOW, complete)):
            yield self._block(text, stop)
            if stop == len(text):
                return
            self._move(stop)

    def _provisional(self) -> Iterator[Block]:
        """The lines that a paused stream has completed.

        The last of them are scanned again with the text that follows, for a hit may run on into it.
        """
        text = self._text[: self._text.rfind(b"\n") + 1]
        if len(text) <= self._start:
            return
        block = self._block(text, len(text))
        block.paused = True
        if text[-MARGIN:-1].rstrip(b" \t").endswith(_HYPHENS):
            # Half a word may pass for a poor spelling of the whole, so it waits for its other half.
            half = max(text.rfind(b" ", 0, len(text.rstrip())), text.rfind(b"\n", 0, -1)) + 1
            block.matches = [match for match in block.matches if match.end <= half or not match.cost]
        yield block
        self._move(max(text.rfind(b"\n", 0, max(len(text) - MARGIN, 0)) + 1, self._start))

    def _block(self, text: bytes, stop: int) -> Block:
        start = self._start
        if self._positions and not self._paged:
            self._paged = text.find(b"\f", start, stop + MARGIN) >= 0
        matches = find(self._searcher, text, start, stop)
        return Block(text, start, stop, matches, self._offset, self._origin, self._paged)

    def _move(self, start: int) -> None:
        if self._positions:
            self._origin = advance(self._origin, self._text, self._start, start)
        self._start = start
