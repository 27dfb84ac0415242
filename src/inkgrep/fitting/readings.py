"""How the OCR read each word of a corrected text, and each gap between two words."""

import unicodedata
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

import regex
from rapidfuzz.distance import Levenshtein

from inkgrep.fitting.passages import Passage, passages
from inkgrep.symbols import HYPHENS, fold

# Unrelated prose agrees in about three characters of ten; even bad OCR agrees in more than half.
_LEAST_AGREEMENT = 0.55
_SURROUNDINGS = 20

# The bound cuts up scripts that are written without spaces.
_LETTERS = r"[\p{L}\p{M}\p{N}]{1,30}"
_BREAK = regex.compile(f"[{HYPHENS}]\n")
_WORD = regex.compile(f"{_LETTERS}(?:{_BREAK.pattern}{_LETTERS})?")


class WordReading(NamedTuple):
    """A true word or gap and its reading, both folded, and where the reading stands in the OCR text."""

    printed: str
    read: str
    start: int
    end: int
    is_word: bool


def tidy(text: str) -> str:
    """The text with its accents composed, and each run of white space one space or one line end."""
    lines = (" ".join(line.split()) for line in unicodedata.normalize("NFC", text).splitlines())
    return "\n".join(filter(None, lines))


def spelling(text: str, ignore_case: bool = True) -> str:
    """The symbols of some tidy text, with the words that a line end broke made whole."""
    return fold(_BREAK.sub("", text) if "\n" in text else text, ignore_case)


def readings(ocr: str, truth: str, ignore_case: bool = True) -> Iterator[WordReading]:
    """The readings in two tidy texts, leaving out the stretches where they do not correspond."""
    plain_ocr, plain_truth = _comparable(ocr), _comparable(truth)
    for passage in passages(plain_ocr, plain_truth):
        places = _Places(plain_ocr, plain_truth, passage)
        previous = None
        for word in _WORD.finditer(truth, passage.true_start, passage.true_end):
            if not places.correspond(*word.span()):
                previous = None
                continue
            start, end = places.of_word(*word.span())
            if previous:
                true_end, ocr_end = previous
                gap = fold(truth[true_end : word.start()])
                yield WordReading(gap, fold(ocr[ocr_end:start]), ocr_end, start, is_word=False)
            printed, read = spelling(word[0], ignore_case), spelling(ocr[start:end], ignore_case)
            yield WordReading(printed, read, start, end, is_word=True)
            previous = word.end(), end


def _comparable(text: str) -> str:
    # İ is the one letter whose lower case is longer, which would move every later offset.
    return text.replace("İ", "i").lower().replace("\n", " ").replace("ſ", "s")


class _Places:
    """Where each character of a passage's true text went in the OCR text."""

    def __init__(self, ocr: str, truth: str, passage: Passage) -> None:
        self.ocr, self.truth, self.passage = ocr, truth, passage
        self.starts: list[int] = []
        self.ends: list[int] = []
        matched: list[bool] = []
        for tag, true_start, true_end, ocr_start, _ in Levenshtein.opcodes(
            truth[passage.true_start : passage.true_end], ocr[passage.ocr_start : passage.ocr_end]
        ).as_list():
            length, at = true_end - true_start, passage.ocr_start + ocr_start
            self.starts += [at] * length if tag == "delete" else range(at, at + length)
            self.ends += [at] * length if tag == "delete" else range(at + 1, at + length + 1)
            matched += [tag == "equal"] * length
        self.matches_before = [0, *accumulate(matched)]

    def correspond(self, true_start: int, true_end: int) -> bool:
        first = max(true_start - self.passage.true_start - _SURROUNDINGS, 0)
        last = min(true_end - self.passage.true_start + _SURROUNDINGS, len(self.starts))
        longer = max(last - first, self.ends[last - 1] - self.starts[first])
        return self.matches_before[last] - self.matches_before[first] >= _LEAST_AGREEMENT * longer

    def of_word(self, true_start: int, true_end: int) -> tuple[int, int]:
        first, last = true_start - self.passage.true_start, true_end - self.passage.true_start
        start, end = self.starts[first], self.ends[last - 1]
        word = self.truth[true_start:true_end]
        # Letters added at the edge of a word belong to it, as in m read as rn.
        floor = self.ends[first - 1] if first else self.passage.ocr_start
        ceiling = self.starts[last] if last < len(self.starts) else self.passage.ocr_end
        while start > floor and self.ocr[start - 1].isalnum():
            start -= 1
        while end < ceiling and self.ocr[end].isalnum():
            end += 1
        if " " not in self.ocr[start:end]:
            return start, end
        # A stray letter beside a word can steal its first or last letter: "the e" is not "the" split.
        spans = [
            (start, end),
            (start, self.ocr.rindex(" ", start, end)),
            (self.ocr.index(" ", start, end) + 1, end),
        ]
        return min(spans, key=lambda span: Levenshtein.distance(word, self.ocr[span[0] : span[1]]))
