"""How word-like a string is: the chance of each letter after the two before it, among the words of a list."""

import math

from inkgrep.native.limits import LETTERS, PARTS
from inkgrep.symbols import unaccented

# The commonest symbols of an alphabet are letters to themselves. Any other counts as the letter under its
# accents, or failing that as a stranger.
EDGE, STRANGER = 0, 1
_OWN_LETTERS = LETTERS - 2
# An alphabet longer than this is a script of thousands of signs, where most are strangers.
_LONGEST_ALPHABET = 256


class _Letters(dict[str, int]):
    def __init__(self, alphabet: str) -> None:
        self._own = {symbol: letter for letter, symbol in enumerate(alphabet[:_OWN_LETTERS], STRANGER + 1)}

    def __missing__(self, symbol: str) -> int:
        letter = self[symbol] = self._own.get(symbol) or self._own.get(unaccented(symbol), STRANGER)
        return letter


def letters_of(alphabet: str) -> bytes:
    return bytes(map(_Letters(alphabet).__getitem__, alphabet))


class LetterModel:
    """`table` has minus the logarithm of each trigram's chance, in `PARTS` of a nat."""

    def __init__(self, alphabet: str, table: bytes) -> None:
        self.table = table
        self._letters = _Letters(alphabet)
        # To know that a sign is a stranger is not yet to know which.
        self._which_stranger = math.log(len(alphabet)) if len(alphabet) > _LONGEST_ALPHABET else 0.0

    def log_chance(self, word: str) -> float:
        """Of this spelling, for a word that is in no list."""
        letters, table = self._letters, self.table
        context = total = 0
        for symbol in word:
            context = context * LETTERS + letters[symbol]
            total += table[context]
            context %= LETTERS * LETTERS
        chance = -(total + table[context * LETTERS + EDGE]) / PARTS
        if self._which_stranger:
            chance -= self._which_stranger * sum(letters[symbol] == STRANGER for symbol in word)
        return chance
