import random
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from match.finders import check_alignment

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions


@cache
def matcher(*people, **options):
    return Matcher(people, MatchOptions(load_confusions(), people=people, **options))


def found(person, text, **options):
    """The text of each candidate, with its best prior. Every alignment is checked on the way."""
    finder, data, priors = matcher(person, **options), text.encode(), {}
    for candidate in finder.candidates(data):
        read, steps = data[candidate.start : candidate.end].decode(), finder.align(data, candidate)
        assert "".join(step.read for step in steps) == read
        assert sum(step.cost for step in steps) == pytest.approx(candidate.cost / 1000)
        priors[read] = max(priors.get(read, 0), finder.expansions[candidate.expansion].prior)
    return priors


def likely(person, text, **options):
    return [read for read, prior in found(person, text, **options).items() if prior >= DEFAULT_MIN_SCORE]


@pytest.mark.parametrize(
    ("person", "printed"),
    [
        *[("William Harker", p) for p in ("Wm Harker", "Wm, Harker", "W.H.Harker", "Wil-\nliam H.\nHarker")],
        *[("William Harker", p) for p in ("Williarn Harkcr", "WilliamHarker", "William Penn Harker")],
        *[("William Harker", p) for p in ("WILLIAM PENN HARKER", "Harker, Wm. H", "Harker,\nWilliam")],
        *[(p, "William Harker") for p in ("Wm. Harker", "Bill Harker", "W. Harker", "Harker, William")],
        *[(p, "Wm. Harker") for p in ("Dr. William Harker, Jr.", "William Harker Jr", "william harker")],
        ("John Henry Harker", "J. H. Harker"),
        ("John H. B. Harker", "John B. Harker"),
        ("Angus McDonald", "A. M'Donald"),
        ("Angus MacDonald", "Angus Mc Donald"),
        ("Oliver St. John", "O. Saint John"),
        ("Henry Van Dyke", "Harry VanDyke"),
        ("Émile Zola", "E. Zola"),
        ("Иван Петров", "И. Петров"),
        ("Jean-Paul Marat", "J. Marat"),
        ("Mr. McKay", "Mackay"),
    ],
)
def test_a_form_is_found(person, printed):
    assert printed in likely(person, f"The estate of {printed}, deceased")


@pytest.mark.parametrize(
    ("person", "text"),
    [
        *[("William Harker", t) for t in ("Thos. Harker", "H. Harker", "Mr. Harker", "the bill Harker drew")],
        *[
            ("William Harker", t)
            for t in ("George W. Harker", "J. W. Harker", "William Brown and Mary Harker")
        ],
        *[("William Harker", t) for t in ("John Harker, William Jones", "William Jones, Harker")],
        ("John H. Harker", "John B. Harker"),
        ("John H. Harker", "John Benjamin Harker"),
        ("John H. Harker", "Harker, John B."),
        ("John Harker", "Joan Harker"),
        ("James Harker", "Jos. Harker"),
        ("W. Harker", "George W. Harker"),
        ("John Lee", "John Leeds"),
        ("Thomas White", "at T. white, and"),
    ],
)
def test_another_person_is_no_candidate(person, text):
    assert found(person, f"So said {text} today", max_cost=1) == {}


@pytest.mark.parametrize(
    "text", ["Zebedee W. Harker", "to Harker, William Jones", "BILL PASSES HARKER", "William Dwyer R. Harker"]
)
def test_what_may_be_another_name_is_kept_as_doubtful(text):
    priors = found("William Harker", text + " and so on").values()
    assert priors and max(priors) < DEFAULT_MIN_SCORE


