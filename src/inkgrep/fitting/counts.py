"""Counts how often each edit was made, and how often it could have been."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.stated import Rule
from inkgrep.fitting.edits import LONGEST_LEARNED_SIDE, cheapest_edits, core
from inkgrep.fitting.evidence import Observations, is_gap
from inkgrep.symbols import HYPHENS


@dataclass(slots=True)
class Count:
    """`support` says how many separate sightings these are worth: one slip repeated is worth few."""

    seen: int = 0
    weight: float = 0.0
    support: float = 0.0

    def add(self, other: "Count") -> None:
        self.seen += other.seen
        self.weight += other.weight
        self.support += other.support


class EditCounter:
    def __init__(self, evidence: Observations) -> None:
        # Many words share their misread part, which is aligned once.
        self.cases: dict[tuple[Rule, bool], Count] = defaultdict(Count)
        for (printed, read), seen in evidence.counts.items():
            if printed != read:
                count = Count(seen, evidence.weights[printed, read], math.sqrt(seen))
                self.cases[core(printed, read), is_gap(printed)].add(count)

    def edits(self, confusions: Confusions) -> dict[Rule, Count]:
        """The edits that explain the evidence most cheaply under these costs."""
        return self._count(confusions, iter)

    def runs_of_edits(self, confusions: Confusions) -> dict[Rule, Count]:
        """Neighbouring edits, taken together: the rules of several symbols that might explain more."""
        return self._count(confusions, _runs)

    def _count(
        self, confusions: Confusions, rules_in: Callable[[list[Rule]], Iterator[Rule]]
    ) -> dict[Rule, Count]:
        totals: dict[Rule, Count] = defaultdict(Count)
        for (case, in_gap), count in self.cases.items():
            for printed, read in rules_in(cheapest_edits(confusions, *case)[1]):
                # Specks are far commoner between words than in them, and would make a word's too cheap.
                if printed != read and (printed or not in_gap):
                    totals[printed, read].add(count)
        return totals


def times_printed(readings: Mapping[Rule, float]) -> dict[str, float]:
    """How often each short string was printed. A speck, printed as "", has one chance a letter."""
    words: dict[str, float] = defaultdict(float)
    for (printed, _), weight in readings.items():
        words[printed] += weight
    times: dict[str, float] = defaultdict(float)
    for word, weight in words.items():
        for length in range(1 if is_gap(word) else 0, LONGEST_LEARNED_SIDE + 1):
            for start in range(len(word) - max(length, 1) + 1):
                times[word[start : start + length]] += weight
    return dict(times)


def _runs(steps: list[Rule]) -> Iterator[Rule]:
    """Each run of steps that could be one rule: it has at most one matching symbol."""
    for first in range(len(steps)):
        printed, read, matches = "", "", 0
        for source, target in steps[first:]:
            printed, read, matches = printed + source, read + target, matches + (source == target)
            if matches > 1 or max(len(printed), len(read)) > LONGEST_LEARNED_SIDE:
                break
            # A broken word, in text whose line ends were made spaces.
            is_break = not printed and len(read) == 2 and read[0] in HYPHENS and read[1] == " "
            if is_break or (printed and read and (printed == " " or " " not in printed + read)):
                yield printed, read
