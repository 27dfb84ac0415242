"""Whether a list finds the words that exact search misses, judged on corrected pages.

Words of the corrected text are searched for in the OCR text. A place where the OCR garbled such a word
should be found; a hit on any other word is false. What exact search finds counts neither way, nor does
a hit on a longer word that holds the query, or on the query with other accents, which a search takes for the
same word; nor one where the OCR text has no correction.
"""

import os
import tempfile
import zlib
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import regex

from inkgrep.api.searching import search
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


class JudgedHit(NamedTuple):
    """A hit that counts, and the garbled words that it finds. One that finds none is false."""

    hit: Hit
    finds: frozenset[_Word]


class Trial:
    """Queries with known answers, drawn from (ocr, truth) pairs. `names` are always capitalised."""

    def __init__(self, pairs: Iterable[tuple[str, str]], names: bool = False) -> None:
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
        chosen = sorted(rare, key=lambda word: zlib.crc32(word.encode()))[:MOST_QUERIES]
        # Each is typed as the corrected text has it, since capitals bear on the score.
        self._sought = {
            max(written[word], key=written[word].__getitem__, default=word): word for word in chosen
        }
        self.queries = list(self._sought)
        self.garbled = self._garbled(self.queries)
        if not self.garbled:
            raise InkgrepError(
                f"nothing to find: no misread word of {_SHORTEST_QUERY} letters or more stands "
                f"at most {_MOST_OCCURRENCES} times in the corrected text; do the texts belong together?"
            )

    def run(self, **options: Any) -> Accuracy:
        """Search for all the queries, with these options of `search`."""
        return self.accuracy(self.queries, self.outcomes(self.queries, **options))

    def accuracy(self, queries: Sequence[str], outcomes: Iterable[JudgedHit]) -> Accuracy:
        """On these queries alone."""
        asked = set(queries)
        finds = [finds for hit, finds in outcomes if hit.pattern in asked]
        found = {word for words in finds for word in words}
        return Accuracy(len(self._garbled(queries)), len(found), sum(not words for words in finds))

    def outcomes(self, queries: Sequence[str], **options: Any) -> Iterator[JudgedHit]:
        ends = [word.end for word in self.words]
        for hit, start in self._hits(queries, options):
            query, touched = self._sought[hit.pattern], []
            index = bisect_right(ends, start)
            while index < len(self.words) and self.words[index].start < start + len(hit.text):
                touched.append(self.words[index])
                index += 1
            finds = frozenset(word for word in touched if word.printed == query and word.garbled)
            # A word that is broken over two rows of a table stands here as two.
            right = _bare(query) in _bare("".join(word.printed for word in touched)) or query in fold(
                hit.text
            )
            if finds or (touched and not right):
                yield JudgedHit(hit, finds)

    def _garbled(self, queries: Sequence[str]) -> set[_Word]:
        asked = {self._sought[query] for query in queries}
        return {word for word in self.words if word.garbled and word.printed in asked}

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
