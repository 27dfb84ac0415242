import gzip
import multiprocessing
import os
import socket
import sys

import pytest
from corpus.files import Reading, alto, write, zipped

from inkgrep.corpus.members import open_member
from inkgrep.corpus.sources import remote

fsspec = pytest.importorskip("fsspec")
moto_server = pytest.importorskip("moto.server")

FILES = {
    "a b.txt": b"market\r\n",
    "a/b.xml": alto("the", "market"),
    "a/c[1]::.txt.gz": gzip.compress(b"wheat"),
    "old/d.zip": zipped({"e.txt": b"barley", "f.xml": alto("oats")}),
}


def point_at(patch, port):
    """Only ever this machine, and never the user's own account."""
    for name in os.environ:
        if name.startswith("AWS_") or name.lower().endswith("_proxy"):
            patch.delenv(name)
    patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    patch.setenv("AWS_CONFIG_FILE", os.devnull)
    patch.setenv("AWS_SHARED_CREDENTIALS_FILE", os.devnull)
    settings = {"key": "dummy", "secret": "dummy", "endpoint_url": f"http://127.0.0.1:{port}"}
    patch.setitem(fsspec.config.conf, "s3", settings)


@pytest.fixture(scope="module")
def store():
    server = moto_server.ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    with pytest.MonkeyPatch.context() as patch:
        point_at(patch, server.get_host_and_port()[1])
        s3 = fsspec.filesystem("s3")
        s3.mkdir("shelf")
        for name, data in {**FILES, "a/": b""}.items():
            s3.call_s3("put_object", Bucket="shelf", Key=name, Body=data)
        yield s3
    server.stop()


@pytest.mark.parametrize("options", [{}, {"include": ("*.txt",)}, {"exclude_dir": ("old",)}])
@pytest.mark.parametrize("held", [100, 1 << 20])
def test_a_bucket_reads_as_a_folder_does(store, here, monkeypatch, options, held):
    monkeypatch.setattr(remote, "HELD_WHOLE", held)
    write(here, FILES)
    expected = [(f"s3://shelf/{path}", *rest) for path, *rest in Reading(**options).items]
    assert Reading("s3://shelf/", **options).items == expected


def test_a_url_may_name_a_folder_a_file_or_a_member(store):
    assert list(Reading("s3://shelf/old").texts) == [
        "s3://shelf/old/d.zip!e.txt",
        "s3://shelf/old/d.zip!f.xml",
    ]
    assert Reading("s3://shelf/a b.txt").texts == {"s3://shelf/a b.txt": b"market\n"}
    with open_member("s3://shelf/old/d.zip!e.txt") as file:
        assert file.read() == b"barley"


def test_a_forked_worker_can_read_after_its_parent_has(store):
    expected = Reading("s3://shelf/a").items
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(Reading, ["s3://shelf/a"]).get(timeout=20).items == expected


@pytest.mark.parametrize("url", ["s3://shelf/missing", "s3://missing", "s3://missing/a"])
def test_a_missing_path_is_named(store, url):
    assert Reading(url).problems == [f"{url}: No such file or directory"]


def test_an_unreachable_store_is_named(monkeypatch):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        point_at(monkeypatch, closed.getsockname()[1])
        [problem] = Reading("s3://shelf/a").problems
    assert "Could not connect" in problem


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "fsspec", None)
    assert "pip install 'inkgrep[cluster]'" in Reading("s3://shelf").problems[0]


def test_an_unknown_scheme_is_named():
    assert "papyrus" in Reading("papyrus://a").problems[0].partition(": ")[2]


ODD_KEYS = ["/lead.txt", "1916", "1916//p1.txt", "1916/p2.txt", "full/", "why?versionId=1"]


@pytest.fixture(scope="module")
def odd(store):
    store.mkdir("odd")
    for key in ODD_KEYS:
        store.call_s3("put_object", Bucket="odd", Key=key, Body=key.encode())


@pytest.mark.parametrize(
    ("prefix", "keys"),
    [("", ODD_KEYS), ("1916", ODD_KEYS[1:4]), ("1916/", ODD_KEYS[2:4]), ("1916//p1.txt", ODD_KEYS[2:3])],
)
def test_every_key_is_read_whatever_its_slashes(odd, prefix, keys):
    reading = Reading(f"s3://odd/{prefix}")
    assert list(reading.texts.items()) == [(f"s3://odd/{key}", key.encode()) for key in keys]
    assert reading.problems == []


def test_any_other_store_of_fsspec_reads_as_a_folder_does(here):
    write(here, FILES)
    assert list(Reading(f"file://{here}").texts.values()) == list(Reading().texts.values())
