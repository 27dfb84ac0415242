"""Finds which stretch of an OCR text each stretch of its corrected text belongs to, in linear time.

The two need not share lines, nor order, and either may hold text that the other lacks. Runs of three words
that stand exactly once in each text tie them together; between those, edit distance does the rest.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

# Edit distance is quadratic, so it never sees more characters than this at once.
_WINDOW = 4000
_SHORT_TEXT = 300
_ANCHOR_WORDS = 3
_SURE_MATCH = 6


class Passage(NamedTuple):
    """Offsets of a stretch of true text, and of the OCR text that seems to be its reading."""

    true_start: int
    true_end: int
    ocr_start: int
    ocr_end: int


def passages(ocr: str, truth: str) -> Iterator[Passage]:
    """Passages that cover the true text, in its order. Some may prove not to correspond."""
    if max(len(ocr), len(truth)) <= _SHORT_TEXT:
        yield Passage(0, len(truth), 0, len(ocr))
        return
    for passage in _joined(_between_anchors(ocr, truth)):
        yield from _windows(ocr, truth, passage)


def _unique_runs(text: str) -> dict[int, int]:
    """Where each run of words that stands only once starts, by its hash, in the order of the text."""
    starts = [word.start() for word in re.finditer(r"\S+", text)]
    places: dict[int, int] = {}
    for start, end in zip(starts, starts[_ANCHOR_WORDS:], strict=False):
        run = hash(text[start:end])
        places[run] = -1 if run in places else start
    return {run: start for run, start in places.items() if start >= 0}


def _between_anchors(ocr: str, truth: str) -> Iterator[Passage]:
    in_ocr = _unique_runs(ocr)
    anchors = [(start, in_ocr[run]) for run, start in _unique_runs(truth).items() if run in in_ocr]
    for (true_start, ocr_start), (true_end, ocr_end) in pairwise([(0, 0), *anchors, (len(truth), len(ocr))]):
        length = true_end - true_start
        if 0 <= ocr_end - ocr_start <= 2 * length + _SHORT_TEXT:
            yield Passage(true_start, true_end, ocr_start, ocr_end)
        elif true_start == 0 and anchors:
            yield Passage(0, true_end, max(ocr_end - length, 0), ocr_end)
        else:
            # The OCR text jumps here, so only the start is known.
            yield Passage(true_start, true_end, ocr_start, min(ocr_start + length, len(ocr)))


def _joined(pieces: Iterator[Passage]) -> Iterator[Passage]:
    """Anchors may stand a word apart, which is too little to judge whether the texts correspond."""
    current = next(pieces)
    for piece in pieces:
        if piece.ocr_start == current.ocr_end and current.true_end - current.true_start < _SHORT_TEXT:
            current = current._replace(true_end=piece.true_end, ocr_end=piece.ocr_end)
        else:
            yield current
            current = piece
    yield current


def _windows(ocr: str, truth: str, passage: Passage) -> Iterator[Passage]:
    """Cut a long passage where a window's alignment is sure of itself: at a space, away from its end."""
    true_start, true_end, ocr_start, ocr_end = passage
    while true_end - true_start > _WINDOW:
        true_window = truth[true_start : true_start + _WINDOW]
        ocr_window = ocr[ocr_start : min(ocr_start + _WINDOW, ocr_end)]
        true_step = ocr_step = _WINDOW // 2
        for block in Levenshtein.editops(true_window, ocr_window).as_matching_blocks():
            space = true_window.rfind(
                " ", max(block.a, _WINDOW // 4), min(block.a + block.size, _WINDOW // 2)
            )
            if block.size >= _SURE_MATCH and space >= 0:
                true_step, ocr_step = space + 1, space + 1 + block.b - block.a
        ocr_cut = min(ocr_start + ocr_step, ocr_end)
        yield Passage(true_start, true_start + true_step, ocr_start, ocr_cut)
        true_start, ocr_start = true_start + true_step, ocr_cut
    yield Passage(true_start, true_end, ocr_start, min(ocr_end, ocr_start + 2 * _WINDOW))
