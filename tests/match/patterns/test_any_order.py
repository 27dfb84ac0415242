import random
import re
from dataclasses import replace
from itertools import accumulate, combinations
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from match.finders import PLAIN, check_alignment, small_lists, texts_found
from rapidfuzz.distance import Levenshtein

from inkgrep.confusions.costs import folded
from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.any_order import placing
from inkgrep.match.patterns.any_order.finder import MOST_WITHIN, MOST_WORDS, AnyOrderFinder, Phrase
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.phonetic import sound_alikes
from inkgrep.measures.idwp import idwp

SHAPES = folded(load_confusions("shapes"))
words = st.text("abc", min_size=1, max_size=3)


def finder_for(*patterns, limit=0, each=9, confusions=PLAIN, **choices):
    options = MatchOptions(max_cost=limit, **choices)
    bounds = Bounds(round(limit * 1000), NEVER, options.whole_words)
    spell = sound_alikes if options.sounds_like else literal

    def word(text):
        return spell(text, options.ignore_case), Bounds(round(each * 1000), NEVER)

    return AnyOrderFinder([Phrase(pattern, bounds, word) for pattern in patterns], confusions, options)


def texts(pattern, text, **choices):
    return [hit for hit, _ in texts_found(finder_for(pattern, **choices), text)]


def naive(pattern, text, confusions, limit, within):
    """Tries every choice of as many words as the pattern has."""
    tokens, size = list(re.finditer(r"\w+", text)), len(pattern.split())
    matches = []
    for chosen in combinations(range(len(tokens)), size):
        between = chosen[-1] - chosen[0] + 1 - size
        if between <= within:
            cost = round(1000 * idwp(pattern, " ".join(tokens[at][0] for at in chosen), confusions).value)
            start, end = tokens[chosen[0]].start(), tokens[chosen[-1]].end()
            matches.append((text[start:end] != pattern, cost, between, end - start, start, end))
    hits = []
    for _, cost, _, _, start, end in sorted(matches):
        if cost <= 1000 * limit and all(end <= other[0] or other[1] <= start for other in hits):
            hits.append((start, end, 0, cost))
    return sorted(hits)


@settings(max_examples=100)
@given(
    st.lists(words, min_size=1, max_size=3),
    st.lists(st.builds(str.__add__, words, st.sampled_from([" ", " ", ", "])), max_size=9),
    small_lists("abc"),
    st.sampled_from([0, 0.6, 1, 2]),
    st.integers(0, 3),
)
def test_the_hits_are_those_of_a_naive_search_by_idwp(pattern, text, confusions, limit, within):
    pattern, text = " ".join(pattern), "".join(text)
    # idwp never reads one word as two, so spaces and commas are priced out of the words.
    rules = {printed: confusions.rules.get(printed, {}) | {" ": 9, ",": 9} for printed in ("", *"abc")}
    confusions = replace(confusions, rules=confusions.rules | rules)
    finder = finder_for(pattern, limit=limit, confusions=confusions, within=within, whole_words=True)
    spans = finder.scan(text.encode())
    assert spans == naive(pattern, text, confusions, limit, within)
    for span in spans:
        check_alignment(finder, text.encode(), span)


@settings(max_examples=60)
@given(
    st.text("abé .-", min_size=1, max_size=7),
    st.lists(st.sampled_from([*"aabbé  .,_\nﬁ\u00ad", "-\n"]), max_size=60),
    small_lists("ab ."),
    st.sampled_from([0, 0.6, 1, 2]),
)
def test_hits_in_untidy_text_stand_apart_and_align(pattern, text, confusions, limit):
    data = "".join([*text[:30], pattern, *text[30:]]).encode()
    finder = finder_for(pattern, limit=limit, confusions=confusions)
    reached = 0
    for span in finder.scan(data):
        assert reached <= span[0]
        reached = span[1]
        check_alignment(finder, data, span)
    assert reached


def test_names_in_another_order_are_found():
    finder = finder_for("Elizabeth Billington", limit=1, confusions=SHAPES)
    for text in ("BILLMGTON, Elizabeth", "Billington (Mrs.) Elizaheth"):
        assert [hit for hit, _ in texts_found(finder, f"See {text} here")] == [text]


@pytest.mark.parametrize(("within", "count"), [(None, 0), (1, 0), (2, 1), (MOST_WITHIN, 1)])
def test_within_counts_the_other_words(within, count):
    assert len(texts("John Smith", "Smith -- the rail-\nway, . . . John", within=within)) == count


