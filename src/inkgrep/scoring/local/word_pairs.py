"""Which English words stand next to each other in newspapers, and which are written with a capital.

A bigram model. Its counts are kept under hashes of their keys, in one sorted array that is mapped and never
parsed. tools/make_word_pairs.py writes it, and scoring/reference/weights.py shows how it is read.
"""

import math
import os
import sys
from array import array
from functools import partial

from inkgrep.native import kernel
from inkgrep.native.limits import SMOOTHING
from inkgrep.scoring.languages.stored import mapped

TABLE_FILE = os.path.join(os.path.dirname(__file__), "word_pairs.bin")
# Keys: a token, two tokens with a space between, ALL_TOKENS, or a word after one of these two signs.
CAPITALISED, LOWER_CASE = "^", "_"
# The tokens of words too rare to have their own.
NAME, WORD, NUMBER = "<name>", "<word>", "<number>"
# Mr., Mrs., Capt.: a stop after a word no longer than this may not end a sentence.
_ABBREVIATION = 4


def _table() -> memoryview:
    if sys.byteorder == "little":
        return mapped(TABLE_FILE).cast("I")
    swapped = array("I", bytes(mapped(TABLE_FILE)))
    swapped.byteswap()
    return memoryview(swapped)


_TABLE = _table()
count, between_words = partial(kernel.pair_count, _TABLE), partial(kernel.between_words, _TABLE)


def class_of(word: str) -> str:
    return NUMBER if word[:1].isdigit() else NAME if word[:1].isupper() else WORD


def mark_in(gap: str, word_before: str) -> str:
    """The punctuation between two words, if it parts them more than a space does."""
    if "," in gap or ";" in gap:
        return ","
    is_abbreviation = len(word_before) <= _ABBREVIATION and word_before[:1].isupper()
    return "." if "." in gap and not is_abbreviation else ""


def token_of(word: str) -> str:
    lower = word.lower()
    return lower if not word or count(lower) else class_of(word)


def affinity(first: str, second: str) -> float:
    """In nats: above 0 where two tokens tend to stand together, and 0 if either is empty."""
    return math.log(between_words(first, [(1.0, second, 1.0, 0.0)], "")[0])


def capital_share(word: str, assumed: float) -> float:
    """How often a word in lower case has a capital inside a sentence. `assumed` serves for a rare one."""
    capitalised, lower = count(CAPITALISED + word), count(LOWER_CASE + word)
    return (capitalised + SMOOTHING * assumed) / (capitalised + lower + SMOOTHING)
