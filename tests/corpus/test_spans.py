import gzip
from itertools import pairwise

import pytest
from corpus.files import PNG, Reading, alto
from hypothesis import assume, given
from hypothesis import strategies as st

from inkgrep.corpus.document import DamagedError, ReadOptions, Source
from inkgrep.corpus.spans import divisible, reopened

PIECES = [b"a", b" ", b"\r", b"\n", b"\r\n", b"\xe9", b"\x80", b"\xf0\x9f", *map(str.encode, "é—😀\ufeff")]


def source_of(folder, data):
    (folder / "f").write_bytes(data)
    return Source(str(folder / "f"), len(data))


@given(st.lists(st.sampled_from(PIECES), min_size=1).map(b"".join), st.integers(1, 7))
def test_spans_join_to_the_whole_text(tmp_path, data, step):
    source = source_of(tmp_path, data)
    assume(text := divisible(source, ReadOptions()))
    spans = [text.span(*cuts).decode() for cuts in pairwise(range(0, len(data) + step, step))]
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


def test_a_file_that_shrinks_is_damage(tmp_path):
    text = divisible(source_of(tmp_path, b"a" * 100), ReadOptions())
    (tmp_path / "f").write_bytes(b"a")
    with pytest.raises(DamagedError, match="shrank"):
        text.span(50, 100)


def test_another_machine_may_read_its_own_copy(tmp_path):
    source = source_of(tmp_path, b"a" * 100)
    stamp = divisible(source, ReadOptions()).stamp._replace(inode=-1)
    assert not reopened(source.path, stamp)
    assert not reopened(source.path, stamp._replace(host="far", size=99))
    assert reopened(source.path, stamp._replace(host="far")).span(0, 2) == b"aa"
