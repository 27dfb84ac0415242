"""Every engine against a naive search, and the vector paths against the Python scanner."""

import random
from dataclasses import replace

import pytest
from engines import use_engine
from hypothesis import given, settings
from hypothesis import strategies as st
from match import naive

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.literal import literal
from inkgrep.measures.edrc import edrc
from inkgrep.measures.edssc import edssc
from inkgrep.native import PYTHON, engine_names
from inkgrep.symbols import FRAKTUR_LIGATURES

LETTERS = "abmnrA1éжß中ſﬁ"
PIECES = [*LETTERS, *"ab  \n.-¬\u00ad\t\u00a0fiЖ😀", "e\u0301", "\u0301", "-\n", " \n ", "⸗\n\n", "한"]
BETWEEN = [""] * 8 + [" ", " ", " ch ", "\u200b", "\u05b8", " \u200e ", "\u05be\u200f\n"]
COSTS = st.sampled_from([0.0, 0.1, 0.25, 0.3, 0.55, 0.9, 1.0, 1.4])

words = st.text(LETTERS, min_size=1, max_size=4)
patterns = st.builds(str.join, st.sampled_from([" ", "-", "."]), st.lists(words, min_size=1, max_size=2))
sides = st.text("abmnré1ж .", max_size=3)
choices = st.builds(
    MatchOptions, ignore_case=st.booleans(), whole_words=st.booleans(), within_line=st.booleans()
)


def lists(rules):
    prices = st.sampled_from([0.6, 1.0, 1.5])
    return st.builds(Confusions, substitution=prices, indel=prices, accent=COSTS, rules=rules)


any_lists = lists(st.dictionaries(sides, st.dictionaries(sides, COSTS, max_size=3), max_size=6))
combinations = st.dictionaries(st.sampled_from("abmn"), st.text("abmnr", min_size=2, max_size=3), max_size=3)


def finder_on(engine, patterns, confusions, bounds, options):
    with pytest.MonkeyPatch.context() as patch:
        use_engine(patch, engine)
        return Finder([(literal(p, options.ignore_case), bounds) for p in patterns], confusions, options)


def garbled(pattern, confusions, rng, errors):
    rules = [(printed, read) for printed, readings in confusions.rules.items() for read in readings]
    for _ in range(errors):
        at = rng.randrange(len(pattern) + 1)
        fitting = [rule for rule in rules if pattern.startswith(rule[0], at)]
        unlisted = (pattern[at : at + rng.randrange(2)], rng.choice(["", *PIECES]))
        printed, read = rng.choice([*fitting, unlisted])
        pattern = pattern[:at] + read + pattern[at + len(printed) :]
    return pattern


def noise(rng, most):
    return "".join(rng.choices(PIECES, k=rng.randrange(most + 1)))


def check_against_naive(pattern, confusions, limit, options, seed, distance):
    rng = random.Random(seed)
    confusions, options = folded(confusions, options.ignore_case), replace(options, max_cost=limit)
    text = noise(rng, 3) + garbled(pattern, confusions, rng, rng.randrange(3)) + noise(rng, 3)
    data = text.encode()
    expected = naive.search(pattern, text, confusions, limit, options, distance)
    for engine in engine_names():
        bounds = Bounds(round(limit * 1000), NEVER, options.whole_words)
        finder = finder_on(engine, [pattern], confusions, bounds, options)
        spans = finder.scan(data)
        assert [(start, end, cost) for start, end, _, cost in spans] == expected, (engine, text)
    for span in spans:
        steps = finder.align(data, span)
        assert "".join(step.read for step in steps) == data[span[0] : span[1]].decode()
        assert "".join(step.printed for step in steps) == pattern
        assert sum(step.cost for step in steps) == pytest.approx(span[3] / 1000)


@settings(max_examples=250)
@given(patterns, any_lists, st.sampled_from([0, 0.3, 1, 1.25, 2]), choices, st.integers())
def test_every_engine_gives_the_hits_of_a_naive_search(pattern, confusions, limit, options, seed):
    check_against_naive(pattern, confusions, limit, options, seed, edrc)