@pytest.mark.parametrize(
    ("person", "text", "printed"),
    [
        (
            "Mrs. Abel Lindqvist",
            "the guests were Mr. and Mrs. Abel Lindqvist, of Dover",
            "Mrs. Abel Lindqvist",
        ),
        ("Mrs. John Harker", "to Mrs. Dr. J. Harker", "J. Harker"),
        ("Mrs. John Harker", "to Mra. John Harker", "John Harker"),
        ("Mrs. John Harker", "to Harker, Mrs. John; and", "Harker, Mrs. John"),
        ("Mrs. Clara Harker", "said Clara Harker", "Clara Harker"),
        ("Mrs. Zelda Harker", "said Zelda Harker", "Zelda Harker"),
        ("Mr. John Harker", "to Mr. and Mrs. John Harker", "John Harker"),
        ("Mr. John Harker", "to Capt. & Mrs. John Harker", "John Harker"),
        ("Mr. and Mrs. John Harker", "to Mrs. John Harker", "John Harker"),
        ("John Harker", "to Mrs. John Harker", "John Harker"),
        ("John Harker, Jr.", "to Jno. Harker, jun., of", "Jno. Harker"),
        ("Clara Harker, née Tarn", "the death of Mrs. Clara Harker is reported", "Clara Harker"),
        ("Clara Harker, née Tarn", "the prize went to Miss Clara Tarn, of Dover", "Clara Tarn"),
        ("Mrs. Clara Harker (nee McKay)", "to Miss C. Mackay", "C. Mackay"),
        ("Clara (Tarn) Harker", "to Clara Tarn", "Clara Tarn"),
        ("Miss Clara Tarn", "to Mrs. Clara Harker (née Tarn) of", "Clara Harker (née Tarn"),
        ("John Harker", "the farm of John and Mary Harker was sold", "John and Mary Harker"),
        ("Mary Harker", "the farm of John and Mary Harker was sold", "Mary Harker"),
        ("John Harker", "to Jno. & Thos. Harker", "Jno. & Thos. Harker"),
        ("John Harker", "to John, Tom and Mary A. Harker", "John, Tom and Mary A. Harker"),
        ("John Harker", "to John H. and Mrs. Mary Harker", "John H. and Mrs. Mary Harker"),
        ("John and Mary Harker", "to Jno. Harker", "Jno. Harker"),
        ("John and Mary Harker", "to Polly Harker", "Polly Harker"),
        ("Bill Harker", "to W. Harker", "W. Harker"),
        ("Nellie Tarn", "to Helen Tarn", "Helen Tarn"),
    ],
)
def test_a_member_of_a_family_is_found(person, text, printed):
    assert printed in likely(person, text)


@pytest.mark.parametrize(
    ("person", "text"),
    [
        ("Mrs. Abel Lindqvist", "a speech by Mr. Abel Lindqvist followed"),
        ("Mrs. John Harker", "a speech by John Harker followed"),
        ("Mrs. John Harker", "a speech by Capt. John Harker followed"),
        ("Mrs. Harker", "a speech by Mr. Harker followed"),
        ("Mr. John Harker", "a song by Mrs. John Harker followed"),
        ("Mr. John Harker", "to Harker, Mrs. John; and"),
        ("Miss Clara Harker", "a song by Mrs. Clara Harker followed"),
        ("Clara Harker, née Tarn", "a song by Mrs. Clara Tarn followed"),
        ("Abel Lindqvist, Jr.", "the will of Abel Lindqvist, Sr., was proved"),
        ("Abel Lindqvist Sr", "the will of Abel Lindqvist (junior) was proved"),
        ("Miss Nellie Tarn", "a speech by Mr. H. Tarn followed"),
        ("Nellie Tarn", "a speech by H. Tarn followed"),
        ("John Harker", "said John. And Mary Harker"),
        ("John Harker", "to John and Mr. Harker"),
        ("John Harker", "to John, Mary Harker"),
    ],
)
def test_another_member_is_at_most_doubtful(person, text):
    assert likely(person, text) == []


def test_the_users_titles_tell_people_apart_too():
    own = (("mine.yaml", "family: {man: [Sig.], wife: [Signora]}"),)
    assert likely("Signora Ugo Rossi", "al Sig. Ugo Rossi", name_forms=own) == []


def test_a_fuller_and_closer_form_ranks_higher():
    forms = ["William Harker", "Wm. Harker", "William H. Harker", "Bill Harker", "W. Harker", "W. H. Harker"]
    priors = found("William Harker", "; ".join(forms))
    assert [priors[form] for form in forms] == sorted(set(priors.values()), reverse=True)
    assert priors["William Harker"] == 1


def test_a_title_is_no_forename_and_a_directory_needs_no_comma():
    assert likely("William Harker", "Judge W. Harker") == ["W. Harker"]
    assert likely("William Harker", "Hardy Thos, smith\nHarker Wm\nHarris John") == ["Harker Wm"]


