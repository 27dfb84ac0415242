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

# In bytes: room for a few specks and for the word's edge; and for a name with five forenames.
_SPARE, _SPARE_IF_UNKNOWN = 12, 120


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
        """Other kinds of pattern than a literal need room for wildcards, forenames or words between."""
        limit, _, whole = self.bounds
        if self.literal is None:
            return Stride(_SPARE_IF_UNKNOWN + 2 * len(self.spellings.arcs), False, whole, limit)
        # Accents and points may double the size of a text that has any.
        size = len(self.literal.encode(errors="replace")) * (1 if self.literal.isascii() else 2)
        size += sum(max(len(one.read) - len(one.printed), 0) for one in self.spellings.respellings)
        is_word = " " not in fold(self.literal) and not any(map(is_unspaced, self.literal))
        return Stride(size + size // 8 + _SPARE, is_word, whole, limit)

    def grep_finds(self, pattern: str, read: str, ignore_case: bool) -> bool:
        """Whether grep would find the pattern in the text of a candidate."""
        return pattern.lower() in read.lower() if ignore_case else pattern in read
