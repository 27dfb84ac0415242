import pytest

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.fitting.evaluation import Case, Trial

TRUTH = "É the Billington and the Dillington sang at the market, by the markets and the harbour"
OCR = "É the Billmgton and the Dillington sang at the market, by the rnarkets and the hxrbxur"


def result_of(pairs, **options):
    trial = Trial(pairs)
    return trial.accuracy(trial.run(**options))


def accuracy(ocr, max_cost):
    confusions = Confusions(rules={"in": {"m": 0.3}, "m": {"rn": 0.3}})
    return result_of([(ocr, TRUTH)], confusions=confusions, max_cost=max_cost)


def test_only_garbled_words_count_and_longer_words_are_not_false():
    result = accuracy(OCR, 0.5)
    assert result == (3, 2, 0)
    assert (result.precision, result.recall, result.f1) == pytest.approx((1, 2 / 3, 0.8))


def test_a_hit_on_another_word_is_false():
    # Billington finds Dillington, and markets finds market.
    assert accuracy(OCR, 1) == (3, 2, 2)


def test_a_word_with_other_accents_counts_neither_way():
    assert result_of([("le marche, marché, jardm", "le marche, marché, jardin")], max_cost=1) == (1, 1, 0)


def test_text_with_no_correction_counts_neither_way():
    assert accuracy(OCR + "\nMr. Billmgton of the rnarket had no more to say", 0.5) == (3, 2, 0)


def test_queries_are_typed_as_the_truth_has_them():
    assert {"Billington", "market"} <= set(Trial([(OCR, TRUTH)]).queries)
    assert sorted(Trial([(OCR, TRUTH)], names=True).queries) == ["Billington", "Dillington"]


def test_hits_are_placed_on_every_page():
    rows = [(OCR, TRUTH), *[("of the day " * 9, "of the day " * 9)] * 60] * 3
    assert result_of(rows, confusions="shapes", max_cost=0.5) == (9, 6, 0)


def test_faultless_ocr_leaves_nothing_to_measure():
    with pytest.raises(InkgrepError, match="nothing to find"):
        Trial([(TRUTH, TRUTH)])


def test_a_word_broken_over_two_rows_is_not_a_false_hit():
    rows = [
        ("the raiiway bill and the rail-", "the railway bill and the rail-"),
        ("way bridge", "way bridge"),
    ]
    assert result_of(rows, confusions="none", max_cost=1) == (1, 1, 0)


def test_a_difference_is_more_than_chance_only_if_many_queries_share_it():
    trial = Trial([(OCR, TRUTH)])
    found = dict.fromkeys(trial.garbled, 1.0)
    of_many = {Case(query, 0, "x", "y"): 1.0 for query in "abcdefghij"}
    of_one = {Case("a", start, "x", "y"): 1.0 for start in range(50)}
    trial.queries += "abcdefghij"
    assert trial.p_value(found, found) == trial.p_value(found, found | of_one) == 1
    assert trial.p_value(found, found | of_many) == pytest.approx(2 / 2**10, abs=0.003)
