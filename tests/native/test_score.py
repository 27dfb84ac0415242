"""The kernel's part of the score gives what its plain twin does."""

import math
from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.native import plain
from inkgrep.native.features import FEATURES, PACKED
from inkgrep.native.limits import COUNT_BITS
from inkgrep.native.plain.pairs import hashed

kernel = pytest.importorskip("inkgrep.native._kernel")

from judges import PIECES, check_twins, judge  # noqa: E402

texts = st.lists(st.sampled_from(PIECES), max_size=6).map("".join)
words = st.lists(st.sampled_from(PIECES), max_size=2).map("".join)
tokens = st.sampled_from(["", "a", "the", "é", "語", "<name>", ","])


def verdict(engine, before, read, after, word="smith"):
    start = len(before.encode())
    candidate = array("q", [start, start + len(read.encode()), 0, 400])
    [found] = judge(engine, True).weigh((before + read + after).encode(), candidate, (word,), -99, -99, None)
    return found, dict(zip(FEATURES, PACKED.unpack(found.features), strict=True))


@pytest.mark.parametrize("engine", [kernel, plain])
def test_a_word_goes_on_after_a_hyphen_at_a_line_end(engine):
    found, has = verdict(engine, "the (black-\n", "smlth", "'s) shop")
    assert (found.whole, has["rest_before"], has["rest_after"]) == ("blacksmlth", 5, 0)
    assert has["host_frequency"] == 33


@pytest.mark.parametrize("engine", [kernel, plain])
def test_an_accent_is_the_same_as_one_character_or_two(engine):
    assert verdict(engine, "le ", "éle\u0301", " la", "été") == verdict(engine, "le ", "élé", " la", "été")


@settings(max_examples=400)
@given(texts, words, texts, words, st.integers(0, 2), st.integers(1, 3000), st.booleans(), st.booleans())
def test_the_verdict_on_any_text(before, read, after, word, cut, cost, sieved, detects):
    text, end = (before + read + after).encode(), len((before + read).encode())
    start = min(len(before.encode()) + cut, end)
    check_twins(text, start, end, word, cost, math.inf if sieved else -math.inf, detects)


@pytest.mark.parametrize("cells", [(-1, 2, 0, 1), (2, 1, 0, 1), (0, 9, 0, 1), (0, 2, 1, 1), (0, 2, 0, -1)])
def test_a_candidate_outside_the_text_is_refused(cells):
    with pytest.raises(ValueError, match="not in the text"):
        judge(kernel, True).weigh(b"smith", array("q", cells), ("smith",), 0, 0, None)


@pytest.mark.parametrize(("sizes", "count"), [((2, 1), 2), ((2,), 0), ((500, 1), 501), ((1,) * 9, 16)])
def test_weights_that_do_not_fit_the_layers_are_refused(sizes, count):
    with pytest.raises(ValueError, match="do not fit"):
        kernel.Network(sizes, bytes(8 * count))


@given(
    st.dictionaries(
        st.lists(tokens, min_size=1, max_size=2).map(" ".join), st.integers(0, (1 << COUNT_BITS) - 1)
    ),
    tokens,
)
def test_word_pairs(counts, other):
    table = memoryview(array("I", sorted(hashed(key) + count for key, count in counts.items())))
    for key in other, *counts:
        assert math.isclose(kernel.pair_count(table, key), plain.pair_count(table, key))
