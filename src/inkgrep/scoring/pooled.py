"""The pooled score corrects the local odds with what the whole search saw.

The local score assumes a few hundred kilobytes of text in which the pattern stands. In more text a name has
more look-alikes, and its exact hits show whether it has more true occurrences too. A spelling that recurs
more often than those could explain is something else.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from inkgrep.confusions.costs import folded
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.census import Census
from inkgrep.scoring.evidence import Evidence
from inkgrep.scoring.model import HIGHEST_INEXACT, Hypothesis, Model, beyond, model_for

if TYPE_CHECKING:
    from inkgrep.scoring.vocabulary import Vocabulary

# In bytes: the local score holds for up to this much text for each occurrence of the pattern.
_USUAL_SIZE = 750_000
# The most dilution that the fit has seen. Past it, the odds fall in step with the amount of text.
_MOST_FITTED = 4.6
# From this many words on a pattern is a quotation, which nothing else resembles by chance.
QUOTATION = 6
# The corpus's own words are gathered once this share of the candidates is not in English.
_FOREIGN_SHARE = 0.2
# The only feature that changes from one occurrence of a spelling to the next, and what keeps it finite.
_LOCAL_ODDS, _LEAST_ODDS = "local odds", 1e-7
_MOST_REMEMBERED = 1 << 12

_REASONS = {
    "form in the corpus": "other words of the corpus take both endings",
    "rival in the corpus": "closer to {}, which the corpus has",
}


class Facts(NamedTuple):
    """What the census says of one candidate. `times` counts its spelling, and `exact` the pattern's own."""

    size: int
    exact: int
    times: int
    exact_on_page: bool

    @property
    def dilution(self) -> float:
        """In nats: how much rarer the pattern is here than the local score assumed."""
        return math.log(max(self.size / _USUAL_SIZE / (self.exact + 1), 1))


def _looks(evidence: Evidence) -> Iterator[tuple[str, float]]:
    """What tells a name from the rarer look-alikes, which a small collection does not have."""
    printed, spelling = evidence.printed, evidence.spelling
    yield "cost", min(evidence.cost, 3)
    yield "length", min(len(printed), 12) / 5
    yield "capital lost", evidence.capital_lost
    yield "broken", printed.isalnum() and not spelling.isalnum()
    yield "longer", min(beyond(len(spelling), len(printed)), 3)
    yield "shorter", min(beyond(len(printed), len(spelling)), 3)
    yield "same start", printed[:1] == spelling[:1]


def hypotheses(evidence: Evidence, facts: Facts, vocabulary: "Vocabulary | None") -> Iterator[Hypothesis]:
    # A phrase has fewer look-alikes than a word. The fit has no large corpus of them to tell how many fewer.
    cost, dilution = min(evidence.cost, 3), facts.dilution / math.sqrt(evidence.words)
    in_phrase = math.log(evidence.words)
    if facts.exact_on_page:
        yield Hypothesis(
            "pattern", {"base": 1, "on the page": 1, "dilution on the page": min(dilution, _MOST_FITTED)}
        )
    else:
        further = beyond(dilution, _MOST_FITTED)
        yield Hypothesis("pattern", {"base": 1, "dilution": dilution - further, "further dilution": further})
    shared = {
        "base": 1.0,
        "cost": cost,
        "phrase": in_phrase,
        "excess": math.log1p((facts.times - 1) / (facts.exact + 1)),
    }
    if dilution:
        shared |= {f"{name} in much text": value * min(dilution / 4, 1) for name, value in _looks(evidence)}
    for name, odds in (("as read", evidence.as_read), ("garbled", evidence.garbled)):
        yield Hypothesis(name, shared | {_LOCAL_ODDS: math.log(odds + _LEAST_ODDS)})
    local = math.log(evidence.as_read + evidence.garbled + _LEAST_ODDS)
    if facts.times > 1:
        beside_exact = math.log(facts.times / (facts.exact + 1))
        yield Hypothesis("recurring", {"base": 1, "cost": cost, "beside exact": beside_exact})
    if dilution:
        yield Hypothesis("unforeseen", shared)
    if vocabulary and evidence.unknown is not None:
        more = {
            _LOCAL_ODDS: local,
            "excess": shared["excess"],
            "unknown words": math.log(evidence.unknown / 0.2),
            "phrase": in_phrase,
        }
        for name, features, word in vocabulary.hypotheses(evidence.printed, evidence.spelling, cost):
            yield Hypothesis(name, features | more, word)


