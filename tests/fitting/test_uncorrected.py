from collections import Counter

from misprints import misread, prose

from inkgrep.confusions.costs import Confusions
from inkgrep.fitting.estimate import learn
from inkgrep.fitting.uncorrected import count_spellings, from_spellings
from inkgrep.scoring.languages.words import word_frequencies

NOTHING = Confusions()


def test_spellings_lose_their_punctuation_and_keep_their_specks():
    assert count_spellings(['"The rail-\nway," t!ie']) == {"the": 1, "railway": 1, "t!ie": 1}


def test_errors_are_found_with_no_corrections_and_no_word_list():
    ocr = misread(misread(prose(8000, vocabulary=150), "h", "k", 0.05), "m", "rn", 0.05)
    rules = learn(from_spellings(count_spellings([ocr]), {}, NOTHING), NOTHING)
    assert {rule for rule, each in rules.items() if each.cost < 0.4} == {("h", "k"), ("m", "rn")}


def test_real_words_and_inflections_are_not_taken_for_errors():
    counts = Counter(house=500, horse=20, houses=9, honse=4, filler=50_000)
    evidence = from_spellings(counts, word_frequencies("en"), NOTHING)
    assert [rule for rule in evidence.counts if rule[0] != rule[1]] == [("house", "honse")]


def test_what_a_corpus_cannot_show_keeps_its_starting_cost():
    start = Confusions(rules={"": {" ": 0.5}})
    ocr = misread(prose(3000, vocabulary=50), "h", "k", 0.05)
    assert ("", " ") not in learn(from_spellings(count_spellings([ocr]), {}, start), start)
