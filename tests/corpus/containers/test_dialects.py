"""What the specifications of tar, zip and lzma allow, and files that only look like something to read."""

import gzip
import io
import lzma
import struct
import tarfile
import zipfile
import zlib

import pytest
from corpus.files import Reading, tarred, write, zipped

from inkgrep.corpus.document import Skipped

COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(20_000)


def header(name, size=0, type=b"0", magic=b"ustar  \0", prefix=b"", signed=False):
    size = size if isinstance(size, bytes) else b"%011o\0" % size
    block = struct.pack("100s24x12s12x8sc100x8s80x167s", name, size, b" " * 8, type, magic, prefix)
    total = sum(struct.unpack("512b" if signed else "512B", block))
    return block[:148] + b"%06o\0 " % total + block[156:]


def member(name, data=b"market", **fields):
    return header(name, **{"size": len(data)} | fields) + data.ljust(512, b"\0")


@pytest.mark.parametrize(
    ("blocks", "name"),
    [
        (header(b"label", bytes(12), b"V", b"") + member(b"a"), "a"),
        (member(b"d/", b"Ya\0\0", type=b"D") + member(b"d/a", prefix=b"14712345670\0"), "d/a"),
        (member(b"a", magic=b"ustar\x0000", prefix=b"d/e"), "d/e/a"),
        (header(b"d/", type=b"\0", magic=b"") + member(b"d/a", type=b"\0", magic=b""), "d/a"),
        (member(b"a", size=b"\x80" + (6).to_bytes(11)), "a"),
        (member(b"a", size=b"         6 \0"), "a"),
        (member("é".encode(), signed=True), "é"),
    ],
    ids=["label", "incremental", "prefix", "v7", "binary size", "spaced size", "signed checksum"],
)
def test_every_dialect_of_tar_gives_its_files_and_no_more(here, blocks, name):
    write(here, {"t": blocks + bytes(1024)})
    reading = Reading()
    assert (reading.texts, reading.problems) == ({f"t!{name}": b"market"}, [])


@pytest.mark.parametrize("format", [tarfile.USTAR_FORMAT, tarfile.GNU_FORMAT, tarfile.PAX_FORMAT])
def test_a_long_name_is_read_as_tarfile_wrote_it(here, format):
    name = "ÿ" * 70 + "/" + "ÿ" * 49
    write(here, {"t": tarred({name: b"market"}, format)})
    assert Reading().texts == {f"t!{name}": b"market"}


@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
@pytest.mark.parametrize(("checked", "name"), [(b"a.txt", "Правда.txt"), (b"renamed", "a.txt")])
def test_a_unicode_path_holds_unless_the_member_was_renamed(here, wrap, checked, name):
    field = b"\1" + struct.pack("<I", zlib.crc32(checked)) + "Правда.txt".encode()
    info, buffer = zipfile.ZipInfo("a.txt"), io.BytesIO()
    info.extra = struct.pack("<HHB", 0x9999, 1, 0) + struct.pack("<HH", 0x7075, len(field)) + field
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(info, b"market")
    write(here, {"z": wrap(buffer.getvalue())})
    assert Reading().texts == {f"z!{name}": b"market"}


@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
@pytest.mark.parametrize(
    ("name", "stub"),
    [
        ("z", b"#!/bin/sh\n"),
        ("z", b"MZ PK\x03\x04 is sought" + bytes(90_000)),
        ("z.zip", b"HTTP/1.1 200 OK\n\n"),
    ],
    ids=["script", "program", "named"],
)
def test_a_zip_behind_a_stub_is_read_and_so_is_the_stub(here, wrap, name, stub):
    write(here, {name: wrap(stub + zipped({"a": b"market"}))})
    reading = Reading()
    assert (reading.texts, reading.problems) == ({name: stub, f"{name}!a": b"market"}, [])


def test_text_after_a_zip_is_not_lost(here):
    write(here, {"mail": b"before\n" + zipped({"a": b"x"}) + b"after"})
    assert Reading().texts["mail"].endswith(b"after")


@pytest.mark.parametrize("settings", [{"preset": 0}, {"preset": 6}, {"lc": 0, "pb": 0, "dict_size": 1 << 12}])
def test_lzma_is_known_by_content(here, settings):
    data = lzma.compress(b"market", lzma.FORMAT_ALONE, filters=[{"id": lzma.FILTER_LZMA1, **settings}])
    write(here, {"a.txt.lzma": data, "b.txt": data + data})
    assert Reading(include=("*.txt",)).texts == {"a.txt.lzma": b"market", "b.txt": b"marketmarket"}


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-32-le"])
def test_text_that_opens_as_lzma_does_stays_text(here, encoding):
    write(here, {"a": "] the market opens".encode(encoding)})
    assert Reading().texts == {"a": b"] the market opens"}


def test_the_metadata_of_macos_is_passed_over_by_content(here):
    metadata = b"\0\5\x16\7\0\2\0\0Mac OS X".ljust(150, b"\0")
    write(here, {"._a.csv": metadata, "._b": b"market", "z": zipped({"__MACOSX/._a.pdf": metadata})})
    reading = Reading(field="text")
    skipped = [item for item in reading.items if isinstance(item, Skipped)]
    assert skipped == [("._a.csv", "macOS metadata"), ("z!__MACOSX/._a.pdf", "macOS metadata")]
    assert (list(reading.texts), reading.problems) == (["._b"], [])


@pytest.mark.parametrize(
    ("name", "data", "remedy"),
    [
        ("a", COMPOUND + "WordDocument".encode("utf-16-le"), "--convert-to docx"),
        ("a.DOC", COMPOUND, "--convert-to docx"),
        ("a.docx", COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a", b"Title".ljust(60, b"\0") + b"BOOKMOBI", "ebook-convert"),
    ],
    ids=["word", "named word", "locked", "mobi"],
)
def test_a_document_that_cannot_be_read_is_named_with_the_remedy(here, name, data, remedy):
    write(here, {name: data, "Thumbs.db": COMPOUND})
    [problem] = Reading().problems
    assert remedy in problem
    assert Reading(binary_as_text=True).problems == []
