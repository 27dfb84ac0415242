"""The examples that tools/fit_score.py learns from: candidates in OCR text, labelled by its true text."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from inkgrep.scoring.languages.word_list import bare
from inkgrep.symbols import HYPHENS, fold_cluster

_LETTER, _NAME = r"[^\W\d_]", r"[A-ZÀ-Þ][^\W\d_]"
# Kinds of pattern, each with the share of those in a true text that users are taken to seek.
WORDS = {
    rf"{_NAME}{{2,}}": 1.0,
    rf"{_LETTER}{{5,}}": 0.8,
    rf"{_LETTER}{{2,4}}": 0.3,
    r"[$£]?\d[\d.,]+\d": 0.3,
}
# These are drawn: so many from a megabyte of text.
PHRASES = {
    rf"{_LETTER}{{3,}} {_LETTER}{{3,}}": 700,
    rf"{_LETTER}{{3,}} {_LETTER}+ {_LETTER}{{3,}}": 500,
    rf"{_LETTER}{{3,}}(?: \S+){{2,5}} {_LETTER}{{3,}}": 120,
    rf"{_NAME}{{0,8}}\.? (?:{_NAME}{{0,8}}\.? )?{_NAME}{{2,}}": 400,
    rf"{_NAME}{{2,}} \d\d?(?:th)?,? \d{{4}}|\d\d?(?:th)? (?:of )?{_NAME}{{2,}}": 60,
    r"\S+(?: \S+){7,13}": 60,
    r"\S+(?: \S+){14,30}": 50,
}
# Words that were always read rightly teach less, so few are sought, and each stands for several.
MOST_GARBLED, MOST_CLEAN = 3500, 900
# The occurrences of a frequent word together count for no more than so many.
FREQUENT = 20
# People often type a name in lower case.
LOWER_CASE_SHARE = 0.1
# The pattern inside a longer word is a hit, but less often the one that was wanted.
INSIDE_WORD_WEIGHT = 0.2
# An altered phrase is sure to have a near miss, which most phrases have not.
ALTERED_WEIGHT = 0.4

_BREAK = re.compile(rf"[{HYPHENS}]+\s*\n|\u00ad")
_ANY_HYPHEN = re.compile(rf"(?<={_LETTER})[{HYPHENS}]+\s?(?={_LETTER})")


class Table:
    """Lines of OCR beside their true text: the columns doc, ocr and truth, with tabs between.

    `truth` is one line, with its broken words made whole. `_places` has, for each of its characters, the byte
    of `text` that the alignment of the two lines puts there.
    """

    def __init__(self, path: str) -> None:
        rows = [line.split("\t") for line in Path(path).read_text(encoding="utf-8").split("\n")[1:-1]]
        documents, ocr, truth = zip(*rows, strict=True)
        self.text = "\n".join(ocr).encode()
        starts = np.cumsum([0, *(len(line.encode()) + 1 for line in ocr)])
        self.page_starts = starts[np.cumsum([0, *(len([*lines]) for _, lines in groupby(documents))])]
        truth = ["".join(fold_cluster(character, False) for character in line) for line in truth]
        places = np.concatenate(
            [start + _aligned(*pair) for start, *pair in zip(starts, truth, ocr, strict=False)]
        )
        lines = "\n".join(truth) + "\n"
        self.truth, self._places = _without(_BREAK, lines, places)
        # Some true texts keep the hyphen of a broken word in the middle of a line.
        both = (self.truth, self._places), _without(_ANY_HYPHEN, lines, places)
        self._readings = [(small := _small(text), bare(small), where) for text, where in both]

    def _found(self, shape: str) -> Iterator[re.Match]:
        return re.finditer(rf"(?<![{HYPHENS}\w])(?<![{HYPHENS}] )(?:{shape})(?![{HYPHENS}\w])", self.truth)

    def words(self, effort: float, rng: random.Random) -> dict[str, float]:
        """Patterns of one word, each with its weight."""
        typed, garbled, times = {}, set(), Counter()
        for found in self._found("|".join(sorted(WORDS, key=lambda shape: _NAME in shape))):
            word, (start, end) = _small(found[0]), self._places[[found.start(), found.end() - 1]]
            typed.setdefault(word, found[0].title() if found[0].isupper() else found[0])
            times[word] += 1
            if word not in self.text[max(start - 3, 0) : end + 6].decode(errors="ignore").lower():
                garbled.add(word)
        weights = {}
        for kind, count in (sorted(garbled), MOST_GARBLED), (sorted(typed.keys() - garbled), MOST_CLEAN):
            most = round(count * effort)
            for word in rng.sample(kind, min(most, len(kind))):
                share = next(
                    share for shape, share in WORDS.items() if re.fullmatch(shape, typed[word]) or share < 0.5
                )
                pattern = typed[word].lower() if rng.random() < LOWER_CASE_SHARE else typed[word]
                weights[pattern] = share * max(len(kind) / most, 1) * min(FREQUENT / times[word], 1)
        return weights

    def phrases(self, share: float, rng: random.Random) -> list[str]:
        drawn = []
        for shape, count in PHRASES.items():
            found = sorted({each[0] for each in self._found(shape)})
            drawn += rng.sample(found, min(round(share * count * (len(self.text) / 1e6) ** 0.3), len(found)))
        return [
            *{phrase.lower(): phrase.title() if phrase.isupper() else phrase for phrase in drawn}.values()
        ]

    def occurrences(self, pattern: str) -> list[tuple[int, int, float]]:
        """The bytes of the text at which the pattern was printed, each with how much that counts.

        The same letters with further accents count neither way.
        """
        small, found = _small(pattern), {}
        letters = bare(small)
        for truth, bare_truth, places in self._readings:
            at = -1
            while (at := bare_truth.find(letters, at + 1)) >= 0:
                end = at + len(small)
                if all(ours in both for ours, *both in zip(small, truth[at:end], letters, strict=True)):
                    is_inside = truth[at - 1 : at].isalnum() or truth[end : end + 1].isalnum()
                    weight = 0 if truth[at:end] != small else INSIDE_WORD_WEIGHT if is_inside else 1
                    span = places[at], places[end - 1] + 1
                    found[span] = max(weight, found.get(span, 0))
        return [(*span, found[span]) for span in sorted(found)]

    def labels(
        self, meant: list[str], candidates: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
        """Whether each candidate is right, how much that counts, and where each pattern was printed.

        A candidate is right if most of it lies where its pattern was printed.
        """
        right, weight, printed = np.zeros(len(candidates), bool), np.ones(len(candidates), np.float32), []
        order = np.argsort(candidates[:, 2], kind="stable")
        bounds = np.searchsorted(candidates[order, 2], np.arange(len(meant) + 1))
        for number, pattern in enumerate(meant):
            places = np.array(self.occurrences(pattern)).reshape(-1, 3)
            printed.append(places[places[:, 2] == 1, 0])
            rows = order[bounds[number] : bounds[number + 1]]
            if len(places) and len(rows):
                start, end = candidates[rows, 0], candidates[rows, 1]
                nearest = places[np.maximum(np.searchsorted(places[:, 0], (start + end) / 2 + 1) - 1, 0)]
                is_there = (
                    2 * (np.minimum(end, nearest[:, 1]) - np.maximum(start, nearest[:, 0])) >= end - start
                )
                right[rows], weight[rows] = is_there, np.where(is_there, nearest[:, 2], 1)
        return right, weight, printed


def _without(marks: re.Pattern, lines: str, places: np.ndarray) -> tuple[str, np.ndarray]:
    kept = np.ones(len(places), bool)
    for found in marks.finditer(lines):
        kept[slice(*found.span())] = False
    return marks.sub("", lines).replace("\n", " "), places[kept]


def _small(text: str) -> str:
    """In lower case, and just as long."""
    return "".join(character.lower()[0] for character in text)


def _aligned(truth: str, ocr: str) -> np.ndarray:
    """For each character of a true line and for its end, the byte of the OCR's line that stands there."""
    blocks = Levenshtein.opcodes(truth, ocr)
    ours, theirs = [*(b.src_start for b in blocks), len(truth)], [*(b.dest_start for b in blocks), len(ocr)]
    sizes = np.cumsum([0, *map(len, map(str.encode, ocr))])
    return sizes[np.interp(np.arange(len(truth) + 1), ours, theirs).astype(int)]


