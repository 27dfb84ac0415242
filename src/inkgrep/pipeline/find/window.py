"""A stream of text is cut into blocks of whole lines, and each becomes a batch.

A batch carries enough text on either side to decide its matches and to show their lines, so where the cuts
fall changes nothing.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from time import monotonic
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.corpus.document import DamagedError
from inkgrep.match.options import MARGIN
from inkgrep.pipeline.batch import LONGEST_LINE, TOP, Batch, Position, advance, character_start
from inkgrep.pipeline.find.searcher import Searcher

if TYPE_CHECKING:
    from inkgrep.pipeline.find.pauses import Pauses

# Small enough to stay in a core's cache, and large enough that the margins add little.
WINDOW = 256 << 10

# Seconds for which a stream that trickles goes unanswered.
_LONGEST_WAIT = 0.5
_LONGEST_CHARACTER = 4
_FORM_FEED = ord("\f")


class Wants(NamedTuple):
    """`positions` asks for the positions of batches, and `pages` for whether they are `paged`.

    A `live` text is answered at each pause, with hits that have `width` words after them. In any other text,
    pauses are passed over.
    """

    positions: bool
    pages: bool
    live: bool
    width: int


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


def searched(
    text: bytes, start: int, stop: int, offset: int, position: Position, searcher: Searcher
) -> Batch:
    """The batch of a block. The searcher sees only its margins, and the batch keeps their whole last line."""
    first = character_start(text, max(start - MARGIN, 0))
    seen = character_start(text, stop + MARGIN + _LONGEST_CHARACTER)
    batch = searcher.find(text[first:seen], start - first, stop - first)
    batch.text = text[first : line_cut(text, seen, complete=True)]
    batch.offset, batch.position = offset + first, position
    return batch


def distinct(batches: Iterable[Batch]) -> Iterator[Batch]:
    """Without the matches that overlap one of their pattern in an earlier batch, as after a pause."""
    ends: dict[int, int] = {}
    for batch in batches:
        matches, offset = batch.matches, batch.offset
        if matches and ends and max(ends.values()) > offset + matches[0].start:
            matches = batch.matches = matches.without(
                [n for n, m in enumerate(matches) if offset + m.start < ends.get(m.pattern, offset)]
            )
        last = matches.between(bisect_left(matches.column("start"), batch.stop - 2 * MARGIN), len(matches))
        if batch.paused or max(last.column("end"), default=0) > batch.stop:
            ends.update((match.pattern, offset + match.end) for match in (matches if batch.paused else last))
        yield batch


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


def scan(chunks: Iterable[bytes], searcher: Searcher, wants: Wants) -> Iterable[Batch]:
    """The batches of a document."""
    if isinstance(chunks, tuple) and len(chunks) == 1 and len(chunks[0]) <= WINDOW:
        batch = searcher.find(chunks[0])
        batch.paged = wants.pages and _FORM_FEED in batch.text
        return (batch,)
    chunks, paged = with_pauses(chunks) if wants.live else filter(None, chunks), False
    if wants.pages:
        from inkgrep.pipeline.find.pages import looked_ahead

        chunks, paged = looked_ahead(chunks, _LONGEST_WAIT if wants.live else None)
    return distinct(_Window(searcher, wants, paged).batches(chunks))


class _Window:
    def __init__(self, searcher: Searcher, wants: Wants, paged: bool) -> None:
        self._searcher = searcher
        self._positions = wants.positions
        self._paged = paged
        self._width = wants.width
        self._text = b""
        self._start = 0
        self._offset = 0
        self._position = TOP
        self._arrived: list[bytes] = []

    def batches(self, chunks: Iterable[bytes]) -> Iterator[Batch]:
        waiting = 0
        try:
            for chunk in chunks:
                self._arrived.append(chunk)
                waiting += len(chunk)
                if waiting >= WINDOW or not chunk:
                    waiting = 0
                    yield from self._decided(complete=False)
                if not chunk:
                    yield from self._at_pause()
        except DamagedError:
            yield from self._decided(complete=True)
            raise
        yield from self._decided(complete=True)

    def _decided(self, complete: bool) -> Iterator[Batch]:
        """The batches that no later text can change."""
        unneeded = character_start(self._text, max(self._start - MARGIN, 0))
        text = self._text = b"".join([self._text[unneeded:], *self._arrived])
        self._arrived.clear()
        self._start -= unneeded
        self._offset += unneeded
        while self._start < len(text) and (stop := block_end(text, self._start + WINDOW, complete)):
            yield self._batch(text, stop)
            if stop == len(text):
                return
            self._move(stop)

    def _at_pause(self) -> Iterator[Batch]:
        """The lines that a paused stream has completed. The last are scanned again with what follows."""
        text, start = self._text[: self._text.rfind(b"\n") + 1], self._start
        if len(text) <= start:
            return
        batch = self._batch(text, len(text))
        batch.paused = True
        self._pauses.trim(batch)
        yield batch
        self._move(max(text.rfind(b"\n", 0, max(len(text) - MARGIN, 0)) + 1, start))

    @cached_property
    def _pauses(self) -> "Pauses":
        from inkgrep.pipeline.find.pauses import Pauses

        return Pauses(self._searcher.matcher, self._width)

    def _batch(self, text: bytes, stop: int) -> Batch:
        batch = searched(text, self._start, stop, self._offset, self._position, self._searcher)
        batch.paged = self._paged
        return batch

    def _move(self, start: int) -> None:
        self._position = advance(self._position, self._text, self._start, start, self._positions)
        self._start = start
