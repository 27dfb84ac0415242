"""The search for a rival word, on every engine, against trying each word in turn."""

from random import Random

import pytest
from engines import use_engine
from hypothesis import given, settings
from hypothesis import strategies as st
from verdicts import features, verdict

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.measures.edrc import edrc
from inkgrep.native import PYTHON, engine_names
from inkgrep.native.features import OWN_WORD
from inkgrep.native.limits import HIGHEST_FREQUENCY, RARITY
from inkgrep.scoring.languages.channels import costs_of
from inkgrep.scoring.languages.word_list import WordList, bare
from inkgrep.scoring.languages.words import word_list

ENGINES = sorted({engine_names()[0], PYTHON})
COSTS = st.sampled_from([0.1, 0.3, 0.55, 1.2])
words = st.text("abcéж𐌰", min_size=1, max_size=5)
rules = st.dictionaries(
    st.text("abcéж𐌰", max_size=3), st.dictionaries(st.text("abc1 ", max_size=3), COSTS), max_size=5
)
readings = st.text("abcé1 ж𐌰ю", min_size=1, max_size=6) | st.text("ab", min_size=15, max_size=17)


class Lexicon:
    def __init__(self, words, confusions):
        self.trie, self.costs, self.memo = words.trie, costs_of(confusions), bytearray(4096)
        self.frequency = self.trie.frequency

    def rival(self, read, barred, bound):
        return self.trie.nearest(self.costs, read, bare(read), barred, bound, self.memo)


def weight(frequency, cost):
    return RARITY * (HIGHEST_FREQUENCY - frequency) + round(1000 * cost)


def both_ways(frequencies):
    """A list that is walked forwards only, and one that is walked from both ends."""
    words = WordList.from_frequencies(frequencies)
    return words, WordList(words.alphabet, words.nodes, None, words.nodes_backwards())


@settings(max_examples=150)
@given(
    st.dictionaries(words, st.integers(10, 80), max_size=12), rules, readings, words, st.integers(500, 7000)
)
def test_the_rival_is_the_lightest_word_under_the_bound(frequencies, rules, read, barred, bound):
    rules = {p: {r: c for r, c in costs.items() if p or len(r) == 1} for p, costs in rules.items()}
    confusions = folded(Confusions(accent=0.25, rules=rules))
    weighed = [
        (weight(frequency, edrc(word, read, confusions).value), word)
        for word, frequency in frequencies.items()
        if word != read and barred not in word
    ]
    expected = min((entry for entry in weighed if entry[0] < bound), default=None)
    for engine in ENGINES:
        with pytest.MonkeyPatch.context() as patch:
            use_engine(patch, engine)
            for listed in both_ways(frequencies):
                known = Lexicon(listed, confusions)
                found = known.rival(read, barred, bound)
                assert (found and (weight(found[1], found[2]), found[0])) == expected, engine
        assert [known.frequency(word) for word in (*frequencies, "d")] == [*frequencies.values(), 0]


@given(
    st.dictionaries(words, st.integers(10, 80), max_size=12),
    readings,
    st.lists(st.tuples(st.just("") | words, st.integers(500, 9000)), max_size=8),
)
def test_a_remembered_rival_is_the_one_that_a_new_search_finds(frequencies, read, questions):
    listed = WordList.from_frequencies(frequencies)
    remembering = Lexicon(listed, Confusions())
    for question in questions * 2:
        assert remembering.rival(read, *question) == Lexicon(listed, Confusions()).rival(read, *question)


@pytest.mark.skipif(ENGINES == [PYTHON], reason="only the kernel shares a table")
def test_a_rival_that_was_half_written_is_sought_again():
    trie, memo = WordList.from_frequencies({"abc": 50, "abd": 40}).trie, bytearray(64)
    question = costs_of(Confusions()), "abx", "abx", "", 3000, memo
    for at in range(len(memo)):
        assert trie.nearest(*question) == ("abc", 50, 1.0)
        written = bytes(memo)
        memo[at] ^= 1
        assert (trie.nearest(*question), memo) == (("abc", 50, 1.0), written)


@settings(max_examples=150)
@given(rules, words | st.just(""), readings | st.just(""))
def test_the_cost_of_a_pair_is_its_edit_distance_with_recombinations(rules, printed, read):
    confusions = folded(Confusions(accent=0.25, indel=0.9, rules=rules))
    for engine in ENGINES:
        with pytest.MonkeyPatch.context() as patch:
            use_engine(patch, engine)
            cost = costs_of(confusions).between(printed, bare(printed), read, bare(read))
        assert cost / 1000 == pytest.approx(edrc(printed, read, confusions).value), engine


def test_a_rival_just_under_the_bound_is_found_after_any_misreading(each_engine):
    """Here a short cut that overrates the cost to come, by however little, loses the word."""
    random = Random(1)
    for _ in range(150):
        word = "".join(random.choices("abcdéø", k=random.choice([4, 6, 17])))
        start = random.randrange(len(word))
        printed = word[start : start + random.randint(1, 4)]
        misread = "".join(random.choices("xy1", k=random.randint(0 if len(printed) == 1 else 1, 3)))
        read = word.replace(printed, misread, 1)
        confusions = folded(Confusions(rules={printed: {misread: 0.3}}))
        for listed in both_ways({word: 40}):
            known = Lexicon(listed, confusions)
            assert known.rival(read, "z", weight(40, 0.3) + 1) == (word, 40, 0.3)
            assert known.rival(read, "z", weight(40, 0.3)) is None


@pytest.mark.parametrize("read", ["xbcdef", "abcdex", "xbcdex", "abxxef", "abef", "abcxxdef"])
def test_of_equal_rivals_the_first_in_the_alphabet_wins_from_either_end(read):
    frequencies = {"abcdef": 40, "bbcdef": 40, "abcdeg": 40, "abddef": 40, "abcdefg": 40}
    weighed = min((weight(40, edrc(word, read, Confusions()).value), word) for word in frequencies)
    for listed in both_ways(frequencies):
        assert Lexicon(listed, Confusions()).rival(read, "z", 7000)[0] == weighed[1]


def test_a_misread_common_word_is_traced_to_it(each_engine):
    english = Lexicon(word_list("en"), folded(load_confusions()))
    assert english.rival("oharged", "changed", 2500)[0] == "charged"
    assert english.rival("oharged", "charged", 2500)[0] != "charged"


@pytest.mark.parametrize("language", ["en", "la"])
def test_a_users_word_is_known_and_can_be_a_rival(language):
    options = {"words": ("Quorrobolong", "łódź"), "language": language}
    assert features("lodge", "Łódź", **options)["frequency"] == OWN_WORD
    assert verdict("Quarribolong", "quorroboloug", **options).rival == "quorrobolong"


@pytest.mark.parametrize(
    ("language", "read", "word"),
    [
        ("ru", "правительетво", "правительство"),
        ("el", "κυβέρυηση", "κυβέρνηση"),
        ("pl", "człowlek", "człowiek"),
    ],
)
def test_rivals_are_found_in_any_script(language, read, word):
    assert Lexicon(word_list(language), Confusions()).rival(read, "x", 2500)[::2] == (word, 1.0)


def test_an_alphabet_may_have_thousands_of_signs(each_engine):
    words = {chr(0x4E00 + n) + chr(0x5E00 + n) + "会": 20 + n % 50 for n in range(1000)}
    chinese = Lexicon(WordList.from_frequencies(words), Confusions())
    word = [*words][999]
    assert chinese.rival(word[:2] + "木", "", 2000) == (word, 69, 1.0)