def test_text_without_capitals_is_read_too():
    assert likely("William Harker", "the estate of wm. h. harker, deceased") == ["wm. h. harker"]


def test_the_other_options_hold():
    assert likely("William Harker", "to Wm.\nHarker", within_line=True) == []
    assert likely("William Harker", "Wm. Harkcr; Wm. Harker", max_cost=0) == ["Wm. Harker"]
    assert likely("William Harker", "Williarn H. Harkcr", max_cost=0.7) == []
    assert likely("William Harker", "WM. HARKER", ignore_case=False) == []
    assert likely("William Philips", "Wm. Fillips", sounds_like=True, max_cost=0.3) == ["Wm. Fillips"]


def test_each_of_several_people_has_its_own_candidates():
    finder = matcher("William Harker", "Mary Harker")
    candidates = finder.candidates(b"Polly Harker and Wm. Harker")
    assert [(c.start, finder.expansions[c.expansion].pattern) for c in candidates] == [(0, 1), (17, 0)]


def test_the_users_lists_add_and_replace():
    own = (("mine.yaml", "forenames: {William: [Guil.], Heinrich: [Hch.]}\nprefixes: [[Fitz, Fits]]"),)
    assert likely("William Harker", "Guil. Harker; Bill Harker", name_forms=own, max_cost=1) == [
        "Guil. Harker"
    ]
    assert likely("Heinrich Fitzroy", "Hch. Fitsroy", name_forms=own, max_cost=0) == ["Hch. Fitsroy"]
    assert likely("John Harker", "Jno. Harker", name_forms=own) == ["Jno. Harker"]


@pytest.mark.parametrize(
    "text",
    [
        "forename: {}",
        "forenames: [a]",
        "forenames: {A: 'b, c'}",
        "titles: [[a]]",
        "prefixes: [['']]",
        "[",
        "family: {a: b}",
    ],
)
def test_a_mistake_in_a_list_is_placed(text):
    with pytest.raises(InkgrepError, match=r"^mine\.yaml:1: "):
        matcher("William Harker", name_forms=(("mine.yaml", text),))


@pytest.mark.parametrize("name", [" ", ",", "...", "12 34", "Ash, Bell, Cole", "A B C D E F Harker"])
def test_what_is_no_name_is_refused(name):
    with pytest.raises(InkgrepError, match="--person"):
        matcher(name)


WORDS = [
    "William",
    "Wm.",
    "W.",
    "H.",
    "Harker",
    "Harker,",
    "Harkcr",
    "Har-\nker",
    "George",
    "of",
    "Penn",
    "Hen-\nry",
    "Bil-\nly",
    "é",
    *["and", "&", "Mary", "Mrs.", "Sr.", "née"],
]


@settings(max_examples=150)
@given(st.integers(), st.sampled_from(["William Harker", "W. H. Harker", "Mrs. William Harker, Jr."]))
def test_further_text_changes_nothing_that_was_decided(seed, person):
    rng = random.Random(seed)
    text = "".join(word + rng.choice("  \n") for word in rng.choices(WORDS, k=10)) + "\n"
    found(person, text)
    finder, data = matcher(person), text.encode()
    whole = finder.candidates(data)
    for cut in (at + 1 for at, byte in enumerate(data) if byte == ord("\n")):
        decided = finder.undecided_from(data[:cut])
        early = finder.candidates(data[:cut])
        assert [c for c in early if c.start < decided] == [c for c in whole if c.start < decided], (text, cut)


def test_a_line_that_ends_in_a_whole_name_does_not_wait():
    assert matcher("William Harker").undecided_from(b"said Wm. Harker\n") > len("said ")


def test_an_alignment_keeps_within_the_name_though_every_edit_is_free():
    free, person = Confusions(substitution=0, indel=0, accent=0), "William  -Ama "
    finder = Matcher([person], MatchOptions(free, people=(person,), ignore_case=False, whole_words=True))
    data = " William -Ama  \xa0\xad -Ama , Willaam H. ".encode()
    candidates = finder.candidates(data)
    assert candidates
    for candidate in candidates:
        check_alignment(finder, data, candidate)
