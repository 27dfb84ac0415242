"""The same words, written otherwise, are always hits, and rank under the exact ones."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from engines import use_engine
from match.test_running import hits

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.load import load_confusions
from inkgrep.match.patterns import word_forms
from inkgrep.native import engine_names

CHARACTERS = [
    ('the "Red Lion"', "the “Red Lion”"),
    ('zum "Adler"', "zum „Adler“"),
    ('le "Figaro"', "le «Figaro»"),
    ("“Red Lion”", "'Red Lion'"),
    ("O'Neill", "O’Neill"),
    ("O'Neill", "OʼNeill"),
    ("1914-18", "1914–18"),
    ("کتابی", "كتابي"),
    ("علي", "علی"),
    ("ज़मीन", "जमीन"),
    ("जमीन", "ज़मीन"),
    ("1868", "１８６８"),
    ("1335", "۱۳۳۵"),
    ("부산 항구", "부산항구"),
    ("부산항구", "부산 항구"),
]
WORDS = [
    ("color", "colour"),
    ("neighbourhood", "neighborhood"),
    ("center", "CENTRE"),
    ("organised labour", "organized la-\nbor"),
    ("travelers", "travellers"),
    ("jail", "gaol"),
    ("oxidizing", "oxidising"),
    ("maneuver", "manœuvre"),
    ('le "Figaro" dit', "le « Figaro » dit"),
    ("love", "loue"),
    ("up", "vp"),
    ("Jove", "Ioue"),
    ("universal justice", "vniuersal iustice"),
    ("Walter", "VValter"),
    ("haue", "have"),
    ("High Street", "High St."),
    ("High Street corner", "High St corner"),
    ("High St.", "High Street"),
    ("Saint Albans", "St. Albans"),
    ("Lever Brothers and Company", "Lever Bros. & Co."),
    ("Lever & Co.", "Lever and Company"),
    ("40000", "40,000"),
    ("1250000", "1.250.000"),
    ("40,000 men", "40000 men"),
    ("$7500", "$7,500"),
    ('the "Harbor Company"', "the “Harbour Co.”"),
]


@pytest.mark.parametrize("confusions", [load_confusions(), Confusions()], ids=["default", "plain"])
@pytest.mark.parametrize(("pattern", "read"), CHARACTERS + WORDS)
def test_another_form_is_a_hit_under_the_exact_one(pattern, read, confusions):
    (hit,) = hits(pattern, f"so, {read} then", confusions=confusions)
    assert (hit.text, hit.score) == (read, 0.99)
    assert any("is another way to write" in reason for reason in hit.reasons)


@pytest.mark.parametrize("engine", engine_names())
def test_every_engine_finds_them(engine, monkeypatch):
    use_engine(monkeypatch, engine)
    patterns, reads = zip(*CHARACTERS[::2], *WORDS[::3], strict=True)
    assert {hit.text for hit in hits(patterns, " ; ".join(reads), min_score=0.97)} >= {*reads}


@pytest.mark.parametrize(
    ("pattern", "text"),
    [
        ("tour", "a tor on the moor"),
        ("Street", "in St. Albans"),
        ("High Street", "the High Station"),
        ("Saint John", "at last. John said"),
        ("vest", "a guest came"),
        ("metre", "said Peter to"),
        ("40000", "some 40,000,000 men"),
        ("1916", "a ratio of 1.916 to"),
    ],
)
def test_a_likeness_to_a_form_is_no_sure_hit(pattern, text):
    assert all(hit.score < 0.99 and "another way" not in "".join(hit.reasons) for hit in hits(pattern, text))


def test_a_form_may_have_an_ending_an_aside_or_a_misread_neighbour():
    assert [hit.text for hit in hits("harbor", "the harbours harboured")] == ["harbour"] * 2
    assert [hit.score for hit in hits("High Street", "in High<br>St. was")] == [0.99]
    assert [hit.text for hit in hits("Cannon Street", "in Cannou St. was")] == ["Cannou St."]


def test_case_is_kept_where_it_counts():
    found = hits(
        ["High Street", "Walter"], "High St. High st. VValter Vvalter", ignore_case=False, min_score=0.99
    )
    assert [hit.text for hit in found] == ["High St.", "VValter", "Vvalter"]


def test_where_cost_alone_decides_they_are_ordinary_edits():
    assert hits("jail", "the gaol", max_cost=1) == []


def test_a_spelling_that_the_user_rejected_stays_out():
    assert hits("Gray", "Mr. Grey", confusions=replace(load_confusions(), reject={"Gray": ["Grey"]})) == []


def test_the_snapshot_is_that_of_the_bundled_list():
    """If not, run tools/make_word_forms.py."""
    stated = word_forms.parse_lists(Path(word_forms.BUNDLED).read_text(encoding="utf-8"), "")
    assert json.loads(Path(word_forms.SNAPSHOT).read_bytes()) == stated
