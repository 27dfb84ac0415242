import pytest
from hypothesis import given
from measures.brute_force import assert_spells, both_ways, cases, lightest, texts, weight
from rapidfuzz.distance import Levenshtein

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.measures.edrc import edrc
from inkgrep.measures.edssc import edssc
from inkgrep.measures.levenshtein import levenshtein

PAPER = both_ways({"m": ["iii", "iin", "in", "ni", "nn", "rn", "rri"], "b": ["lo"], "bl": ["lol", "ld"]})


def test_bone_and_brown_fill_the_textbook_table():
    result = levenshtein("bone", "brown", Confusions())
    assert result.value == 3
    assert [list(row) for row in result.table.cells] == [
        [0, 1, 2, 3, 4, 5],
        [1, 0, 1, 2, 3, 4],
        [2, 1, 1, 1, 2, 3],
        [3, 2, 2, 2, 2, 2],
        [4, 3, 3, 3, 3, 3],
    ]


@given(texts(12), texts(12))
def test_levenshtein_agrees_with_rapidfuzz(s, t):
    assert levenshtein(s, t, Confusions()).value == Levenshtein.distance(s, t)
    weighted = levenshtein(s, t, Confusions(substitution=3, indel=2))
    assert weighted.value == Levenshtein.distance(s, t, weights=(2, 2, 3))


def test_billmgton_is_one_combination_and_wellington_two_edits():
    assert edssc("Billington", "Billmgton", PAPER).alignment == (
        Step("match", "Bill", "Bill", 0),
        Step("combine", "in", "m", 0.3),
        Step("match", "gton", "gton", 0),
    )
    assert edssc("Billington", "Wellington", PAPER).value == 2
    assert levenshtein("Billington", "Billmgton", PAPER).value == 2


def test_every_keyword_that_ends_at_a_node_is_tried():
    # Node 4 of the paper's Figure 2, where both iin and in end.
    assert edssc("iin", "m", PAPER).value == 0.3
    assert edssc("iin", "im", PAPER).value == 0.3


@pytest.mark.parametrize("read", ["lol", "ld"])
def test_bl_recombines_at_the_cost_of_one_combination(read):
    assert edrc("bl", read, PAPER).value == edrc(read, "bl", PAPER).value == 0.3


def test_only_edrc_has_rules_with_several_symbols_on_both_sides():
    assert edrc("bl", "ld", PAPER).alignment == (Step("recombine", "bl", "ld", 0.3),)
    assert edssc("bl", "ld", PAPER).value > 1


def test_two_members_of_one_list_do_not_recombine():
    assert edrc("lol", "ld", PAPER).value == 2


def test_a_misreading_applies_in_its_own_direction():
    one_way = Confusions(rules={"h": {"li": 0.25}})
    for measure in (edssc, edrc):
        assert (measure("h", "li", one_way).value, measure("li", "h", one_way).value) == (0.25, 2)


@pytest.mark.parametrize(
    ("measure", "allowed"),
    [
        (levenshtein, lambda printed, read: False),
        (edssc, lambda printed, read: 1 in (len(printed), len(read))),
        (edrc, lambda printed, read: True),
    ],
)
@given(case=cases())
def test_the_value_is_the_lightest_of_all_paths(measure, allowed, case):
    x, y, confusions = case
    result = measure(x, y, confusions)
    assert result.value == lightest(x, y, confusions, allowed) == weight(result.alignment)
    assert_spells(result.alignment, x, y)


@pytest.mark.parametrize("measure", [levenshtein, edssc, edrc])
def test_strings_too_long_are_refused_with_the_limit(measure):
    with pytest.raises(InkgrepError, match="limit is 4,000,000"):
        measure("a" * 2001, "b" * 2000, PAPER)
    with pytest.raises(InkgrepError, match="limit is 100,000"):
        measure("a" * 100_001, "", PAPER)
