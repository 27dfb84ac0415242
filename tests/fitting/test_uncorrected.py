from collections import Counter

from misprints import misread, prose

from inkgrep.confusions.costs import Confusions
from inkgrep.fitting.uncorrected import believed, count_spellings, from_spellings
from inkgrep.scoring.languages.words import word_frequencies

NOTHING = Confusions()


def test_spellings_lose_their_punctuation_and_keep_their_specks():
    assert count_spellings(['"The rail-\nway," t!ie']) == {"the": 1, "railway": 1, "t!ie": 1}


def test_errors_are_found_with_no_corrections_and_no_word_list():
    ocr = misread(misread(prose(8000, vocabulary=150), "h", "k", 0.05), "m", "rn", 0.05)
    rules = believed(from_spellings(count_spellings([ocr]), {}, NOTHING), NOTHING)
    assert {rule for rule, each in rules.items() if each.cost < 0.4} == {("h", "k"), ("m", "rn")}


def test_real_words_and_inflections_are_not_taken_for_errors():
    counts = Counter(house=500, horse=20, houses=9, honse=4, filler=50_000)
    evidence = from_spellings(counts, word_frequencies("en"), NOTHING)
    assert [rule for rule in evidence.counts if rule[0] != rule[1]] == [("house", "honse")]


def test_guesses_never_raise_a_cost():
    start = Confusions(rules={"": {" ": 0.5}, "h": {"b": 0.2}})
    ocr = misread(prose(8000, vocabulary=150), "h", "k", 0.05)
    assert believed(from_spellings(count_spellings([ocr]), {}, start), start).keys() == {("h", "k")}


def test_endings_are_not_learned_as_errors():
    stems = ["kobiet", "gazet", "szkol", "ulic", "rodzin", "godzin", "granic", "stolic"]
    counts = Counter(
        {stem + ending: n for stem in stems for ending, n in {"a": 60, "y": 4, "ach": 60, "ych": 4}.items()}
    )
    assert believed(from_spellings(counts, {}, NOTHING), NOTHING) == {}


def test_one_word_is_no_evidence_however_often_it_is_misread():
    counts = Counter(house=500, honse=40, filler=500)
    assert believed(from_spellings(counts, word_frequencies("en"), NOTHING), NOTHING) == {}
