"""What each fact about the corpus does to a score."""

import pytest

from inkgrep.confusions.load import load_confusions
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions
from inkgrep.scoring.census import Census
from inkgrep.scoring.evidence import Evidence
from inkgrep.scoring.model import model_for
from inkgrep.scoring.pooled import PooledScorer, hypotheses

LIKELY = Evidence(0.05, 0.1, "ellice", "olllce", 0.8)
LARGE = 70_000_000


def scorer(size=300_000, exact=0, times=1, evidence=LIKELY, sample=None):
    census = Census(size)
    census.exact[0] = exact
    for _ in range(times):
        census.count(0, evidence)
    return PooledScorer(["Ellice"], MatchOptions(load_confusions()), census, sample)


def score(on_page=False, evidence=LIKELY, **facts):
    return scorer(evidence=evidence, **facts).score(0, evidence, on_page)


def test_more_text_makes_a_rare_pattern_less_likely():
    assert score() > score(size=5_000_000) > score(size=LARGE) > score(size=100 * LARGE)
    assert score() > DEFAULT_MIN_SCORE > score(size=LARGE)


def test_exact_hits_speak_for_a_misreading_and_most_on_its_own_page():
    assert score(size=LARGE) < score(size=LARGE, exact=20) < score(True, size=LARGE, exact=20)


def test_a_spelling_may_recur_as_often_as_the_exact_hits_explain():
    assert score(size=LARGE, exact=1085, times=105) > DEFAULT_MIN_SCORE
    assert score(exact=0, times=74) < 0.1


def test_a_quotation_is_as_likely_in_any_corpus():
    quotation = LIKELY._replace(words=20)
    assert score(evidence=quotation) == score(evidence=quotation, size=100 * LARGE) == 0.87


def test_the_reasons_give_the_counts():
    assert scorer(LARGE, times=74).reasons(0, LIKELY, False) == [
        "this spelling stands 74 times, and Ellice never",
        "in 70 MB of text, so rare a pattern has many look-alikes",
    ]


@pytest.mark.parametrize(("printed", "read"), [("kralovi", "kralove"), ("domum", "domui")])
def test_an_ending_that_other_words_of_the_corpus_take_is_no_misreading(printed, read):
    stems = [first + vowel + last for first in "bcdfgklmnp" for vowel in "aeiou" for last in ("rov", "stu")]
    evidence = Evidence(0.3, 0.2, printed, read, 0.6, unknown=0.6)
    one_ending = " ".join(stem + printed[-1] for stem in stems)
    both = " ".join(stem + read[-1] for stem in stems) + " " + one_ending
    assert score(evidence=evidence, sample=lambda: [both]) < score(
        evidence=evidence, sample=lambda: [one_ending]
    )


@pytest.mark.parametrize("unknown", [None, 0.6])
@pytest.mark.parametrize("on_page", [False, True])
def test_what_is_remembered_of_a_spelling_gives_the_whole_models_score(unknown, on_page):
    evidence = Evidence(0.3, 0.2, "domum", "domui", 0.6, unknown=unknown)
    pooled = scorer(LARGE, 20, 3, evidence, lambda: ["domus domui rerum " * 9])
    model = model_for("pooled with the corpus's words" if unknown else "pooled")
    for as_read, garbled in (0.3, 0.2), (0, 0.01), (2, 0), (0.001, 0.004):
        here = evidence._replace(as_read=as_read, garbled=garbled)
        found = hypotheses(here, pooled.facts(0, here, on_page), pooled.vocabulary)
        doubt = sum(odds for odds, _ in model.doubts(found))
        assert pooled.score(0, here, on_page) == round(min(1 / (1 + doubt), 0.99), 3)
