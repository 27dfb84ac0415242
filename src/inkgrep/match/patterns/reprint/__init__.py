"""A passage, of which a page may print any substantial part, in any order.

The method is seed, extend and chain, as in BLAST and passim. `letters.py` reduces both texts to their
letters, `pieces.py` finds where they agree, and `finder.py` chains the pieces into stretches of a page.

A passage has one expansion for each hundredth of it that a stretch may cover, with that share as its prior.
A stretch has no cost, so its score is its share.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.finder import AnyFinder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.reprint.finder import SHARES, ReprintFinder
from inkgrep.match.patterns.sought import Sought


@dataclass(frozen=True)
class Reprinted(Sought):
    passage: str = field(kw_only=True)

    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        return ReprintFinder([sought.passage for sought in group[::SHARES]], options.min_score)

    def grep_finds(self, pattern: str, read: str, ignore_case: bool) -> bool:
        return super().grep_finds(self.passage.strip(), read, ignore_case)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    passage, nothing = dict(options.passages)[pattern], Spellings(1, ())
    for share in range(1, SHARES + 1):
        note = f"covers {share}% of the passage"
        yield Reprinted(nothing, Bounds(0, 0, False), None, share / SHARES, note, True, passage=passage)
