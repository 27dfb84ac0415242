from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st
from measures.brute_force import (
    assert_spells,
    both_ways,
    confusion_lists,
    lightest,
    rewritings,
    texts,
    weight,
)

from inkgrep.alignment import Step
from inkgrep.measures.edrc import edrc
from inkgrep.measures.edtc import edtc

PAPER = both_ways({"m": ["rn", "in"], "n": ["ri"], "bl": ["lol", "ld"]})


def test_m_matches_rri_at_the_cost_of_two_combinations():
    assert edtc("m", "rri", PAPER).alignment == (Step("split", "m", "rri", 0.6),)
    assert edtc("rri", "m", PAPER).value == 0.6
    assert edrc("m", "rri", PAPER).value == 3


def test_two_members_of_one_list_meet_through_its_head():
    assert edtc("lol", "ld", PAPER).value == 0.6


def test_the_bound_is_on_each_chain_and_not_on_the_whole_string():
    assert edtc("m m m", "rri rri rri", PAPER).value == 0.6 + 0.6 + 0.6


@given(confusion_lists("abc", longest=2, most=5), texts(3, "abc"), st.data())
def test_the_value_is_that_of_a_search_over_rewritings(confusions, x, data):
    y = data.draw(st.sampled_from(sorted(rewritings(x, confusions, 3))).filter(lambda y: len(y) < 5))
    # Every piece of x, with all that three rewritings make of it, as one rule.
    pieces = {x[start:end] for end in range(len(x) + 1) for start in range(end + 1)}
    rules = {piece: rewritings(piece, confusions, 3) for piece in pieces}
    by_chains = replace(
        confusions, rules={piece: _useful(piece, rules[piece], confusions) for piece in pieces}
    )
    result = edtc(x, y, confusions)
    assert result.value == lightest(x, y, by_chains) == weight(result.alignment)
    assert_spells(result.alignment, x, y)


def _useful(piece, reached, confusions):
    """A chain is a choice: it does not raise the price of a single edit."""
    return {
        read: min(cost, edrc(piece, read, confusions).value) if len(piece + read) < 3 else cost
        for read, cost in reached.items()
        if read != piece
    }
