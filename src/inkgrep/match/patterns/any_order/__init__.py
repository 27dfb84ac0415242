"""The words of a phrase in any order: the search for Luján-Mora's word position invariant distance.

`finder.py` finds the single words, and `placing.py` gives each word of the phrase a place of its own.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.finder import AnyFinder
from inkgrep.match.limits import bounds_for, check_limit
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import phonetic
from inkgrep.match.patterns.any_order.finder import AnyOrderFinder, Phrase
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.sought import Sought

_Spell = Callable[[str, bool], Spellings]


@dataclass(frozen=True)
class InAnyOrder(Sought):
    phrase: Phrase = field(kw_only=True)

    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        return AnyOrderFinder([sought.phrase for sought in group], confusions, options)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    spellings = literal(pattern, options.ignore_case)
    symbols = len(spellings.arcs)
    check_limit(pattern, symbols, options)
    bounds = bounds_for(symbols, options, pattern)
    yield InAnyOrder(
        spellings, bounds, phrase=Phrase(pattern, bounds, partial(_word, literal, options, False))
    )
    if options.sounds_like:
        spellings = phonetic.sound_alikes(pattern, options.ignore_case)
        bounds = bounds_for(symbols, options, is_broad=True)
        phrase = Phrase(pattern, bounds, partial(_word, phonetic.sound_alikes, options, True))
        yield InAnyOrder(spellings, bounds, None, phonetic.PRIOR, phonetic.NOTE, phrase=phrase)


def _word(spell: _Spell, options: MatchOptions, is_broad: bool, word: str) -> tuple[Spellings, Bounds]:
    """A word is sought whole, so the space beside it counts as one more symbol."""
    return spell(word, options.ignore_case), bounds_for(len(word) + 1, options, word, is_broad)