class PooledScorer:
    """`sample` gives pieces of the corpus's text. It is called only if the corpus's own words are needed."""

    def __init__(
        self,
        patterns: Sequence[str],
        options: MatchOptions,
        census: Census,
        sample: Callable[[], Iterable[str]],
    ) -> None:
        self._patterns, self._options, self._census, self._sample = patterns, options, census, sample
        self._terms = lru_cache(_MOST_REMEMBERED)(self._new_terms)

    @cached_property
    def vocabulary(self) -> "Vocabulary | None":
        if self._census.foreign <= _FOREIGN_SHARE * self._census.inexact:
            return None
        from inkgrep.scoring.vocabulary import Vocabulary

        return Vocabulary(self._sample(), folded(self._options.confusions))

    def facts(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> Facts:
        census = self._census
        return Facts(census.size, census.exact[pattern], census.times(pattern, evidence), exact_on_page)

    def score(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> float:
        as_read, garbled = evidence[:2]
        doubt = as_read + garbled
        if evidence.words < QUOTATION:
            local, doubt = (as_read, garbled, doubt), 0.0
            for factor, part, power in self._terms(pattern, exact_on_page, *evidence[2:]):
                doubt += factor * (local[part] + _LEAST_ODDS) ** power
        return round(min(evidence.prior / (1 + doubt), HIGHEST_INEXACT), 3)

    def reasons(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> list[str]:
        """What the corpus says for or against a hit."""
        if evidence.words >= QUOTATION:
            return []
        facts, name = self.facts(pattern, evidence, exact_on_page), self._patterns[pattern]
        reasons = [f"this spelling stands {_times(facts.times)}, and {name} {_times(facts.exact)}"]
        if exact_on_page:
            reasons.append(f"{name} is on the same page")
        elif facts.dilution > 0.5:
            reasons.append(f"in {facts.size / 1e6:,.0f} MB of text, so rare a pattern has many look-alikes")
        doubts = self._doubts(evidence, facts)
        worth = max(0.15, *(odds / 3 for odds, _ in doubts))
        told = [each for odds, each in doubts if odds >= worth and each.name in _REASONS]
        return reasons + [_REASONS[each.name].format(each.word) for each in told]

    def _doubts(self, evidence: Evidence, facts: Facts) -> list[tuple[float, Hypothesis]]:
        model, found = self._hypotheses(evidence, facts)
        return model.doubts(found)

    def _hypotheses(self, evidence: Evidence, facts: Facts) -> tuple[Model, list[Hypothesis]]:
        vocabulary = None if evidence.unknown is None else self.vocabulary
        model = model_for("pooled with the corpus's words" if vocabulary else "pooled")
        return model, [*hypotheses(evidence, facts, vocabulary)]

    def _new_terms(self, pattern: int, exact_on_page: bool, *about: Any) -> list[tuple[float, int, float]]:
        """Each doubt is a factor times a power of the local odds: as read (0), garbled (1), or both (2)."""
        evidence = Evidence(1, 1, *about)
        model, found = self._hypotheses(evidence, self.facts(pattern, evidence, exact_on_page))
        local = {name for name, features, _ in found if features.pop(_LOCAL_ODDS, None) is not None}
        return [
            (
                factor,
                {"as read": 0, "garbled": 1}.get(name, 2),
                model.weight(name, _LOCAL_ODDS) * (name in local),
            )
            for factor, (name, _, _) in model.doubts(found)
        ]


def _times(count: int) -> str:
    return {0: "never", 1: "once", 2: "twice"}.get(count, f"{count:,} times")
