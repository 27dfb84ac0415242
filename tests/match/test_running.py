"""A match passes over what is no part of the running text, and over nothing else."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from match.finders import check_alignment
from searching import inkgrep

import inkgrep as library
from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions


def hits(pattern, text, **options):
    found = library.compile(pattern, explain=True, **options).find(text)
    for hit in found:
        assert "".join(step.read for step in hit.alignment) == hit.text
        assert sum(step.cost for step in hit.alignment) == pytest.approx(hit.cost)
    return found


@pytest.mark.parametrize(
    ("pattern", "read"),
    [
        ("Edith Marlow", "Edith** **Marlow"),
        ("Edith Marlow", "Edith_ _Marlow"),
        ("Edith Marlow", "Edith</b> <i>Marlow"),
        ("Edith Marlow", "Edith<br/>Marlow"),
        ("Edith Marlow", "Edith</td><td colspan=2>Marlow"),
        ("Edith Marlow", "Edith | Marlow"),
        ("Edith Marlow", "Edith&nbsp;Marlow"),
        ("Edith Marlow", "Edith\n> Marlow"),
        ("Edith Marlow", "Edith\n\n![a portrait](img-3.jpeg)\n\nMarlow"),
        ("Marlow & Son", "Marlow &amp; Son"),
        ("Miss Marlow of Hythe", "Miss [Marlow](https://example.org/marlow) of Hythe"),
        ("the 14th of May", "the 14$^{th}$ of May"),
        ("the 14th of May", "the 14<sup>th</sup> of May"),
        ("the 14th of May", r"the \(14^{\text{th}}\) of May"),
        ("lease was void", "lease<sup>3</sup> was void"),
        ("lease was void", "lease[^3] was void"),
        ("lease was void", "lease[12] was void"),
        ("lease was void", "lease²⁴ was† void"),
        ("lease was void", "lease\n 9  was\n10  void"),
        ("lease was void", "lease\n\n— 212 —\n\n<!-- PageBreak -->\nwas void"),
        ("lease was void", "lease\n\n212 THE LAW OF TENANTS\n\nwas void"),
        ("lease was void", "lease\n\nxii\n\fThe Law of Tenants\n\nwas void"),
        ("lease was void", "lease\n\nThe law of tenants  212\n\fwas void"),
        ("lease was void", "lease\n\f212  The law of tenants\nwas void"),
        ("lease was void", "lease [Pg 212] was\n<page_number>213</page_number>\nvoid"),
        ("lease was void", "lease\n9. was\n\n{3}------\n\nvoid"),
        ("Edith Marlow", "Edith\n7\n\fMarlow"),
        ("magistrate", "magis-\n\n88\n\fANNALS OF HYTHE\n\ntrate"),
        ("magistrate", "magis-\n15  trate"),
        ("magistrate", "magis-<br>trate"),
        ("magistrate", "ma∣gis∣trate"),
        ("上海商会", "上海\n12\n\f商会"),
        ("Grüße aus Köln", "GRÜßE** aus *Köln"),
    ],
)
def test_a_match_passes_over_an_aside_and_ranks_under_the_exact_one(pattern, read):
    (hit,) = hits(pattern, f"so {read}\n\nand so on")
    assert hit.text == read
    assert 0.95 < hit.score < 1
    assert 0 < hit.cost < 0.1


@pytest.mark.parametrize(
    "between",
    [
        " came with old Mr. ",
        "\n14 guests came with ",
        "\n\n14 guests came with\n\n",
        "\n\f1  guests came with\n2  ",
        "\n\fNobody else came there but\n",
        "\n\nTHE ANNUAL DINNER\n\n",
        " <nobody else came there> ",
        " [and all her family] ",
        "<b> and all her family</b> ",
    ],
)
def test_ordinary_words_are_not_passed_over(between):
    assert hits("Edith Marlow", f"so Edith{between}Marlow left") == []


def test_what_is_passed_over_can_still_be_found():
    text = "magis-\n\n88\n\fANNALS OF HYTHE\n\ntrate"
    assert [(hit.text, hit.score) for hit in hits(["88", "Annals"], text)] == [("88", 1), ("ANNALS", 1)]


def test_a_misread_match_is_scored_without_its_asides():
    (marked,), (plain,) = (hits("Edith Marlow", f"by {t}, who") for t in ("Edith<br>Marlcw", "Edith\nMarlcw"))
    assert marked.score == min(plain.score, 0.99)
    assert marked.cost == pytest.approx(plain.cost + 0.02)


@pytest.mark.parametrize("text", ["by Marlow¹² in", "by Marlow<sup>12</sup> in", "by _Marlow_ in"])
def test_a_mark_is_no_part_of_a_word(text):
    assert [hit.text for hit in hits("Marlow", text, whole_words=True)] == ["Marlow"]


@pytest.mark.parametrize(
    ("pattern", "options"),
    [
        ("William Marlow", {"person": True}),
        (r"Wm\. Mar(low|sh)", {"regex": True}),
        ("Marlow Wm", {"any_order": True, "within": 0}),
        ("Wm. Marloe", {"sounds_like": True}),
        ("Wm. Marlow", {"max_cost": 0.1}),
    ],
)
def test_every_kind_of_pattern_passes_over_asides(pattern, options):
    read = "Wm.\n\n3\n\fHYTHE\n\n<b>Marlow"
    assert [hit.text for hit in hits(pattern, f"to {read}</b> for", **options)] == [read]


@pytest.mark.parametrize("options", [{"max_cost": 0}, {"within_line": True}, {"min_score": 1}])
def test_the_limits_hold(options):
    assert hits("lease was", "lease\n9 was", **options) == []


def test_explain_shows_what_was_passed_over():
    shown = inkgrep("--explain", "magistrate", stdin="magis-\n\n88\n\fANNALS OF HYTHE\n\ntrate\n").lines
    assert any("passes over “88”, “ANNALS OF HYTHE”" in line for line in shown)


PIECES = [
    "the",
    "inn",
    "inn",
    "thc",
    "ﬁne",
    "in-\n",
    "n",
    *" \n\n\f*_é¹",
    " ",
    " ",
    "12",
    "<br>",
    "&nbsp;",
    "A HEAD",
]
MATCHERS = [
    Matcher(["the inn", "inn", "fine inn"], MatchOptions(load_confusions(), **options))
    for options in ({}, {"whole_words": True}, {"max_cost": 1}, {"any_order": True}, {"regex": True})
]


@settings(max_examples=200)
@given(st.integers(), st.sampled_from(MATCHERS))
def test_every_restated_candidate_can_be_aligned_in_both_its_forms(seed, matcher):
    data = "".join(random.Random(seed).choices(PIECES, k=30)).encode()
    if restated := matcher.read(data)[1]:
        for found, plain in zip(restated.found, restated.plain, strict=True):
            check_alignment(matcher, data, found)
            check_alignment(matcher, restated.text, plain)
