"""The kernel's reading of files and ranking of lines, against their plain twins."""

import os
from array import array

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from inkgrep.pipeline.scan import packed, reference
from inkgrep.pipeline.scan.edges import tie

_kernel = pytest.importorskip("inkgrep.match.backends._kernel")

# The ends of every range of bytes that UTF-8 tells apart.
EDGES = bytes.fromhex("00 01 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ec ed ee ef f0 f1 f3 f4 f5 ff")
PIECES = st.one_of(
    st.integers(0, 260).map(b"a".__mul__),
    st.characters(codec="utf-8").map(str.encode),
    st.lists(st.sampled_from(EDGES), max_size=4).map(bytes),
)


@st.composite
def texts_with_matches(draw):
    text = draw(st.text("aZz9@[`{ -\n\néÉ¬漢\u0301", min_size=1, max_size=30))
    offsets = [len(text[:at].encode()) for at in range(len(text) + 1)]
    span = st.lists(st.sampled_from(offsets), min_size=2, max_size=2, unique=True).map(sorted)
    spans = sorted(draw(st.lists(span, max_size=8)))
    return text.encode(), [(*span, draw(st.integers(0, 1)), draw(st.integers(0, 2))) for span in spans]


@settings(max_examples=400)
@given(st.lists(PIECES, max_size=4).map(b"".join), st.sampled_from([0, 0, 0, 0, 1, -1]))
@example(b"a" * 127 + "é".encode() + b"a" * 200, 0)
@example(b"a" * 100 + b"\0" + b"a" * 200, 0)
def test_files_are_read_alike(tmp_path_factory, data, growth):
    path = tmp_path_factory.getbasetemp() / "pagé.txt"
    path.write_bytes(data)
    asked = str(path), max(len(data) + growth, 0)
    assert _kernel.read_utf8(*asked) == reference.read_utf8(*asked)


def test_every_start_of_a_character_is_judged_alike(tmp_path):
    path = tmp_path / "page"
    for lead in EDGES:
        for second in EDGES:
            for rest in (b"", b"\x80", b"\x80\xbf", b"a"):
                size = path.write_bytes(bytes([lead, second]) + rest)
                assert _kernel.read_utf8(str(path), size) == reference.read_utf8(str(path), size)


@pytest.mark.parametrize("engine", [_kernel, reference])
def test_what_is_no_longer_a_file_is_not_read(engine, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert [engine.read_utf8(str(tmp_path / name), 10) for name in ("pipe", "gone", "")] == [None] * 3


@settings(max_examples=400)
@given(texts_with_matches(), st.booleans())
def test_lines_are_found_and_ranked_alike(case, ranked):
    text, matches = case[0], packed.merged(b"", case[1])

    def outcome(engine):
        ties = engine.ties(text, matches, b"\0\1", tie)
        lines = engine.lines_of(text, matches, ties if ranked else b"")
        return ties, lines, engine.texts_by_rank(text, lines)

    assert outcome(_kernel) == outcome(reference)


@pytest.mark.parametrize("span", [(-1, 2), (2, 1), (2, 5)])
def test_a_span_outside_the_text_is_refused(span):
    record = array("i", [*span, 0, 0]).tobytes()
    for function, rest in (
        (_kernel.ties, (b"\0", tie)),
        (_kernel.lines_of, (b"",)),
        (_kernel.texts_by_rank, ()),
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
