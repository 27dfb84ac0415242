"""Regular expressions, as one more way to write spellings. docs/patterns.md has the syntax."""

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.patterns.regex.building import build
from inkgrep.match.patterns.regex.parser import parse


def regex_spellings(pattern: str, ignore_case: bool) -> Spellings:
    """Every string that the expression matches. A mistake's `InkgrepError` names it and its position."""
    spellings = build(parse(pattern, ignore_case))
    if all(arc.symbol is None for arc in spellings.arcs):
        raise InkgrepError("the regular expression matches no character, and a hit is never empty")
    return spellings
