"""The few changes to a list that would help a search most.

Counts say what a rule should cost, but not whether that matters: most misread words are found anyway. So
the learned costs are the proposals, and the hits and near misses of a real search choose among them. A
change of cost is taken to shift the log odds of each case that uses the rule, and the changes that add most
to the expected F1 are taken one by one (greedy forward selection).
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, folded
from inkgrep.confusions.stated import Rule
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.fitting.corrected import Pairs
from inkgrep.fitting.edits import cheapest_edits, core
from inkgrep.fitting.estimate import LearnedRule, learn, with_costs
from inkgrep.fitting.evaluation import Case, Trial
from inkgrep.fitting.evidence import from_pairs
from inkgrep.match.options import DEFAULT_MIN_SCORE

MOST_SUGGESTIONS = 10
# More than `evaluate` takes, since a rule needs several cases to stand out.
_MOST_QUERIES = 3000
# Cases are gathered down to this score; a lower one doubles the time. A garbled word that even so is no
# hit gets the second.
_NEAR_MISS = 0.2
_FAR_MISS = 0.02
# The share of a change in a rule's log chance that reaches the score, which weighs much else besides.
_HEED = 0.7
# In hits: what a change must be expected to gain.
_LEAST_GAIN = 0.5


class Suggestion(NamedTuple):
    """A rule with its present cost, what the pages say of it, and a case that the change should put right."""

    rule: Rule
    old_cost: float
    learned: LearnedRule
    example: Case


class _Prospect(NamedTuple):
    """A case, the log odds by which it clears the limit, and its edits before and after learning."""

    case: Case
    margin: float
    alignments: tuple[list[Rule], list[Rule]]


def suggest(collections: Sequence[Pairs], start: Confusions) -> list[Suggestion]:
    """The rules that are worth laying over `start` for these corrected texts, the most helpful first."""
    trial = Trial((pair for pairs in collections for pair in pairs), most_queries=_MOST_QUERIES)
    learned = learn(from_pairs(*collections), start)
    scores = trial.run(confusions=start, min_score=_NEAR_MISS)
    accuracy = trial.accuracy(case for case, score in scores.items() if score >= DEFAULT_MIN_SCORE)
    # What a right and a wrong hit add to F1, in proportion: its derivatives.
    worth = {True: 2 - accuracy.f1, False: -max(accuracy.f1, 0.5)}
    start = folded(start)
    both = start, with_costs(start, {rule: each.cost for rule, each in learned.items()})
    old_costs: dict[Rule, float] = {}
    users: dict[Rule, list[_Prospect]] = defaultdict(list)
    for case, score in (dict.fromkeys(trial.garbled, _FAR_MISS) | scores).items():
        before, after = (_edits(confusions, case) for confusions in both)
        prospect = _Prospect(case, _log_odds(score) - _log_odds(DEFAULT_MIN_SCORE), (before, after))
        for rule in sorted({*before, *after}):
            if rule not in old_costs:
                old_costs[rule] = cheapest_edits(start, *rule)[0]
            if rule in learned:
                users[rule].append(prospect)

    chosen: dict[Rule, float] = {}

    def chance(prospect: _Prospect, changes: Mapping[Rule, float]) -> float:
        """That the case is reported, with these changes made."""
        was = sum(old_costs[rule] for rule in prospect.alignments[0])
        now = min(sum(changes.get(rule, old_costs[rule]) for rule in way) for way in prospect.alignments)
        return (1 + math.tanh((prospect.margin + _HEED * NATS_PER_COST * (was - now)) / 2)) / 2

    def gains(rule: Rule) -> dict[Case, float]:
        trying = chosen | {rule: learned[rule].cost}
        return {
            each.case: worth[each.case.really is None] * (chance(each, trying) - chance(each, chosen))
            for each in users[rule]
        }

    suggestions: list[Suggestion] = []
    while len(chosen) < MOST_SUGGESTIONS:
        totals = {rule: _over_queries(gains(rule)) for rule in users if rule not in chosen}
        best = max(totals, key=lambda rule: (round(totals[rule], 9), rule), default=None)
        if best is None or totals[best] < _LEAST_GAIN:
            break
        helped = gains(best)
        # Rounded, or the order of a sum of floats would choose among equals.
        example = min(helped, key=lambda case: (-round(helped[case], 9), case.query, case.read))
        suggestions.append(Suggestion(best, old_costs[best], learned[best], example))
        chosen[best] = learned[best].cost
    return suggestions


def _edits(confusions: Confusions, case: Case) -> list[Rule]:
    steps = cheapest_edits(confusions, *core(spelling_key(case.query), spelling_key(case.read)))[1]
    return [(printed, read) for printed, read in steps if printed != read]


def _over_queries(gains: Mapping[Case, float]) -> float:
    """The sum, less the most that one query gives: other pages will have other words."""
    by_query: dict[str, float] = defaultdict(float)
    for case, gain in gains.items():
        by_query[case.query] += gain
    return sum(by_query.values()) - max(0, *by_query.values())


def _log_odds(score: float) -> float:
    score = min(max(score, _FAR_MISS), 1 - _FAR_MISS)
    return math.log(score / (1 - score))
