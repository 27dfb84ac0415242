"""Rebuilds the word lists in src/inkgrep/scoring/languages/words/ from wordfreq.

    pip install wordfreq==3.1.1
    python tools/make_word_lists.py

NOTICE.md in that folder gives the format and the licence.
"""

import gzip
import math
from collections import Counter, defaultdict
from itertools import product
from pathlib import Path

import wordfreq

from inkgrep.scoring.languages.words import EDGE, LETTERS, PARTS, STRANGER
from inkgrep.symbols import fold, unaccented

FOLDER = Path(__file__).parent.parent / "src" / "inkgrep" / "scoring" / "languages" / "words"
SIZES = {"en": 150_000, "fr": 150_000, "de": 200_000}


def frequencies(language: str) -> dict[str, float]:
    """Spellings that fold together, such as cœur and coeur, share their frequency."""
    shares: dict[str, float] = defaultdict(float)
    for spelling, share in wordfreq.get_frequency_dict(language, "large").items():
        word = fold(spelling).replace("’", "'")
        if all(part.isalpha() for part in word.split("'")) and max(word) <= "\xff":
            shares[word] += share
    return shares


def word_list(language: str, size: int) -> str:
    tenths = {word: round(10 * (math.log10(share) + 9)) for word, share in frequencies(language).items()}
    # Words that tie with the last stay too, or the cut would favour the start of the alphabet.
    least = sorted(tenths.values(), reverse=True)[size - 1]
    return "".join(f"{word}\t{zipf}\n" for word, zipf in sorted(tenths.items()) if zipf >= least)


def letter_model(words: list[str]) -> bytes:
    """Trigrams, each context smoothed towards the next shorter one (Witten and Bell)."""
    letters = sorted(letter for letter, _ in Counter("".join(words)).most_common(LETTERS - 2))
    numbers = {letter: number for number, letter in enumerate(letters, STRANGER + 1)}
    followers: dict[tuple[int, ...], Counter[int]] = defaultdict(Counter)
    for word in words:
        run = (EDGE, EDGE, *(numbers.get(c) or numbers.get(unaccented(c), STRANGER) for c in word), EDGE)
        for at, length in product(range(2, len(run)), range(3)):
            followers[run[at - length : at]][run[at]] += 1

    def chance(context: tuple[int, ...], symbol: int) -> float:
        shorter = chance(context[1:], symbol) if context else 1 / LETTERS
        seen = followers[context]
        return (seen[symbol] + len(seen) * shorter) / (seen.total() + len(seen)) if seen else shorter

    table = [-PARTS * math.log(chance((a, b), c)) for a, b, c in product(range(LETTERS), repeat=3)]
    return "".join(letters).encode("latin-1") + b"\n" + bytes(min(round(entry), 255) for entry in table)


def main() -> None:
    for language, size in SIZES.items():
        text = word_list(language, size)
        words = text.split()[::2]
        (FOLDER / f"{language}.txt.gz").write_bytes(gzip.compress(text.encode("latin-1"), mtime=0))
        (FOLDER / f"{language}.letters.gz").write_bytes(gzip.compress(letter_model(words), mtime=0))
        print(language, len(words), "words")


if __name__ == "__main__":
    main()
