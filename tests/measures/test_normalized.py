import pytest
from hypothesis import given
from measures.brute_force import assert_spells, both_ways, cases, paths, weight

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.measures.levenshtein import levenshtein
from inkgrep.measures.normalized import normalized


def test_the_best_path_is_not_the_lightest_divided_afterwards():
    gamma = Confusions(substitution=3, indel=2)
    result = normalized("abbb", "aaab", gamma)
    assert (result.value, weight(result.alignment)) == (8 / 6, 8)
    assert levenshtein("abbb", "aaab", gamma).value / 4 == 1.5


@pytest.mark.parametrize(("x", "y", "value"), [("a", "ab", 1 / 2), ("ab", "b", 7 / 3), ("a", "b", 3)])
def test_section_three_breaks_the_triangle_inequality(x, y, value):
    gamma = Confusions(substitution=5, indel=5, rules={"b": {"": 1}, "": {"b": 1}})
    assert normalized(x, y, gamma).value == value


def test_a_combination_is_one_step():
    assert normalized("billington", "billmgton", both_ways({"m": ["in"]})).value == 0.3 / 9


@given(cases())
def test_the_value_is_the_least_mean_of_all_paths(case):
    x, y, confusions = case
    result = normalized(x, y, confusions)
    means = {(sum(path) / max(len(path), 1), sum(path)) for path in paths(x, y, confusions)}
    assert result.value == min(means)[0]
    assert (result.value, weight(result.alignment)) in means
    assert_spells(result.alignment, x, y)


def test_strings_too_long_are_refused_with_the_limit():
    with pytest.raises(InkgrepError, match="limit is 15,625,000"):
        normalized("a" * 251, "b" * 250, Confusions())
