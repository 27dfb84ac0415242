"""Relevance feedback: what a few accepted and rejected spellings say about the costs of a list.

The verdicts hold no correctly read text, so they cannot say how often an error is made, only whether it is
commoner among the errors than the list expects. Each rule's chance is therefore multiplied by a factor with
a gamma prior, whose posterior mean is (prior + seen) / (prior + expected).
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, edit_cost, folded
from inkgrep.confusions.stated import Rule, Verdict
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.fitting.edits import cheapest_edits

# The next three were chosen with benchmarks/feedback.py.
# The shape of the prior, in sightings. A small one lets a single verdict count for much.
PRIOR = 1.0
# How many sightings of each of its edits a rejected spelling led one to expect in vain.
REJECTED_WEIGHT = 0.1
# What verdicts cannot make a rule cheaper than, in sightings.
LEAST_COST = 0.15
# A spelling with more edits than this share of the pattern's length is another name for the thing sought,
# and no misreading of it.
_MOST_EDITS = 0.5
# Aligning takes time by the square of the length.
_LONGEST = 200
# A pattern with one of these was probably a regular expression, and is not what was printed.
_OPERATORS = frozenset("\\[]|*+?^{}")


class Adjustment(NamedTuple):
    """What is added to a rule's `cost`."""

    cost: float
    change: float


def adjustments(start: Confusions, verdicts: Iterable[Verdict]) -> dict[Rule, Adjustment]:
    """The changes to the costs of `start` that the verdicts call for, whatever their order."""
    start = folded(start)
    seen: Counter[Rule] = Counter()
    in_vain: Counter[Rule] = Counter()
    patterns = []
    for pattern, spelling, accepted in verdicts:
        edits = _edits(start, spelling_key(pattern), spelling_key(spelling))
        (seen if accepted else in_vain).update(edits)
        if accepted and edits:
            patterns.append((spelling_key(pattern), len(edits)))
    expected = _expected(start, patterns)
    changes = {}
    for rule in sorted(seen.keys() | in_vain.keys()):
        cost = edit_cost(start, *rule)
        factor = (PRIOR + seen[rule]) / (PRIOR + expected[rule] + REJECTED_WEIGHT * in_vain[rule])
        unexplained = start.substitution if all(rule) else start.indel
        new = cost - math.log(factor) / NATS_PER_COST
        new = min(max(new, min(cost, LEAST_COST)), max(cost, unexplained))
        if change := round(new - cost, 2):
            changes[rule] = Adjustment(cost, change)
    return changes


def _edits(confusions: Confusions, printed: str, read: str) -> list[Rule]:
    """The misreadings that a spelling teaches of, if any."""
    if max(len(printed), len(read)) > _LONGEST or _OPERATORS.intersection(printed):
        return []
    edits = [step for step in cheapest_edits(confusions, printed, read)[1] if step[0] != step[1]]
    return edits if len(edits) <= _MOST_EDITS * len(printed) else []


def _expected(confusions: Confusions, patterns: list[tuple[str, int]]) -> dict[Rule, float]:
    """How often each rule would be seen, if the list were right and each pattern had so many edits."""
    expected: dict[Rule, float] = defaultdict(float)
    for pattern, edits in patterns:
        chances = {
            (printed, read): pattern.count(printed) * math.exp(-NATS_PER_COST * cost)
            for printed, readings in confusions.rules.items()
            if printed in pattern
            for read, cost in readings.items()
        }
        # A short list leaves most errors unexplained. Count those as thirty to a symbol.
        total = sum(chances.values()) + 30 * len(pattern) * math.exp(-NATS_PER_COST * confusions.substitution)
        for rule, chance in chances.items():
            expected[rule] += edits * chance / (total or 1)
    return expected
