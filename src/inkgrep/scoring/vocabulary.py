"""The corpus's own words, which stand in where a language has no word list, or one too modern for it."""

import math
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from os.path import commonprefix

from inkgrep.confusions.costs import Confusions
from inkgrep.scoring.languages.lexicon import Lexicon, spelling, weight
from inkgrep.scoring.languages.word_list import WordList
from inkgrep.scoring.model import Features, Hypothesis
from inkgrep.symbols import HYPHENS

MOST_WORDS = 50_000
_WORDS = re.compile(r"[^\W\d_]+")
_BREAK = re.compile(rf"[{HYPHENS}]\s*\n\s*")
# No inflection is longer than this.
_LONGEST_ENDING = 4
# Enough words to tell how often two endings alternate.
_MOST_STEMS = 200
# A rival is sought among words as cheap as the pattern, were that this common: once in 10,000 words.
_EXPECTED, _RIVAL_MARGIN, _HEAVIEST_RIVAL = 50, 400, 3000


class Vocabulary:
    """`confusions` is folded without case."""

    def __init__(self, sample: Iterable[str], confusions: Confusions) -> None:
        as_written = Counter(word for text in sample for word in _WORDS.findall(_BREAK.sub("", text)))
        counts = Counter[str]()
        for word, times in as_written.items():
            counts[spelling(word)] += times
        self._counts = dict(counts.most_common(MOST_WORDS))
        self._lexicon = Lexicon(WordList.from_counts(self._counts), confusions, set())
        self._backwards = sorted(word[::-1] for word in self._counts)
        self._alternation = lru_cache(maxsize=1 << 12)(self._count_alternation)
        self.hypotheses = lru_cache(maxsize=1 << 14)(self._hypotheses)

    def _hypotheses(self, printed: str, read: str, cost: float) -> list[Hypothesis]:
        """What the corpus's words suggest that the reading may be, other than the pattern."""
        lexicon, length = self._lexicon, len(printed) / 5
        likeness = lexicon.likeness(read)
        looks: Features = {
            "base": 1,
            "cost": cost,
            "length": length,
            "likeness": likeness / (len(read) + 1),
            "likeness beside the pattern's": max(min(likeness - lexicon.likeness(printed), 10), -20) / 10,
        }
        found = [Hypothesis("word of the corpus", looks, read)] if read.isalpha() else []
        stem = len(commonprefix([printed, read]))  # noqa: RUF071
        if stem >= 3 and read.isalpha() and max(len(printed), len(read)) - stem <= _LONGEST_ENDING:
            both, either = self._alternation(printed[stem:], read[stem:])
            endings = {"stems": math.log1p(both), "share of stems": math.log((both + 0.1) / (either + 10))}
            found.append(Hypothesis("form in the corpus", looks | endings, read))
        limit = min(weight(_EXPECTED, cost) + _RIVAL_MARGIN, _HEAVIEST_RIVAL)
        if rival := lexicon.rival(read, printed, limit):
            word, _, rival_cost = rival
            features = {"base": 1, "cost": cost, "rival's cost": rival_cost, "length": length}
            features["count"] = math.log(self._counts.get(word, 1))
            found.append(Hypothesis("rival in the corpus", features, word))
        return found

    def _count_alternation(self, ours: str, theirs: str) -> tuple[int, int]:
        """How many stems stand with both endings, and how many were tried."""
        rarer, other = sorted((ours, theirs), key=len, reverse=True)
        first = bisect_left(self._backwards, rarer[::-1])
        last = bisect_left(self._backwards, rarer[::-1] + "\U0010ffff")
        tried = self._backwards[first : last : (last - first) // _MOST_STEMS + 1]
        stems = [word[len(rarer) :][::-1] for word in tried if len(word) >= len(rarer) + 3]
        return sum(stem + other in self._counts for stem in stems), len(stems)
