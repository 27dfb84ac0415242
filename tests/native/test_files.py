"""The kernel's measuring and reading of files, against its plain twin."""

import os

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from inkgrep.native import plain as reference

_kernel = pytest.importorskip("inkgrep.native._kernel")

# The ends of every range of bytes that UTF-8 tells apart.
EDGES = bytes.fromhex("00 01 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ec ed ee ef f0 f1 f3 f4 f5 ff")
PIECES = st.one_of(
    st.integers(0, 260).map(b"a".__mul__),
    st.characters(codec="utf-8").map(str.encode),
    st.lists(st.sampled_from(EDGES), max_size=4).map(bytes),
)


@settings(max_examples=400)
@given(st.lists(PIECES, max_size=4).map(b"".join), st.sampled_from([0, 0, 0, 0, 1, -1]))
@example(b"a" * 127 + "é".encode() + b"a" * 200, 0)
@example(b"a" * 100 + b"\0" + b"a" * 200, 0)
def test_files_are_read_alike(tmp_path_factory, data, growth):
    path = tmp_path_factory.getbasetemp() / "pagé.txt"
    path.write_bytes(data)
    asked = str(path), max(len(data) + growth, 0)
    assert _kernel.read_utf8(*asked) == reference.read_utf8(*asked)
    assert _kernel.is_utf8(data) == reference.is_utf8(data)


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


@pytest.mark.parametrize("engine", [_kernel, reference])
def test_only_ordinary_files_are_measured(engine, tmp_path):
    (tmp_path / "pagé").write_bytes(b"text")
    (tmp_path / "empty").touch()
    (tmp_path / "output").touch()
    (tmp_path / "link").symlink_to("pagé")
    os.mkfifo(tmp_path / "pipe")
    paths = [f"{tmp_path}/{name}" for name in ("pagé", "empty", "output", "link", "pipe", "gone")]
    assert engine.file_sizes(str(tmp_path), paths, os.stat(paths[2]).st_ino) == [4, 0, -1, -1, -1, -1]
    assert engine.file_sizes(f"{tmp_path}/gone", paths[:1], 0) == [-1]
