"""The kernel's ranking of lines, against its plain twin."""

from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.native import plain as reference
from inkgrep.native.edges import tie
from inkgrep.pipeline.scan import packed

_kernel = pytest.importorskip("inkgrep.native._kernel")


@st.composite
def texts_with_matches(draw):
    text = draw(st.text("aZz9@[`{ -\n\néÉ¬漢\u0301", min_size=1, max_size=30))
    offsets = [len(text[:at].encode()) for at in range(len(text) + 1)]
    span = st.lists(st.sampled_from(offsets), min_size=2, max_size=2, unique=True).map(sorted)
    spans = sorted(draw(st.lists(span, max_size=8)))
    return text.encode(), [(*span, draw(st.integers(0, 1)), draw(st.integers(0, 2))) for span in spans]


@settings(max_examples=400)
@given(texts_with_matches(), st.booleans())
def test_lines_are_found_and_ranked_alike(case, ranked):
    text, matches = case[0], packed.merged(b"", case[1])

    def outcome(engine):
        ties = engine.ties(text, matches, b"\0\1" * ranked, tie)
        lines = engine.lines_of(text, matches, ties if ranked else b"")
        return ties, lines, engine.texts_by_rank(text, lines, b"a\nb:" * ranked)

    assert outcome(_kernel) == outcome(reference)


@pytest.mark.parametrize("span", [(-1, 2), (2, 1), (2, 5)])
def test_a_span_outside_the_text_is_refused(span):
    record = array("i", [*span, 0, 0]).tobytes()
    for function, rest in (
        (_kernel.ties, (b"\0", tie)),
        (_kernel.lines_of, (b"",)),
        (_kernel.texts_by_rank, (b"",)),
    ):
        with pytest.raises(ValueError, match="not in the text"):
            function(b"text", record, *rest)


@given(texts_with_matches(), st.integers(0, 70_000), st.integers(0, 30))
def test_packed_matches_move_and_merge_as_a_list_would(case, distance, stop):
    matches = case[1]
    whole = packed.merged(b"", matches)
    further = packed.merged(b"", [(start + distance, end + distance, *rest) for start, end, *rest in matches])
    assert (packed.moved(whole, distance), packed.moved(further, -distance)) == (further, whole)
    assert packed.between(whole, 3, stop) == packed.merged(b"", [m for m in matches if 3 <= m[0] < stop])
    again = packed.merged(packed.merged(b"", matches[::2]), matches[1::2])
    assert [*packed.starts(again)] == [match[0] for match in matches]