@given(st.text("abmnr", min_size=2, max_size=6), combinations, st.sampled_from([0.3, 1, 2]), st.integers())
def test_every_engine_agrees_with_the_papers_algorithm(pattern, pairs, limit, seed):
    rules = {one: {many: 0.3} for one, many in pairs.items()} | {
        many: {one: 0.3} for one, many in pairs.items()
    }
    check_against_naive(pattern, Confusions(rules=rules), limit, MatchOptions(), seed, edssc)


@settings(max_examples=60)
@given(
    st.lists(patterns, min_size=1, max_size=4),
    any_lists,
    st.integers(0, 2000),
    st.booleans(),
    choices,
    st.integers(),
)
def test_vector_paths_equal_python_across_stripes(patterns, confusions, limit, priced, options, seed):
    rng = random.Random(seed)
    confusions = folded(confusions, options.ignore_case)
    edges = ["", "", "", " ", "-", "\u200b", "\u05b8"]
    patterns = [rng.choice(edges) + p + rng.choice(edges) for p in patterns]
    text = "".join(
        noise(rng, 4)
        + rng.choice(BETWEEN).join(garbled(rng.choice(patterns), confusions, rng, rng.randrange(3)))
        for _ in range(40)
    )
    bounds = Bounds(limit, limit if priced else NEVER, options.whole_words)
    expected = finder_on(PYTHON, patterns, confusions, bounds, options).scan(text.encode())
    for engine in engine_names()[:-1]:
        finder = finder_on(engine, patterns, confusions, bounds, options)
        assert finder.scan(text.encode()) == expected, engine
        assert finder.scan(text.encode()) == expected, f"{engine}, from memory"
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("inkgrep.match.prefilter.program.SECOND_PASS_FROM", 1)
            patch.setattr("inkgrep.match.backends.native.VIEWED_PATHS", rng.choice([{engine}, set()]))
            patch.setattr("inkgrep.match.prefilter.views.MOST_IN_ONE_VIEW", 1)
            patch.setattr("inkgrep.match.prefilter.program.FINE_PAST", rng.choice([-1, 1000]))
            as_for_lists = finder_on(engine, patterns, confusions, bounds, options)
        assert as_for_lists.scan(text.encode()) == expected, f"{engine}, with a second pass"
    for span in expected.between(0, 10):
        steps = finder.align(text.encode(), span)
        assert "".join(step.read for step in steps) == text.encode()[span[0] : span[1]].decode()


def test_a_list_of_names_under_the_default_list_is_found_alike_by_every_engine():
    rng = random.Random(0)
    names = [
        "Hammond",
        "Miller",
        "Warner",
        "Smith",
        "Fleming",
        "Quigley",
        "Jackson",
        "Baxter",
        "Vivian",
        "Prinz",
        "Mühle",
        "Ng",
    ]
    arguments = names, folded(load_confusions()), Bounds(1650, 1650), MatchOptions()
    pieces = [garbled(rng.choice(names).lower(), arguments[1], rng, rng.randrange(4)) for _ in range(150)]
    # A line may end between the glyphs of one rule.
    data = (" ".join(pieces) + " Har-\nnmond Fler¬\n ning ir\niller").encode()
    expected = finder_on(PYTHON, *arguments).scan(data)
    assert len(expected) > 100
    for engine in engine_names()[:-1]:
        assert finder_on(engine, *arguments).scan(data) == expected, engine


@pytest.mark.parametrize("engine", engine_names()[:-1])
@pytest.mark.parametrize("whole_words", [False, True])
def test_a_word_met_before_is_judged_in_its_new_place(engine, whole_words):
    arguments = ["mill", "mile"], folded(load_confusions()), Bounds(1200, 1200, whole_words), MatchOptions()
    sides = ["", " ", "s", "r", "-\n", "\n", "é", "ﬁ"]
    texts = [
        f"{left}{word}{right}".encode() for word in ("rnill", "nill") for left in sides for right in sides
    ]
    fast, plain = finder_on(engine, *arguments), finder_on(PYTHON, *arguments)
    assert [*map(fast.scan, texts)] == [*map(plain.scan, texts)]


