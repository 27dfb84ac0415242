import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from match.finders import check_engines_agree, found, least_cost, small_lists

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.transcription import Transcription
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.phonetic import sound_alikes
from inkgrep.measures.cross_domain import Domains, cross_domain

words = st.text("abc", min_size=1, max_size=4)
sounds = st.dictionaries(
    st.sampled_from(["a", "b", "X", ""]), st.sampled_from([0.0, 0.2]), min_size=1, max_size=2
)


@st.composite
def transcriptions(draw):
    """Each letter may be its own sound, so that a word is no distance from itself."""
    rules = draw(st.dictionaries(st.text("abc", min_size=1, max_size=3), sounds, max_size=4))
    return Transcription(rules=rules | {letter: rules.get(letter, {}) | {letter: 0.0} for letter in "abc"})


@settings(max_examples=100)
@given(words, words, transcriptions(), small_lists("abc"))
def test_the_cost_is_the_cross_domain_distance(pattern, text, rules, confusions):
    expected = cross_domain(pattern, text, Domains(None, rules, confusions, rules, None)).value
    assert least_cost(sound_alikes(pattern, True, rules), text, 9, confusions) == round(expected, 3)


@settings(max_examples=20)
@given(words, st.text("abc \n-", min_size=60, max_size=200), transcriptions(), small_lists("abc "))
def test_every_engine_gives_the_same_hits(pattern, text, rules, confusions):
    patterns = [(sound_alikes(pattern, True, rules), Bounds(600, 600))]
    check_engines_agree(patterns, confusions, MatchOptions(), text)


def test_a_misread_sound_alike_is_found():
    shapes = folded(load_confusions("shapes"))
    assert found(sound_alikes("Smyth", True), "Smith, Srnith, South", 0.3, shapes) == [
        ("Smith", 0),
        ("Srnith", 0.3),
    ]


@pytest.mark.parametrize("pattern", ["Smyth & Co. 1916", "Ñandú", "жук", "Æsop", "J\u030cones", " O'Neill "])
def test_the_patterns_own_spelling_is_free(pattern):
    assert found(sound_alikes(pattern, True), pattern) == [(pattern, 0)]


def test_a_letter_is_free_as_itself_though_its_rule_is_not():
    rules = Transcription(rules={"a": {"A": 0.2}, "e": {"A": 0.1}})
    assert found(sound_alikes("ab", True, rules), "ab eb", 0.3) == [("ab", 0), ("eb", 0.3)]


def test_phrases_and_signs():
    assert found(sound_alikes("Jon Smyth, 2", True), "John\nSmith, 2; John Smith, 3") == [
        ("John\nSmith, 2", 0)
    ]


@pytest.mark.parametrize(
    ("pattern", "expected"), [("Philip", "Fillip"), ("PHILIP", "FILLIP"), ("philip", "fillip")]
)
def test_spellings_follow_the_patterns_case_when_it_counts(pattern, expected):
    options = MatchOptions(ignore_case=False)
    assert found(sound_alikes(pattern, False), "Fillip FILLIP fillip", 0, Confusions(), options) == [
        (expected, 0)
    ]


@pytest.mark.parametrize(
    "names",
    [
        "Schneider Snyder",
        "Schmidt Smith",
        "Cohen Kohn",
        "Connolly Connelly",
        "Dougherty Doherty",
        "McCarthy McCarty",
        "Riley Reilly",
        "Frazier Fraser",
        "Davis Davies",
        "Welsh Welch",
        "Rogers Rodgers",
    ],
)
def test_the_usual_variants_of_a_surname_are_cheap(names):
    pattern, variant = names.split()
    assert least_cost(sound_alikes(pattern, True), variant, 0.3, Confusions()) is not None


@pytest.mark.parametrize("names", ["Cook quick", "Cook couch", "Carter charter", "Wright rift"])
def test_unrelated_words_are_not_cheap(names):
    pattern, word = names.split()
    assert least_cost(sound_alikes(pattern, True), word, 0.3, Confusions()) is None


def test_a_character_of_no_width_has_no_sound():
    assert found(sound_alikes("Sm\u200byth\u200b", True), "Mr. Smith") == [("Smith", 0)]
    assert found(sound_alikes("\u200b", True), "Mr. Smith") == []
