"""Regular expressions, as one more way to write spellings. docs/patterns.md has the syntax.

`parser.py` reads an expression into a `tree.py`, with the help of `reader.py` and `classes.py`, and
`building.py` makes its graph by Thompson's construction. `finder.py` and `reach.py` speed up those that end
in wildcards. `verbatim.py` tells whether grep would have found a match too.
"""

from collections.abc import Iterator, Sequence
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.paths import fewest_symbols, is_wildcard, shortest_length
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.finder import AnyFinder
from inkgrep.match.limits import bounds_for, check_limit
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.regex.building import build
from inkgrep.match.patterns.regex.finder import RegexFinder
from inkgrep.match.patterns.regex.parser import parse
from inkgrep.match.patterns.regex.verbatim import matches_verbatim
from inkgrep.match.patterns.sought import Sought


class Expression(Sought):
    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        return RegexFinder([(sought.spellings, sought.bounds) for sought in group], confusions, options)

    def grep_finds(self, pattern: str, read: str, ignore_case: bool) -> bool:
        return matches_verbatim(pattern, read, ignore_case)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    spellings = regex_spellings(pattern, options.ignore_case)
    check_limit(pattern, shortest_length(spellings), options)
    is_broad = any(is_wildcard(arc.symbol) for arc in spellings.arcs)
    yield Expression(spellings, bounds_for(fewest_symbols(spellings), options, pattern, is_broad))


def regex_spellings(pattern: str, ignore_case: bool) -> Spellings:
    """Every string that the expression matches. A mistake's `InkgrepError` names it and its position."""
    spellings = build(parse(pattern, ignore_case))
    if all(arc.symbol is None for arc in spellings.arcs):
        raise InkgrepError("the regular expression matches no character, and a hit is never empty")
    return spellings
