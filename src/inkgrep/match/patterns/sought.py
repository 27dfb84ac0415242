"""What a kind of pattern hands to the matcher."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.finder import AnyFinder, Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.running import Stride
from inkgrep.symbols import fold, is_unspaced

# In bytes: room for an abbreviation written out, and for the word's edge.
_SPARE = 24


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

    def stride(self) -> Stride:
        """Specks and points may double the size of a text. Other kinds of pattern need more room still."""
        limit, _, whole = self.bounds
        if self.literal is None:
            return Stride(_SPARE * 8 + 2 * len(self.spellings.arcs), False, whole, limit)
        is_word = " " not in fold(self.literal) and not any(map(is_unspaced, self.literal))
        return Stride(_SPARE + 2 * len(self.literal.encode(errors="replace")), is_word, whole, limit)

    def grep_finds(self, pattern: str, read: str, ignore_case: bool) -> bool:
        """Whether grep would find the pattern in the text of a candidate."""
        return pattern.lower() in read.lower() if ignore_case else pattern in read
