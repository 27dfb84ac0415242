"""Costs from evidence: minus the log of the chance that what was printed is read in that way.

Which edits lie behind a misread word depends on the costs, and the costs on the edits, so the two are
found in turn (Viterbi training). Rules of several symbols are proposed from neighbouring edits, and kept
only where they explain the evidence far better than those edits apart.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from inkgrep.confusions.costs import (
    NATS_PER_COST,
    Confusions,
    ceiling,
    edit_cost,
    folded,
    is_equivalence,
    is_single,
)
from inkgrep.confusions.stated import Rule
from inkgrep.fitting.counts import Count, EditCounter, times_printed
from inkgrep.fitting.edits import cheapest_edits
from inkgrep.fitting.evidence import Observations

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
# Added to a dropped letter. Part of a longer word passes for a word with its first letters lost, and at their
# counted cost `llington` would be a better match for `Billington` than `Wellington` is.
_DROP_SURCHARGE = 0.12
# A smaller change from the starting list is not worth a line.
_LEAST_CHANGE = 0.045


class LearnedRule(NamedTuple):
    """A cost, and the counts behind it: seen so many times, of so many that its printed side stood."""

    cost: float
    seen: int
    printed: int


def learn(
    evidence: Observations, start: Confusions, most_long_rules: int = MOST_LONG_RULES, worth_showing: int = 3
) -> dict[Rule, LearnedRule]:
    """The rules to lay over a starting list, whose own costs count for less as the evidence grows.

    A starting rule whose cost hardly changes is among them only if it was seen `worth_showing` times.
    """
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
        or (rule in estimator.starting_rules and counts.get(rule, Count()).seen >= worth_showing)
    }


def learn_briefly(
    evidence: Observations, start: Confusions
) -> tuple[dict[Rule, LearnedRule], dict[str, float]]:
    """The rules that were seen; and in place of the far more that were not, a list's `unseen` costs."""
    rules, chances = learn(evidence, start, worth_showing=1), times_printed(evidence.weights)
    # A count of none leaves odds of 1 / starting chance + chances / discount against a rule: see `cost`.
    unseen = {
        printed: max(round(math.log(chances[printed] / _DISCOUNT) / NATS_PER_COST, 2), 0.0)
        for (printed, _), rule in rules.items()
        if not rule.seen
    }
    return {rule: each for rule, each in rules.items() if each.seen}, unseen


def with_costs(confusions: Confusions, costs: Mapping[Rule, float]) -> Confusions:
    rules = {printed: dict(readings) for printed, readings in confusions.rules.items()}
    for (printed, read), cost in costs.items():
        rules.setdefault(printed, {})[read] = cost
    return replace(confusions, rules=rules)


class _Estimator:
    def __init__(self, evidence: Observations, start: Confusions) -> None:
        self.start = start
        self.starting_rules = {(printed, read) for printed, costs in start.rules.items() for read in costs}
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
            if not self.is_new_and_long(rule) and rule[0] in self.chances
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
        if read in printed and printed.isalpha() and not is_equivalence(printed, read, starting_cost):
            cost += _DROP_SURCHARGE
        return min(cost, ceiling(self.start, printed, read, starting_cost))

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
