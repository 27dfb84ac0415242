"""Patterns and options in, scored matches out."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Protocol

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions, folded
from inkgrep.match.bounds import bounds_for, check_limit, check_request, least_score
from inkgrep.match.finder import Finder
from inkgrep.match.labels import UNIT
from inkgrep.match.measure_spellings import fewest_symbols, is_wildcard, shortest_length
from inkgrep.match.options import Match, MatchOptions
from inkgrep.match.plain import Span
from inkgrep.match.spellings import Spellings, literal

if TYPE_CHECKING:
    from inkgrep.match.score.scorer import Scorer


class AnyFinder(Protocol):
    def scan(self, data: bytes) -> list[Span]: ...

    def align(self, data: bytes, span: Span) -> tuple[Step, ...]: ...


class Matcher:
    """Texts are UTF-8 with LF line ends. A pattern that is given twice counts once.

    Sound-alikes are so many that they are sought only to a low cost, and one may displace the pattern's own
    spelling. So a pattern may stand in `patterns` a second time, as a *twin* that is sought as plain text.
    """

    def __init__(self, patterns: Sequence[str], options: MatchOptions) -> None:
        self.patterns = tuple(dict.fromkeys(patterns))
        check_request(self.patterns, options)
        self._options = options
        self._least = least_score(options)
        has_twins = options.sounds_like and options.max_cost is None and not options.any_order
        self._twins = self.patterns if has_twins else ()
        self.finder, self._confusions = _compiled(self.patterns, self._twins, options)
        self.patterns += self._twins

    @cached_property
    def scorer(self) -> "Scorer":
        """Not made until a hit needs it."""
        from inkgrep.match.score.scorer import Scorer

        return Scorer(self.patterns, self.finder.align, self._options, self._least)

    def warm(self) -> None:
        """Load the word list now, so that forked workers share it."""
        if self._options.max_cost != 0:
            _ = self.scorer.lexicon

    def find(self, text: bytes, start: int = 0, stop: int | None = None) -> list[Match]:
        """The hits that start in `text[start:stop]`, in order. The text's ends count as a document's."""
        spans = self.finder.scan(text)
        if not spans:
            return []
        wanted = range(start, len(text) if stop is None else stop)
        if self._twins:
            matches = _without_twins(self._scored(text, spans), len(self._twins))
            return [match for match in matches if self._is_wanted(text, _span(match), wanted)]
        if start or stop is not None or self._options.inexact:
            spans = [span for span in spans if self._is_wanted(text, span, wanted)]
        return self._scored(text, spans)

    def _is_wanted(self, text: bytes, span: Span, starts: range) -> bool:
        return span[0] in starts and not (self._options.inexact and self._grep_finds(text, span))

    def _scored(self, text: bytes, spans: list[Span]) -> list[Match]:
        matches = []
        least, free_is_exact = self._least, not self._options.sounds_like
        for span in spans:
            first, end, pattern, cost = span
            score = 1.0 if not cost and free_is_exact else self.scorer.score(text, span)
            if score is None:
                if isinstance(self.finder, Finder):
                    self.finder.dismiss(text, span)
            elif score >= least:
                matches.append(Match(first, end, pattern, cost / UNIT, score))
        return matches

    def align(self, text: bytes, match: Match) -> tuple[Step, ...]:
        return self.finder.align(text, _span(match))

    def reasons(self, text: bytes, match: Match) -> list[str]:
        """Why the score is not higher."""
        return [] if match.score == 1 else self.scorer.reasons(text, _span(match))

    def normalized(self, text: bytes, match: Match) -> float:
        from inkgrep.match.normalizing import normalized_cost

        steps = self.align(text, match)
        if self._options.any_order:
            steps = tuple(_words_alone(step) for step in steps)
        printed, read = "".join(step.printed for step in steps), "".join(step.read for step in steps)
        return normalized_cost(printed, read, self._confusions, self._options)

    def _grep_finds(self, text: bytes, span: Span) -> bool:
        start, end, pattern, cost = span
        read = text[start:end].decode(errors="replace")
        if self._options.regex:
            return not cost and "\n" not in read
        if self._options.ignore_case:
            return self.patterns[pattern].lower() in read.lower()
        return self.patterns[pattern] in read


def _without_twins(matches: list[Match], count: int) -> list[Match]:
    """Where a pattern's match overlaps its twin's, the better stays."""
    kept, taken = [], set[tuple[int, int]]()
    for match in sorted(
        matches, key=lambda match: (-match.score, match.cost, match.start - match.end, match)
    ):
        places = {(match.pattern % count, at) for at in range(match.start, match.end)}
        if taken.isdisjoint(places):
            taken |= places
            kept.append(match)
    return sorted(kept, key=lambda match: (match.start, match.pattern % count))


def _span(match: Match) -> Span:
    return match.start, match.end, match.pattern, round(match.cost * UNIT)


def _words_alone(step: Step) -> Step:
    return Step("match", " ", " ", 0.0) if step.op == "insert" and not step.cost else step


def _compiled(
    patterns: Sequence[str], twins: Sequence[str], options: MatchOptions
) -> tuple[AnyFinder, Confusions]:
    """Only the compilers that the options call for are imported."""
    confusions = folded(options.confusions, options.ignore_case)
    graphs, bounds = [], []
    for pattern in patterns:
        spellings, named, shortest = _spellings(pattern, options)
        check_limit(pattern, shortest, options)
        graphs.append(spellings)
        bounds.append(bounds_for(named, options, options.sounds_like or _has_wildcard(spellings)))
    for twin in twins:
        graphs.append(literal(twin, options.ignore_case))
        bounds.append(bounds_for(len(graphs[-1].arcs), options))
    if options.transitive:
        from inkgrep.match.chains import with_chains

        confusions = with_chains(confusions, graphs)
    if options.any_order:
        from inkgrep.match.any_order import AnyOrderFinder

        phrases = [*zip(patterns, bounds, strict=True)]
        return AnyOrderFinder(
            phrases, confusions, options, lambda word: bounds_for(len(word) + 1, options, options.sounds_like)
        ), confusions
    if options.regex:
        from inkgrep.match.regex.finder import RegexFinder

        return RegexFinder([*zip(graphs, bounds, strict=True)], confusions, options), confusions
    return Finder([*zip(graphs, bounds, strict=True)], confusions, options), confusions


def _has_wildcard(spellings: Spellings) -> bool:
    return any(is_wildcard(arc.symbol) for arc in spellings.arcs)


def _spellings(pattern: str, options: MatchOptions) -> tuple[Spellings, int, int]:
    """The graph, how many symbols the pattern names, and the length of the shortest match."""
    if options.regex:
        from inkgrep.match.regex import regex_spellings

        spellings = regex_spellings(pattern, options.ignore_case)
        return spellings, fewest_symbols(spellings), shortest_length(spellings)
    spellings = literal(pattern, options.ignore_case)
    symbols = len(spellings.arcs)
    if options.sounds_like:
        from inkgrep.match.sounds import sound_alikes

        spellings = sound_alikes(pattern, options.ignore_case)
    return spellings, symbols, symbols
