"""What the score accepts and distrusts at default settings, and what it says of its doubts."""

import os
import subprocess
from dataclasses import replace

import pytest
from searching import COMMAND, write_files

import inkgrep
from inkgrep.api import options as api_options
from inkgrep.confusions.load import load_confusions
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions
from inkgrep.native import PYTHON, VARIABLE, engine_names
from inkgrep.pipeline.find.searcher import Searcher

ENGLISH = load_confusions()


def found(pattern, text, confusions=ENGLISH, **options):
    data = text.encode()
    matcher = Searcher([pattern], MatchOptions(confusions, **options))
    return [
        (data[m.start : m.end].decode(), m.score / 1000, matcher.reasons(data, m))
        for m in matcher.find(data).matches
    ]


def spellings(pattern, text, confusions=ENGLISH, **options):
    return [spelling for spelling, _, _ in found(pattern, text, confusions, **options)]


@pytest.mark.parametrize(
    ("pattern", "before", "read", "after"),
    [
        ("Billington", "Mrs. ", "Billmgton", " sang"),
        ("Billington", "Mrs. ", "BILLMGTON", "'S song"),
        ("Billington", "the ", "Billmgton", "s came"),
        ("Billington", "by Mrs", "Billmgton", ","),
        ("Billington", "Mrs. ", "Billing\nton", " sang"),
        ("Billington", "Mrs. ", "Bil-\nlmgton", " sang"),
        ("Smith", "Mr. ", "Srnith", " said"),
        ("Smith", "Mr. ", "Smlth", " said"),
        ("market", "the ", "rnarket", " place"),
        ("Cook", "Mr. ", "C0ok", " said"),
        ("1916", "in May, ", "19l6", ", at"),
        ("town council", "the ", "town\ncouncll", " met"),
        ("House of Representatives", "the ", "Honse ot Representatlves", " met"),
        ("John Smith", "Mr. ", "JohnSmith", " said"),
        ("St. Paul", "at ", "St Paul", " on"),
        ("Zürich", "at ", "Zurich", " on"),
        ("Müller", "Herr ", "Miiller", " kam"),
        ("König", "Herr ", "K6nig", " kam"),
        ("Muller", "Herr ", "Müller", " kam"),
        ("O'Brien", "Mr. ", "O’Brien", " said"),
    ],
)
def test_a_misreading_is_found_and_scores_below_an_exact_hit(pattern, before, read, after):
    [(spelling, score, _)] = found(pattern, before + read + after)
    assert spelling == read
    assert DEFAULT_MIN_SCORE <= score < 1


@pytest.mark.parametrize(
    ("pattern", "text", "reason"),
    [
        ("Billington", "the Duke of Wellington came", "is itself a word"),
        ("Wellington", "at Wilmington on", "is itself a word"),
        ("rations", "all the nations of", "is a common word"),
        ("changed", "he was oharged with", "closer to charged"),
        ("1916", "in May, 1915, at", "is another number"),
        ("town council", "the down council met", "is a common word"),
        ("traced", "he was con- tracted to", "may be part of a broken word"),
        ("Smith", "to the south of", "is a common word"),
    ],
)
def test_another_word_is_left_out_and_the_reason_is_given(pattern, text, reason):
    assert found(pattern, text) == []
    _, score, reasons = max(found(pattern, text, max_cost=len(pattern) / 3), key=lambda hit: hit[1])
    assert score < DEFAULT_MIN_SCORE
    assert reason in reasons


def test_the_hit_in_another_word_is_the_whole_word():
    assert spellings("Billington", "Duke of Wellington came", max_cost=2) == ["Wellington"]


@pytest.mark.parametrize("pattern", ["a", "in", "inn", "ill", "ngto", "n w"])
def test_whatever_grep_finds_scores_one(pattern):
    text = "Billington was beginning"
    exact = [hit for hit in found(pattern, text) if hit[1] == 1]
    assert len(exact) == text.count(pattern) > 0


def test_the_case_of_the_pattern_loses_no_plain_misreading():
    text = "Mrs. Billmgton, BILLINGTQN and billingtou"
    for pattern in ("Billington", "billington", "BILLINGTON"):
        assert spellings(pattern, text) == ["Billmgton", "BILLINGTQN", "billingtou"]


def test_a_capitalised_pattern_prefers_a_capitalised_hit():
    [(_, capitalised, _)], [(_, lower, _)] = (
        found("Lee", f"said to {read} that", max_cost=0.6) for read in ("Lce", "lce")
    )
    assert capitalised > lower


