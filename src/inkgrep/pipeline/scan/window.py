"""A stream of text becomes blocks of whole lines, each with the matches that start in it.

A block carries enough text on either side to settle its matches and to show their lines, so where the cuts
fall changes nothing. Only a line longer than `LONGEST_LINE` is ever cut, which keeps memory bounded.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from time import monotonic
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.corpus.document import DamagedError
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.scan import packed
from inkgrep.pipeline.scan.block import TOP, Block, advance, character_start
from inkgrep.pipeline.searcher import Match, Searcher

if TYPE_CHECKING:
    from inkgrep.pipeline.scan.pauses import Pauses

# Small enough to stay in a core's cache, and large enough that the margins add little.
WINDOW = 256 << 10
LONGEST_LINE = 1 << 20

# Seconds for which a stream that trickles goes unanswered.
_LONGEST_WAIT = 0.5
_LONGEST_CHARACTER = 4
_FORM_FEED = ord("\f")


class Wants(NamedTuple):
    """`positions` asks for the origins of blocks, and `pages` for whether they are `paged`.

    A `live` text is answered at each pause, with hits that have `width` words after them. In any other text,
    pauses are passed over. If it `packs`, blocks have their exact matches apart.
    """

    positions: bool
    pages: bool
    live: bool
    width: int
    packs: bool = False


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


def searched(block: Block, searcher: Searcher, packs: bool) -> Block:
    """The block, with its matches. The searcher sees only its margin of the rest of the text."""
    first = character_start(block.text, max(block.start - MARGIN, 0))
    last = character_start(block.text, block.stop + MARGIN + _LONGEST_CHARACTER)
    text, start, stop = block.text[first:last], block.start - first, block.stop - first
    if packs:
        exact, matches = searcher.find_apart(text)
        block.exact = exact and packed.moved(packed.between(exact, start, stop), first)
    else:
        matches = searcher.find(text, start, stop)
    block.matches = [match.moved(first) for match in matches if start <= match.start < stop]
    return block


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


def whole_matches(text: bytes, searcher: Searcher, packs: bool) -> tuple[bytes, list[Match]]:
    """The matches in a whole document: those that are packed, and the others."""
    return searcher.find_apart(text) if packs else (b"", searcher.find(text))


def whole_block(text: bytes, exact: bytes, matches: list[Match]) -> Block:
    return Block(text, 0, len(text), matches, 0, TOP, _FORM_FEED in text, False, exact)


def scan(chunks: Iterable[bytes], searcher: Searcher, wants: Wants) -> Iterable[Block]:
    """The blocks of a document."""
    if isinstance(chunks, tuple) and len(chunks) == 1 and len(text := chunks[0]) <= WINDOW:
        return (whole_block(text, *whole_matches(text, searcher, wants.packs)),)
    chunks, paged = with_pauses(chunks) if wants.live else filter(None, chunks), False
    if wants.pages:
        from inkgrep.pipeline.scan.pages import looked_ahead

        chunks, paged = looked_ahead(chunks, _LONGEST_WAIT if wants.live else None)
    return _Window(searcher, wants, paged).blocks(chunks)


class _Window:
    def __init__(self, searcher: Searcher, wants: Wants, paged: bool) -> None:
        self._searcher = searcher
        self._positions = wants.positions
        self._paged = paged
        self._packs = wants.packs and not wants.live
        self._width = wants.width
        self._text = b""
        self._start = 0
        self._offset = 0
        self._origin = TOP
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
                    yield from self._at_pause()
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

    def _at_pause(self) -> Iterator[Block]:
        """The lines that a paused stream has completed. The last are scanned again with what follows."""
        text, start = self._text[: self._text.rfind(b"\n") + 1], self._start
        if len(text) <= start:
            return
        block = self._block(text, len(text))
        block.paused = True
        self._pauses.trim(block)
        yield block
        self._move(max(text.rfind(b"\n", 0, max(len(text) - MARGIN, 0)) + 1, start))

    @cached_property
    def _pauses(self) -> "Pauses":
        from inkgrep.pipeline.scan.pauses import Pauses

        return Pauses(self._searcher.matcher, self._width)

    def _block(self, text: bytes, stop: int) -> Block:
        block = Block(text, self._start, stop, [], self._offset, self._origin, self._paged)
        return searched(block, self._searcher, self._packs)

    def _move(self, start: int) -> None:
        self._origin = advance(self._origin, self._text, self._start, start, self._positions)
        self._start = start
