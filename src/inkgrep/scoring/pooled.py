"""The pooled score corrects the local odds with what the whole search saw.

The local score assumes a few hundred kilobytes of text in which the pattern stands. In more text a name has
more look-alikes, and its exact hits show whether it has more true occurrences too. A spelling that recurs
more often than those could explain is either an error that is made every time (Congrefs) or another word
(olllce for Ellice), and its looks tell which.
"""

import math
from collections.abc import Sequence
from struct import Struct
from typing import NamedTuple

from inkgrep.scoring.census import COUNTED_FROM, MOST_RAISED, Census, Evidence
from inkgrep.scoring.model import HIGHEST_INEXACT, LOOKS, Model, bundled_model, chance

# In bytes: the local score holds for this much text for each occurrence of the pattern.
USUAL_SIZE = 400_000
# The range of the facts that the fit has seen. Past the most dilution, odds fall in step with the text.
_LEAST_SIZE, _LEAST_DILUTION, _MOST_DILUTION, _MOST_EXACT, _MOST_EXCESS = 50_000, -5.0, 5.2, 50, 300

POOLED_FEATURES = ("local", "words", "dilution", "exact", "excess", "on_page", *LOOKS)
_FACTS = Struct("6f")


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


def pooled_features(evidence: Evidence, facts: Facts) -> bytes:
    excess = min((facts.times - 1) / (facts.exact + 1), _MOST_EXCESS)
    of_the_census = _FACTS.pack(
        min(max(evidence.log_odds, COUNTED_FROM), 8),
        math.log(evidence.words),
        min(max(facts.dilution, _LEAST_DILUTION), _MOST_DILUTION),
        math.log1p(min(facts.exact, _MOST_EXACT)),
        math.log1p(excess),
        facts.exact_on_page,
    )
    return of_the_census + evidence.looks


class PooledScorer:
    def __init__(self, patterns: Sequence[str], census: Census, model: Model | None = None) -> None:
        self._patterns, self._census, self._model = patterns, census, model

    def facts(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> Facts:
        census = self._census
        return Facts(census.size, census.exact[pattern], census.times(pattern, evidence), exact_on_page)

    def score(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> float:
        facts, network = self.facts(pattern, evidence, exact_on_page), (self._model or bundled_model()).pooled
        log_odds = evidence.log_odds + network.log_odds(pooled_features(evidence, facts))
        likely = chance(log_odds - max(facts.dilution - _MOST_DILUTION, 0))
        likely = min(likely, MOST_RAISED * chance(evidence.log_odds))
        return round(
            min(evidence.prior * min(max(likely, evidence.least), evidence.most), HIGHEST_INEXACT), 3
        )

    def reasons(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> list[str]:
        """What the corpus says for or against a hit."""
        facts, name = self.facts(pattern, evidence, exact_on_page), self._patterns[pattern]
        reasons = [f"this spelling stands {_times(facts.times)}, and {name} {_times(facts.exact)}"]
        if exact_on_page:
            reasons.append(f"{name} is on the same page")
        elif facts.dilution > 1:
            reasons.append(f"in {facts.size / 1e6:,.0f} MB of text, so rare a pattern has many look-alikes")
        return reasons


def _times(count: int) -> str:
    return {0: "never", 1: "once", 2: "twice"}.get(count, f"{count:,} times")
