import gzip
import os
import subprocess
import sys

import pytest
from corpus.files import PNG, Reading, tarred, write, zipped
from hypothesis import example, given
from hypothesis import strategies as st

from inkgrep.corpus.contents import contents
from inkgrep.corpus.document import DamagedError, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.members import open_member
from inkgrep.corpus.read import check, documents, small_plain_text
from inkgrep.corpus.spans import divisible
from inkgrep.corpus.streams import CHUNK_SIZE
from inkgrep.errors import InkgrepError


@given(st.text("ab <\r\n\0é\ufeff", min_size=8, max_size=14).map(str.encode) | st.binary())
@example("a café\r\nof old\r".encode())
def test_the_short_cut_for_small_files_changes_nothing(here, data):
    write(here, {"f": data})
    source = Source("f", len(data))
    if (text := small_plain_text(source, ReadOptions(), 100)) is not None:
        assert [(b"".join(item.chunks), item.binary) for item in contents(source, ReadOptions())] == [
            (text, False)
        ]


def test_a_large_file_comes_in_chunks_of_whole_characters(here):
    write(here, {"f": "é—\r\n".encode() * 400_000})
    items = documents(Source("f", 2_800_000), ReadOptions())
    chunks = [chunk.decode() for chunk in next(items).chunks]
    assert len(chunks) == 3
    assert "".join(chunks) == "é—\n" * 400_000


@pytest.mark.parametrize("encoding", ["iso-8859-2", "utf-8"])
def test_xml_of_any_kind_is_read_as_it_declares_unless_it_was_recoded(here, encoding):
    text = f'<?xml version="1.0" encoding="ISO-8859-2"?><mets>{" " * 9000}Łódź</mets>'
    write(here, {"f": text.encode(encoding)})
    assert Reading("f").texts == {"f": text.encode()}
    assert bool(divisible(Source("f", len(text)), ReadOptions())) == (encoding == "utf-8")


def test_a_fragment_of_markup_is_known_by_its_name(here):
    write(here, dict.fromkeys(names := ["a.html", "b.txt", "c.json"], b"the <i>mill</i>"))
    found = [next(documents(Source(name, 15), ReadOptions())).syntax for name in names]
    assert found == ["xml", None, "json"]


def test_a_nul_makes_a_file_binary_unless_it_is_asked_for_as_text(here):
    write(here, {"f": b"market\0\xff"})
    assert Reading("f").items == [("f", "market\0ÿ".encode(), "text", None, True, None)]
    assert Reading("f", binary_as_text=True).items[0][4] is False


@pytest.mark.parametrize(
    "head", [PNG, b"\xff\xd8\xff\xe0", b"II*\0", b"\0\0\0\x0cjP  ", b"P5\n9 9\n255\n\xff"]
)
def test_page_images_are_skipped(here, head):
    write(here, {"f": head + b"market"})
    assert Reading().items == [Skipped("f", "image")]


@pytest.mark.parametrize(
    "text", [b"BZh9 notes", b"PK was here", b"GIF89a is a format", b"BM 1916", b"P4\n1 2\n"]
)
def test_text_that_starts_like_something_else_is_text(here, text):
    write(here, {"f": text})
    assert Reading("f").texts == {"f": text}


def test_a_file_that_vanishes_is_named(here):
    assert list(documents(Source("f", 5), ReadOptions())) == [Problem("f", "No such file or directory")]


def test_a_file_that_shrinks_keeps_what_was_read(here):
    write(here, {"f": b"a" * 3 * CHUNK_SIZE})
    items = documents(Source("f", 3 * CHUNK_SIZE), ReadOptions())
    chunks = iter(next(items).chunks)
    os.truncate("f", 10)
    assert next(chunks) == b"a" * CHUNK_SIZE
    with pytest.raises(DamagedError, match="shrank"):
        list(chunks)


def test_a_pipe_gives_what_has_arrived_and_then_a_pause(monkeypatch):
    reading, writing = os.pipe()
    with open(reading) as stdin:
        monkeypatch.setattr(sys, "stdin", stdin)
        os.write(writing, b"one\n")
        items = documents(Source("-", -1), ReadOptions())
        chunks = iter(next(items).chunks)
        assert [next(chunks), next(chunks)] == [b"one\n", b""]
        os.write(writing, b"two")
        os.close(writing)
        assert b"".join(chunks) == b"two"


def test_a_named_pipe_may_hold_an_archive():
    reading, writing = os.pipe()
    os.write(writing, gzip.compress(zipped({"a": b"market"})))
    os.close(writing)
    assert Reading(f"/dev/fd/{reading}").texts == {f"/dev/fd/{reading}!a": b"market"}
    os.close(reading)


@pytest.mark.parametrize("options", [{"encoding": "klingon"}, {"encoding": "hex"}, {"format": "papyrus"}])
def test_unknown_names_are_refused(options):
    with pytest.raises(InkgrepError, match="unknown"):
        check(ReadOptions(**options))


def test_a_member_is_opened_by_the_path_of_a_hit(here):
    write(here, {"a!.zip": zipped({"b": b"no", "b!.tar": tarred({"c.png": PNG})}), "c.png": PNG})
    for path in ("a!.zip!b!.tar!c.png", "c.png"):
        with open_member(path) as file:
            assert (file.read(), file.seek(0)) == (PNG, 0)
    for path in ("a!.zip!c.png", "c.png!d", "d.png"):
        with pytest.raises(DamagedError, match="No such file"), open_member(path):
            pass


def test_plain_text_needs_no_heavy_import(here):
    write(here, {"a": b"caf\xe9", "b": b"tea"})
    program = (
        "import sys; from inkgrep.corpus.read import *; from inkgrep.corpus.sources.walk import walk;"
        "[list(documents(s, ReadOptions())) for s in walk([], ReadOptions())]; print(*sys.modules)"
    )
    modules = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"charset_normalizer", "zstandard", "zipfile", "tarfile", "fsspec", "lxml"} & set(modules)


def test_an_image_that_is_asked_for_by_name_is_told_to_need_ocr(here):
    write(here, {"a.png": PNG})
    assert list(documents(Source("a.png", len(PNG)), ReadOptions())) == [Skipped("a.png", "image")]
    (problem,) = documents(Source("a.png", len(PNG), named=True), ReadOptions())
    assert "--reread reads it" in problem.cause
    assert not problem.warning
