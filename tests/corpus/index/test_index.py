import errno
import gzip
import os
import shutil
import struct
import zlib
from pathlib import Path

import pytest
import zstandard
from corpus.files import PNG, Reading, alto, tarred, write, zipped

from inkgrep.corpus import read
from inkgrep.corpus.contents import contents
from inkgrep.corpus.document import Box, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.index import entry, manage, record, replay
from inkgrep.corpus.index.locations import entry_path, home
from inkgrep.corpus.index.record import State
from inkgrep.errors import InkgrepError

INNER = tarred({"d.xml": alto("rye"), "e.txt": b"x\0y", os.fsdecode(b"caf\xe9!.txt"): b"caf\xe9"})
FILES = {
    "c/a.xml": alto("the", "market"),
    "c/plain.txt": b"market",
    "c/scan.png": PNG,
    "c/sub/b.zip": zipped({"old/in.tar": INNER, "f.png": PNG, "g.gz": gzip.compress(b"oats\n")[:-3]}),
    "c/sub/cut.xml": alto("wheat", "barley")[:-60],
    "c/sub/rows.jsonl.gz": gzip.compress(b'{"text": "hops"}\n'),
}


def build(path="c", jobs=1):
    return manage.build(manage.locate(path), jobs, lambda _: None, lambda _: None)


def entry_of(path):
    return Path(entry_path(os.path.realpath(path)))


def agrees(*paths, **options):
    indexed, plain = Reading(*paths, **options), Reading(*paths, use_index=False, **options)
    return (indexed.items, indexed.extras) == (plain.items, plain.extras)


@pytest.fixture
def corpus(here):
    write(here, FILES)
    build()


@pytest.fixture
def parsed(monkeypatch):
    """The paths of the files that were read themselves, although they have entries."""
    paths = []

    def spy(source, options):
        if options.use_index and entry_of(source.path).exists():
            paths.append(source.path)
        return contents(source, options)

    monkeypatch.setattr("inkgrep.corpus.contents.contents", spy)
    monkeypatch.setattr(replay, "contents", spy)
    return paths


@pytest.mark.parametrize("path", ["c", "c/sub/", "c/a.xml", ".", "c/sub/../a.xml", "link", "link/sub"])
def test_any_spelling_of_any_part_uses_the_index(corpus, parsed, path):
    os.symlink("c", "link")
    assert agrees(path)
    assert agrees(os.path.abspath(path))
    assert parsed == []


@pytest.mark.parametrize(
    "options",
    [
        {"include": ("*.txt",)},
        {"include": ("*.tar",)},
        {"exclude": ("*.xml", "g")},
        {"exclude_dir": ("old",)},
    ],
)
def test_globs_choose_among_stored_members(corpus, parsed, options):
    assert agrees("c", **options)
    assert parsed == []


@pytest.mark.parametrize(
    "options", [{"encoding": "cp1251"}, {"format": "text"}, {"field": "text"}, {"binary_as_text": True}]
)
def test_other_ways_of_reading_are_not_answered_from_the_index(corpus, options):
    assert Reading("c", **options).items != Reading("c").items
    assert agrees("c", **options)


def test_documents_left_unread_do_not_disturb_the_rest(corpus):
    source = Source("c/sub/b.zip", 1)
    stored, plain = (
        [(type(item), item.path) for item in read.documents(source, ReadOptions(use_index=use))]
        for use in (True, False)
    )
    assert stored == plain


def test_changed_new_and_deleted_files_are_noticed(corpus, here):
    before = os.stat("c/a.xml")
    write(here, {"c/a.xml": alto("the", "barley"), "c/new.xml": alto("new")})
    os.utime("c/a.xml", ns=(before.st_atime_ns, before.st_mtime_ns))
    os.unlink("c/sub/cut.xml")
    assert os.stat("c/a.xml").st_size == before.st_size
    assert agrees("c")
    status = manage.status(manage.locate("c"))
    assert (status.files[State.STALE], status.files[State.NEW], status.deleted) == (1, 1, 1)
    summary = build()
    assert (summary.files, summary.deleted) == ({State.STORED: 2, State.CURRENT: 2, State.DIRECT: 2}, 1)


