import bz2
import gzip
import lzma
import zipfile
from functools import partial

import pytest
import zstandard
from corpus.files import Reading, tarred, write, zipped
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.corpus.containers import DEEPEST_NESTING, expansion

LONG = b"".join(b"line %d\n" % (n * 7919) for n in range(25_000))
THREE = {"a": b"first\n", "b": b"second\n" * 200, "c": b"third\n"}
COMPRESSORS = [gzip.compress, partial(bz2.compress, compresslevel=1), lzma.compress, zstandard.compress]


def read(here, data):
    write(here, {"f": data})
    return Reading("f")


def flipped(data, index):
    changed = bytearray(data)
    changed[index] ^= 0xFF
    return bytes(changed)


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_truncation_is_named_and_what_came_before_is_kept(here, compress):
    data = compress(LONG)
    reading = read(here, data[: len(data) * 3 // 4])
    assert LONG.startswith(reading.texts["f"])
    assert len(reading.texts["f"]) > len(LONG) // 4
    assert ["truncated" in problem for problem in reading.problems] == [True]


@pytest.mark.parametrize(("compress", "index"), [(gzip.compress, -6), (lzma.compress, -3)])
def test_a_bad_checksum_does_not_cost_the_text(here, compress, index):
    reading = read(here, flipped(compress(b"market\n"), index))
    assert reading.texts == {"f": b"market\n"}
    assert "corrupt" in reading.problems[0]


@pytest.mark.parametrize(
    "pack", [tarred, zipped, partial(zipped, piped=True), lambda m: gzip.compress(tarred(m))]
)
def test_no_cut_of_an_archive_loses_text_in_silence(here, pack):
    data = pack(THREE)
    for length in range(*((300, 4200, 64) if pack is tarred else (4, len(data), 3))):
        reading = read(here, data[:length])
        assert reading.problems or list(reading.texts.values()) == list(THREE.values()), length


def test_a_zip_without_its_directory_is_read_from_the_front(here):
    data = zipped({"in.zip": zipped({"x": b"y"}), **THREE}, zipfile.ZIP_STORED)
    reading = read(here, data[: data.index(b"third") + 2])
    assert reading.texts == {"f!in.zip!x": b"y", "f!a": THREE["a"], "f!b": THREE["b"], "f!c": b"th"}
    assert reading.problems[0].startswith("f!c: truncated")


@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
@pytest.mark.parametrize("landmark", [b"second", b"PK\x03\x04"])
def test_the_other_members_of_a_corrupt_zip_are_searched(here, wrap, landmark):
    data = zipped(THREE, zipfile.ZIP_STORED)
    reading = read(here, wrap(flipped(data, data.index(landmark, 1))))
    assert (reading.texts["f!a"], reading.texts["f!c"]) == (THREE["a"], THREE["c"])
    assert ["corrupt" in problem for problem in reading.problems] == [True]


def test_the_members_after_a_corrupt_tar_header_are_searched(here):
    reading = read(here, flipped(tarred(THREE), 1024))
    assert list(reading.texts) == ["f!a", "f!c"]
    assert reading.problems == ["f: corrupt tar header at byte 1,024"]


@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
@pytest.mark.parametrize(("field", "value", "cause"), [(6, 1, "encrypted"), (8, 9, "zip method 9")])
def test_a_member_that_cannot_be_opened_is_named(here, wrap, field, value, cause):
    data = bytearray(zipped(THREE))
    data[field] = data[data.index(b"PK\x01\x02") + field + 2] = value
    reading = read(here, wrap(data))
    assert list(reading.texts) == ["f!b", "f!c"]
    assert reading.problems[0].startswith(f"f!a: {cause}")


def test_a_container_of_another_kind_is_named(here):
    assert "unpack it first" in read(here, b"7z\xbc\xaf\x27\x1c\0\4").problems[0]


def test_nesting_has_a_limit(here):
    data = b"market"
    for _ in range(DEEPEST_NESTING):
        data = gzip.compress(data)
    assert read(here, data).texts == {"f": b"market"}
    assert "depth limit of 10" in read(here, gzip.compress(data)).problems[0]


@pytest.fixture
def small_allowance(monkeypatch):
    monkeypatch.setattr(expansion, "EXPANSION_ALLOWANCE", 1 << 20)


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_a_bomb_is_refused_and_its_neighbour_searched(here, small_allowance, compress):
    reading = read(here, zipped({"bomb": compress(bytes(4 << 20)), "page": b"market"}, zipfile.ZIP_STORED))
    assert reading.problems[0].startswith("f!bomb: past the expansion limit")
    assert reading.texts["f!page"] == b"market"
    assert len(reading.texts.get("f!bomb", b"")) < 200_000


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_a_blank_stretch_within_the_allowance_is_read_in_full(here, small_allowance, compress):
    text = b" " * 800_000 + LONG + b" " * 500_000
    assert read(here, compress(text)).texts == {"f": text}


def test_a_bomb_of_nested_empty_files_is_refused(here, small_allowance):
    data = b""
    for _ in range(7):
        data = zipped(dict.fromkeys("0123456789", data))
    reading = read(here, data)
    assert "the rest of the file was not searched" in reading.problems[-1]
    assert len(reading.texts) < 1000


def test_members_that_share_their_data_are_refused(here):
    with zipfile.ZipFile("f", "w") as archive:
        archive.writestr("a", b"market")
        archive.filelist *= 50
    assert "members overlap" in Reading("f").problems[0]


def test_real_data_may_be_far_larger_than_the_allowance(here, small_allowance):
    page = gzip.compress(LONG)
    reading = read(here, gzip.compress(tarred({str(n): page for n in range(20)}), 1))
    assert (len(reading.texts), reading.problems) == (20, [])


SAMPLES = [
    *(compress(tarred(THREE)) for compress in COMPRESSORS),
    *(zipped(THREE, method, piped) for method in (0, 8, 12, 14) for piped in (False, True)),
    tarred({"n" * 120: zipped(THREE)})[:2600],
]


@settings(max_examples=200)
@given(st.sampled_from(SAMPLES), st.lists(st.tuples(st.integers(0, 2600), st.integers(0, 255)), max_size=4))
def test_any_damage_ends_in_problems_and_never_in_an_exception(here, sample, changes):
    data = bytearray(sample)
    for index, byte in changes:
        data[index % len(data)] = byte
    assert all(item[0].startswith("f") for item in read(here, data).items)
