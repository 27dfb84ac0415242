"""What a matcher says of a text that may go on."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions

ENGLISH = load_confusions()


@pytest.mark.parametrize(
    ("pattern", "options", "text"),
    [
        ("Billington", {}, "Billington and |Bil-\n"),
        ("Billington", {}, "é |Bil¬ \n\n"),
        ("Parliament", {}, "in |Parliamen\n"),
        ("Elizabeth Billington", {}, "Mrs. |Elizabeth\n"),
        ("Billington", {}, "Mrs. Billington\n|"),
        ("Billington", {}, "Mrs. Billmgton\n|"),
        ("Billington", {}, "Mrs. Billington sang\n|"),
        ("Billington", {}, "the sun rose\n|and"),
        ("Billington", {"within_line": True}, "Mrs. Bil-\n|"),
        ("Billington.*", {"regex": True}, "Mrs. Billington sang\n|"),
        (r"Billington.*\d", {"regex": True}, "Mrs. |Billington sang a-\n"),
        ("Elizabeth Billington", {"any_order": True}, "Mrs. |Billington, of\n"),
        ("Elizabeth Billington", {"any_order": True}, "Mrs. Billington sang to us today\n|"),
        ("Elizabeth Billington", {"any_order": True}, "Mrs. Elizabeth Billington\n|"),
    ],
)
def test_only_what_could_begin_a_match_is_undecided(pattern, options, text):
    matcher = Matcher([pattern], MatchOptions(ENGLISH, **options))
    data, mark = text.replace("|", "").encode(), text.encode().index(b"|")
    # A letter or two before the mark could be specks.
    assert mark - (4 if mark < len(data) else 0) <= matcher.undecided_from(data) <= mark


MATCHERS = [
    Matcher([pattern], MatchOptions(ENGLISH, **options))
    for pattern, options in [
        ("barnhill", {}),
        ("barn hill", {"whole_words": True}),
        (" barn", {"max_cost": 1}),
        ("barn ", {"max_cost": 0}),
        ("barnhill", {"sounds_like": True}),
        ("hill barn", {"any_order": True}),
        ("barn.*", {"regex": True}),
        (r"\Wbarn\s+(hill)?", {"regex": True}),
    ]
]
texts = st.lists(st.sampled_from([*"bnmhlé,  \n", "ar", "ill", "barn", "hill", "-\n"]))


@settings(max_examples=300)
@given(st.sampled_from(MATCHERS), texts.map("".join), texts.map("".join))
def test_further_text_changes_no_candidate_that_was_decided(matcher, first, rest):
    paused, whole = f"{first}\n".encode(), f"{first}\n{rest}".encode()
    decided = matcher.undecided_from(paused)
    before, after = ([c for c in matcher.candidates(text) if c.start < decided] for text in (paused, whole))
    assert before == after
