import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest
import zstandard
from corpus.files import PNG, Reading, alto, tarred, write, zipped

from inkgrep.corpus.document import Skipped

COMPRESSORS = [gzip.compress, bz2.compress, lzma.compress, zstandard.compress]
LONG = b"".join(b"line %d\n" % (n * 7919) for n in range(12_000))
MEMBERS = {"1916/p1.txt": b"market\n", "empty": b"", "é" * 45 + "/" + "n" * 90: LONG}


def under(prefix, members=MEMBERS):
    return {f"{prefix}!{name}": data for name, data in members.items()}


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_compression_is_known_by_content_and_may_have_several_streams(here, compress):
    write(here, {"f": compress(b"one\r\n") + compress(b"") + compress(LONG) + bytes(8)})
    reading = Reading("f")
    assert (reading.texts, reading.problems) == ({"f": b"one\n" + LONG}, [])


@pytest.mark.parametrize("format", [tarfile.PAX_FORMAT, tarfile.GNU_FORMAT, tarfile.USTAR_FORMAT])
def test_every_dialect_of_tar_gives_its_long_names(here, format):
    write(here, {"f": gzip.compress(tarred(MEMBERS, format))})
    reading = Reading("f")
    assert (reading.texts, reading.problems) == (under("f"), [])


@pytest.mark.parametrize("zip64", [False, True])
@pytest.mark.parametrize("piped", [False, True])
@pytest.mark.parametrize(
    "method", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]
)
def test_a_zip_reads_alike_by_its_directory_and_as_a_stream(here, method, piped, zip64):
    data = zipped({**MEMBERS, "d/": b"", "in.zip": zipped({"a": b"b"}, piped=True)}, method, piped, zip64)
    write(here, {"f": data, "g": tarred({"z": data})})
    reading = Reading("f", "g")
    members = {**MEMBERS, "in.zip!a": b"b"}
    assert (reading.texts, reading.problems) == (under("f", members) | under("g!z", members), [])


def test_tar_archives_joined_end_to_end_are_all_read(here):
    write(here, {"f": tarred({"./a": b"1"}) + tarred({"b": b"2"})})
    assert Reading("f").texts == {"f!a": b"1", "f!b": b"2"}


def test_members_are_read_as_loose_files_are(here):
    files = {"a.xml": alto("the", "market"), "b.txt": "café".encode("utf-16"), "c.png": PNG}
    write(here / "d", files)
    write(here, {"f": lzma.compress(tarred(files))})
    assert [item[1:] for item in Reading("f").items] == [item[1:] for item in Reading("d").items]


def test_links_in_a_tar_are_not_followed(here):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        link = tarfile.TarInfo("link")
        link.type, link.linkname = tarfile.SYMTYPE, "secret"
        archive.addfile(link)
    write(here, {"f": buffer.getvalue(), "secret": b"x"})
    assert Reading("f").items == [Skipped("f!link", "link")]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"include": ("*.txt",)}, ["a.txt", "old/c.txt.gz", "in.tar!d.txt"]),
        ({"include": ("*.tar",)}, ["in.tar!d.txt", "in.tar!e.xml"]),
        ({"include": ("f.zip",), "exclude": ("*.txt",)}, ["b.xml", "in.tar!e.xml"]),
        ({"exclude_dir": ("old",), "exclude": ("in.*",)}, ["a.txt", "b.xml"]),
    ],
)
def test_globs_choose_among_members(here, options, expected):
    inner = tarred({"d.txt": b"x", "e.xml": b"x"})
    members = {"a.txt": b"x", "b.xml": b"x", "old/c.txt.gz": gzip.compress(b"x"), "in.tar": inner}
    write(here, {"f.zip": zipped(members)})
    assert list(Reading(**options).texts) == [f"f.zip!{name}" for name in expected]
