from dataclasses import FrozenInstanceError
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st
from measures.brute_force import assert_spells, weight

import inkgrep
from inkgrep import Confusions, InkgrepError, Step
from inkgrep.measures.registry import METRICS, distance
from inkgrep.symbols import fold

# Luján-Mora's Table 1, and the upper triangle of his last table as LD/IDWP.
UNIVERSITIES = [
    "Universidad de Alicante",
    "Universitat d’Alacant",
    "University of Alicante",
    "Alicante University",
    "Ciencias, Universidad de Valencia",
    "Universitat de València, Ciències",
    "Universidad Politécnica de Valencia",
]
LD_AND_IDWP = """
    6/5  5/5  19/5  17/15  14/17  19/16
         7/6  18/5  20/17  15/15  21/20
              18/2  22/20  16/19  21/21
                    23/20  25/19  28/21
                           22/3   16/8
                                  19/10
"""


@pytest.mark.parametrize(
    ("pair", "values"), list(zip(combinations(UNIVERSITIES, 2), LD_AND_IDWP.split(), strict=True))
)
def test_the_table_of_universities(pair, values):
    ld = distance(*pair, metric="levenshtein", accent=0).value
    assert f"{ld:g}/{distance(*pair, metric='idwp').value:g}" == values


@pytest.mark.parametrize(
    ("metric", "a", "b", "value"),
    [
        ("levenshtein", "bone", "brown", 3),
        ("levenshtein", "Billington", "Billmgton", 2),
        ("edssc", "Billington", "Billmgton", 0.3),
        ("edssc", "Billington", "Wellington", 2),
        ("edrc", "bl", "lol", 0.3),
        ("edrc", "bl", "ld", 0.3),
        ("edtc", "lol", "ld", 0.6),
        ("idwp", "abc def", "a bcd ef", 4),
        ("cross-domain", "through", "threw", 0),
        ("cross-domain", "throu9h", "threw", 0.7),
        ("cross-domain", "Smyth", "Srnith", 0.3),
    ],
)
def test_the_papers_values_need_no_option_but_the_metric(metric, a, b, value):
    assert distance(a, b, metric=metric).value == value


def test_the_package_offers_a_frozen_result_that_is_also_a_number():
    result = inkgrep.distance("Billington", "BILLMGTON")
    assert float(result) == 0.3
    assert result.alignment[:2] == (Step("match", "Bill", "BILL", 0), Step("combine", "in", "M", 0.3))
    with pytest.raises(FrozenInstanceError):
        result.value = 0


@pytest.mark.parametrize("metric", METRICS)
def test_every_measure_takes_empty_strings_and_a_list(metric):
    assert distance("", "", metric=metric).alignment == ()
    assert distance("", "b", metric=metric).value == distance("b", "", metric=metric).value == 1
    assert distance("b", "6", metric=metric, confusions=Confusions(rules={"B": {"6": 0.25}})).value == 0.25


def test_lists_come_as_a_name_a_path_or_several(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("misreadings: {a: {x: 0.1}}")
    assert distance("am", "xrn", confusions="none").value == 3
    assert distance("am", "xrn", confusions=path).value == 2.1
    assert distance("am", "xrn", confusions=["shapes", path]).value == 0.4


def test_folding_can_be_turned_off_in_two_stages():
    a, b = "ﬁne  Café", "fine cafe\u0301"
    assert distance(a, b, metric="levenshtein").value == 0
    assert distance(a, b, metric="levenshtein", ignore_case=False).value == 1
    assert distance(a, b, metric="levenshtein", verbatim=True).value == 6


def test_a_dearer_substitution_gives_accents_no_discount_that_the_list_did_not():
    assert distance("e", "é", metric="levenshtein", substitution=1.5).value == 1.5
    assert distance("e", "é", substitution=1.5).value == 0.25


def test_a_ligature_is_spelt_out_only_where_an_edit_parts_it():
    steps = distance("Æsop ﬁ", "aesop ti", metric="levenshtein").alignment
    assert [step.printed for step in steps] == ["Æsop ", "f", "i"]


@given(st.text(max_size=6), st.text(max_size=6))
def test_any_text_is_aligned_whole(a, b):
    result = distance(a, b, confusions=Confusions())
    assert weight(result.alignment) == result.value
    assert fold("".join(step.read for step in result.alignment)) == fold(b)


@given(*[st.lists(st.sampled_from([*"aAmé \t\n", "E\u0301"]), max_size=6).map("".join)] * 2)
def test_the_alignment_keeps_the_spelling_as_given(a, b):
    assert_spells(distance(a, b, confusions=Confusions()).alignment, a, b)


def test_edits_between_sounds_may_have_their_own_costs():
    voiced = Confusions(rules={"p": {"b": 0.125}})
    assert distance("Pratt", "Brat", metric="cross-domain", sound_confusions=voiced).value == 0.125
    unvoiced = distance("Pratt", "Brat", metric="cross-domain", sound_confusions=voiced, edits="spelling")
    assert unvoiced.value > 0.5


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"metric": "levenstein"}, "did you mean 'levenshtein'"),
        ({"indel": -1}, "the indel cost is -1"),
        ({"substitution": float("nan")}, "the substitution cost is nan"),
        ({"piece_length": 4}, "for the metric cross-domain, not edssc"),
        ({"metric": "cross-domain", "piece_length": 0}, "give 1 or more"),
        ({"metric": "cross-domain", "edits": "sounds"}, "did you mean 'sound'"),
        ({"metric": "cross-domain", "transcription": ["english"] * 3}, "3 transcriptions for two strings"),
        ({"metric": "cross-domain", "ignore_case": False}, "always folds case"),
    ],
)
def test_a_bad_option_is_explained(options, message):
    with pytest.raises(InkgrepError, match=message):
        distance("a", "b", **options)


@pytest.mark.parametrize("metric", METRICS)
def test_every_measure_refuses_pages_of_text_and_states_its_limit(metric):
    with pytest.raises(InkgrepError, match=rf"too long for {metric}: .* the limit is [\d,]+"):
        distance("word " * 1000, "ward " * 1000, metric=metric)
