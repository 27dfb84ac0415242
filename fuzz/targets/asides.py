"""The kernel's running text against its twin, and matches that pass over asides or are written otherwise."""

from functools import cache

from choices import Choices, random_seeds

from inkgrep.confusions.load import load_confusions
from inkgrep.match.options import MatchOptions
from inkgrep.native import _kernel, plain
from inkgrep.pipeline.find.searcher import Searcher

MARKS = [
    *"*_~^|[]{}()<>$\\!&#-=/.,é¹⁷⁽†∣¦—¬д“’\n\n\n\f\t     ",
    *["<sup>", "</sup>", "<br/>", "<B>", "<a href=", "<!--", "&nbsp;", "&amp;", "![", "](", "^{", "[^"],
    *[
        "\\text{",
        "{ }",
        "Page 3",
        "[Pg ",
        "[p. 4]",
        "<page_number>",
        "</page_number>",
        ":",
        " of 9",
        "xiv",
        "7",
        "14",
        "12345",
        "A HEAD",
        " prose",
        "x" * 150,
        "-\n",
    ],
]
WORDS = [
    "John",
    "Iohn",
    "Mrs.",
    "and",
    "née",
    "Mary",
    "Sr.",
    "Harbour",
    "Har",
    "bor",
    "St.",
    "25,000",
    "ﬁ",
    "海",
]
PATTERNS = ("John Harbor Street", "Harbor", "25000", '"John"', "海 海")
PEOPLE = ("Mrs. John Harbour, Jr.", "Mary Harbour, née Har")
KINDS = [
    (PATTERNS, {}),
    (PATTERNS, {"whole_words": True, "ignore_case": False}),
    (PATTERNS, {"max_cost": 1.5, "within_line": True}),
    (PATTERNS, {"any_order": True}),
    (PATTERNS, {"sounds_like": True}),
    ((r"^John.{1,9}Har\b", r"St\W+$"), {"regex": True}),
    (PEOPLE, {"people": PEOPLE}),
]
seeds = random_seeds


@cache
def searcher_of(kind):
    patterns, options = KINDS[kind]
    return Searcher(patterns, MatchOptions(load_confusions(), **options))


def check_cuts(rng):
    text = rng.text(MARKS + WORDS, 0, 60).encode()
    text = rng.damaged(text) if rng.chance(0.2) else text
    question = text, rng.choice([0, 3, 40, 4096]), rng.chance(0.5), rng.chance(0.3)
    expected = plain.running_text("", *question)
    for path in _kernel.paths():
        assert _kernel.running_text(path, *question) == expected, (path, question)


def check_matches(rng):
    searcher = searcher_of(rng.randrange(len(KINDS)))
    text = "".join(
        rng.choice(WORDS) + rng.choice(["", " "]) + rng.text(MARKS, 0, 2) for _ in range(8)
    ).encode()
    for match in searcher.find(text).matches:
        steps = searcher.align(text, match)
        assert "".join(step.read for step in steps) == text[match.start : match.end].decode(), (text, match)
        assert round(sum(step.cost for step in steps) * 1000) == match.cost, (text, match)
        searcher.reasons(text, match)
    assert 0 <= searcher.matcher.undecided_from(text) <= len(text), text


def check(data):
    rng = Choices(data)
    check_cuts(rng)
    if rng.chance(0.2):
        check_matches(rng)
