"""Hits in what a file says otherwise than its text: by escapes and tags, or in second readings."""

import pytest
from ocr_samples import alto_file, alto_lines, string
from searching import inkgrep, write_files

from inkgrep.pipeline import tasks
from inkgrep.pipeline.find import window

XML = '<?xml version="1.0"?>\n<doc kind="café">\n<p>le caf&#233; <b>du</b> <i>march&eacute;</i></p>\n</doc>\n'


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    doubted = string("Bxllxnqtxn,", 60).replace("/>", "><ALTERNATIVE>Billington,</ALTERNATIVE></String>")
    lines = alto_lines(f"{string('Mrs.')}<SP/>{doubted}", string("Billington", y=40))
    files = {
        "a.xml": XML,
        "b.json": '{"a": "one\\nle caf\\u00e9"}\n',
        "p.alto": alto_file(f"<TextBlock>{lines}</TextBlock>"),
    }
    write_files(tmp_path, files)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("scoring", [[], ["--local-score"], ["-k0"]])
def test_a_tag_or_an_escape_hides_no_hit_and_the_lines_stay_the_files_own(scoring):
    assert inkgrep("-n", *scoring, "café du marché", "a.xml").lines == [f"3:{XML.splitlines()[2]}"]
    hits = inkgrep("--json", *scoring, "café", "a.xml", "b.json").hits
    assert [(hit["text"], hit["cost"]) for hit in hits] == [("café", 0), ("caf&#233;", 0), ("caf\\u00e9", 0)]
    assert inkgrep("--variants", *scoring, "café", "a.xml", "b.json").lines == ["café\t3\t1\t0\tcafé"]
    assert inkgrep("-o", "--inexact", *scoring, "café", "a.xml").lines == ["caf&#233;"]


def test_words_of_context_are_those_that_the_markup_spells():
    (hit,) = inkgrep("--json", "--width=1", "du", "a.xml").hits[:1]
    assert (hit["left"], hit["right"]) == ("café", "marché")


def test_cuts_change_nothing(papers, monkeypatch):
    write_files(papers, {"a.xml": XML.replace("</doc>", XML.splitlines(keepends=True)[2] * 30 + "</doc>")})
    whole = inkgrep("--json", "--explain", "café du", "a.xml")
    assert len(whole.hits) == 31
    monkeypatch.setattr(window, "WINDOW", 70)
    assert inkgrep("--json", "--explain", "café du", "a.xml") == whole
    monkeypatch.setattr(tasks, "RANGE_SIZE", 90)
    assert inkgrep("--json", "--explain", "café du", "a.xml") == whole


@pytest.mark.parametrize("scoring", [[], ["--local-score"], ["-k0"]])
def test_a_second_reading_is_a_hit_on_its_word_under_the_exact_ones(scoring):
    exact, second = inkgrep("--json", "--explain", *scoring, "Billington", "p.alto").hits
    assert (exact["line"], second["text"], second["boxes"][0]["x"]) == (2, "Bxllxnqtxn,", 60)
    assert second["score"] < exact["score"]
    assert "“Billington,” as a second reading" in second["reasons"][0]
    assert "".join(step["read"] for step in second["alignment"]) == second["text"]


def test_a_phrase_runs_through_a_second_reading_but_a_part_of_one_is_no_hit():
    assert inkgrep("-ok0", "Mrs. Billington", "p.alto").lines == ["Mrs. Bxllxnqtxn,"]
    assert inkgrep("-nk0", "lling", "p.alto").lines == ["2:Billington"]
    assert inkgrep("-c", "--min-score=1", "Billington", "p.alto").lines == ["1"]
