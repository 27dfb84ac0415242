"""The kernel's view of the text around a candidate, and its sums, against their plain twins."""

import math
from array import array

from choices import Choices, random_seeds

from inkgrep.native import _kernel
from inkgrep.native import plain as reference
from inkgrep.native.limits import ALL_TOKENS, COUNT_BITS
from inkgrep.native.plain.weights import hashed
from inkgrep.scoring.local.context import Context, Side
from inkgrep.symbols import HYPHENS

PIECES = [*"aé語𐌰1²_.'  \t\n\n\x1c\u00a0\u0301\0--", *HYPHENS, "-\n", "- \n ", "word", "x" * 30, " " * 30]
TOKENS = ["", "a", "the", "é", "語", "<name>", ","]
NUMBERS = [0.0, -1.5, 0.25, 3.0]
seeds = random_seeds


def check_context(rng):
    text = rng.text(PIECES, 1, 16).encode()
    text = (rng.damaged(text) if rng.chance(0.2) else text) or b"a"
    start = rng.randint(0, len(text) - 1)
    span = start, rng.randint(start + 1, len(text))
    assert _kernel.unspaced_around(text, *span) == reference.unspaced_around(text, *span), (text, span)
    parts = [rng.text(PIECES, 0, 6) for _ in range(3)]
    assert _kernel.context(Context, Side, *parts) == reference.context(Context, Side, *parts), parts


def check_weights(rng):
    weights = {token: rng.choice([*NUMBERS, 1]) for token in rng.choices(TOKENS, k=5)}
    features = {token: rng.choice([*NUMBERS, True, False, 100]) for token in rng.choices(TOKENS, k=5)}
    assert math.isclose(_kernel.odds(weights, features), reference.odds(weights, features)), (
        weights,
        features,
    )

    keys = {
        ALL_TOKENS,
        *(" ".join(rng.choices(TOKENS, k=rng.randint(1, 2))) for _ in range(rng.randint(0, 40))),
    }
    entries = sorted(hashed(key) + rng.randint(0, (1 << COUNT_BITS) - 1) for key in sorted(keys))
    table = memoryview(array("I", entries))
    for key in [*keys, *TOKENS]:
        assert math.isclose(_kernel.pair_count(table, key), reference.pair_count(table, key)), (entries, key)
    words = [(0.5, token, *rng.choices(NUMBERS, k=2)) for token in TOKENS]
    question = table, rng.choice(TOKENS), words, rng.choice(TOKENS)
    for native, plain in zip(
        _kernel.between_words(*question), reference.between_words(*question), strict=True
    ):
        assert math.isclose(native, plain), (entries, question)


def check(data):
    rng = Choices(data)
    check_context(rng)
    check_weights(rng)
