"""Regular expressions: against the regex package, against edrc, and on every engine."""

import random
from itertools import product

import pytest
import regex
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from match.finders import (
    PLAIN,
    check_alignment,
    check_engines_agree,
    found,
    least_cost,
    small_lists,
    texts_found,
)

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.automaton.paths import fewest_symbols, shortest_length
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.regex import regex_spellings
from inkgrep.match.patterns.regex.finder import RegexFinder
from inkgrep.measures.edrc import edrc

CLASSES = ["[ab]", "[^a]", "[a-c1]", r"[^\W\d]", "[[:upper:]]", r"[\s,]", r"[^\n]", "[ ]"]
ATOMS = [*"abAé1-.", r"\x62", *("\\" + letter for letter in ".dwsDWS"), *CLASSES]
ANCHORS = ["^", "$", r"\b", r"\B", r"\<", r"\>"]
REPEATS = ["*", "+", "?", "{2}", "{0,2}", "{1,3}?", "{2,}", "{,2}", "*?"]


def larger(parts):
    return st.one_of(
        st.lists(parts, min_size=2, max_size=4).map("".join),
        st.builds("({}|{})".format, parts, parts | st.just("")),
        st.builds("(?:{}){}".format, parts, st.sampled_from(REPEATS)),
    )


expressions = st.recursive(st.sampled_from(ATOMS + ANCHORS + ["a", "b"] * 3), larger, max_leaves=7)
# Each with its strings.
finite = st.recursive(
    st.sampled_from([(letter, {letter}) for letter in "abm"] + [("[ab]", {"a", "b"}), ("[m-n]", {"m", "n"})]),
    lambda parts: st.one_of(
        st.builds(lambda a, b: (a[0] + b[0], {x + y for x, y in product(a[1], b[1])}), parts, parts),
        st.builds(lambda a, b: (f"({a[0]}|{b[0]})", a[1] | b[1]), parts, parts),
        st.builds(lambda a: (f"({a[0]})?", a[1] | {""}), parts),
        st.builds(lambda a: (f"({a[0]}){{1,2}}", {x + y for x in a[1] for y in a[1] | {""}}), parts),
    ),
    max_leaves=5,
)


def compiled(pattern, ignore_case=True):
    try:
        return regex_spellings(pattern, ignore_case)
    except InkgrepError as error:
        assert "matches no character" in str(error) or "never match" in str(error)
        assume(False)


def texts(pattern, text, ignore_case=True):
    options = MatchOptions(ignore_case=ignore_case)
    return [hit for hit, _ in found(regex_spellings(pattern, ignore_case), text, options=options)]


@settings(max_examples=150)
@given(expressions, st.booleans(), st.integers())
def test_exact_search_matches_the_lines_that_the_regex_package_does(pattern, ignore_case, seed):
    rng = random.Random(seed)
    spellings = compiled(pattern, ignore_case)
    # With no symbol on the word's side of it, a word's start or end is only a word's edge.
    if "\\<" in pattern or "\\>" in pattern:
        pattern = rf"\w{pattern}\w"
        spellings = compiled(pattern, ignore_case)
    peer = pattern.replace(r"\<", r"\m").replace(r"\>", r"\M")
    peer = regex.compile(rf"(?P<all>{peer})(?<!\G)", regex.IGNORECASE if ignore_case else 0)
    lines = [" ".join("".join(rng.choices("aabbAÉé1-., _", k=rng.randrange(7))).split()) for _ in range(40)]
    options = MatchOptions(ignore_case=ignore_case, within_line=True)
    data = "\n".join(lines).encode()
    spans = Finder([(spellings, Bounds(0, NEVER))], Confusions(), options).scan(data)
    matching = [n for n, line in enumerate(lines) if any(peer.match(line, at) for at in range(len(line)))]
    assert sorted({data.count(b"\n", 0, span[0]) for span in spans}) == matching


@settings(max_examples=75)
@given(finite, small_lists("abmn"), st.text("abmn", min_size=1, max_size=5))
def test_the_cost_is_that_of_the_nearest_string(language, confusions, text):
    pattern, strings = language
    assume(len(strings) < 100)
    expected = round(min(edrc(string, text, confusions).value for string in strings), 3)
    assert least_cost(regex_spellings(pattern, True), text, 9, confusions) == expected


@settings(max_examples=50)
@given(
    st.lists(expressions, min_size=1, max_size=2),
    small_lists("ab1 é."),
    st.sampled_from([0, 300, 600, 1250]),
    st.builds(MatchOptions, whole_words=st.booleans(), within_line=st.booleans()),
    st.integers(),
)
def test_every_engine_gives_the_same_hits(patterns, confusions, limit, options, seed):
    rng = random.Random(seed)
    text = "".join(rng.choices([*"aabbÉ1ж中ﬁ-.,_  \n\u00ad", "-\n", " \n ", "e\u0301"], k=110))
    bounds = Bounds(limit, rng.choice([limit, NEVER]), options.whole_words)
    check_engines_agree([(compiled(p), bounds) for p in patterns], confusions, options, text)


