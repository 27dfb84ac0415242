"""The twin of score/pairs.c: which words stand together in English newspapers, and which take a capital.

A bigram model. Its counts are kept under hashes of their keys, in one sorted array that is mapped and never
parsed. A key is a token, two tokens with a space between, `ALL_TOKENS`, or a word after ^ or _ for the times
that it has a capital inside a sentence or has none. tools/make_word_pairs.py writes the table.
"""

import math
from bisect import bisect_left
from zlib import crc32

from inkgrep.native.limits import ALL_TOKENS, COUNT_BITS, COUNT_PARTS, SMOOTHING

# Mr., Mrs., Capt.: a stop after a word no longer than this may not end a sentence.
_ABBREVIATION = 4


def hashed(key: str) -> int:
    return crc32(key.encode(errors="surrogatepass")) >> COUNT_BITS << COUNT_BITS


def pair_count(table: memoryview, key: str, /) -> float:
    wanted = hashed(key)
    at = bisect_left(table, wanted)
    stored = table[at] - wanted if at < len(table) else -1
    return math.exp(stored / COUNT_PARTS) if 0 <= stored < 1 << COUNT_BITS else 0.0


def class_of(is_number: bool, is_capital: bool) -> str:
    """The token of a word that is too rare to have its own."""
    return "<number>" if is_number else "<name>" if is_capital else "<word>"


def mark_in(gap: str, letters_before: int, is_capital: bool) -> str:
    """The token of the punctuation after a word, if it parts two words more than a space does."""
    if "," in gap or ";" in gap:
        return ","
    return "." if "." in gap and not (is_capital and letters_before <= _ABBREVIATION) else ""


def affinity(table: memoryview, first: str, second: str) -> float:
    """The pointwise mutual information of two tokens, in nats: above 0 where they tend to stand together."""
    if not (first and second):
        return 0.0
    expected = pair_count(table, first) * pair_count(table, second) / pair_count(table, ALL_TOKENS)
    return math.log((pair_count(table, f"{first} {second}") + SMOOTHING) / (expected + SMOOTHING))


def case_chance(table: memoryview, word: str, is_capital: bool) -> float:
    """In nats: the chance that the word is written in this case inside a sentence."""
    capital, small = pair_count(table, "^" + word), pair_count(table, "_" + word)
    return math.log(((capital if is_capital else small) + 0.5) / (capital + small + 1))
