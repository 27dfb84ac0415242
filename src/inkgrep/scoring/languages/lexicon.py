"""What is known of a language: how common a word is, how word-like a string is, and what else it could be."""

from collections.abc import Collection
from functools import cached_property, lru_cache
from mmap import mmap

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.labels import UNIT
from inkgrep.native.limits import HIGHEST_FREQUENCY, RARITY
from inkgrep.scoring.languages.edit_costs import EditCosts
from inkgrep.scoring.languages.word_list import WordList, bare, spelling
from inkgrep.scoring.languages.words import word_list

__all__ = ["OWN_WORD", "Lexicon", "spelling", "weight"]

# A user's own word is at least this common.
OWN_WORD = 45
# A number counts as a word, the rarer the more digits it has.
_ANY_NUMBER, _PER_DIGIT = 70, 8
# The kernel's table of the rivals that it has found, which forked workers share. A rival takes 64 bytes.
_RIVALS_BYTES = 1 << 24

# A word, its frequency, and the cost of misreading it.
Rival = tuple[str, int, float]


class Lexicon:
    """`language` is a language's code, or a list of any other words. `confusions` is folded without case.

    Every word that goes in is as `spelling` gives it, except to `knows`.
    """

    def __init__(
        self, language: str | WordList, confusions: Confusions, own_words: Collection[str] = ()
    ) -> None:
        self.words = word_list(language) if isinstance(language, str) else language
        self.likeness = lru_cache(maxsize=1 << 12)(self._likeness)
        self.knows = lru_cache(maxsize=1 << 14)(lambda as_written: self.frequency(spelling(as_written)) > 0)
        self._own, self._confusions = own_words, confusions
        self._own_list = WordList.from_frequencies(dict.fromkeys(own_words, OWN_WORD)) if own_words else None
        self._rivals = mmap(-1, _RIVALS_BYTES)

    @cached_property
    def _costs(self) -> EditCosts:
        return EditCosts(self._confusions)

    def frequency(self, word: str) -> int:
        if word.isdigit():
            return max(_ANY_NUMBER - _PER_DIGIT * len(word), 1)
        listed = self.words.trie.frequency(word)
        return OWN_WORD if listed < OWN_WORD and word in self._own else listed

    def _likeness(self, word: str) -> float:
        return self.words.letters.log_chance(word)

    def rival(self, read: str, barred: str, bound: int) -> Rival | None:
        """The word that best explains a misreading, if it weighs under `bound`.

        It is not the reading itself, and does not contain `barred`.
        """
        question = self._costs.table, read, bare(read), barred
        found = self.words.trie.nearest(*question, bound, self._rivals)
        if self._own_list:
            return self._own_list.trie.nearest(*question, weight(*found[1:]) if found else bound) or found
        return found


def weight(frequency: int, cost: float) -> int:
    """How poor an explanation a word of this frequency is, when misread at this cost."""
    return RARITY * (HIGHEST_FREQUENCY - frequency) + round(cost * UNIT)