@pytest.mark.parametrize("engine", engine_names())
def test_the_start_of_a_text_is_not_taken_for_a_remembered_match(engine):
    finder = finder_on(engine, [" b-"], Confusions(), Bounds(30000, NEVER), MatchOptions())
    finder.scan(" 中".encode())
    assert finder.scan(b".") == [(0, 1, 0, 3000)]


@pytest.mark.parametrize("length", [63, 64, 65, 130])
@pytest.mark.parametrize("engine", engine_names())
def test_long_patterns_match_at_the_reference_cost_and_not_below(engine, length):
    rng = random.Random(length)
    confusions, options = folded(load_confusions("shapes")), MatchOptions()
    pattern = "x" + "".join(rng.choices("abcdehilmnruжé", k=length - 2)) + "x"
    read = pattern[:20].replace("m", "rn", 1) + "#" + pattern[21:-9] + pattern[-8:]
    cost = round(1000 * edrc(pattern, read, confusions).value)
    data = f"before {read} after".encode()
    for limit, expected in [(cost - 1, []), (cost, [(7, len(data) - 6, 0, cost)])]:
        assert finder_on(engine, [pattern], confusions, Bounds(limit, NEVER), options).scan(data) == expected


@pytest.mark.parametrize("engine", engine_names()[:-1])
def test_a_match_is_found_at_every_offset_of_a_tile(engine):
    finder = finder_on(
        engine, ["Billington"], folded(load_confusions("shapes")), Bounds(300, 300), MatchOptions()
    )
    for offset in range(6200):
        assert finder.scan(b"." * offset + "Bill¬\n mgton".encode()) == [(offset, offset + 13, 0, 300)]


@pytest.mark.parametrize("engine", engine_names()[:-1])
@pytest.mark.parametrize("ligature", FRAKTUR_LIGATURES)
def test_a_ligature_in_a_letter_spaced_word_is_seen_at_every_offset(engine, ligature):
    finder = finder_on(engine, [f"{ligature}a{ligature}"], Confusions(), Bounds(40, 40), MatchOptions())
    for offset in range(140):
        data = f"{'.' * offset}{ligature} a {ligature}".encode()
        assert finder.scan(data) == [(offset, len(data), 0, 40)]


@pytest.mark.parametrize("patterns", [["the", "then"], ["House of Representatives"], ["ff", "if", "fi"]])
def test_thousands_of_overlapping_matches_are_chosen_and_ordered_as_in_python(patterns):
    rng = random.Random(1)
    arguments = patterns, folded(load_confusions()), Bounds(*[min(250 * len(patterns[0]), 3200)] * 2)
    words = [*patterns, "ﬃ", "ﬀ", "state representatives"]
    pieces = [garbled(rng.choice(words), arguments[1], rng, rng.randrange(3)) for _ in range(40)]
    page = ("".join(piece + rng.choice(["", " "]) for piece in pieces) + "\n########\n").encode()
    on_a_page = finder_on(PYTHON, *arguments, MatchOptions()).scan(page)
    pages = range(0, 70_000, len(page))
    expected = [candidate.moved(start) for start in pages for candidate in on_a_page]
    assert len(expected) > 500
    for engine in engine_names()[:-1]:
        assert finder_on(engine, *arguments, MatchOptions()).scan(page * len(pages)) == expected, engine


@pytest.mark.parametrize("engine", engine_names())
def test_a_match_spans_no_more_than_the_limit(engine):
    finder = finder_on(engine, ["a b"], Confusions(), Bounds(0, NEVER), MatchOptions())
    assert finder.scan(b"a" + b" " * (LONGEST_MATCH - 2) + b"b") == [(0, LONGEST_MATCH, 0, 0)]
    assert finder.scan(b"a" + b" " * (LONGEST_MATCH - 1) + b"b") == []


@pytest.mark.parametrize("engine", engine_names()[:-1])
def test_more_distinct_characters_than_the_kernel_remembers(engine):
    finder = finder_on(engine, ["жук"], Confusions(), Bounds(0, NEVER), MatchOptions())
    data = ("жук" + "".join(map(chr, range(0x20000, 0x29000))) + "ЖУК").encode()
    assert finder.scan(data) == [(0, 6, 0, 0), (len(data) - 6, len(data), 0, 0)]
