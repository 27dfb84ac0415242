"""Hands the matcher's candidates to the scorer, and keeps those that are likely enough."""

from array import array
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.alignment import Step
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.candidate import Candidate, Candidates
from inkgrep.match.limits import least_score
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.census import least_local_score
from inkgrep.scoring.evidence import Evidence

if TYPE_CHECKING:
    from inkgrep.scoring.local.scorer import Scorer


class Match(NamedTuple):
    """A candidate with its local score. Without `evidence`, the pooled score would be the same."""

    start: int
    end: int
    pattern: int
    cost: float
    score: float
    expansion: int
    evidence: Evidence | None = None

    @property
    def candidate(self) -> Candidate:
        return Candidate(self.start, self.end, self.expansion, round(self.cost * UNIT))

    def moved(self, distance: int) -> "Match":
        return Match(self.start + distance, self.end + distance, *self[2:])


class Searcher:
    """Finds the matches in a text of UTF-8 with LF line ends.

    For a `pooled` search it also gives those that the corpus may yet raise to a hit, and those that
    `wanted` turns down, since the census counts them all. If scores are not `shown`, and none could change
    which matches there are, inexact ones get 0.
    """

    def __init__(
        self, patterns: Sequence[str], options: MatchOptions, pooled: bool = False, shown: bool = True
    ) -> None:
        self.matcher = Matcher(patterns, options)
        self.patterns = self.matcher.patterns
        self._options = options
        self._pooled = pooled
        self._least = least_local_score(least_score(options)) if pooled else least_score(options)
        self._unscored = not (shown or self._least or len(self.matcher.expansions) > len(self.patterns))

    @cached_property
    def scorer(self) -> "Scorer":
        """Not made until a candidate needs it."""
        from inkgrep.scoring.local.scorer import Scorer

        return Scorer(self.matcher, self._least)

    def warm(self) -> None:
        """Load the word list now, so that forked workers share it."""
        if self._options.max_cost != 0 and not self._unscored:
            self.scorer.warm()

    def find(self, text: bytes, start: int = 0, stop: int | None = None) -> list[Match]:
        """The matches that start in `text[start:stop]`, in order. The text's ends count as a document's."""
        matcher = self.matcher
        candidates = matcher.candidates(text)
        if not candidates:
            return []
        matches = self._scored(text, candidates)
        if len(matcher.expansions) > len(self.patterns):
            matches = _best_of_overlapping(matches)
        if start or stop is not None:
            wanted = range(start, len(text) if stop is None else stop)
            matches = [match for match in matches if match.start in wanted]
        if self._options.inexact and not self._pooled:
            matches = [match for match in matches if self.wanted(text, match)]
        return matches

    @cached_property
    def can_pack(self) -> bool:
        """Whether every exact candidate is a match with a score of 1, and its expansion is its pattern."""
        expansions = enumerate(self.matcher.expansions)
        return not self._options.inexact and all(e.pattern == n and e.prior == 1 for n, e in expansions)

    def find_apart(self, text: bytes) -> tuple[bytes, list[Match]]:
        """What `find` gives where it `can_pack`: the exact matches as packed candidates, and the others."""
        found = self.matcher.candidates(text)
        inexact = found.where("cost")
        exact, candidates = array("i", found.without(inexact).cells).tobytes(), found.only(inexact)
        return exact, self._scored(text, candidates) if candidates else []

    def wanted(self, text: bytes, match: Match) -> bool:
        """False for what --inexact leaves out."""
        return not (self._options.inexact and self.matcher.grep_finds(text, match.candidate))

    def language(self, text: bytes, match: Match) -> str | None:
        """The code of the language in which the match was judged. None if none was needed, or known."""
        return self.scorer.language(text, match.candidate) if match.cost else None

    def _scored(self, text: bytes, candidates: Candidates) -> list[Match]:
        matches = []
        least, expansions = self._least, self.matcher.expansions
        for candidate in candidates:
            start, end, number, cost = candidate
            expansion = expansions[number]
            if not cost and expansion.prior == 1:
                # Twice as quick as `Match`, and a common word has millions.
                matches.append(tuple.__new__(Match, (start, end, expansion.pattern, 0.0, 1.0, number, None)))
            elif self._unscored:
                matches.append(Match(start, end, expansion.pattern, cost / UNIT, 0.0, number))
            elif (spelling := self.scorer.spellings.of(text, candidate)) is None:
                self.matcher.reject(text, candidate)
            else:
                score, evidence = self.scorer.posterior(text, candidate, spelling)
                if score >= least:
                    matches.append(Match(start, end, expansion.pattern, cost / UNIT, score, number, evidence))
        return matches

    def align(self, text: bytes, match: Match) -> tuple[Step, ...]:
        return self.matcher.align(text, match.candidate)

    def reasons(self, text: bytes, match: Match) -> list[str]:
        """Why the local score is not higher."""
        return [] if match.score == 1 else self.scorer.reasons(text, match.candidate)

    def normalized(self, text: bytes, match: Match) -> float:
        from inkgrep.scoring.normalized import normalized_cost, words_alone

        steps = self.align(text, match)
        if self._options.any_order:
            steps = tuple(map(words_alone, steps))
        printed, read = "".join(step.printed for step in steps), "".join(step.read for step in steps)
        return normalized_cost(printed, read, self.matcher.confusions, self._options)


def _best_of_overlapping(matches: list[Match]) -> list[Match]:
    """Where two expansions of one pattern match the same text, the likelier stays."""
    kept, taken = [], set[tuple[int, int]]()
    for match in sorted(matches, key=lambda m: (-m.score, m.cost, m.start - m.end, m.start, m.expansion)):
        places = {(match.pattern, at) for at in range(match.start, match.end)}
        if taken.isdisjoint(places):
            taken |= places
            kept.append(match)
    return sorted(kept, key=lambda match: (match.start, match.pattern))
