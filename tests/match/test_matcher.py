"""What the matcher does alike for every kind of pattern."""

import pytest

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.native import PYTHON, engine_name, kernel_missing

ENGLISH = load_confusions()


def matcher_for(*patterns, **options):
    return Matcher(patterns, MatchOptions(ENGLISH, **options))


@pytest.mark.skipif(kernel_missing(), reason="the reference back end keeps no reject cache")
@pytest.mark.parametrize(
    ("pattern", "options"),
    [
        ("Billington", {}),
        ("Billington", {"sounds_like": True}),
        ("Bill?ington", {"regex": True}),
        (r"Billington\w*", {"regex": True}),
        ("Billington Mrs", {"any_order": True}),
    ],
)
def test_a_rejected_candidate_is_not_reported_again(pattern, options):
    matcher, text = matcher_for(pattern, **options), b"to Mrs Billmgton at"
    rejected = matcher.candidates(text)
    assert rejected
    for candidate in rejected:
        matcher.reject(text, candidate)
    assert matcher.candidates(b"and by Mrs Billmgton in") == []
    assert len(matcher.candidates(b"to Mrs Billmgton,s at")) == len(rejected)


@pytest.mark.parametrize(
    ("pattern", "read", "is_found"),
    [
        ("final", "FINAL", True),
        ("final", "ﬁnal", False),
        ("ﬁnal", "ﬁnal", True),
        ("ﬁnal", "final", False),
        ("f[a-z]nal", "ﬁnal", False),
        (r"\w+nal", "ﬁnal", True),
        ("a final", "a  final", False),
        ("a final", "a\tfinal", False),
        ("a +final", "a  final", True),
        (r"a\sfinal", "a\tfinal", True),
        (r"a\sfinal", "a\nfinal", False),
        ("final", "fi\u00adnal", False),
        ("caf[eé]", "café", True),
        ("café", "cafe\u0301", False),
        ("^(semi|quarter).?final$", "semi-final", True),
        ("[r-t]ong", "ſong", False),
    ],
)
def test_grep_finds_an_expression_only_where_nothing_but_case_was_folded(pattern, read, is_found):
    matcher, text = matcher_for(pattern, regex=True, max_cost=0), read.encode()
    (candidate,) = matcher.candidates(text)
    assert matcher.grep_finds(text, candidate) == is_found


@pytest.mark.parametrize(
    "options", [{}, {"max_cost": 2}, {"any_order": True}, {"any_order": True, "max_cost": 2}]
)
def test_sound_alikes_come_beside_the_candidates_of_a_plain_search(options):
    text = b"by Theodore Itoosovclt, Theodore Rosevelt and Thcodoro Roosevelt"

    def plain_candidates(matcher):
        found = matcher.candidates(text)
        return [(c.start, c.end, c.cost) for c in found if matcher.expansions[c.expansion].prior == 1]

    expected = plain_candidates(matcher_for("Theodore Roosevelt", **options))
    assert len(expected) >= 2
    assert plain_candidates(matcher_for("Theodore Roosevelt", sounds_like=True, **options)) == expected


def test_no_patterns_have_no_candidates():
    assert matcher_for().candidates(b"text") == []


@pytest.mark.skipif(engine_name() == PYTHON, reason="only the kernel remembers")
def test_a_rejection_holds_up_to_white_space_but_not_past_a_broken_word():
    matcher = Matcher(["жука"], MatchOptions(max_cost=1))
    for text in ("один жуки два", "один-\nжуки два"):
        matcher.reject(text.encode(), *matcher.candidates(text.encode()))
    assert not matcher.candidates("три жуки четыре".encode())
    assert not matcher.candidates("три (жуки), четыре".encode())
    assert matcher.candidates("три-\nжуки два".encode())
    assert matcher.candidates("три,жуки четыре".encode())