def altered(phrases: list[str], truth: str, rng: random.Random) -> Iterator[tuple[str, str]]:
    """Phrases with words swapped for others, each with what it stands for.

    An archive is full of phrases that differ in a word, as Mrs. Hale does from Mr. Hale, and a small
    collection is not. A short one with another word is another phrase. A quotation is still the same passage
    with one word in ten changed, as people misremember it, and another with three in ten.
    """
    vocabulary = defaultdict(list)
    for word in Counter(truth.split()):
        if re.fullmatch(r"[^\W_]+[.,]?", word):
            vocabulary[_shape(word)].append(word)
    for phrase in phrases:
        words = phrase.split()
        is_same = len(words) >= 8 and rng.random() < 0.5
        share = 0.1 if is_same else rng.uniform(0.3, 0.5)
        for at in rng.sample(range(len(words)), 1 if len(words) <= 5 else max(round(len(words) * share), 1)):
            alike = process.extract(
                words[at], vocabulary[_shape(words[at])], scorer=Levenshtein.distance, limit=4
            )
            others = [word for word, *_ in alike if word.lower() != words[at].lower()]
            words[at] = rng.choice(others) if others else words[at]
        if (changed := " ".join(words)) != phrase:
            yield changed, phrase if is_same else changed


def _shape(word: str) -> tuple[bool, bool, bool]:
    return word[0].isupper(), word[0].isdigit(), word[-1].isalnum()