def test_each_word_of_the_text_is_used_once():
    assert texts("Jones Jones", "Jones and others", limit=1) == []


def test_each_word_has_its_own_limit():
    assert texts("John Smith", "Smxxh John, or else Smixh Joxn", limit=2, each=1) == ["Smixh Joxn"]


def test_an_exact_phrase_is_found_inside_words_too():
    assert texts("John Smith", "Upjohn Smithson") == ["john Smith"]
    assert texts("John Smith", "Upjohn Smithson", whole_words=True) == []
    assert texts("John Smith", "Smithson, John") == []


def test_within_line_is_honoured():
    assert texts("John Smith", "Smith,\nJohn") == ["Smith,\nJohn"]
    assert texts("John Smith", "Smith,\nJohn", within_line=True) == []


def test_a_hit_spans_no_more_than_the_limit():
    longest = "John" + "." * (LONGEST_MATCH - 9) + "Smith"
    assert texts("Smith John", "é" * 5000 + f" {longest} " + "é" * 5000) == [longest]
    assert texts("Smith John", longest.replace(".", "..", 1)) == []


def test_words_may_be_sound_alikes():
    assert texts("Jon Smyth", "Smith, John", sounds_like=True) == ["Smith, John"]


def test_limits_are_named():
    with pytest.raises(InkgrepError, match=f"{MOST_WITHIN} words"):
        finder_for("a b", within=MOST_WITHIN + 1)
    with pytest.raises(InkgrepError, match=f"{MOST_WORDS} words"):
        finder_for("a " * (MOST_WORDS + 1))


def test_an_exact_hit_is_aligned_where_a_hyphen_outside_it_shapes_its_white_space():
    assert texts(" Smith", "John1- \n-\nSmith") == [" \n-\nSmith"]


def naive_by_stretches(pattern, tokens, limit, within):
    """Tries every stretch of whole words, with plain edit distance."""
    starts = [0, *accumulate(len(token) + 1 for token in tokens)]
    matches = []
    for first, stop in combinations(range(len(tokens) + 1), 2):
        stretch = tokens[first:stop]
        if 0 <= (between := len(stretch) - len(pattern)) <= within:
            # The cheapest way to spend each set of the pattern's words, one word of the text at a time.
            spent = {frozenset(): 0}
            for token in stretch:
                for used, cost in list(spent.items()):
                    for at in set(range(len(pattern))) - used:
                        total = cost + Levenshtein.distance(pattern[at], token)
                        spent[used | {at}] = min(total, spent.get(used | {at}, total))
            cost, start, end = spent[frozenset(range(len(pattern)))], starts[first], starts[stop] - 1
            matches.append((stretch != pattern, cost, between, end - start, start, end))
    hits = []
    for _, cost, _, _, start, end in sorted(matches):
        if cost <= limit and all(end <= other[0] or other[1] <= start for other in hits):
            hits.append((start, end, 0, 1000 * cost))
    return sorted(hits)


@pytest.mark.parametrize("seed", range(40))
def test_dense_text_with_repeated_and_nested_words_has_the_naive_hits(seed):
    rng = random.Random(seed)
    vocabulary = ["a", "aa", "aab", "ab", "aba", "b", "bab", "bb"]
    pattern, tokens = rng.choices(vocabulary, k=rng.randint(3, 5)), rng.choices(vocabulary, k=40)
    limit, within = rng.randint(0, 3), rng.choice([2, 6, 15])
    apart = replace(PLAIN, rules={printed: {" ": 9} for printed in ("", *"ab")})
    finder = finder_for(" ".join(pattern), limit=limit, confusions=apart, within=within, whole_words=True)
    data = " ".join(tokens).encode()
    spans = finder.scan(data)
    assert spans == naive_by_stretches(pattern, tokens, limit, within)
    for span in spans:
        check_alignment(finder, data, span)


def test_at_the_limits_each_word_of_the_text_starts_only_a_few_assignments(monkeypatch):
    pattern = "the of and to in a is that for it as was with be by on not he this are"
    tokens = random.Random(1).choices(pattern.replace("the", "tbe").replace("as", "ax").split(), k=1500)
    assignment = mock.Mock(wraps=placing.cheapest_assignment)
    monkeypatch.setattr(placing, "cheapest_assignment", assignment)
    assert len(finder_for(pattern, limit=5, each=1, within=MOST_WITHIN).scan(" ".join(tokens).encode())) > 15
    assert 0 < assignment.call_count < 4 * len(tokens)
