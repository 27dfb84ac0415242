"""What each fact about the corpus does to a score."""

import pytest
from searching import inkgrep, write_files

from inkgrep.confusions.load import load_confusions
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.scoring.census import Census
from inkgrep.scoring.pooled import PooledScorer

LARGE = 70_000_000


def evidence_of(pattern, text):
    return Searcher([pattern], MatchOptions(load_confusions()), pooled=True).find(text.encode()).evidence


def scorer(evidence, size=300_000, exact=0, times=1):
    census = Census(size)
    census.exact[0] = exact
    for _ in range(times):
        census.count(0, evidence)
    return PooledScorer(["Ellice"], census)


def score(pattern="Ellice", text="said Mr. Ellicc, of", on_page=False, **facts):
    [evidence] = evidence_of(pattern, text)
    return scorer(evidence, **facts).score(0, evidence, on_page)


def test_more_text_makes_a_rare_pattern_less_likely():
    assert score() > score(size=5_000_000) > score(size=LARGE) > score(size=100 * LARGE)
    assert score() > DEFAULT_MIN_SCORE > score(size=100 * LARGE)


def test_exact_hits_speak_for_a_misreading_and_most_on_its_own_page():
    assert score(size=LARGE) < score(size=LARGE, exact=20) < score(on_page=True, size=LARGE, exact=20)


def test_a_spelling_may_recur_as_often_as_the_exact_hits_explain():
    assert score("Lusitania", "the Lusltanla was", size=LARGE, exact=1085, times=105) > DEFAULT_MIN_SCORE


def test_an_error_that_is_made_every_time_is_found_in_much_text_too():
    for pattern, text in ("Congress", "by the Congrefs of"), ("President", "by the Prefident of"):
        assert score(pattern, text, size=LARGE, times=5000) > DEFAULT_MIN_SCORE
        assert score(pattern, text, size=LARGE, times=5000, exact=300) > DEFAULT_MIN_SCORE


@pytest.mark.parametrize("read", ["olllce", "Olllce"])
def test_a_spelling_that_recurs_is_lost_to_another_word_that_explains_it(tmp_path, read):
    write_files(tmp_path, {"page.txt": f"letters to the {read} of this paper\n" * 20})
    assert inkgrep("-c", "Ellice", tmp_path / "page.txt").lines == ["0"]


def test_a_quotation_is_as_likely_in_any_corpus():
    words = "the council resolved that the old bridge should be taken down"
    assert evidence_of(words, words.replace("council", "couucil")) == []


def test_the_reasons_give_the_counts():
    [evidence] = evidence_of("Ellice", "said Mr. Ellicc, of")
    assert scorer(evidence, LARGE, times=74).reasons(0, evidence, False) == [
        "this spelling stands 74 times, and Ellice never",
        "in 70 MB of text, so rare a pattern has many look-alikes",
    ]
