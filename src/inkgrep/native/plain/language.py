"""The twin of lexicon/language.c, and of its caller in lexicon/python_lexicon.c."""

from collections.abc import Iterator
from itertools import groupby

from inkgrep.native.limits import FEATURE_BITS, LANGUAGES, LONGEST_WORD, MOST_AGAINST


def _is_letter(symbol: str) -> bool:
    return symbol.isalpha() or "\u0300" <= symbol < "\u1100"


def words_of(text: str) -> Iterator[tuple[str, bool]]:
    """Each word in lower case, and whether it began with a capital."""
    for is_word, run in groupby(text, _is_letter):
        if is_word:
            written = "".join(run)[:LONGEST_WORD]
            word = "".join(symbol.lower()[0] for symbol in written)
            yield word, word[0] != written[0]


def _row(seed: int, symbols: list[int]) -> int:
    for symbol in symbols:
        seed = (seed + symbol) * 0x9E3779B1 & 0xFFFFFFFF
    return seed >> (32 - FEATURE_BITS)


def features(word: str) -> list[int]:
    """The rows of the model for a word's trigrams, for the word itself, and for its script."""
    symbols = [*map(ord, f" {word} ")]
    trigrams = [_row(0, symbols[at : at + 3]) for at in range(len(word))]
    return [*trigrams, _row(1, symbols[1:-1]), _row(2, [symbols[1] >> 7])]


def likeliest_language(model: bytes | memoryview, text: str) -> tuple[int, int]:
    weights = memoryview(model).cast("b")
    against, more_latin = weights[:LANGUAGES].tolist(), 0
    for word, is_capital in words_of(text):
        rows = (weights[(row + 1) * LANGUAGES : (row + 2) * LANGUAGES] for row in features(word))
        sums = [*map(sum, zip(*rows, strict=True))]
        best, shift = max(sums), is_capital + (len(word) == 1 and word.isascii())
        against = [
            old + (min(best - new, MOST_AGAINST) >> shift) for old, new in zip(against, sums, strict=True)
        ]
        more_latin += len(word) if word < "\u0370" or "\u1e00" <= word < "\u1f00" else -len(word)
    best, second, *_ = sorted(range(more_latin < 0, LANGUAGES), key=against.__getitem__)
    return best, against[second] - against[best]
