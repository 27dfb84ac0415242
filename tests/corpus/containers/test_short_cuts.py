"""ISA-L and the small members that are taken whole give what the plain ways give."""

import gzip
import random
import threading

import pytest
from corpus.files import PNG, Reading, alto, tarred, write, zipped

from inkgrep.corpus.containers import compression, expansion, tar

TEXT = random.Random(2).randbytes(200_000).hex("\n", 8).encode()
PACKED = gzip.compress(TEXT)
MEMBERS = {
    "plain": b"the market\r\nopens\r",
    "d/" * 90 + "long": "the café opens".encode(),
    "marked": "\ufeffthe market".encode(),
    "legacy": "the café opens".encode("cp1252"),
    "wide": "the market".encode("utf-16"),
    "binary": b"the market\0",
    "empty": b"",
    "stump.pdf": b"%PD",
    "json": b'{"text": "caf\\u00e9"}',
    "alto": alto("market"),
    "image": PNG,
    "zip": zipped({"a": b"market"}),
    "stub": b"#!/bin/sh\n" + zipped({"a": b"market"}),
    "rows.csv": b"id,text\n1,market\n",
}


@pytest.mark.parametrize("options", [{}, {"encoding": "cp1251"}, {"field": "text"}, {"format": "text"}])
@pytest.mark.parametrize("kept", [None, 515])
def test_a_member_taken_whole_reads_as_one_streamed(here, monkeypatch, options, kept):
    write(here, {"t": tarred(MEMBERS)[:kept]})
    quick = Reading(**options).items
    monkeypatch.setattr(tar, "LARGEST_TAKEN_WHOLE", -1)
    assert Reading(**options).items == quick


@pytest.mark.parametrize(
    "data",
    [
        PACKED,
        PACKED + bytes(99) + gzip.compress(b"market") + PACKED,
        PACKED + b"rubbish",
        PACKED[:150_000],
        PACKED[:-3],
        PACKED[:-8] + bytes(8),
        PACKED + PACKED[:10] + b"\xff" * 99,
        PACKED[:3] + b"\x1e" + PACKED[4:],
    ],
    ids=["sound", "joined", "followed", "cut", "no length", "bad checksum", "bad block", "bad header"],
)
@pytest.mark.parametrize("piece", [5000, len(PACKED), 1 << 20])
def test_isal_gives_the_text_and_the_faults_that_zlib_does(here, monkeypatch, data, piece):
    pytest.importorskip("isal")
    monkeypatch.setattr("inkgrep.corpus.containers.quick_gzip.PIECE", piece)
    write(here, {"a": data})
    plain = Reading().items
    monkeypatch.setattr(compression, "WORTH_ISAL", 1)
    assert Reading().items == plain


def test_a_sound_file_needs_no_zlib_and_leaves_no_thread(here, monkeypatch):
    pytest.importorskip("isal")
    write(here, {"a": PACKED + bytes(9) + PACKED})
    monkeypatch.setattr("inkgrep.corpus.containers.quick_gzip.PIECE", 5000)
    monkeypatch.setattr(compression, "WORTH_ISAL", 1)
    monkeypatch.delattr(compression, "_streams")
    threads = threading.active_count()
    assert Reading().texts == {"a": TEXT * 2}
    assert threading.active_count() == threads


def test_isal_is_stopped_by_a_bomb(here, monkeypatch):
    pytest.importorskip("isal")
    write(here, {"a": gzip.compress(b"a" * 20_000_000)})
    monkeypatch.setattr(compression, "WORTH_ISAL", 1)
    monkeypatch.setattr(expansion, "EXPANSION_ALLOWANCE", 1 << 20)
    [problem] = Reading().problems
    assert expansion.REFUSAL in problem
