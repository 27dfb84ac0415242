"""Inflates a large gzip file with ISA-L, a piece ahead of its reader, on another core.

It takes only what is sound and ordinary. At damage, or at anything like a bomb, it stops, and `compression`
reads the file again with zlib, which can go back for the text just before a fault.
"""

from collections.abc import Generator, Iterator
from contextlib import suppress
from threading import Thread
from typing import Any

from isal import igzip_lib

from inkgrep.corpus.containers.expansion import Budget
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.streams import Stream

# The thread may wait 5 ms for the interpreter after each piece, and searching this much takes longer.
PIECE = 1 << 20
# OCR seldom compresses further than this, and bgzip has a few dozen streams in a piece.
_MOST_EXPANSION = 24
_MOST_STREAMS = 256
_CHUNK = 64 << 10


class _Inflater:
    def __init__(self) -> None:
        self._stream: Any = None
        # What the latest piece gave, or None if it is not for us.
        self.output: list[bytes] | None = None

    @property
    def between_streams(self) -> bool:
        return self._stream is None

    def feed(self, piece: bytes) -> None:
        self.output, output, room = None, [], PIECE * _MOST_EXPANSION
        with suppress(igzip_lib.IsalError, MemoryError):  # type: ignore[arg-type]
            while piece := piece.lstrip(b"\0") if self.between_streams else piece:
                self._stream = self._stream or igzip_lib.IgzipDecompressor(igzip_lib.DECOMP_GZIP)
                output.append(self._stream.decompress(piece, room))
                room -= len(output[-1])
                if not room or len(output) > _MOST_STREAMS:
                    return
                piece = self._stream.unused_data
                if self._stream.eof:
                    self._stream = None
            self.output = output


def inflate(stream: Stream, budget: Budget) -> Generator[bytes, None, int | None]:
    """The data. If it stops short of a sound end, it returns how many bytes it has given."""
    inflater, given = _Inflater(), 0
    ready: list[bytes] = []
    packed = 0
    while True:
        try:
            piece = stream.read(PIECE)
        except DamagedError:
            return given
        # A thread for each piece, so that none is left waiting when a search stops early.
        thread = Thread(target=inflater.feed, args=[piece])
        thread.start()
        try:
            yield from _paid_for(ready, packed, budget)
        finally:
            thread.join()
        given += sum(map(len, ready))
        if inflater.output is None or not piece:
            return None if inflater.output is not None and inflater.between_streams else given
        ready, packed = inflater.output, len(piece)


def _paid_for(output: list[bytes], packed: int, budget: Budget) -> Iterator[bytes]:
    """In small chunks, each with its share of what the piece earns, since only so much can be saved up."""
    size = sum(map(len, output))
    for data in output:
        for start in range(0, len(data), _CHUNK):
            chunk = data[start : start + _CHUNK]
            budget.earn(len(chunk) * packed // size)
            budget.spend(len(chunk))
            yield chunk
