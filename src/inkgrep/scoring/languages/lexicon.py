"""What is known of a language: how common a word is, how word-like a string is, and what else it could be."""

from collections.abc import Collection
from functools import cached_property, lru_cache

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.labels import UNIT
from inkgrep.scoring.languages.edit_costs import EditCosts
from inkgrep.scoring.languages.word_list import WordList, bare, spelling
from inkgrep.scoring.languages.words import word_list
from inkgrep.scoring.limits import HIGHEST_FREQUENCY, RARITY

__all__ = ["OWN_WORD", "Lexicon", "spelling", "weight"]

# A user's own word is at least this common.
OWN_WORD = 45
# A number counts as a word, the rarer the more digits it has.
_ANY_NUMBER, _PER_DIGIT = 70, 8
_MOST_REMEMBERED = 1 << 17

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
        self._rivals: dict[str | tuple[str, str], tuple[Rival | None, int]] = {}
        self._tries = [self.words.trie]
        if own_words:
            self._tries.append(WordList.from_frequencies(dict.fromkeys(own_words, OWN_WORD)).trie)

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
        # The best of all words is mostly not barred, and serves every pattern that meets this reading.
        for key in read, (read, barred):
            found, least = self._rivals.get(key, (None, 0))
            if least >= bound:
                return None
            if found and not (barred and barred in found[0]):
                return found
        if len(self._rivals) >= _MOST_REMEMBERED:
            self._rivals.clear()
        found = self._nearest(read, barred, bound)
        self._rivals[(read, barred) if barred else read] = found, weight(*found[1:]) if found else bound
        return found

    def _nearest(self, read: str, barred: str, bound: int) -> Rival | None:
        best = None
        for trie in self._tries:
            if best:
                bound = weight(best[1], best[2])
            best = trie.nearest(self._costs.table, read, bare(read), barred, bound) or best
        return best


def weight(frequency: int, cost: float) -> int:
    """How poor an explanation a word of this frequency is, when misread at this cost."""
    return RARITY * (HIGHEST_FREQUENCY - frequency) + round(cost * UNIT)