def test_the_neighbouring_words_count():
    fitting, unfitting = (
        found("office", text, max_cost=2)[0][1] for text in ("the post olllce was", "we olllce him")
    )
    assert fitting > unfitting


def test_another_surname_is_a_rival():
    [(_, _, reasons)] = found("Dickerson", "said Mr. Dlckenson of", max_cost=1.5)
    assert "closer to Dickenson" in reasons


def test_a_score_is_the_same_under_any_limit_and_in_any_company():
    text = "Mr. Smlth and Mrs. Srnith, of Smitli"
    alone = found("Smith", text)
    assert alone == found("Smith", text, min_score=0.01) == found("Smith", text, max_cost=1.2)
    assert (
        alone
        == found("Smith", "Smlthy tbe " * 50 + "and then there came at long last to us all " + text)[-3:]
    )
    among = Searcher(["Smart", "Smith", "Smiths"], MatchOptions(ENGLISH)).find(text.encode())
    assert [match.score / 1000 for match in among.matches if match.pattern == 1] == [
        score for _, score, _ in alone
    ]


def test_a_cheap_rule_of_the_users_takes_effect():
    mine = replace(ENGLISH, rules={**ENGLISH.rules, "k": {"%%": 0.1}, "h": {"w": 0.05}})
    assert spellings("Baker", "Mr. Ba%%er said") == spellings("Hilton", "Mr. Wilton said") == []
    assert spellings("Baker", "Mr. Ba%%er said", mine) == ["Ba%%er"]
    assert spellings("Hilton", "Mr. Wilton said", mine) == ["Wilton"]


def test_a_users_word_is_no_misreading():
    assert spellings("Billington", "at Billingten farm") == ["Billingten"]
    assert spellings("Billington", "at Billingten farm", words=("Billingten",)) == []


@pytest.mark.parametrize(
    ("name", "pattern", "read"), [("french", "ministre", "ministrc"), ("fraktur", "Regierung", "Regicrung")]
)
def test_other_languages_have_word_lists(name, pattern, read):
    other = {"french": "sinistre", "fraktur": "Legierung"}[name]
    assert spellings(pattern, f"{other} {read}", load_confusions(name)) == [read]


def test_another_script_and_a_language_with_no_word_list_are_scored():
    assert spellings("Петербург", "в Петербурт и") == ["Петербурт"]
    assert spellings("Киев", "в Кием и") == []
    welsh = replace(ENGLISH, language="cy")
    assert spellings("Caernarfon", "yn Caernarfou heddiw", welsh) == ["Caernarfou"]


def test_respecting_case_leaves_out_the_other_case():
    assert spellings("Billington", "billington Billmgton", ignore_case=False) == ["Billmgton"]


def test_python_gives_the_kernels_scores():
    """An engine is chosen when a program starts, so each needs a process."""
    text = "he was oharged, then chauged; Mrs. Billmgton of Wel-\nlington"
    search = [*COMMAND, "--json", "--explain", "-k2", "-e", "changed", "-e", "Billington"]
    fastest, plain = (
        subprocess.check_output(search, input=text, text=True, env=os.environ | {VARIABLE: engine})
        for engine in (engine_names()[0], PYTHON)
    )
    assert fastest == plain
    assert fastest.count("\n") >= 4


@pytest.mark.parametrize(
    ("pattern", "read", "is_hit"),
    [
        ("January 1, 1915", "January 1, 1916", False),
        ("January 1, 1915", "January 21, 1915", False),
        ("January 1, 1915", "January, 21, 1915", False),
        ("January 1, 1915", "January 13,. 1915", False),
        ("January 1, 1915", "January 2i, 1915", False),
        ("December 31, 1915", "December 13th, 1915", False),
        ("December 31, 1915", "December 31st, 1915", True),
        ("January 1, 1915", "January I, 19l5", True),
    ],
)
def test_the_rest_of_a_date_does_not_vouch_for_another_number(pattern, read, is_hit):
    assert spellings(pattern, f"on {read} the") == [read] * is_hit


@pytest.mark.parametrize("language", ["English", "eng", "en_GB"])
def test_a_language_has_several_names(language):
    text = "all the nations of"
    assert found("rations", text, replace(ENGLISH, language=language), max_cost=1) == found(
        "rations", text, max_cost=1
    )


def test_a_search_of_little_text_looks_further(tmp_path, monkeypatch):
    write_files(tmp_path, {"page.txt": "the House of Pnrllnmcul met\n"})
    [hit] = inkgrep.search("Parliament", tmp_path)
    monkeypatch.setattr(api_options, "LITTLE_TEXT", 10)
    assert hit.text == "Pnrllnmcul"
    assert [*inkgrep.search("Parliament", tmp_path)] == []
