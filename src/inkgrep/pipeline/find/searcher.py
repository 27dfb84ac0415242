"""Hands the matcher's candidates to the scorer, and keeps those that are likely enough."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from inkgrep.alignment import Step
from inkgrep.match.automaton.compiler import LONGEST_MATCH
from inkgrep.match.candidate import Candidate, Candidates
from inkgrep.match.limits import least_score
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.match.restating import RESTATED_SCORE, Restated
from inkgrep.native.rows import CERTAIN, Match, Matches
from inkgrep.pipeline.batch import Batch
from inkgrep.scoring.census import Evidence, least_local_score

if TYPE_CHECKING:
    from inkgrep.scoring.scorer import Scorer


def candidate_of(match: Match) -> Candidate:
    return Candidate(match.start, match.end, match.expansion, match.cost)


class Searcher:
    """Finds the matches in a text of UTF-8 with LF line ends, that have a local score of `least` or more.

    For a `pooled` search that takes in those that the corpus may yet raise to a hit, and all that the census
    counts. If scores are not `shown`, and none could change which matches there are, inexact ones get 0.
    """

    def __init__(
        self, patterns: Sequence[str], options: MatchOptions, pooled: bool = False, shown: bool = True
    ) -> None:
        self.matcher = Matcher(patterns, options)
        self.patterns = self.matcher.patterns
        self.least = least_local_score(least_score(options)) if pooled else least_score(options)
        self._options = options
        expansions = self.matcher.expansions
        self._pattern_of = [expansion.pattern for expansion in expansions]
        # Otherwise a candidate that costs nothing is certain.
        self._doubts_exact = options.whole_words or any(expansion.prior < 1 for expansion in expansions)
        self._unscored = not (shown or self.least or options.queries or len(expansions) > len(self.patterns))

    @cached_property
    def scorer(self) -> "Scorer":
        """Not made until a candidate needs it."""
        from inkgrep.scoring.scorer import Scorer

        return Scorer(self.matcher, self.least)

    @cached_property
    def _narrowings(self) -> list[Callable[[bytes, Matches], Matches]]:
        """What --capitals and --queries leave of the matches."""
        options, steps = self._options, list[Callable[[bytes, Matches], Matches]]()
        if options.capitals:
            from inkgrep.pipeline.find.capitals import capitalised, capitals_of

            capitals = [
                capitals_of(text, options.of_pattern(n).regex) for n, text in enumerate(self.patterns)
            ]
            steps.append(partial(capitalised, capitals=capitals))
        if options.queries:
            from inkgrep.pipeline.find.rivals import longest_names

            steps.append(partial(longest_names, labels=[query.label for query in options.queries]))
        return steps

    def warm(self) -> None:
        """Load the word list now, so that forked workers share it."""
        if self._options.max_cost != 0 and not self._unscored:
            self.scorer.warm()

    def find(self, text: bytes, start: int = 0, stop: int | None = None) -> Batch:
        """The matches that start in `text[start:stop]`. The text's ends count as a document's."""
        batch = Batch(text, start, len(text) if stop is None else stop, Matches())
        candidates, restated = self.matcher.read(text)
        if candidates or restated:
            matches = self._scored(text, candidates, batch.evidence)
            if len(self.matcher.expansions) > len(self.patterns):
                matches = _best_of_overlapping(matches)
            if restated:
                matches = _merged(matches, self._scored_plainly(restated, batch.evidence))
            for narrow in self._narrowings:
                matches = narrow(text, matches)
            if start or stop is not None:
                starts = matches.column("start")
                matches = matches.between(bisect_left(starts, start), bisect_left(starts, batch.stop))
            batch.matches = matches
        return batch

    def language(self, text: bytes, match: Match) -> str | None:
        """The code of the language in which the match was judged. None if none was needed, or known."""
        if not match.cost:
            return None
        text, candidate, _ = self.matcher.plainly(text, candidate_of(match))
        return self.scorer.language(text, candidate) if candidate.cost else None

    def _scored_plainly(self, restated: Restated, evidence: list[Evidence]) -> list[Match]:
        """Each has the score of its plain form, but never that of an exact match."""
        if self.least > RESTATED_SCORE:
            return []
        found = dict(zip(restated.plain.column("start"), restated.found, strict=True))
        most = round(RESTATED_SCORE * CERTAIN)
        return [
            Match(*found[match.start], match.pattern, min(match.score, most), evidence=match.evidence)
            for match in self._scored(restated.text, restated.plain, evidence)
        ]

    def _scored(self, text: bytes, candidates: Candidates, evidence: list[Evidence]) -> Matches:
        """The candidates as matches, without the unlikely. What they leave for pooling joins the list."""
        costs = candidates.column("cost")
        if not self._unscored and (self._doubts_exact or any(costs)):
            scores, seen = self.scorer.score(text, candidates)
        else:
            scores, seen = [0 if cost else CERTAIN for cost in costs], {}
        unlikely = [row for row, score in enumerate(scores) if score < 0]
        if len(unlikely) == len(scores):
            return Matches()
        matches = Matches.extending(candidates, Match())
        if len(self._pattern_of) > 1:
            matches.fill("pattern", map(self._pattern_of.__getitem__, candidates.column("expansion")))
        matches.fill("score", scores)
        for row in sorted(seen):
            evidence.append(seen[row])
            matches.set(row, "evidence", len(evidence))
        return matches.without(unlikely)

    def align(self, text: bytes, match: Match) -> tuple[Step, ...]:
        return self.matcher.align(text, candidate_of(match))

    def reasons(self, text: bytes, match: Match) -> list[str]:
        """Why the local score is not higher."""
        if match.score == CERTAIN:
            return []
        text, candidate, notes = self.matcher.plainly(text, candidate_of(match))
        is_exact = not candidate.cost and self.matcher.expansions[candidate.expansion].prior == 1
        return [*notes, *(() if is_exact else self.scorer.reasons(text, candidate))]

    def normalized(self, text: bytes, match: Match) -> float:
        from inkgrep.scoring.normalized import normalized_cost, words_alone

        steps = self.matcher.align(*self.matcher.plainly(text, candidate_of(match))[:2])
        if self._options.any_order:
            steps = tuple(map(words_alone, steps))
        printed, read = "".join(step.printed for step in steps), "".join(step.read for step in steps)
        return normalized_cost(printed, read, self.matcher.confusions, self._options)


def _merged(matches: Matches, more: list[Match]) -> Matches:
    """There are few `more`, so only the matches that they overlap are looked at."""
    starts, ends, contested = matches.column("start"), matches.column("end"), set[int]()
    for match in more:
        near = range(bisect_left(starts, match.start - LONGEST_MATCH), bisect_left(starts, match.end))
        contested.update(index for index in near if ends[index] > match.start)
    rest, merged, done = matches.without(sorted(contested)), Matches(), 0
    starts = rest.column("start")
    for match in _best_of_overlapping([*matches.only(contested), *more]):
        merged.cells += rest.between(done, done := bisect_left(starts, match.start)).cells
        merged.cells.extend(match)
    merged.cells += rest.between(done, len(rest)).cells
    return merged


def _best_of_overlapping(matches: Iterable[Match]) -> Matches:
    """Where two matches of one pattern overlap, the likelier stays."""
    kept, taken = [], set[tuple[int, int]]()
    for match in sorted(matches, key=lambda m: (-m.score, m.cost, m.start - m.end, m.start, m.expansion)):
        places = {(match.pattern, at) for at in range(match.start, match.end)}
        if taken.isdisjoint(places):
            taken |= places
            kept.append(match)
    return Matches.of(sorted(kept, key=lambda match: (match.start, match.pattern)))
