"""Lays the rules of one list over those of the lists before it."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, ceiling, edit_cost, folded, is_single
from inkgrep.confusions.stated import OFF, Rule
from inkgrep.symbols import fold

# Follows the name of a list, as the origin of a rule that its `unseen` raised.
UNSEEN = " (unseen)"


class RuleLayers:
    """The rules of the lists laid down so far, and the list that each comes from."""

    def __init__(self) -> None:
        self.costs: dict[str, dict[str, float]] = {}
        self.origins: dict[str, dict[str, str]] = {}
        self._fold = cache(fold)

    def lay(self, origin: str, rules: Mapping[str, Mapping[str, float | None]], combination: float) -> None:
        later = {
            printed: {read: combination if cost is None else cost for read, cost in readings.items()}
            for printed, readings in rules.items()
        }
        if later and self.costs:
            self._overrule(origin, later)
        for printed, readings in later.items():
            self.costs.setdefault(printed, {}).update(readings)
            self.origins.setdefault(printed, {}).update(dict.fromkeys(readings, origin))
        if any(OFF in readings.values() for readings in later.values()):
            self.costs = {
                printed: {read: cost for read, cost in readings.items() if cost != OFF}
                for printed, readings in self.costs.items()
            }

    def adjust(self, origin: str, changes: Mapping[str, Mapping[str, float]], unlisted: Confusions) -> None:
        """Add to the costs so far. A rule that is off stays off, and an unknown long one stays unknown."""
        if not changes:
            return
        present = folded(replace(unlisted, rules=self.costs))
        known = {(self._fold(side), self._fold(read)) for side in self.origins for read in self.origins[side]}
        adjusted: dict[str, dict[str, float]] = {}
        for side, readings in changes.items():
            for reading, change in readings.items():
                printed, read = rule = self._fold(side), self._fold(reading)
                if read in present.rules.get(printed, ()) or (is_single(*rule) and rule not in known):
                    cost = max(edit_cost(present, printed, read) + change, 0.0)
                    adjusted.setdefault(printed, {})[read] = round(cost, 9)
        self.lay(f"{origin} (adjusted)", adjusted, 0.0)

    def doubt(self, origin: str, unseen: Mapping[str, float], unlisted: Confusions) -> None:
        """Raise the rules so far for each string towards its cost: the odds against the two are added."""
        if not unseen:
            return
        present = folded(replace(unlisted, rules=self.costs))
        raised: dict[str, dict[str, float]] = {}
        for side, level in unseen.items():
            printed = self._fold(side)
            for read, cost in present.rules.get(printed, {}).items():
                rise = math.log1p(math.exp(-NATS_PER_COST * abs(level - cost))) / NATS_PER_COST
                new = round(min(max(cost, level) + rise, ceiling(present, printed, read, cost)), 2)
                if new > cost:
                    raised.setdefault(printed, {})[read] = new
        self.lay(origin + UNSEEN, raised, 0.0)

    def _overrule(self, origin: str, later: dict[str, dict[str, float]]) -> None:
        """Keep an earlier `H: {B: 0.3}` from undercutting a later `h: {b: 0.9}` once case is folded."""
        floors: dict[Rule, float] = {}
        for printed, readings in later.items():
            side = self._fold(printed)
            for read, cost in readings.items():
                rule = side, self._fold(read)
                if cost <= floors.get(rule, OFF):
                    floors[rule] = cost
        for printed, readings in self.costs.items():
            side = self._fold(printed)
            for read, cost in readings.items():
                floor = floors.get((side, self._fold(read)), cost)
                if floor > cost:
                    readings[read], self.origins[printed][read] = floor, origin
