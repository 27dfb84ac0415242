"""gzip, bzip2, xz, lzma, zstd and the methods of zip, behind one loop.

The standard file classes would drop the text just before a fault, and one of them hides truncation.
"""

import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib.util import find_spec
from typing import Any, NamedTuple

from inkgrep.corpus.containers.expansion import START_COST, Budget
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.signatures import kind_of
from inkgrep.corpus.streams import CHUNK_SIZE, Stream, file_chunks

# The memory that a stream may ask for. `xz -9` needs 65 MB, and `zstd --ultra -22` 128 MB.
LARGEST_WINDOW = 512 << 20
# ISA-L inflates about twice as fast as zlib. From this size on, that is worth the time that its import takes.
WORTH_ISAL = 1 << 20
_SIGNATURE_SIZE = 14


class _Codec(NamedTuple):
    start: Callable[[], Any]
    error: type[Exception]
    # Bytes fed at a time: few enough that they cannot expand to more than 32 MB.
    step: int


def _codec(method: str) -> _Codec:
    if method in ("gzip", "deflate"):
        return _Codec(lambda: zlib.decompressobj(31 if method == "gzip" else -15), zlib.error, 16 << 10)
    if method == "bzip2":
        import bz2

        return _Codec(bz2.BZ2Decompressor, OSError, 16 << 10)
    if method == "zstd":
        import zstandard

        context = zstandard.ZstdDecompressor(max_window_size=LARGEST_WINDOW)
        return _Codec(context.decompressobj, zstandard.ZstdError, 1 << 10)
    import lzma

    return _Codec(lambda: lzma.LZMADecompressor(memlimit=LARGEST_WINDOW), lzma.LZMAError, 2 << 10)


def decompress_file(stream: Stream, method: str, budget: Budget) -> Iterator[bytes]:
    """The data of a compressed file, which may hold several streams end to end."""
    is_large = method == "gzip" and stream.file and len(stream.peek(WORTH_ISAL)) == WORTH_ISAL
    if not (is_large and stream.file and find_spec("isal")):
        yield from _streams(stream, method, budget)
        return
    from inkgrep.corpus.containers.quick_gzip import inflate

    if (given := (yield from inflate(stream, budget))) is None:
        return
    stream.file.seek(0)
    for data in _streams(Stream(file_chunks(stream.file)), method, budget):
        yield data[given:]
        given = max(given - len(data), 0)


def _streams(stream: Stream, method: str, budget: Budget) -> Iterator[bytes]:
    while True:
        yield from decompress(stream, method, budget)
        # Padding may follow, but not in .lzma, whose header may start with a zero.
        while method != "lzma" and (ahead := stream.arrived(1 << 12)):
            padding = len(ahead) - len(ahead.lstrip(b"\0"))
            if not padding:
                break
            stream.read(padding)
        if kind_of(stream.peek(_SIGNATURE_SIZE)) != method:
            break
        budget.spend(START_COST)
    if stream.read(1):
        raise DamagedError(f"corrupt or truncated: something else follows the {method} data")


def decompress(stream: Stream, method: str, budget: Budget) -> Iterator[bytes]:
    """The data of one compressed stream. What follows it is left unread."""
    codec = _codec(method)
    decompressor = codec.start()
    first = True
    while not decompressor.eof:
        piece = stream.read1(codec.step)
        if not piece:
            raise DamagedError(f"truncated: the {method} data ends early")
        if not stream.expanded:
            budget.earn(len(piece))
        before = decompressor.copy() if hasattr(decompressor, "copy") else None
        given = 0
        try:
            for data in _feed(decompressor, piece):
                budget.spend(len(data))
                given += len(data)
                yield data
        except codec.error as error:
            if not given and (before or first):
                yield from _salvage(before or codec.start(), piece, codec, budget)
            raise DamagedError(_explain(method, error)) from error
        except MemoryError as error:
            raise DamagedError(f"the {method} data needs more memory than there is") from error
        first = False
    stream.unread(len(decompressor.unused_data))


def _feed(decompressor: Any, piece: bytes) -> Iterator[bytes]:
    if not hasattr(decompressor, "needs_input"):
        yield decompressor.decompress(piece)
        return
    # No step is small enough for bzip2, where forty bytes can stand for forty megabytes.
    while data := decompressor.decompress(piece, CHUNK_SIZE):
        yield data
        if decompressor.eof:
            return
        piece = b""


def _salvage(decompressor: Any, piece: bytes, codec: _Codec, budget: Budget) -> Iterator[bytes]:
    """A failing call takes its output with it, so go through the piece again, byte by byte."""
    with suppress(codec.error, EOFError):
        for index in range(len(piece)):
            for data in _feed(decompressor, piece[index : index + 1]):
                budget.spend(len(data))
                yield data


def _explain(method: str, error: Exception) -> str:
    detail = str(error).rpartition(": ")[2].lower()
    if "memory" in detail:
        return f"the {method} data needs a window past the limit of {LARGEST_WINDOW >> 20} MB"
    return f"corrupt {method} data: {detail}"
