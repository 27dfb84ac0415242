"""The modes of search with the default list and score, and what a matcher refuses."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import inkgrep
from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.limits import HIGHEST_COST, LONGEST_PATTERN, MOST_PATTERNS
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.find.searcher import Searcher

ENGLISH = load_confusions()
TOKENS = ["Smlth", "mith", "with", "sons", "S", "black", " ", " ", "\n", "-\n", "¬ \n  ", "-", ","]
DISMISSING, REMEMBERING = (Searcher(["Smith"], MatchOptions(ENGLISH)) for _ in range(2))
REMEMBERING.matcher.reject = lambda data, span: None


def spellings(pattern, text, **options):
    data = text.encode()
    return [
        data[m.start : m.end].decode()
        for m in Searcher([pattern], MatchOptions(ENGLISH, **options)).find(data).matches
    ]


@pytest.mark.parametrize(
    ("pattern", "options", "text", "expected"),
    [
        ("mill", {"transitive": True}, "the rriill stream", ["rriill"]),
        ("Smyth", {"sounds_like": True}, "Smith, Srnith and South", ["Smith", "Srnith"]),
        ("Reed", {"sounds_like": True}, "Mr. Reid had already gone", ["Reid"]),
        (
            "Elizabeth Billington",
            {"any_order": True},
            "see BILLMGTON, Elizabeth, 1802",
            ["BILLMGTON, Elizabeth"],
        ),
        (
            "Elizabeth Billington",
            {"any_order": True},
            "Billington (Mrs.) Elizaheth",
            ["Billington (Mrs.) Elizaheth"],
        ),
        ("Elizabeth Billington", {"any_order": True}, "Wellington, Elizabeth", []),
        ("sold.{1,20}auction", {"regex": True}, "sold at public auclion", ["sold at public auclion"]),
        ("(Bill|Well)ington", {"regex": True}, "Billmgton of Wilmington", ["Billmgton"]),
        ("Billington.*", {"regex": True}, "Mrs. Billmgton sang\nagain", ["Billmgton sang"]),
        (r"\d+ acres", {"regex": True}, "of 640 acrcs and", ["640 acrcs"]),
    ],
)
def test_each_mode_finds_misreadings_at_default_settings(pattern, options, text, expected):
    assert spellings(pattern, text, **options) == expected


def test_inexact_keeps_what_grep_would_miss_even_at_no_cost():
    hits = inkgrep.compile("railway", inexact=True).find("RAILWAY, rail-\nway, rai1way")
    assert [hit.text for hit in hits] == ["rail-\nway", "rai1way"]


@given(st.text("abn mr\n", max_size=40), st.sampled_from([0.3, 0.6, 1.0]), st.sampled_from([0.2, 0.9]))
def test_a_looser_limit_never_loses_a_hit(text, limit, more):
    tight, loose = (
        Searcher(["barn"], MatchOptions(ENGLISH, max_cost=k)).find(text.encode()).matches
        for k in (limit, limit + more)
    )
    assert all(any(hit.start < other.end and other.start < hit.end for other in loose) for hit in tight)


@pytest.mark.parametrize(
    ("patterns", "options", "message"),
    [
        ([""], {}, "empty"),
        (["a" * (LONGEST_PATTERN + 1)], {}, "limit of 1,000"),
        ([str(n) for n in range(MOST_PATTERNS + 1)], {}, "limit of 20,000"),
        (["inn"], {"max_cost": 3}, "match any text"),
        (["a" * 100], {"max_cost": HIGHEST_COST + 1}, "limit of 50"),
        (["market"], {"max_cost": float("nan")}, "-k takes"),
        (["market"], {"min_score": 2}, "from 0 to 1"),
        (["market"], {"regex": True, "any_order": True}, "cannot be combined"),
    ],
)
def test_a_request_past_a_limit_is_refused_by_name(patterns, options, message):
    with pytest.raises(InkgrepError, match=message):
        Searcher(patterns, MatchOptions(ENGLISH, **options))


def test_an_unknown_engine_is_refused_with_those_that_exist(monkeypatch):
    monkeypatch.setattr("inkgrep.native.CHOSEN", "sse9")
    with pytest.raises(InkgrepError, match=r"sse9.*python"):
        Searcher(["market"], MatchOptions())


@settings(max_examples=40)
@given(st.lists(st.lists(st.sampled_from(TOKENS), max_size=25).map("".join), min_size=2, max_size=4))
def test_dismissing_hopeless_matches_changes_no_hit(texts):
    for data in map(str.encode, texts):
        assert DISMISSING.find(data) == REMEMBERING.find(data)


def test_a_hopeless_match_is_not_scanned_up_again():
    matcher, data = Searcher(["Billington"], MatchOptions(ENGLISH)), b"at Wellington, on"
    assert len(matcher.matcher.candidates(data)) == 1
    assert matcher.find(data).matches == []
    assert matcher.matcher.candidates(b"to Wellington, by Billmgton") == matcher.matcher.candidates(
        b"to             by Billmgton"
    )


@pytest.mark.parametrize(
    ("pattern", "read"), [("Roosevelt", "Itoosovclt"), ("Germany", "Oermiiny"), ("Germany", "Jermany")]
)
def test_sound_alikes_are_found_beside_the_hits_of_a_plain_search(pattern, read):
    text = f"{'é' * 40} {read} and {pattern} {'é' * 40}"
    assert spellings(pattern, text, sounds_like=True) == spellings(pattern, text) == [read, pattern]


def test_a_sound_alike_does_not_hide_an_exact_hit_inside_a_word():
    assert spellings("Smith", "the brasssmith Smyth", sounds_like=True) == ["smith", "Smyth"]
