"""The sums of the score's model, and its table of word pairs."""

import math
from bisect import bisect_left
from zlib import crc32

from inkgrep.native.limits import ALL_TOKENS, COUNT_BITS, COUNT_PARTS, MOST_LOG_ODDS, SMOOTHING


def odds(weights: dict[str, float], features: dict[str, float], /) -> float:
    """e to the weighted sum of the features. One that has no weight counts for nothing."""
    total = 0.0
    for feature, value in features.items():
        total += weights.get(feature, 0.0) * value
    return math.exp(min(max(total, -MOST_LOG_ODDS), MOST_LOG_ODDS))


def hashed(key: str) -> int:
    return crc32(key.encode()) >> COUNT_BITS << COUNT_BITS


def pair_count(table: memoryview, key: str, /) -> float:
    wanted = hashed(key)
    at = bisect_left(table, wanted)
    stored = table[at] - wanted if at < len(table) else -1
    return math.exp(stored / COUNT_PARTS) if 0 <= stored < 1 << COUNT_BITS else 0.0


def affinity(table: memoryview, first: str, second: str) -> float:
    """The pointwise mutual information of two tokens, in nats: above 0 where they tend to stand together."""
    expected = pair_count(table, first) * pair_count(table, second) / pair_count(table, ALL_TOKENS)
    return math.log((pair_count(table, f"{first} {second}") + SMOOTHING) / (expected + SMOOTHING))


def between_words(
    table: memoryview, before: str, words: list[tuple[float, str, float, float]], after: str, /
) -> list[float]:
    """The odds of some words, given how each fits between two tokens. An empty token says nothing.

    Each word comes as its odds so far, its token, and the weights of its affinity to either side.
    """
    weighed = []
    for so_far, token, weight_before, weight_after in words:
        total = weight_before * affinity(table, before, token) if token and before else 0.0
        total += weight_after * affinity(table, token, after) if token and after else 0.0
        weighed.append(so_far * math.exp(total))
    return weighed