@settings(max_examples=60)
@given(
    st.sampled_from(
        [
            "abba",
            "abba ",
            r"abba\s+",
            "abba-",
            "^abba",
            ".*abba",
            r"abba\b",
            "ab+a ?b",
            "(abba|1ab1)",
            "1b|abba",
            "^1.*abba",
            r"\b\s+abba",
            r"^1[\s\w]*abba",
            r"abba( \w+){0,5} y",
        ]
    ),
    st.sampled_from([".*", ".+", r"\w*", ".{0,8}", ".*$", r".*\d", r".*\s1", ".{7},", r"(\w+\.)*"]),
    small_lists("ab1 ."),
    st.sampled_from([0, 300, 600, 1000]),
    st.integers(),
)
def test_seeking_the_head_first_changes_no_hit(head, tail, confusions, limit, seed):
    rng = random.Random(seed)
    pieces = [*"xxxyy1 ,.é\n\n\n\n", "-\n", "¬\n", "\n\n", "abba", "abxa", "ab\nba", "ab-\nba"]
    data = "".join(rng.choices(pieces, [8] * 17 + [1] * 4, k=400)).encode()
    bounds = Bounds(limit, rng.choice([limit, NEVER]), rng.random() < 0.2)
    patterns = [(regex_spellings(pattern, True), bounds) for pattern in ("y1", head + tail)]
    finder = RegexFinder(patterns, confusions, MatchOptions())
    spans = finder.scan(data)
    assert spans == Finder(patterns, confusions, MatchOptions()).scan(data)
    for span in spans.between(0, 5):
        check_alignment(finder, data, span)


@pytest.mark.parametrize(
    ("pattern", "text", "cost"),
    [
        (r"^Mary[\s\S]*Smith.*", "Mary of\na\nb\nc\nor Mary Smith sang", 0),
        (r"^Mary( \w+){1,9} Smith.*", "Mary of\na\nb\nc\nor Mary Ann Smith sang", 0),
        ("^Mary.*Smith.*", "Mary a-\nb-\n\nc-\nd or Mary Smith sang", 0),
        ("^Mary.*Smith.*", "Mary a\nb\nc\nd or Mary Smith sang", 0.75),
        (r"Mary[\s\S]*Smith\b.{7,}", "Mary Smith\na\nb\nc\nd\nSmith sang well", 0),
        (r"\b\s+Smith .*", "Mary-\nSmith sang", 0),
    ],
)
def test_a_match_is_found_whose_head_is_far_from_the_best_or_lacks_its_anchor(pattern, text, cost):
    patterns = [(regex_spellings(pattern, True), Bounds(round(1000 * cost), NEVER))]
    expected = texts_found(Finder(patterns, PLAIN, MatchOptions()), text)
    assert expected
    assert texts_found(RegexFinder(patterns, PLAIN, MatchOptions()), text) == expected


@pytest.mark.parametrize("pattern", ["Billington .*", r"Billington\s+\w+"])
@pytest.mark.parametrize("gap", ["\n", "\n\n  "])
def test_a_head_may_end_on_a_line_end(pattern, gap):
    finder = RegexFinder([(regex_spellings(pattern, True), Bounds(0, NEVER))], PLAIN, MatchOptions())
    assert texts_found(finder, f"Mrs. Billington{gap}sang") == [(f"Billington{gap}sang", 0)]


@settings(max_examples=250)
@given(
    st.lists(st.sampled_from([*r"\\\[]^-(){},|*+?.$:<>P=ixuNpbdsw019 æ", "\u0301", "[:alpha:]"]), max_size=9)
)
def test_any_text_is_compiled_or_refused(pieces):
    try:
        states, arcs, _ = regex_spellings("".join(pieces), True)
    except InkgrepError:
        return
    assert all(0 <= arc.source < states - 1 and 0 < arc.target < states for arc in arcs)


def test_a_wildcard_spends_nothing():
    spellings = regex_spellings("sold.{1,20}auction", True)
    assert found(spellings, "sold at public auclion", 1) == [("sold at public auclion", 1)]


