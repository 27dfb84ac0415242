"""What is known of a language: how common a word is, how word-like a string is, and what else it could be."""

from array import array
from collections import defaultdict
from functools import lru_cache
from typing import TYPE_CHECKING

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.match.automaton.labels import UNIT, thousandths
from inkgrep.match.backends.choice import PYTHON, engine_name
from inkgrep.scoring.languages.reference_trie import (
    DEAREST,
    HIGHEST_FREQUENCY,
    LONGEST_RULE,
    LONGEST_WORD,
    MOST_RULES,
    RULE,
    SYMBOLS,
    PlainTrie,
)
from inkgrep.scoring.languages.words import LetterModel, word_lines
from inkgrep.symbols import fold, unaccented

if TYPE_CHECKING:
    from inkgrep.match.backends._kernel import Trie

# Frequencies are Zipf values in tenths: 30 is once in a million words.
# A user's own word is at least this common.
OWN_WORD = 45
# In the search for a rival, ten times rarer weighs as much as this many thousandths of cost.
TENFOLD = 260
# A number counts as a word, the rarer the more digits it has.
_ANY_NUMBER, _PER_DIGIT = 70, 8
_FIRST_BOUND, _WIDENING = 1700, 500


def _encoded(word: str) -> bytes:
    """The lists are in Latin-1. Any other symbol becomes one that no word has."""
    return word.encode("latin-1", "replace")


def _trie(lines: bytes, engine: str) -> "Trie | PlainTrie":
    if engine == PYTHON:
        return PlainTrie(lines)
    from inkgrep.match.backends._kernel import Trie

    return Trie(lines)


@lru_cache(maxsize=3)
def _bundled(language: str, engine: str) -> "tuple[Trie | PlainTrie, LetterModel]":
    return _trie(word_lines(language), engine), LetterModel(language)


def spelling(text: str) -> str:
    """Text as the word lists spell it."""
    if text.isascii() and text.isalnum():
        return text.lower()
    return fold(text).replace("ß", "ss").replace("’", "'")


class Lexicon:
    """`confusions` is folded without case, and the language has a word list."""

    def __init__(self, language: str, confusions: Confusions, own_words: set[str]) -> None:
        engine = engine_name()
        self.language = language
        self._trie, letters = _bundled(language, engine)
        self.likeness = lru_cache(maxsize=1 << 12)(letters.log_chance)
        self.rival = lru_cache(maxsize=1 << 14)(self._rival)
        self.frequency = lru_cache(maxsize=1 << 14)(self._frequency)
        self._own = own_words
        encoded = sorted({_encoded(word) for word in self._own})
        lines = b"".join(b"%s\t%d\n" % (word, OWN_WORD) for word in encoded if b"?" not in word)
        self._tries = [self._trie, _trie(lines, engine)] if lines else [self._trie]

        self._confusions = confusions
        self._printed_as: dict[str, list[str]] = defaultdict(list)
        self._long_rules: dict[str, list[tuple[bytes, int]]] = defaultdict(list)
        for printed, readings in confusions.rules.items():
            for read, cost in readings.items():
                if len(printed) <= 1 and len(read) <= 1:
                    self._printed_as[read].append(printed)
                elif printed.isalpha() and len(printed) <= LONGEST_RULE and b"?" not in _encoded(printed):
                    self._long_rules[read].append((_encoded(printed), min(thousandths(cost), DEAREST)))
        self._longest_read = max(map(len, self._long_rules), default=0)
        self._accented: dict[str, list[str]] = defaultdict(list)
        for symbol in filter(str.islower, map(chr, range(SYMBOLS))):
            self._accented[unaccented(symbol)].append(symbol)
        self._column = lru_cache(maxsize=1024)(self._new_column)

    def _frequency(self, word: str) -> int:
        if word.isdigit():
            return max(_ANY_NUMBER - _PER_DIGIT * len(word), 1)
        listed = self._trie.frequency(_encoded(word))
        return OWN_WORD if listed < OWN_WORD and word in self._own else listed

    def _rival(self, read: str, barred: str, bound: int) -> tuple[str, int, float] | None:
        """The word that best explains a misreading, with its frequency and cost, if it weighs under `bound`.

        It is not the reading itself, and does not contain `barred`.
        """
        if len(read) > LONGEST_WORD:
            return None
        rules = [
            RULE.pack(printed, len(printed), end - start, cost, end)
            for end in range(len(read) + 1)
            for start in range(max(end - self._longest_read, 0), end + 1)
            for printed, cost in self._long_rules.get(read[start:end], ())
        ]
        costs = b"".join(map(self._column, read)), self._column(""), b"".join(rules[:MOST_RULES])
        # The work grows steeply with the bound, and most readings have a near rival: so widen by steps.
        for limit in (*range(_FIRST_BOUND, bound, _WIDENING), bound):
            best = b""
            for trie in self._tries:
                limit, word = trie.nearest(_encoded(read), _encoded(barred), *costs, TENFOLD // 10, limit)
                if word:
                    best, frequency = word, trie.frequency(word)
            if best:
                return best.decode("latin-1"), frequency, (limit - weight(frequency, 0)) / UNIT
        return None

    def _new_column(self, read: str) -> bytes:
        """What it costs to read each symbol so. Entry 0 stands for nothing printed."""
        confusions = self._confusions
        usual = confusions.substitution if read else confusions.indel
        column = array("h", [min(thousandths(usual), DEAREST)]) * SYMBOLS
        related = self._accented.get(unaccented(read), ()) if read else ()
        for printed in ("", read, *related, *self._printed_as.get(read, ())):
            code = ord(printed) if printed else 0
            if code < SYMBOLS and printed != "\0":
                column[code] = min(thousandths(edit_cost(confusions, printed, read)), DEAREST)
        return column.tobytes()


def weight(frequency: int, cost: float) -> int:
    """How poor an explanation a word of this frequency is, when misread at this cost."""
    return TENFOLD // 10 * (HIGHEST_FREQUENCY - frequency) + round(cost * UNIT)
