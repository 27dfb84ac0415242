"""Patterns and options in, scored matches out."""

from collections.abc import Sequence
from math import exp

from inkgrep.alignment import Step
from inkgrep.confusions.costs import folded
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton import Bounds
from inkgrep.match.finder import Finder
from inkgrep.match.labels import NEVER, UNIT
from inkgrep.match.options import DEFAULT_MIN_SCORE, Match, MatchOptions
from inkgrep.match.spellings import literal


class Matcher:
    def __init__(self, patterns: Sequence[str], options: MatchOptions) -> None:
        self.patterns = tuple(patterns)
        self._options = options
        if not all(self.patterns):
            raise InkgrepError("a pattern is empty")
        compiled = []
        for pattern in self.patterns:
            limit = round(
                UNIT * (min(0.2 * len(pattern), 2.5) if options.max_cost is None else options.max_cost)
            )
            reach = limit if options.max_cost is None else NEVER
            compiled.append(
                (literal(pattern, options.ignore_case), Bounds(limit, reach, options.whole_words))
            )
        self._finder = Finder(compiled, folded(options.confusions, options.ignore_case), options)
        self._least = options.min_score
        if self._least is None:
            self._least = DEFAULT_MIN_SCORE if options.max_cost is None else 0.0

    def warm(self) -> None:
        pass

    def find(self, text: bytes, start: int = 0, stop: int | None = None) -> list[Match]:
        stop = len(text) if stop is None else stop
        matches = []
        for first, end, pattern, cost in self._finder.scan(text):
            score = round(exp(-cost / UNIT * 6 / len(self.patterns[pattern])), 3)
            exact = self.patterns[pattern].lower() in text[first:end].decode().lower()
            if (
                start <= first < stop
                and score >= (self._least or 0)
                and not (self._options.inexact and exact)
            ):
                matches.append(Match(first, end, pattern, cost / UNIT, score))
        return matches

    def align(self, text: bytes, match: Match) -> tuple[Step, ...]:
        return self._finder.align(text, (match.start, match.end, match.pattern, round(match.cost * UNIT)))

    def reasons(self, text: bytes, match: Match) -> list[str]:
        return []

    def normalized(self, text: bytes, match: Match) -> float:
        return match.cost / len(self.patterns[match.pattern])
