"""Whether a list finds the words that exact search misses, judged on corrected pages.

Words of the corrected text are searched for in the OCR text. A place where the OCR garbled such a word
should be found; a hit on any other word is false. What exact search finds counts neither way, nor does
a hit on a longer word that holds the query, or on the query with other accents, which a search takes for the
same word; nor one where the OCR text has no correction.
"""

import os
import random
import tempfile
import zlib
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import regex

from inkgrep.api.searching import search
from inkgrep.confusions.verdicts import unbroken
from inkgrep.errors import InkgrepError
from inkgrep.fitting.readings import readings, tidy
from inkgrep.pipeline.hit import Hit
from inkgrep.symbols import HYPHENS, fold, unaccented

MOST_QUERIES = 1500
# People search for names and rare words.
_SHORTEST_QUERY = 5
_SHORTEST_NAME = 3
_MOST_OCCURRENCES = 20
# In characters. The rows of a table are gathered into files of about a page, since the score heeds pages.
_PAGE = 4000
_SHUFFLES = 1999


class Accuracy(NamedTuple):
    garbled: int
    found: int
    false: int

    @property
    def precision(self) -> float:
        return self.found / max(self.found + self.false, 1)

    @property
    def recall(self) -> float:
        return self.found / self.garbled

    @property
    def f1(self) -> float:
        return 2 * self.found / (self.found + self.false + self.garbled)


class _Word(NamedTuple):
    """A true word, and the characters of the OCR text that are its reading."""

    start: int
    end: int
    printed: str
    garbled: bool


class Case(NamedTuple):
    """A place in the OCR text that counts for a query: a garbled occurrence of it, or a false hit.

    `really` is what the page has at a false hit, and None where it has the query.
    """

    query: str
    start: int
    read: str
    really: str | None = None


Scores = dict[Case, float]
"""The cases that a search reported, each with its score."""


class Trial:
    """Queries with known answers, drawn from (ocr, truth) pairs. `names` are always capitalised."""

    def __init__(
        self, pairs: Iterable[tuple[str, str]], names: bool = False, most_queries: int = MOST_QUERIES
    ) -> None:
        self._pages = [""]
        self.words: list[_Word] = []
        written: dict[str, Counter[str]] = defaultdict(Counter)
        offset = 0
        for raw_ocr, raw_truth in pairs:
            ocr, truth = tidy(raw_ocr.replace("\ufeff", "")), tidy(raw_truth)
            for printed, _, start, end, is_word in readings(ocr, truth):
                if is_word:
                    garbled = printed not in fold(ocr[start:end])
                    self.words.append(_Word(offset + start, offset + end, printed, garbled))
            for word in regex.findall(r"[\p{L}\p{M}]+", truth):
                written[fold(word)][word.capitalize() if word.isupper() else word] += 1
            if len(self._pages[-1]) > _PAGE and self._pages[-1][-2] not in HYPHENS:
                self._pages.append("")
            self._pages[-1] += ocr + "\n"
            offset += len(ocr) + 1
        self.words.sort()
        counts = Counter(word.printed for word in self.words)
        rare = [
            word
            for word, count in counts.items()
            if len(word) >= (_SHORTEST_NAME if names else _SHORTEST_QUERY)
            and count <= _MOST_OCCURRENCES
            and not any(map(str.isdigit, word))
            and not (names and not (written[word] and all(form[0].isupper() for form in written[word])))
        ]
        chosen = sorted(rare, key=lambda word: zlib.crc32(word.encode()))[:most_queries]
        # Each is typed as the corrected text has it, since capitals bear on the score.
        self._sought = {
            max(written[word], key=written[word].__getitem__, default=word): word for word in chosen
        }
        self.queries = list(self._sought)
        typed, text = {word: query for query, word in self._sought.items()}, "".join(self._pages)
        self._cases = {
            word: Case(typed[word.printed], word.start, unbroken(text[word.start : word.end]))
            for word in self.words
            if word.garbled and word.printed in typed
        }
        self.garbled = list(self._cases.values())
        if not self.garbled:
            raise InkgrepError(
                f"nothing to find: no misread word of {_SHORTEST_QUERY} letters or more stands "
                f"at most {_MOST_OCCURRENCES} times in the corrected text; do the texts belong together?"
            )

    def run(self, queries: Sequence[str] | None = None, **options: Any) -> Scores:
        """Search for these queries, or for all, with these options of `search`."""
        ends = [word.end for word in self.words]
        scores: Scores = {}
        for hit, start in self._hits(self.queries if queries is None else queries, options):
            query, touched = self._sought[hit.pattern], []
            index = bisect_right(ends, start)
            while index < len(self.words) and self.words[index].start < start + len(hit.text):
                touched.append(self.words[index])
                index += 1
            cases = [self._cases[word] for word in touched if word.printed == query and word.garbled]
            # A word that is broken over two rows of a table stands here as two.
            printed = [word.printed for word in touched]
            is_right = _bare(query) in _bare("".join(printed)) or query in fold(hit.text)
            if touched and not cases and not is_right:
                cases = [Case(hit.pattern, start, unbroken(hit.text), " ".join(printed))]
            for case in cases:
                scores.setdefault(case, hit.score)
        return scores

    def accuracy(self, reported: Iterable[Case], queries: Sequence[str] | None = None) -> Accuracy:
        """On these queries alone, or on all."""
        asked = set(self.queries if queries is None else queries)
        false = [case.really is not None for case in reported if case.query in asked]
        garbled = sum(case.query in asked for case in self.garbled)
        return Accuracy(garbled, false.count(False), false.count(True))

    def p_value(self, first: Scores, second: Scores) -> float:
        """How often chance alone would part the F1 of two searches so far: a paired permutation test.

        The hits of one query go together, so it is queries whose results change sides.
        """
        changes: dict[str, list[int]] = defaultdict(lambda: [0, 0])
        for case in first.keys() ^ second.keys():
            changes[case.query][case.really is not None] += 1 if case in second else -1
        one, other = self.accuracy(first), self.accuracy(second)

        def gap(swapped: list[list[int]]) -> float:
            found, false = (sum(change[kind] for change in swapped) for kind in (0, 1))
            return abs(
                Accuracy(one.garbled, one.found + found, one.false + false).f1
                - Accuracy(one.garbled, other.found - found, other.false - false).f1
            )

        chance, moves, observed = random.Random(0), sorted(changes.values()), gap([])
        as_far = sum(
            gap([move for move in moves if chance.getrandbits(1)]) >= observed - 1e-12
            for _ in range(_SHUFFLES)
        )
        return (as_far + 1) / (_SHUFFLES + 1)

    def _hits(self, queries: Sequence[str], options: dict[str, Any]) -> Iterator[tuple[Hit, int]]:
        """The hits of a real search, each with its offset in the whole text."""
        line_starts: dict[str, list[int]] = {}
        offset = 0
        with tempfile.TemporaryDirectory() as folder:
            for number, page in enumerate(self._pages):
                path = os.path.join(folder, f"{number:06}.txt")
                with open(path, "wb") as file:
                    file.write(page.encode())
                line_starts[path] = [offset, *(offset + end.end() for end in regex.finditer("\n", page))]
                offset += len(page)
            for hit in search(
                queries, folder, format="text", encoding="utf-8", binary_as_text=True, **options
            ):
                yield hit, line_starts[hit.path][hit.line - 1] + hit.column - 1


def _bare(word: str) -> str:
    return "".join(map(unaccented, word))
