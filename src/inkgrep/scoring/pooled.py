"""The pooled score corrects the local odds with what the whole search saw.

The local score assumes a few hundred kilobytes of text in which the pattern stands. In more text a name has
more look-alikes, and its exact hits show whether it has more true occurrences too. A spelling that recurs
more often than those could explain is either an error that is made every time (Congrefs) or another word
(olllce for Ellice), and its looks tell which.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from struct import Struct
from typing import NamedTuple

from inkgrep.scoring.census import COUNTED_FROM, MOST_RAISED, Census, Evidence
from inkgrep.scoring.model import HIGHEST_INEXACT, LOOKS, bundled_model, chance

# In bytes: the local score holds for this much text for each occurrence of the pattern.
USUAL_SIZE = 400_000
# The range of the facts that the fit has seen. Past the most dilution, odds fall in step with the text.
_LEAST_SIZE, _LEAST_DILUTION, _MOST_DILUTION, _MOST_EXACT, _MOST_EXCESS = 50_000, -5.0, 5.2, 50, 3000
_SUREST = 8.0

POOLED_FEATURES = ("local", "words", "dilution", "exact", "excess", "on_page", *LOOKS)
_LOCAL, _FACTS = Struct("f"), Struct("5f")


class Facts(NamedTuple):
    """What the census says of one candidate. `times` counts its spelling, and `exact` the pattern's own."""

    size: int
    exact: int
    times: int
    exact_on_page: bool

    @property
    def dilution(self) -> float:
        """In nats: how much rarer the pattern is here than the local score assumed."""
        return math.log(max(self.size, _LEAST_SIZE) / USUAL_SIZE / (self.exact + 1))

    def features(self, words: int) -> bytes:
        return _FACTS.pack(
            math.log(words),
            min(max(self.dilution, _LEAST_DILUTION), _MOST_DILUTION),
            math.log1p(min(self.exact, _MOST_EXACT)),
            math.log1p(min((self.times - 1) / (self.exact + 1), _MOST_EXCESS)),
            self.exact_on_page,
        )


def pooled_features(evidence: Evidence, of_the_census: bytes) -> bytes:
    log_odds = evidence.log_odds
    within = COUNTED_FROM if log_odds < COUNTED_FROM else _SUREST if log_odds > _SUREST else log_odds
    return _LOCAL.pack(within) + of_the_census + evidence.looks


class PooledScorer:
    def __init__(self, patterns: Sequence[str], census: Census) -> None:
        self._patterns, self._census = patterns, census
        self._of_the_census = lru_cache(1 << 12)(self._new_of_the_census)

    def _facts(self, pattern: int, spelling: str, exact_on_page: bool) -> Facts:
        census = self._census
        return Facts(census.size, census.exact[pattern], census.times(pattern, spelling), exact_on_page)

    def _new_of_the_census(
        self, pattern: int, spelling: str, exact_on_page: bool, words: int
    ) -> tuple[bytes, float]:
        facts = self._facts(pattern, spelling, exact_on_page)
        return facts.features(words), max(facts.dilution - _MOST_DILUTION, 0)

    def score(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> float:
        local, spelling, _, words, least, most, prior = evidence
        of_the_census, further = self._of_the_census(pattern, spelling, exact_on_page, words)
        added = bundled_model().pooled.log_odds(pooled_features(evidence, of_the_census)) - further
        likely = max(min(chance(local + added), MOST_RAISED * chance(local), most), least)
        return round(min(prior * likely, HIGHEST_INEXACT), 3)

    def reasons(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> list[str]:
        """What the corpus says for or against a hit."""
        facts, name = self._facts(pattern, evidence.spelling, exact_on_page), self._patterns[pattern]
        reasons = [f"this spelling stands {_times(facts.times)}, and {name} {_times(facts.exact)}"]
        if exact_on_page:
            reasons.append(f"{name} is on the same page")
        elif facts.dilution > 1:
            reasons.append(f"in {facts.size / 1e6:,.0f} MB of text, so rare a pattern has many look-alikes")
        return reasons


def _times(count: int) -> str:
    return {0: "never", 1: "once", 2: "twice"}.get(count, f"{count:,} times")
