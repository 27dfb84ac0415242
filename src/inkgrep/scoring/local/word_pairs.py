"""Which English words stand next to each other in newspapers, and which are written with a capital.

A bigram model. Its counts are kept under hashes of their keys, in one sorted array that is mapped and never
parsed. tools/make_word_pairs.py writes it.
"""

import math
import mmap
import os
import sys
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache, lru_cache
from zlib import crc32

TABLE_FILE = os.path.join(os.path.dirname(__file__), "word_pairs.bin")
# An entry is 32 bits: most of its key's hash, then the count's logarithm in these parts of a nat.
COUNT_BITS, PARTS = 6, 3.5
# Keys: a token, two tokens with a space between, ALL, or a word after one of these two signs.
ALL, CAPITALISED, LOWER_CASE = "<all>", "^", "_"
# The tokens of words too rare to have their own.
NAME, WORD, NUMBER = "<name>", "<word>", "<number>"
# Mr., Mrs., Capt.: a stop after a word no longer than this may not end a sentence.
_ABBREVIATION = 4
# Added to a count and to what chance would give, so that a pair which is rare either way says little.
_SMOOTHING = 2.0


@cache
def _table() -> Sequence[int]:
    with open(TABLE_FILE, "rb") as file:
        mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    if sys.byteorder == "little":
        return memoryview(mapped).cast("I")
    swapped = array("I", mapped.read())
    swapped.byteswap()
    return swapped


def hashed(key: str) -> int:
    return crc32(key.encode(errors="replace")) >> COUNT_BITS << COUNT_BITS


@lru_cache(maxsize=1 << 14)
def count(key: str) -> float:
    table, wanted = _table(), hashed(key)
    at = bisect_left(table, wanted)
    stored = table[at] - wanted if at < len(table) else -1
    return math.exp(stored / PARTS) if 0 <= stored < 1 << COUNT_BITS else 0.0


def class_of(word: str) -> str:
    return NUMBER if word[:1].isdigit() else NAME if word[:1].isupper() else WORD


def mark_in(gap: str, word_before: str) -> str:
    """The punctuation between two words, if it parts them more than a space does."""
    if "," in gap or ";" in gap:
        return ","
    is_abbreviation = len(word_before) <= _ABBREVIATION and word_before[:1].isupper()
    return "." if "." in gap and not is_abbreviation else ""


@lru_cache(maxsize=1 << 14)
def token_of(word: str) -> str:
    return word.lower() if count(word.lower()) else class_of(word)


@lru_cache(maxsize=1 << 15)
def affinity(first: str, second: str) -> float:
    """The pointwise mutual information of two tokens, in nats: above 0 where they tend to stand together."""
    expected = count(first) * count(second) / count(ALL)
    return math.log((count(f"{first} {second}") + _SMOOTHING) / (expected + _SMOOTHING))


@lru_cache(maxsize=1 << 12)
def capital_share(word: str, assumed: float) -> float:
    """How often a word in lower case has a capital inside a sentence. `assumed` serves for a rare one."""
    capitalised, lower = count(CAPITALISED + word), count(LOWER_CASE + word)
    return (capitalised + _SMOOTHING * assumed) / (capitalised + lower + _SMOOTHING)
