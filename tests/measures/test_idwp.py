from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st
from measures.brute_force import COSTS, both_ways, confusion_lists, lightest, weight

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.measures.assignment import cheapest_assignment
from inkgrep.measures.idwp import idwp, words
from inkgrep.measures.levenshtein import levenshtein

WORDS = st.lists(st.text("abc", min_size=1, max_size=3), max_size=3)


def test_moving_a_space_may_cost_more_than_in_plain_edit_distance():
    assert idwp("abc def", "a bcd ef", Confusions()).value == 4
    assert levenshtein("abc def", "a bcd ef", Confusions()).value == 3


def test_words_are_paired_under_the_confusion_list():
    result = idwp("elizabeth billington", "billmgton, elizabeth", both_ways({"m": ["in"]}))
    assert result.value == 0.3
    assert [step.read for step in result.alignment] == ["elizabeth bill", "m", "gton"]


def test_marks_stay_in_their_word_and_punctuation_parts_words():
    assert words("d’alacant, हिन्दी 1916") == ["d", "alacant", "हिन्दी", "1916"]


def best_pairing(left, right, confusions):
    """Each word takes any free word of the other side, or none."""
    if not left:
        return sum(lightest("", word, confusions) for word in right)
    choices = [("", right)] + [(word, right[:at] + right[at + 1 :]) for at, word in enumerate(right)]
    return min(
        lightest(left[0], word, confusions) + best_pairing(left[1:], rest, confusions)
        for word, rest in choices
    )


@given(WORDS, WORDS, confusion_lists("abc", longest=2))
def test_the_value_is_the_least_of_all_pairings(left, right, confusions):
    result = idwp(" ".join(left), ", ".join(right), confusions)
    assert result.value == best_pairing(left, right, confusions) == weight(result.alignment)
    assert "".join(step.printed for step in result.alignment).split() == left
    assert sorted("".join(step.read for step in result.alignment).split()) == sorted(right)


@given(st.integers(0, 6).flatmap(lambda n: st.tuples(*[st.tuples(*[COSTS] * n)] * n)))
def test_the_assignment_is_the_cheapest_permutation(costs):
    def total(columns):
        return sum(row[column] for row, column in zip(costs, columns, strict=True))

    columns = cheapest_assignment([dict(enumerate(row)) for row in costs])
    assert sorted(columns) == list(range(len(costs)))
    assert total(columns) == min(map(total, permutations(range(len(costs)))))


def test_forty_words_are_paired_although_their_orders_are_countless():
    names = [f"name{number:02}" for number in range(40)]
    assert idwp(" ".join(names), "x ".join(reversed(names)), Confusions()).value == 39


def test_too_many_words_are_refused_with_the_limit():
    with pytest.raises(InkgrepError, match="limit is 300"):
        idwp("a " * 301, "a", Confusions())


def test_a_row_takes_only_a_column_that_it_lists():
    assert cheapest_assignment([{7: 0, 9: 5}, {7: 1}]) == [9, 7]
    assert cheapest_assignment([{7: 0, 9: 5}, {7: 1}, {9: 0}]) is None
