"""Patterns and options in, unscored candidates out."""

from collections.abc import Sequence
from typing import Protocol

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions, folded
from inkgrep.match.automaton.paths import fewest_symbols, is_wildcard, shortest_length
from inkgrep.match.automaton.spellings import Spellings, literal
from inkgrep.match.backends.reference import Span
from inkgrep.match.candidate import Candidate, Expansion
from inkgrep.match.finder import Finder
from inkgrep.match.limits import bounds_for, check_limit, check_request
from inkgrep.match.options import MatchOptions


class AnyFinder(Protocol):
    def scan(self, data: bytes) -> list[Span]: ...

    def align(self, data: bytes, span: Span) -> tuple[Step, ...]: ...

    def undecided_from(self, data: bytes) -> int: ...


class Matcher:
    """Texts are UTF-8 with LF line ends. A pattern that is given twice counts once.

    `confusions` are the costs in use: folded, and with their chains if those were asked for.
    """

    def __init__(self, patterns: Sequence[str], options: MatchOptions) -> None:
        self.patterns = tuple(dict.fromkeys(patterns))
        check_request(self.patterns, options)
        self.options = options
        has_twins = options.sounds_like and options.max_cost is None and not options.any_order
        twins = self.patterns if has_twins else ()
        self._finder, self.confusions = _compiled(self.patterns, twins, options)
        is_literal = not (options.regex or options.sounds_like or options.any_order)
        prior, note = (0.87, "is another spelling of the same sounds") if options.sounds_like else (1.0, "")
        self.expansions = [
            *(
                Expansion(n, text if is_literal else None, prior, note)
                for n, text in enumerate(self.patterns)
            ),
            *(Expansion(n, text) for n, text in enumerate(twins)),
        ]

    def candidates(self, text: bytes) -> list[Candidate]:
        """In the order of their starts. The text's ends count as a document's."""
        return [*map(Candidate._make, self._finder.scan(text))]

    def align(self, text: bytes, candidate: Candidate) -> tuple[Step, ...]:
        return self._finder.align(text, candidate)

    def undecided_from(self, text: bytes) -> int:
        """The first offset from which further text could change the candidates, or else the text's length.

        A last line that lacks its line end is always undecided.
        """
        lines = text[: text.rfind(b"\n") + 1]
        return self._finder.undecided_from(lines) if lines else 0

    def reject(self, text: bytes, candidate: Candidate) -> None:
        """Later scans may leave out this inexact candidate where it recurs between the same white space."""
        if isinstance(self._finder, Finder):
            self._finder.dismiss(text, candidate)

    def grep_finds(self, text: bytes, candidate: Candidate) -> bool:
        """Whether grep would find the pattern here too."""
        read = text[candidate.start : candidate.end].decode(errors="replace")
        pattern = self.patterns[self.expansions[candidate.expansion].pattern]
        if self.options.regex:
            return not candidate.cost and "\n" not in read
        return pattern.lower() in read.lower() if self.options.ignore_case else pattern in read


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
        from inkgrep.match.patterns.transitive import with_chains

        confusions = with_chains(confusions, graphs)
    if options.any_order:
        from inkgrep.match.patterns.any_order import AnyOrderFinder

        phrases = [*zip(patterns, bounds, strict=True)]
        return AnyOrderFinder(
            phrases, confusions, options, lambda word: bounds_for(len(word) + 1, options, options.sounds_like)
        ), confusions
    if options.regex:
        from inkgrep.match.patterns.regex.finder import RegexFinder

        return RegexFinder([*zip(graphs, bounds, strict=True)], confusions, options), confusions
    return Finder([*zip(graphs, bounds, strict=True)], confusions, options), confusions


def _has_wildcard(spellings: Spellings) -> bool:
    return any(is_wildcard(arc.symbol) for arc in spellings.arcs)


def _spellings(pattern: str, options: MatchOptions) -> tuple[Spellings, int, int]:
    """The graph, how many symbols the pattern names, and the length of the shortest match."""
    if options.regex:
        from inkgrep.match.patterns.regex import regex_spellings

        spellings = regex_spellings(pattern, options.ignore_case)
        return spellings, fewest_symbols(spellings), shortest_length(spellings)
    spellings = literal(pattern, options.ignore_case)
    symbols = len(spellings.arcs)
    if options.sounds_like:
        from inkgrep.match.patterns.phonetic import sound_alikes

        spellings = sound_alikes(pattern, options.ignore_case)
    return spellings, symbols, symbols
