import pytest

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.fitting.evaluation import Trial

TRUTH = "É the Billington and the Dillington sang at the market, by the markets and the harbour"
OCR = "É the Billmgton and the Dillington sang at the market, by the rnarkets and the hxrbxur"


def accuracy(ocr, max_cost):
    confusions = Confusions(rules={"in": {"m": 0.3}, "m": {"rn": 0.3}})
    return Trial([(ocr, TRUTH)]).run(confusions=confusions, max_cost=max_cost)


def test_only_garbled_words_count_and_longer_words_are_not_false():
    result = accuracy(OCR, 0.5)
    assert result == (3, 2, 0)
    assert (result.precision, result.recall, result.f1) == pytest.approx((1, 2 / 3, 0.8))


def test_a_hit_on_another_word_is_false():
    # Billington finds Dillington, and markets finds market.
    assert accuracy(OCR, 1) == (3, 2, 2)


def test_a_word_with_other_accents_counts_neither_way():
    assert Trial([("le marche, marché, jardm", "le marche, marché, jardin")]).run(max_cost=1) == (1, 1, 0)


def test_text_with_no_correction_counts_neither_way():
    assert accuracy(OCR + "\nMr. Billmgton of the rnarket had no more to say", 0.5) == (3, 2, 0)


def test_queries_are_typed_as_the_truth_has_them():
    assert {"Billington", "market"} <= set(Trial([(OCR, TRUTH)]).queries)
    assert sorted(Trial([(OCR, TRUTH)], names=True).queries) == ["Billington", "Dillington"]


def test_hits_are_placed_on_every_page():
    rows = [(OCR, TRUTH), *[("of the day " * 9, "of the day " * 9)] * 60] * 3
    assert Trial(rows).run(confusions="shapes", max_cost=0.5) == (9, 6, 0)


def test_faultless_ocr_leaves_nothing_to_measure():
    with pytest.raises(InkgrepError, match="nothing to find"):
        Trial([(TRUTH, TRUTH)])


def test_a_word_broken_over_two_rows_is_not_a_false_hit():
    rows = [
        ("the raiiway bill and the rail-", "the railway bill and the rail-"),
        ("way bridge", "way bridge"),
    ]
    assert Trial(rows).run(confusions="none", max_cost=1) == (1, 1, 0)