def test_files_and_folders_may_swap_places(corpus, here):
    os.unlink("c/a.xml")
    shutil.rmtree("c/sub")
    write(here, {"c/a.xml/in/b.xml": alto("b"), "c/sub": alto("c")})
    assert build("c/a.xml/in").files == build("c/sub").files == {State.STORED: 1}
    assert agrees("c")


def test_a_file_that_changes_during_the_build_is_left_out(here, monkeypatch):
    write(here, {"c/a.xml": alto("old")})
    finish = entry.Writer.finish
    monkeypatch.setattr(entry.Writer, "finish", lambda w: (write(here, {"c/a.xml": alto("new")}), finish(w)))
    assert build().files == {State.FAILED: 1}
    assert b"new" in Reading("c").texts["c/a.xml"]


def test_a_fresh_file_is_not_read_until_a_further_write_would_show(here, monkeypatch):
    write(here, {"c/a.xml": alto("a")})
    waits = []
    monkeypatch.setattr(record.time, "time", lambda: os.stat("c/a.xml").st_ctime)
    monkeypatch.setattr(record.time, "sleep", waits.append)
    build()
    assert waits[0] > 0.01


def test_a_fault_of_the_moment_is_not_stored(here, monkeypatch):
    write(here, {"c/a.xml": alto("a")})
    monkeypatch.setattr(record, "contents", lambda source, _: [Problem(source.path, os.strerror(errno.EIO))])
    assert build().files == {State.FAILED: 1}
    assert Reading("c").problems == []


def test_no_damage_to_an_entry_changes_a_result(corpus):
    expected = Reading("c/sub/b.zip", use_index=False).items
    file = entry_of("c/sub/b.zip")
    good = file.read_bytes()
    for index in range(0, len(good), 5):
        for bad in (good[:index], good[:index] + bytes([good[index] ^ 1]) + good[index + 1 :]):
            file.write_bytes(bad)
            assert Reading("c/sub/b.zip").items == expected


def test_stored_text_that_is_not_utf8_is_damage_even_under_a_true_checksum(corpus):
    with entry_of("c/a.xml").open("wb") as file:
        writer = entry.Writer(file, entry.stamp_of(os.stat("c/a.xml")))
        writer.add_json(entry.ITEM, ["document", "alto", None, False, None])
        writer.add(entry.TEXT, zstandard.compress(b"caf\xe9"))
        writer.finish()
    [problem] = Reading("c/a.xml").problems
    assert "index entry is damaged" in problem


def test_a_layout_is_loaded_only_when_needed_and_a_build_mends_it(corpus, parsed):
    data = bytearray(entry_of("c/a.xml").read_bytes())
    data[data.index(b"]L") + 12] ^= 1
    entry_of("c/a.xml").write_bytes(data)
    [document] = read.documents(Source("c/a.xml", 1), ReadOptions())
    assert parsed == []
    assert document.layout.place(4, 10) == (1, (Box(1, 100, 10, 90, 20),))
    assert parsed == ["c/a.xml"]
    assert build().files[State.STORED] == 1


def test_an_entry_of_another_reader_is_not_believed(corpus, parsed, monkeypatch):
    monkeypatch.setattr(entry, "READER_VERSION", entry.READER_VERSION + 1)
    Reading("c/a.xml")
    assert parsed == ["c/a.xml"]


def test_second_readings_and_the_syntax_come_back_from_the_index(here, parsed):
    page = alto("tbe").replace(b'HEIGHT="20"/>', b'HEIGHT="20"><ALTERNATIVE>the</ALTERNATIVE></String>')
    page = page.replace(b"<Layout>", b"<Description><fileName>a.tif</fileName></Description><Layout>")
    write(here, {"c/a.xml": page, "c/b.xml.gz": gzip.compress(b"<a>caf&#233;</a>")})
    build()
    assert Reading("c").extras == {
        "c/a.xml": (None, None, (1, 1, "a.tif", [(0, 3, "the")])),
        "c/b.xml.gz": ("xml", None, None),
    }
    assert parsed == []


