import pytest
from hypothesis import given
from hypothesis import strategies as st
from match.finders import PLAIN, USUAL, small_lists

from inkgrep.confusions.costs import Confusions
from inkgrep.match.options import MatchOptions
from inkgrep.measures.normalized import normalized
from inkgrep.scoring.normalized import normalized_cost

words = st.text("abc", min_size=1, max_size=5)


@given(words, words, small_lists("abc"))
def test_it_is_the_normalized_distance_of_the_folded_strings(printed, read, confusions):
    assert (
        normalized_cost(printed.upper(), read, confusions, USUAL)
        == normalized(printed, read, confusions).value
    )


@pytest.mark.parametrize(
    ("printed", "read", "expected"),
    [
        ("railway", "rail- \n  way", 0),
        ("railway", "rail\u00adwav", 1 / 7),
        ("well-known railway", "well-\nknown rail¬\nway", 0),
        ("town council", "town \n council", 0),
        ("railway", "rail\nway", 0.25 / 8),
    ],
)
def test_line_ends_cost_what_they_cost_the_search(printed, read, expected):
    assert normalized_cost(printed, read, PLAIN, USUAL) == pytest.approx(expected)


def test_case_counts_when_asked():
    assert normalized_cost("Ab", "ab", PLAIN, MatchOptions(ignore_case=False)) == 0.5


def test_a_long_hit_gets_its_cost_over_its_length():
    printed, read = "x" * 2000 + "m" + "y" * 2000, "x" * 2000 + "rn" + "y" * 2000
    confusions = Confusions(rules={"m": {"rn": 0.3}})
    assert normalized_cost(printed, read, confusions, USUAL) == pytest.approx(0.3 / len(read))
