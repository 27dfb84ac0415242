"""--check-scans, with the real recogniser."""

from pathlib import Path

import pytest
from ocr_samples import alto
from scan_samples import PRINTED, drawn, needs_extra, saved
from searching import inkgrep, write_files

import inkgrep as library

pytestmark = needs_extra

# The text cannot tell these apart: one is a misread Billington, and the other a true Bullington.
ALIKE = PRINTED.replace("Billington", "Bullington")


def scores(*arguments):
    return {hit["line"]: hit["score"] for hit in inkgrep("--json", "--min-score", "0.001", *arguments).hits}


def test_the_scan_tells_a_misreading_from_another_name():
    write_files(Path(), {"p.xml": alto(ALIKE), "p.png": saved(drawn())})
    plain, checked = scores("Billington", "."), scores("--check-scans", "Billington", ".")
    assert checked[1] > max(plain[1], 0.8)
    assert checked.get(5, 0) < min(plain[5], 0.4)
    ran = inkgrep("--check-scans", "--json", "--explain", "Billington", ".")
    assert ([hit["line"] for hit in ran.hits], ran.errors) == ([1], "")
    assert "the scan speaks for the pattern" in ran.hits[0]["reasons"][0]
    assert inkgrep("--check-scans", "-c", "Billington", "p.xml").lines == ["1"]


def test_a_broken_word_is_checked_on_both_its_lines():
    write_files(Path(), {"p.xml": alto(PRINTED.replace("shire", "sbine")), "p.png": saved(drawn())})
    assert scores("--check-scans", "Hampshire", ".")[3] > max(scores("Hampshire", ".")[3], 0.8)
    # The scan fits neither this nor the file's text, which lowers a hit but does not rule it out.
    assert scores("--check-scans", "Hampstine", ".").get(3, 0) < scores("Hampstine", ".")[3] - 0.3


def test_hits_with_no_scan_keep_their_scores_and_are_counted():
    text = "Mrs. Billingtou sang\nto Mr. Billington and Mr. Wellington"
    write_files(Path(), {"p.xml": alto(text), "q.txt": text})
    checked = inkgrep("--check-scans", "--json", "Billington", ".")
    assert checked.hits == inkgrep("--json", "Billington", ".").hits
    assert checked.errors == "inkgrep: 4 hits have no scan to be checked on, and keep their scores\n"
    with pytest.warns(UserWarning, match="2 hits have no scan"):
        assert len(list(library.search("Billington", "q.txt", check_scans=True))) == 2


def test_a_damaged_scan_is_named_once_and_its_hits_keep_their_scores():
    write_files(Path(), {"p.xml": alto("Mrs. Billingtou\nMrs. Billmgton"), "p.png": saved(drawn())[:3000]})
    checked = inkgrep("--check-scans", "--json", "--local-score", "Billington", "p.xml")
    assert checked.hits == inkgrep("--json", "--local-score", "Billington", "p.xml").hits
    assert (checked.status, checked.errors.count("p.png: the scan cannot be read")) == (2, 1)
