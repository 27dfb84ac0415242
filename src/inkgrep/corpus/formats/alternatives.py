"""Second readings: what else an engine thought that a letter, a word or a line might say.

Whatever stretch a file gives them for, they are handed on as readings of whole words.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

# A reading is spelt out with the rest of its words, and compared with them. Real lines are far shorter, and
# without a bound a file could make that work grow with the square of its size.
LONGEST_READING = 500

_WORD = re.compile(r"\S+")


class WordReading(NamedTuple):
    """Another text for the words `first` to `last` of a line, counting from 0 as `str.split` parts them."""

    line: int
    first: int
    last: int
    text: str


def of_pieces(
    line: int, pieces: list[str], readings: Iterable[tuple[int, str, int]]
) -> Iterator[WordReading]:
    """For readings of the pieces that spell a line: the first piece, the text, and how many it replaces."""
    starts = list(accumulate(map(len, pieces), initial=0))
    end = len(pieces)
    spans = ((starts[min(at, end)], starts[min(at + count, end)], text) for at, text, count in readings)
    return of_spans(line, "".join(pieces), spans)


def of_spans(line: int, spelt: str, readings: Iterable[tuple[int, int, str]]) -> Iterator[WordReading]:
    """For readings that each replace the characters from a start to an end in a line."""
    words = [word.span() for word in _WORD.finditer(spelt)]
    starts, ends = [start for start, _ in words], [end for _, end in words]
    for start, end, text in readings:
        first, last = bisect_right(ends, start), bisect_left(starts, end) - 1
        if not words or len(text) > LONGEST_READING:
            continue
        if first > last:
            # Words that the main reading lacks have no place of their own, so they share a neighbour's.
            if text.strip():
                yield WordReading(line, max(last, 0), max(last, 0), " ".join(text.split()))
            continue
        if ends[last] - starts[first] > LONGEST_READING:
            continue
        other = (spelt[starts[first] : start] + text.strip() + spelt[end : ends[last]]).split()
        main = spelt[starts[first] : ends[last]].split()
        for at, count, differing in _differences(main, other):
            yield WordReading(line, first + at, first + at + count - 1, " ".join(differing))


def _differences(main: list[str], other: list[str]) -> Iterator[tuple[int, int, list[str]]]:
    """Where each run of words that is read otherwise starts, how long it is, and what stands for it."""
    if len(main) == 1:
        if other and other != main:
            yield 0, 1, other
        return
    from difflib import SequenceMatcher

    for kind, start, end, other_start, other_end in SequenceMatcher(None, main, other).get_opcodes():
        differing = other[other_start:other_end]
        if kind == "insert":
            yield max(start - 1, 0), 1, differing
        elif kind == "replace" and end - start == len(differing):
            yield from ((at, 1, [word]) for at, word in enumerate(differing, start))
        elif kind == "replace":
            yield start, end - start, differing