@pytest.mark.parametrize(
    ("pattern", "text", "expected"),
    [
        ("ﬁne|Zu\u0308rich", "fine Zürich", ["fine", "Zürich"]),
        (r"Zu\u0308?rich", "Zürich Zrich Zurich", ["Zürich", "Zrich"]),
        ("C[æe]sar", "Caesar Cæsar Cesar Casar", ["Caesar", "Cæsar", "Cesar"]),
        ("[À-ÿ]", "Michael É", ["É"]),
        ("[Ѐ-ӿ]+", "a жук", ["жук"]),
        (r"\p{Sc}\d+", "£12 or $3 or 4", ["£12", "$3"]),
        (r"\N{POUND SIGN}\x{31}\061", "£11", ["£11"]),
        ("[]a-]+", "x]-a", ["]-a"]),
        ("a{b}", "a{b}", ["a{b}"]),
        ("(?i)(?P<x>a)(?<y>b)", "AB", ["AB"]),
        (r"\<...\>", "a bc def g.h", ["def", "g.h"]),
        ("a.b|c[^x]d|e\\Wf", "a\nb c\nd e\nf", []),
        (r"a b|c\sd|e[ ,]f", "a\nb c \n d e\nf", ["a\nb", "c \n d", "e\nf"]),
        ("a  b", "a b a   b", ["a b", "a   b"]),
        (r"a[^\n]b", "a b", ["a b"]),
        (r"rail\w+", "rail-\nways", ["rail-\nways"]),
        ("x*", "abc", []),
    ],
)
def test_syntax(pattern, text, expected):
    assert texts(pattern, text) == expected


def test_classes_respect_case_when_asked():
    assert texts("[A-Z][[:lower:]]+", "one Two THREE", ignore_case=False) == ["Two"]


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        (r"(a)\1", "character 4, .*back-reference"),
        ("(?P<a>x)(?P=a)", "character 9, .*back-reference"),
        ("a(?=b)", "character 2, .*look-ahead"),
        ("(?<!a)b", "look-behind"),
        ("a*+", "possessive"),
        ("(?>a)", "atomic"),
        ("(?s)a", "inline flag"),
        ("(?(1)a)", "conditional"),
        ("(a(?R))", "recursion"),
        ("(ab){e<=1}", "-k"),
        (r"\p{Greek}", "Unicode property"),
        (r"\p{}", "Unicode property"),
        ("[[=e=]]", "equivalence class"),
        ("[:alpha:]", "two pairs"),
        ("[[:letter:]]", "alpha"),
        ("[z-a]", "range"),
        ("a(b", "character 2, .*never closed"),
        ("[ab", "never closed"),
        ("a)", "character 2, .*closes no group"),
        ("*a", "nothing to repeat"),
        ("a**", "repeat of a repeat"),
        ("a{3,2}", "smaller"),
        ("a\\", "backslash"),
        (r"\y", "unknown"),
        (r"\ud800", "no character"),
        ("^$", "matches no character"),
        ("a{0}", "matches no character"),
        ("a{1001}", "1,000 repeats"),
        pytest.param("a{" + "9" * 5000 + "}", "1,000 repeats", id="digits"),
        ("(a{1000}){1000}", "2,000 symbols"),
        ("([a-z]?){1000}", "2,000 symbols"),
        ("a((){1000}){1000}", "2,000 symbols"),
        pytest.param("(" * 51 + "a" + ")" * 51, "limit of 50", id="nesting"),
        pytest.param("a" * 10_001, "10,000 characters", id="length"),
    ],
)
def test_refusals_name_the_cause(pattern, message):
    with pytest.raises(InkgrepError, match=message):
        regex_spellings(pattern, True)


@pytest.mark.parametrize(
    ("pattern", "states", "named", "length"),
    [
        ("(a)(?:b)", 3, 2, 2),
        ("a.*b", 3, 2, 2),
        ("sold.{1,20}auction", 32, 11, 12),
        (r"\d+ acres|\w{9}", 16, 0, 7),
    ],
)
def test_graphs_are_small_and_measured(pattern, states, named, length):
    spellings = regex_spellings(pattern, True)
    assert (spellings.states, fewest_symbols(spellings), shortest_length(spellings)) == (
        states,
        named,
        length,
    )


@pytest.mark.parametrize("pattern", ["Smith.*", ".*Smith", "S.*h"])
def test_a_line_of_several_longest_matches_is_divided_among_them(pattern):
    line = b"Smith went home and " * 700
    finder = Finder([(regex_spellings(pattern, True), Bounds(0, NEVER))], PLAIN, MatchOptions())
    expected, start = [], 0
    for _ in range(3):
        start = regex.compile(pattern.encode()).search(line, start).start()
        end = regex.compile(pattern.encode(), regex.I).match(line, start, start + LONGEST_MATCH).end()
        expected.append((start, end, 0, 0))
        start = end
    assert finder.scan(line).between(0, 3) == expected