def test_kept_fields_are_the_same_with_an_index(corpus):
    reading = Reading("c/sub/rows.jsonl.gz", field="text", keep=("text",))
    assert reading.extras == {"c/sub/rows.jsonl.gz": (None, {"text": "hops"}, None)}


@pytest.mark.parametrize("version", [1, 3])
def test_an_index_from_a_release_gives_no_stale_text_and_a_build_renews_it(
    here, monkeypatch, parsed, version
):
    write(here, {"c/a.xml": alto("market"), "c/b.txt.gz": gzip.compress(b"wheat")})
    with monkeypatch.context() as released:
        released.setattr(entry, "READER_VERSION", version)
        released.setattr(record, "contents", lambda source, _: [Document(source.path, [b"stale"])])
        build()
    fresh = {"c/a.xml": b"market\n", "c/b.txt.gz": b"wheat"}
    assert Reading("c").texts == fresh
    assert manage.status(manage.locate("c")).files == {State.STALE: 2}
    assert build().files == {State.STORED: 2}
    parsed.clear()
    assert (Reading("c").texts, parsed) == (fresh, [])


def test_a_full_disk_is_an_error_that_leaves_nothing_behind(here, monkeypatch):
    def fail(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    write(here, FILES)
    monkeypatch.setattr(entry.Writer, "finish", fail)
    with pytest.raises(InkgrepError, match="cannot write the index: No space left"):
        build()
    assert list(Path(home(), "drafts").iterdir()) == []
    assert agrees("c")


def test_an_index_inside_the_corpus_does_not_index_itself(here, monkeypatch):
    monkeypatch.setenv("INKGREP_INDEX_DIR", "c/z")
    write(here, FILES)
    assert build().files.total() == build().files.total() == len(FILES)


def test_an_index_of_version_1_stays_readable(here, monkeypatch):
    """Never change these bytes: they stand for the indexes that users have built."""
    monkeypatch.setattr(entry, "READER_VERSION", 1)
    write(here, {"b.zip": zipped({"unrelated": b"text"})})
    status = os.stat("b.zip")
    layout = b"\x01" + zlib.compress(
        b'[[0, 1, 7, 900, 900, ""]]\n' + struct.pack("<3I4f", 0, 0, 6, 10, 20, 40, 60)
    )
    data, crc = b"inkgrep index 1\n", 0
    for tag, payload in [
        (b"S", b"[1,%d,%d,%d,%d]" % (status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino)),
        (b"I", b'["enter","p.xml"]'),
        (b"I", b'["document","alto",null,false,%d]' % zlib.crc32(layout)),
        (b"L", layout),
        (b"T", b"\x28\xb5\x2f\xfd\x20\x07\x39\x00\x00market\n"),
        (b"I", b'["damage","cut short"]'),
        (b"I", b'["leave"]'),
        (b"I", b'["skipped","image"]'),
        (b"I", b'["problem","odd",true]'),
    ]:
        header = tag + struct.pack("<I", len(payload))
        data += header + payload
        crc = zlib.crc32(header if tag == b"L" else header + payload, crc)
    folder = Path(f"{os.environ['INKGREP_INDEX_DIR']}/index-v1/files{here.resolve()}")
    write(folder, {"b.zip": data + b"E\4\0\0\0" + struct.pack("<I", crc)})
    # An image that is named alone would be told to need OCR.
    write(here, {"b.txt": b""})
    assert Reading("b.zip", "b.txt").items[:-1] == [
        Problem("b.zip!p.xml", "cut short"),
        ("b.zip!p.xml", b"market\n", "alto", None, False, (7, (Box(7, 10, 20, 30, 40),))),
        Skipped("b.zip", "image"),
        Problem("b.zip", "odd", warning=True),
    ]
