"""What a kind of pattern hands to the matcher."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.finder import AnyFinder, Finder
from inkgrep.match.options import MatchOptions


@dataclass(frozen=True)
class Sought:
    """One expansion of a pattern, ready to compile. `Expansion` explains the last four fields."""

    spellings: Spellings
    bounds: Bounds
    literal: str | None = None
    prior: float = 1.0
    note: str = ""
    accepted: bool = False

    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        """One finder for all the expansions of this class in a search."""
        return Finder([(sought.spellings, sought.bounds) for sought in group], confusions, options)

    def grep_finds(self, pattern: str, read: str, ignore_case: bool) -> bool:
        """Whether grep would find the pattern in the text of a candidate."""
        return pattern.lower() in read.lower() if ignore_case else pattern in read
