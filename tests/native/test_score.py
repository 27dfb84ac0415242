"""The kernel's part of the local score gives what its plain twin does."""

import math
from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.native import plain as reference
from inkgrep.native.limits import ALL_TOKENS, COUNT_BITS
from inkgrep.native.plain.weights import hashed
from inkgrep.scoring.local.context import Context, Side
from inkgrep.symbols import HYPHENS

kernel = pytest.importorskip("inkgrep.native._kernel")

PIECES = [*"aé語𐌰1²_.'  \t\n\n\x1c\u00a0\u0301\0", *HYPHENS, "-\n", "- \n ", "word", "x" * 30, " " * 30]
texts = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)
tokens = st.sampled_from(["", "a", "the", "é", "語", "<name>", ","])
numbers = st.floats(-3, 3)


@pytest.mark.parametrize("engine", [kernel, reference])
def test_a_word_goes_on_after_a_hyphen_at_a_line_end(engine):
    around = engine.unspaced_around(b"the (black-\nsmlth's) shop", 12, 17)
    assert around == ("black-\n", "smlth", "'s")
    assert engine.context(Context, Side, *around) == (("black", "", ""), "smlth", ("", "'", "s"))


@settings(max_examples=300)
@given(texts, texts.filter(bool), texts, st.integers(0, 2))
def test_the_text_around_a_candidate(before, read, after, cut):
    text, end = (before + read + after).encode(), len((before + read).encode())
    start = min(len(before.encode()) + cut, end - 1)
    assert kernel.unspaced_around(text, start, end) == reference.unspaced_around(text, start, end)
    question = Context, Side, before, read, after
    assert kernel.context(*question) == reference.context(*question)


@given(
    st.dictionaries(tokens, numbers), st.dictionaries(tokens, st.booleans() | st.integers(-99, 99) | numbers)
)
def test_odds(weights, features):
    assert math.isclose(kernel.odds(weights, features), reference.odds(weights, features))


@given(
    st.dictionaries(
        st.lists(tokens, min_size=1, max_size=2).map(" ".join), st.integers(0, (1 << COUNT_BITS) - 1)
    ),
    tokens,
    st.lists(st.tuples(numbers, tokens, numbers, numbers)),
    tokens,
)
def test_word_pairs(counts, before, words, after):
    table = memoryview(array("I", sorted(hashed(key) + n for key, n in (counts | {ALL_TOKENS: 50}).items())))
    for key in before, *counts:
        assert math.isclose(kernel.pair_count(table, key), reference.pair_count(table, key))
    question = table, before, words, after
    assert kernel.between_words(*question) == pytest.approx(reference.between_words(*question))
