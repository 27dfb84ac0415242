"""The words of a language, and the runs of letters in them. NOTICE.md gives the formats and the licence."""

import os
import zlib

from inkgrep.symbols import unaccented

# Each word list, with the other names of its language.
LANGUAGES = {
    "en": ("eng", "english"),
    "fr": ("fra", "fre", "french", "français", "francais"),
    "de": ("deu", "ger", "german", "deutsch"),
}
# The letter model tells this many symbols apart, and counts in these parts of a nat.
LETTERS = 40
PARTS = 16
EDGE, STRANGER = 0, 1


def listed_language(name: str) -> str | None:
    """The code of the word list that is meant by `en`, `en-GB`, `eng` or `English`, if there is one."""
    name = name.lower().replace("_", "-").partition("-")[0]
    return next((code for code, names in LANGUAGES.items() if name == code or name in names), None)


def _unpacked(name: str) -> bytes:
    with open(os.path.join(os.path.dirname(__file__), name), "rb") as file:
        return zlib.decompress(file.read(), wbits=31)


def word_lines(language: str) -> bytes:
    return _unpacked(f"{language}.txt.gz")


def word_frequencies(language: str) -> dict[str, float]:
    """Each word's share of running text. Empty for a language that has no list."""
    code = listed_language(language)
    lines = word_lines(code).decode("latin-1").splitlines() if code else []
    return {word: 10 ** (int(tenths) / 10 - 9) for word, tenths in map(str.split, lines)}


class LetterModel:
    """The chance of each letter after the two before it, among the words of a list."""

    def __init__(self, language: str) -> None:
        letters, _, self._table = _unpacked(f"{language}.letters.gz").partition(b"\n")
        self._numbers = {chr(code): number for number, code in enumerate(letters, STRANGER + 1)}

    def log_chance(self, word: str) -> float:
        """Of this spelling, for a word that is in no list."""
        numbers, table = self._numbers, self._table
        context = total = 0
        for letter in word:
            context = context * LETTERS + (numbers.get(letter) or numbers.get(unaccented(letter), STRANGER))
            total += table[context]
            context %= LETTERS * LETTERS
        return -(total + table[context * LETTERS + EDGE]) / PARTS
