"""Costs from evidence: minus the log of the chance that what was printed is read in that way.

Which edits lie behind a misread word depends on the costs, and the costs on the edits, so the two are
found in turn (Viterbi training). Rules of several symbols are proposed from neighbouring edits, and kept
only where they explain the evidence far better than those edits apart.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, edit_cost, folded, is_single
from inkgrep.confusions.stated import Rule
from inkgrep.fitting.counts import Count, EditCounter, times_printed
from inkgrep.fitting.edits import cheapest_edits
from inkgrep.fitting.evidence import Observations
from inkgrep.symbols import unaccented

# Each rule of several symbols slows the scan.
MOST_LONG_RULES = 200
# In nats: how much likelier a long rule must make each of its cases, and all of them together.
_LEAST_ADVANTAGE = 1.0
_LEAST_GAIN = 6.0
# Sightings taken off every count, so that a misreading seen once says little. There are far more
# possible long rules than single ones, so more of them turn up by chance.
_DISCOUNT = 0.7
_LONG_DISCOUNT = 2.0
# Added to the times that a symbol was printed, so that a rare symbol says little.
_EXTRA_CHANCES = 100
# How far evidence can raise a starting list's cost: other pages will have errors that these lack.
_MOST_RISE = 0.35
# Guessed evidence can show that an error is not common, but not that it is rare.
_GUESSED_CEILING = 0.65
# A starting rule this cheap says that two spellings are one, and no count of errors bears on that.
_EQUIVALENT = 0.1
# Added to a dropped letter. Part of a longer word passes for a word with its first letters lost, and at their
# counted cost `llington` would be a better match for `Billington` than `Wellington` is.
_DROP_SURCHARGE = 0.12
# A smaller change from the starting list is not worth a line, unless its rule was seen this often.
_LEAST_CHANGE = 0.045
_WORTH_SHOWING = 3


class LearnedRule(NamedTuple):
    """A cost, and the counts behind it: seen so many times, of so many that its printed side stood."""

    cost: float
    seen: int
    printed: int


def learn(
    evidence: Observations, start: Confusions, most_long_rules: int = MOST_LONG_RULES
) -> dict[Rule, LearnedRule]:
    """The rules to lay over a starting list, whose own costs count for less as the evidence grows."""
    counter, estimator = EditCounter(evidence), _Estimator(evidence, folded(start, evidence.ignore_case))
    costs: dict[Rule, float] = {}
    for _ in range(2):
        costs = estimator.costs(counter.edits(estimator.with_costs(costs)))
    proposals = counter.runs_of_edits(estimator.with_costs(costs))
    # Proposals overlap. Let too many compete for the same cases, then keep the winners.
    costs |= estimator.best_long_rules(proposals, costs, 3 * most_long_rules)
    for _ in range(3):
        counts = counter.edits(estimator.with_costs(costs))
        costs = estimator.costs(counts)
        costs |= estimator.best_long_rules(counts, costs, most_long_rules)
    printed = times_printed(evidence.counts)
    return {
        rule: LearnedRule(round(cost, 2), counts.get(rule, Count()).seen, round(printed[rule[0]]))
        for rule, cost in costs.items()
        if abs(cost - estimator.starting_cost(rule)) >= _LEAST_CHANGE
        or (rule in estimator.starting_rules and counts.get(rule, Count()).seen >= _WORTH_SHOWING)
    }


def with_costs(confusions: Confusions, costs: Mapping[Rule, float]) -> Confusions:
    rules = {printed: dict(readings) for printed, readings in confusions.rules.items()}
    for (printed, read), cost in costs.items():
        rules.setdefault(printed, {})[read] = cost
    return replace(confusions, rules=rules)


class _Estimator:
    def __init__(self, evidence: Observations, start: Confusions) -> None:
        self.start = start
        self.starting_rules = {(printed, read) for printed, costs in start.rules.items() for read in costs}
        self.guessed = evidence.guessed
        self.chances = times_printed(evidence.weights)

    def with_costs(self, costs: Mapping[Rule, float]) -> Confusions:
        return with_costs(self.start, costs)

    def is_new_and_long(self, rule: Rule) -> bool:
        return not is_single(*rule) and rule not in self.starting_rules

    def starting_cost(self, rule: Rule) -> float:
        return math.inf if self.is_new_and_long(rule) else edit_cost(self.start, *rule)

    def costs(self, counts: Mapping[Rule, Count]) -> dict[Rule, float]:
        """The costs of single edits and of the starting rules, where the evidence bears on them."""
        return {
            rule: self.cost(rule, counts.get(rule, Count()))
            for rule in {*counts, *self.starting_rules}
            if not self.is_new_and_long(rule)
            and rule[0] in self.chances
            and not (self.guessed and " " in "".join(rule))
        }

    def cost(self, rule: Rule, count: Count) -> float:
        """What was seen, less the discount, plus what is left of the starting chance after so many trials."""
        printed, read = rule
        chances, starting_cost = self.chances[printed], self.starting_cost(rule)
        discount = _LONG_DISCOUNT if self.is_new_and_long(rule) else _DISCOUNT
        chance = count.weight * (1 - discount / max(count.support, discount)) / (chances + _EXTRA_CHANCES)
        starting_chance = math.exp(-NATS_PER_COST * min(starting_cost, 10))
        chance += starting_chance / (1 + chances * starting_chance / _DISCOUNT)
        cost = max(-math.log(chance) / NATS_PER_COST, 0.01)
        # A difference of accents alone must stay a hit, however rarely the OCR makes it.
        if starting_cost <= _EQUIVALENT or (
            len(read) == len(printed) == 1 and unaccented(printed) == unaccented(read)
        ):
            return min(cost, starting_cost)
        if read in printed and printed.isalpha():
            cost += _DROP_SURCHARGE
        unexplained = self.start.substitution if printed and read else self.start.indel
        ceiling = max(starting_cost, _GUESSED_CEILING) if self.guessed else starting_cost + _MOST_RISE
        return min(cost, ceiling, unexplained)

    def best_long_rules(
        self, counts: Mapping[Rule, Count], costs: Mapping[Rule, float], most: int
    ) -> dict[Rule, float]:
        """Of the new long rules among `counts`, those that add most to the likelihood under `costs`."""
        without = self.with_costs(costs)
        gains = {}
        for rule, count in counts.items():
            if count.support <= _LONG_DISCOUNT or not self.is_new_and_long(rule):
                continue
            cost = self.cost(rule, count)
            advantage = NATS_PER_COST * (cheapest_edits(without, *rule)[0] - cost)
            gain = (count.support - _LONG_DISCOUNT) * advantage
            if advantage >= _LEAST_ADVANTAGE and gain >= _LEAST_GAIN and cost < self.start.substitution:
                gains[rule] = gain
        best = sorted(gains, key=lambda rule: (-gains[rule], rule))[:most]
        return {rule: self.cost(rule, counts[rule]) for rule in best}
