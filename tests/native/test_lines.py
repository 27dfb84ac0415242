"""The kernel's work on tables of matches and lines, against its plain twin."""

from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.native import plain
from inkgrep.native.edges import tie
from inkgrep.native.rows import Ink, Line, Lines, Match, Matches

_kernel = pytest.importorskip("inkgrep.native._kernel")

INK = Ink(b"--\n", b"a:", b"a-", b"<", b">:", b">-", b"[", b"]", True, True)
BARE = Ink(*[b""] * 8, False, False)


@st.composite
def texts_with_matches(draw):
    text = draw(st.text("aZz9@[`{ -\n\n\x1béÉ¬漢\u0301", min_size=1, max_size=30))
    offsets = [len(text[:at].encode()) for at in range(len(text) + 1)]
    span = st.lists(st.sampled_from(offsets), min_size=2, max_size=2, unique=True).map(sorted)
    few = st.integers(0, 2)
    matches = [
        Match(*span, 0, draw(few), draw(few), 1000 - draw(few), page=draw(few), evidence=draw(few) // 2)
        for span in sorted(draw(st.lists(span, max_size=8)))
    ]
    return text.encode(), matches


def cleaned(part):
    return part.replace(b"\x1b", b"ESC")


@settings(max_examples=400)
@given(texts_with_matches(), st.sampled_from([INK, BARE]), st.booleans(), st.booleans(), st.randoms())
def test_lines_are_found_ranked_and_printed_alike(case, ink, gaps, singly, random):
    text, marks = case[0], [(random.randrange(3), random.randrange(8)) for _ in range(31)]

    def outcome(engine):
        matches = Matches.of(case[1])
        engine.fill_ties(text, matches.cells, b"\0\1", tie)
        engine.fill_ranks(matches.cells, 100, 4)
        found = Lines(engine.lines_of(text, matches.cells, 0, 7, 0 if gaps else len(text), len(text)))
        lines = Lines.of(
            line._replace(part=part, looks=looks) for line, (part, looks) in zip(found, marks, strict=False)
        )
        printed = engine.print_lines(text, lines.cells, matches.cells, ink, singly, cleaned if gaps else None)
        return matches, engine.count_whole_words(matches.cells, 999), found, printed

    assert outcome(_kernel) == outcome(plain)


@pytest.mark.parametrize("span", [(-1, 2), (2, 1), (2, 5)])
def test_a_span_outside_the_text_is_refused(span):
    matches, lines = array("q", Match(*span)), array("q", Line(*span))
    for function, rest in (
        (_kernel.fill_ties, (matches, b"", tie)),
        (_kernel.lines_of, (matches, 0, 1, 4, 4)),
        (_kernel.print_lines, (lines, matches, INK, False, None)),
        (_kernel.print_lines, (array("q", Line(0, 4, *span)), matches, INK, False, None)),
    ):
        with pytest.raises(ValueError, match="out of range"):
            function(b"text", *rest)
