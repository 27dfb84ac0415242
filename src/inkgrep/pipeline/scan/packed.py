"""Matches as bytes. A common word has a million exact ones, too many to make an object for each.

Each is four native 32-bit integers: its start, end, pattern and grade. They are in the order of their starts.
The grade numbers the scores and costs among them from the best, and is 0 for an exact match.
"""

import sys
from array import array
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import chain
from struct import Struct

from inkgrep.native import kernel
from inkgrep.native.edges import tie
from inkgrep.pipeline.searcher import Match

_RECORD = Struct("4i")
SIZE = _RECORD.size


def starts(packed: bytes) -> Sequence[int]:
    return memoryview(packed).cast("i")[::4]


def patterns(packed: bytes) -> Sequence[int]:
    return memoryview(packed).cast("i")[2::4]


def between(packed: bytes, start: int, stop: int) -> bytes:
    """Those that start in this range."""
    known = starts(packed)
    return packed[SIZE * bisect_left(known, start) : SIZE * bisect_left(known, stop)]


def moved(packed: bytes, distance: int) -> bytes:
    if not (packed and distance):
        return packed
    # One addition of long integers moves them all, since no offset overflows its field or falls below 0.
    step = _RECORD.pack(abs(distance), abs(distance), 0, 0) * (len(packed) // SIZE)
    before, change = (int.from_bytes(numbers, sys.byteorder) for numbers in (packed, step))
    return (before + change if distance > 0 else before - change).to_bytes(len(packed), sys.byteorder)


def merged(packed: bytes, others: Iterable[tuple[int, int, int, int]]) -> bytes:
    """With more matches, which are in order too."""
    if not packed:
        return array("i", chain.from_iterable(others)).tobytes()
    known, parts, done = starts(packed), list[bytes](), 0
    for other in others:
        cut = SIZE * bisect_left(known, other[0])
        parts += packed[done:cut], _RECORD.pack(*other)
        done = cut
    return b"".join([*parts, packed[done:]])


def whole_words(text: bytes, packed: bytes) -> list[bool]:
    return [not each for each in kernel.ties(text, packed, b"", tie)]


def exact_matches(packed: bytes) -> list[Match]:
    # Twice as quick as `Match`.
    new = tuple.__new__
    return [
        new(Match, (start, end, n, 0.0, 1.0, n, None)) for start, end, n, _ in _RECORD.iter_unpack(packed)
    ]
