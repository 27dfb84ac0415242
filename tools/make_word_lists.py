"""Rebuilds the word lists in src/inkgrep/match/words/ from wordfreq.

    pip install wordfreq==3.1.1
    python tools/make_word_lists.py

NOTICE.md in that folder gives the format and the licence.
"""

import gzip
import math
from collections import defaultdict
from pathlib import Path

import wordfreq

from inkgrep.symbols import fold

FOLDER = Path(__file__).parent.parent / "src" / "inkgrep" / "match" / "words"
SIZES = {"en": 150_000, "fr": 150_000, "de": 200_000}


def frequencies(language: str) -> dict[str, float]:
    """Spellings that fold together, such as cœur and coeur, share their frequency."""
    shares: dict[str, float] = defaultdict(float)
    for spelling, share in wordfreq.get_frequency_dict(language, "large").items():
        word = fold(spelling).replace("’", "'")
        if all(part.isalpha() for part in word.split("'")):
            shares[word] += share
    return shares


def word_list(language: str, size: int) -> str:
    tenths = {word: round(10 * (math.log10(share) + 9)) for word, share in frequencies(language).items()}
    # Words that tie with the last stay too, or the cut would favour the start of the alphabet.
    least = sorted(tenths.values(), reverse=True)[size - 1]
    return "".join(f"{word}\t{zipf}\n" for word, zipf in sorted(tenths.items()) if zipf >= least)


def main() -> None:
    for language, size in SIZES.items():
        text = word_list(language, size)
        (FOLDER / f"{language}.txt.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
        print(language, len(text.splitlines()), "words")


if __name__ == "__main__":
    main()
