"""The examples that tools/fit_score.py learns from: candidates in OCR text, labelled by its true text."""

import random
import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, groupby
from pathlib import Path
from typing import NamedTuple

from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.symbols import HYPHENS, fold

_LETTER, _NAME = r"[^\W\d_]", r"[A-ZÀ-Þ][^\W\d_]"
# Kinds of pattern, and how many of each are drawn from a megabyte of text.
WORDS = {
    rf"{_LETTER}{{5,}}": 4000,
    rf"{_NAME}{{2,}}": 1600,
    rf"{_LETTER}{{3,4}}": 200,
    r"[$£]?\d[\d.,]+\d": 150,
}
PHRASES = {
    rf"{_LETTER}{{3,}} {_LETTER}{{3,}}": 400,
    rf"{_LETTER}{{3,}} {_LETTER}+ {_LETTER}{{3,}}": 250,
    rf"{_LETTER}{{3,}}(?: \S+){{2,5}} {_LETTER}{{3,}}": 100,
    rf"{_NAME}{{0,8}}\.? (?:{_NAME}{{0,8}}\.? )?{_NAME}{{2,}}": 400,
    rf"{_NAME}{{2,}} \d\d?(?:th)?,? \d{{4}}|\d\d?(?:th)? (?:of )?{_NAME}{{2,}}": 60,
}
QUOTATIONS = {r"\S+(?: \S+){7,13}": 60, r"\S+(?: \S+){14,30}": 40}
# Most patterns are rare. Of the frequent ones, so many occurrences in all are enough.
RARE, MOST_OF_FREQUENT = 40, 6000
# People often type a name in lower case.
LOWER_CASE_SHARE = 0.15
# The pattern inside a longer word is a hit, but less often the one that was wanted.
INSIDE_WORD_WEIGHT = 0.3
# An altered phrase is sure to have a near miss, which most phrases have not.
ALTERED_WEIGHT = 0.5


class Example(NamedTuple):
    """`page` is the index of its document. `right` is None where the candidate is an exact, whole word."""

    candidate: Candidate
    pattern: int
    page: int
    right: bool | None
    weight: float = 1.0


class Table:
    """Lines of OCR beside their true text: the columns doc, ocr and truth, with tabs between."""

    def __init__(self, path: str) -> None:
        rows = [line.split("\t") for line in Path(path).read_text(encoding="utf-8").split("\n")[1:-1]]
        documents, ocr, self.truth = zip(*rows, strict=True)
        self.name = Path(path).name.partition(".")[0]
        self.text = "\n".join(ocr).encode()
        self._line_ends = [found.start() for found in re.finditer(b"\n", self.text)]
        self._page_ends = [*accumulate(len([*lines]) for _, lines in groupby(documents))]
        self._folded = [fold(line) for line in self.truth]

    def draw(self, shapes: dict[str, int], share: float, rng: random.Random) -> list[str]:
        truth, queries = " ".join(self.truth), []
        for shape, count in shapes.items():
            found = Counter(re.findall(rf"(?<![{HYPHENS}\w])(?:{shape})(?![{HYPHENS}\w])", truth))
            wanted = round(share * count * min(max(len(self.text) / 1e6, 0.1) ** 0.5, 1))
            drawn = rng.sample([*found], min(wanted, len(found)))
            frequent = [query for query in drawn if found[query] > RARE]
            enough = bisect_right([*accumulate(found[query] for query in frequent)], MOST_OF_FREQUENT)
            queries += [query for query in drawn if found[query] <= RARE] + frequent[:enough]
        queries = [query.title() if query.isupper() else query for query in queries]
        queries = [query.lower() if rng.random() < LOWER_CASE_SHARE else query for query in queries]
        return [*{query.lower(): query for query in queries}.values()]

    def examples(self, matcher: Matcher, meant: dict[str, str]) -> Iterator[Example]:
        """`meant` gives the true text that a pattern stands for, where that is not the pattern itself."""
        patterns = [fold(meant.get(pattern, pattern)) for pattern in matcher.patterns]
        explained = set()
        # The cheapest candidate of a line is taken to be the one that its true text means.
        for candidate in sorted(matcher.candidates(self.text), key=lambda candidate: candidate.cost):
            number, line = (
                matcher.expansions[candidate.expansion].pattern,
                bisect_left(self._line_ends, candidate.start),
            )
            page = bisect_right(self._page_ends, line)
            if not candidate.cost:
                explained.add((number, line))
                start, end = candidate[:2]
                if not (self.text[start - 1 : start].isalpha() or self.text[end : end + 1].isalpha()):
                    yield Example(candidate, number, page, None)
            elif (number, line) not in explained:
                pattern, more = patterns[number], " " in patterns[number]
                true = " ".join(
                    self._folded[max(line - more, 0) : bisect_left(self._line_ends, candidate.end) + 1 + more]
                )
                joined = re.sub(f"[{HYPHENS}] ?", "", true)
                is_word = pattern in joined and re.search(
                    rf"(?<!\w){re.escape(pattern)}(?!\w)", f"{true} {joined}"
                )
                if right := bool(is_word or pattern in true):
                    explained.add((number, line))
                weight = INSIDE_WORD_WEIGHT if right and not is_word else 1.0
                weight *= ALTERED_WEIGHT if matcher.patterns[number] in meant else 1.0
                yield Example(candidate, number, page, right, weight)


def altered(phrases: list[str], truth: list[str], rng: random.Random) -> Iterator[tuple[str, str]]:
    """Phrases with words swapped for others, each with what it stands for.

    An archive is full of phrases that differ in a word, as Mrs. Hale does from Mr. Hale, and a small
    collection is not. A short one with another word is another phrase. A quotation is still the same passage
    with one word in ten changed, as people misremember it, and another with three in ten.
    """
    from rapidfuzz import process
    from rapidfuzz.distance import Levenshtein

    vocabulary = defaultdict(list)
    for word in Counter(" ".join(truth).split()):
        if re.fullmatch(r"[^\W_]+[.,]?", word):
            vocabulary[_shape(word)].append(word)
    for phrase in phrases:
        words = phrase.split()
        is_same = len(words) >= 8 and rng.random() < 0.5
        count = (
            1 if len(words) <= 5 else max(round(len(words) * (0.1 if is_same else rng.uniform(0.3, 0.5))), 1)
        )
        for at in rng.sample(range(len(words)), count):
            alike = process.extract(
                words[at], vocabulary[_shape(words[at])], scorer=Levenshtein.distance, limit=4
            )
            others = [word for word, *_ in alike if word.lower() != words[at].lower()]
            words[at] = rng.choice(others) if others else words[at]
        if (changed := " ".join(words)) != phrase:
            yield changed, phrase if is_same else changed


def _shape(word: str) -> tuple[bool, bool, bool]:
    return word[0].isupper(), word[0].isdigit(), word[-1].isalnum()
