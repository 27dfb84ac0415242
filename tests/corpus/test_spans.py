import gzip
from itertools import pairwise

import pytest
from corpus.files import PNG, Reading, alto
from hypothesis import assume, given
from hypothesis import strategies as st

from inkgrep.corpus.document import DamagedError, ReadOptions, Source
from inkgrep.corpus.spans import divisible, read_span

PIECES = [b"a", b" ", b"\r", b"\n", b"\r\n", b"\xe9", b"\x80", b"\xf0\x9f", *map(str.encode, "é—😀\ufeff")]


def source_of(folder, data):
    (folder / "f").write_bytes(data)
    return Source(str(folder / "f"), len(data))


@given(st.lists(st.sampled_from(PIECES), min_size=1).map(b"".join), st.integers(1, 7))
def test_spans_join_to_the_whole_text(tmp_path, data, step):
    source = source_of(tmp_path, data)
    assume(divisible(source, ReadOptions()))
    spans = [read_span(source, *cuts).decode() for cuts in pairwise(range(0, len(data) + step, step))]
    assert "".join(spans).encode() == Reading(source.path).texts[source.path]


@pytest.mark.parametrize(
    "data",
    [gzip.compress(b"a"), alto("a"), PNG, b"a\0b", "a b".encode("utf-16"), b"so gro\xdf\x93 \xe9 \xe4"],
    ids=["gzip", "alto", "png", "binary", "utf-16", "code page"],
)
def test_only_plain_text_that_needs_no_state_is_divisible(tmp_path, data):
    assert not divisible(source_of(tmp_path, data), ReadOptions())


def test_options_decide_too(tmp_path):
    assert divisible(source_of(tmp_path, b"a\0b"), ReadOptions(binary_as_text=True))
    assert divisible(source_of(tmp_path, alto("a")), ReadOptions(format="text"))
    assert not divisible(source_of(tmp_path, b"ab"), ReadOptions(encoding="cp1251"))


def test_a_file_that_shrinks_or_vanishes_is_damage(tmp_path):
    source = source_of(tmp_path, b"a" * 100)
    (tmp_path / "f").write_bytes(b"a")
    with pytest.raises(DamagedError, match="shrank"):
        read_span(source, 50, 100)
    (tmp_path / "f").unlink()
    with pytest.raises(DamagedError, match="No such file"):
        read_span(source, 0, 1)
