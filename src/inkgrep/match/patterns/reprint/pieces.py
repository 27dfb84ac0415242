"""Where the letters of a text and of a passage agree, but for misreadings and a word here and there.

Each piece grows from an anchor, a run of letters that the two have in common. To find the anchors, the text
is read as 64-bit numbers, eight letters to each, so the time does not grow with the passage. A first look
takes only long anchors, which are rare. A second, near what the first found, takes short ones too.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein, Postfix, Prefix

_SEED = 8
# Each look tries a seed at every so many letters. Its anchors are the runs that are long enough to hold one
# wherever the strides fall, so that no cut of the text changes a piece.
_FIRST_STRIDE, _SECOND_STRIDE = 8, 2
# The second look goes this many letters to each side of a piece that is worth so much, or is enough alone.
_NEAR, _PROMISING = 800, 26
# A refrain is sought in this many of its places.
_MOST_PLACES = 8
# A piece grows by aligning this many letters at a time.
_STEP = 48
# About three words: fewer stand in many unrelated texts.
_LEAST_WORTH = 16

# Where it starts in the text, in which passage, and where in that.
_Anchor = tuple[int, int, int]


class Piece(NamedTuple):
    """A span of the text, and the span of the passage that it prints.

    Its `worth` is the letters that agree, less those that do not.
    """

    start: int
    end: int
    passage_start: int
    passage_end: int
    worth: int


class Seeds:
    """Every run of eight letters in some passages. Of each, a reprint has the `least` letters or more."""

    def __init__(self, passages: Sequence[bytes], least: Sequence[float]) -> None:
        self._promising = [max(min(letters, _PROMISING), _LEAST_WORTH) for letters in least]
        self._passages = passages
        self._places: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for number, passage in enumerate(passages):
            places: dict[int, list[tuple[int, int]]] = defaultdict(list)
            for phase in range(_SEED):
                for at, seed in zip(count(phase, _SEED), _seeds(passage, phase), strict=False):
                    places[seed].append((number, at))
            for seed, own in places.items():
                self._places[seed] += sorted(own)[:_MOST_PLACES]
        self._all = frozenset(self._places)

    def pieces(self, text: bytes) -> dict[int, list[Piece]]:
        """By the number of the passage, in the order of the text. Those of one passage do not overlap."""
        anchors: set[_Anchor] = set()
        for number, pieces in self._grown(text, self._anchors(text, _FIRST_STRIDE, 0, len(text))).items():
            reached = 0
            for start, end, *_ in sorted(each for each in pieces if each.worth >= self._promising[number]):
                near = self._anchors(text, _SECOND_STRIDE, max(start - _NEAR, reached), end + _NEAR)
                anchors.update(anchor for anchor in near if anchor[1] == number)
                reached = max(end + _NEAR, reached)
        return {number: _best_of_overlapping(pieces) for number, pieces in self._grown(text, anchors).items()}

    def _grown(self, text: bytes, anchors: Iterable[_Anchor]) -> dict[int, list[Piece]]:
        grown: dict[int, list[Piece]] = defaultdict(list)
        for start, number, at in sorted(anchors):
            pieces = grown[number]
            if not any(
                each.start <= start < each.end and each.passage_start <= at < each.passage_end
                for each in pieces[-4 * _MOST_PLACES :]
            ):
                pieces.append(_piece_from(text, self._passages[number], start, at))
        return grown

    def _anchors(self, text: bytes, stride: int, first: int, stop: int) -> Iterator[_Anchor]:
        """Those that start from `first` to `stop`."""
        least, view = _SEED + stride - 1, memoryview(text)[: stop + _SEED + stride]
        for phase in range(first, first + _SEED, stride):
            seeds = _seeds(view, phase)
            for index in compress(count(), map(self._all.__contains__, seeds)):
                start = phase + index * _SEED
                for number, at in self._places[seeds[index]]:
                    passage = self._passages[number]
                    before = Postfix.similarity(
                        text[max(start - stride, 0) : start], passage[max(at - stride, 0) : at]
                    )
                    # If a whole stride agrees too, the run is met at an earlier seed.
                    if before < stride and first <= start - before < stop:
                        run = Prefix.similarity(text[start : start + least], passage[at : at + least])
                        if before + run >= least:
                            yield start - before, number, at - before


def _seeds(letters: "bytes | memoryview[int]", phase: int) -> "memoryview[int]":
    rest = memoryview(letters)[phase:]
    return rest[: len(rest) - len(rest) % _SEED].cast("Q")


def _piece_from(text: bytes, passage: bytes, start: int, at: int) -> Piece:
    reach = 2 * len(passage)
    after = _agreement(text[start : start + reach], passage[at:])
    before = _agreement(text[max(start - reach, 0) : start][::-1], passage[:at][::-1])
    return Piece(start - before[0], start + after[0], at - before[1], at + after[1], before[2] + after[2])


def _agreement(text: bytes, passage: bytes) -> tuple[int, int, int]:
    """How far into each the two agree from their starts, and what that is worth."""
    best = 0, 0, 0
    while True:
        first, passage_first, worth = best
        edits = Levenshtein.editops(
            text[first : first + _STEP], passage[passage_first : passage_first + _STEP]
        )
        end = passage_end = 0
        for block in edits.as_matching_blocks():
            worth += block.size - max(block.a - end, block.b - passage_end)
            end, passage_end = block.a + block.size, block.b + block.size
            # Two letters agree by chance, and the alignment is forced to meet at the end of the step.
            if worth > best[2] and block.size > 2:
                best = first + end, passage_first + passage_end, worth
        if best[0] == first:
            return best


def _best_of_overlapping(pieces: list[Piece]) -> list[Piece]:
    """Where an editor made a cut, two pieces may share a few letters. The later one gives them up."""
    kept: list[Piece] = []
    for piece in sorted(piece for piece in pieces if piece.worth >= _LEAST_WORTH):
        while kept and kept[-1].worth < piece.worth and piece.start - kept[-1].start < _SEED:
            kept.pop()
        start = max(piece.start, kept[-1].end) if kept else piece.start
        if piece.end - start >= _SEED:
            kept.append(piece._replace(start=start, passage_start=piece.passage_start + start - piece.start))
    return kept
