"""Whether a list finds the words that exact search misses, judged on corrected pages.

Words of the corrected text are searched for in the OCR text. A place where the OCR garbled such a word
should be found; a hit on any other word is false. What exact search finds counts neither way, nor does
a hit on a longer word that holds the query, nor one where the OCR text has no correction.
"""

import zlib
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from inkgrep.errors import InkgrepError
from inkgrep.fitting.readings import readings, tidy
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.searcher import Searcher
from inkgrep.symbols import fold

MOST_QUERIES = 1500
# People search for names and rare words.
_SHORTEST_QUERY = 5
_MOST_OCCURRENCES = 20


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
    """A true word, and the bytes of the OCR text that are its reading."""

    start: int
    end: int
    printed: str
    garbled: bool


class Trial:
    """Queries with known answers, drawn from (ocr, truth) pairs."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        text = bytearray()
        self.words: list[_Word] = []
        for raw_ocr, truth in pairs:
            ocr = tidy(raw_ocr)
            # By characters, since the readings may come in any order.
            offsets = [len(text)]
            for character in ocr:
                offsets.append(offsets[-1] + len(character.encode()))
            for printed, _, start, end, is_word in readings(ocr, tidy(truth)):
                if is_word:
                    garbled = printed not in fold(ocr[start:end])
                    self.words.append(_Word(offsets[start], offsets[end], printed, garbled))
            text += ocr.encode() + b"\n"
        self.text = bytes(text)
        self.words.sort()
        counts = Counter(word.printed for word in self.words)
        rare = [
            word
            for word, count in counts.items()
            if len(word) >= _SHORTEST_QUERY and count <= _MOST_OCCURRENCES and not any(map(str.isdigit, word))
        ]
        self.queries = sorted(rare, key=lambda word: zlib.crc32(word.encode()))[:MOST_QUERIES]
        asked = set(self.queries)
        self.garbled = {word for word in self.words if word.garbled and word.printed in asked}
        if not self.garbled:
            raise InkgrepError(
                f"nothing to find: no misread word of {_SHORTEST_QUERY} letters or more stands "
                f"at most {_MOST_OCCURRENCES} times in the corrected text; do the texts belong together?"
            )

    def run(self, options: MatchOptions) -> Accuracy:
        found, false = set(), 0
        ends = [word.end for word in self.words]
        for match in Searcher(self.queries, options).find(self.text):
            query, touched = self.queries[match.pattern], []
            index = bisect_right(ends, match.start)
            while index < len(self.words) and self.words[index].start < match.end:
                touched.append(self.words[index])
                index += 1
            found |= {word for word in touched if word.printed == query} & self.garbled
            # A word that is broken over two rows of a table stands here as two.
            right = query in "".join(word.printed for word in touched)
            if touched and not right and query not in fold(self.text[match.start : match.end].decode()):
                false += 1
        return Accuracy(len(self.garbled), len(found), false)
