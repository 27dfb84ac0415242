from hypothesis import given, settings
from hypothesis import strategies as st
from match.finders import found, least_cost, small_lists

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.regex import regex_spellings
from inkgrep.match.patterns.transitive import with_chains
from inkgrep.measures.edtc import edtc

words = st.text("abc", min_size=1, max_size=4)
PAPER = Confusions(rules={"m": {"rn": 0.3}, "n": {"ri": 0.3}, "ab": {"n": 0.1}})


@settings(max_examples=40)
@given(st.lists(words, min_size=1, max_size=3), words, small_lists("abc"))
def test_the_cost_is_edtc(patterns, text, confusions):
    spellings = [literal(pattern, True) for pattern in patterns]
    chained = with_chains(confusions, spellings)
    for pattern, spelling in zip(patterns, spellings, strict=True):
        assert least_cost(spelling, text, 9, chained) == round(edtc(pattern, text, confusions).value, 3)


@settings(max_examples=30)
@given(words, words, small_lists("abc"))
def test_a_regular_expression_gets_the_chains_of_all_its_strings(word, text, confusions):
    spellings = regex_spellings(f"[ab]c?{word}", True)
    expected = min(edtc(start + word, text, confusions).value for start in ("a", "b", "ac", "bc"))
    assert least_cost(spellings, text, 9, with_chains(confusions, [spellings])) == round(expected, 3)


def test_mill_reaches_rriill():
    mill = literal("mill", True)
    assert found(mill, "rriill", 0.9, PAPER) == []
    assert found(mill, "rriill", 1, with_chains(PAPER, [mill])) == [("rriill", 0.6)]
    assert found(mill, "rriill", 1, with_chains(folded(load_confusions()), [mill]))[0][0] == "rriill"


def test_no_chain_is_made_for_what_no_pattern_prints():
    assert with_chains(PAPER, [literal("a", True), literal("b", True)]).rules == PAPER.rules
