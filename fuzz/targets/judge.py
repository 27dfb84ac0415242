"""The kernel's features and networks against their plain twins, on any text."""

import math
from array import array
from mmap import mmap

from choices import Choices, random_seeds
from judges import PIECES, check_twins, judge

from inkgrep.native import _kernel

REJECTS = mmap(-1, 256)
seeds = random_seeds


def check(data):
    rng = Choices(data)
    before, read, after = (
        rng.text(PIECES, 0, rng.choice(most)).encode() for most in ([2, 12], [1, 2, 9], [2, 12])
    )
    text, start, end = before + read + after, len(before), len(before + read)
    if rng.chance(0.3):
        text = rng.damaged(text)
        start, end = sorted(rng.randint(0, len(text)) for _ in range(2))
    word, cost = rng.text(PIECES, 0, rng.choice([1, 1, 2, 9])), rng.choice([1, 250, 600, 1500, 50_000])
    detects = rng.chance(0.8)
    check_twins(text, start, end, word, cost, rng.choice([-math.inf, -math.inf, math.inf]), detects)
    # Only the kernel has the reject cache.
    candidates = array("q", [start, end, 0, cost] * 2)
    judge(_kernel, detects).weigh(text, candidates, (word,), math.inf, math.inf, REJECTS)
