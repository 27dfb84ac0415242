"""Web servers and S3 at their worst, played by a stand-in on this machine."""

import random
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from corpus.files import Reading, zipped
from corpus.sources.test_remote import point_at

from inkgrep.corpus.sources import remote
from inkgrep.corpus.sources.remote import download, http

TEXT = random.Random(1).randbytes(150_000).hex(" ", 4).encode()


class Handler(BaseHTTPRequestHandler):
    """Each GET takes the next of the server's `troubles`: a status, a cut, or a new version."""

    def do_HEAD(self):
        self.send_response(200)
        self.send_header("Content-Length", str(len(self.server.data)))
        self.end_headers()

    def do_GET(self):
        server = self.server
        trouble = 403 if "list-type" in self.path else server.troubles.pop(0) if server.troubles else None
        if isinstance(trouble, int):
            self.send_error(trouble)
            return
        start = int(self.headers.get("Range", "bytes=0-")[6:-1]) if server.has_ranges else 0
        body = server.data[start:]
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("ETag", f'"{trouble == "changed"}"')
        if server.has_ranges:
            self.send_header("Accept-Ranges", "bytes")
        if start:
            self.send_header("Content-Range", f"bytes {start}-{len(server.data) - 1}/{len(server.data)}")
        self.end_headers()
        with suppress(ConnectionError):
            self.wfile.write({"cut": body[: len(body) // 2], "dead": b""}.get(trouble, body))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.data, server.troubles, server.has_ranges = TEXT, [], True
        server.urls = {"http": f"http://127.0.0.1:{server.server_port}/a", "s3": "s3://shelf/a"}
        point_at(monkeypatch, server.server_port)
        monkeypatch.setattr(http, "FIRST_PAUSE", 0)
        thread = threading.Thread(target=server.serve_forever, args=[0.01])
        thread.start()
        yield server
        server.shutdown()
        thread.join()


def read(server, scheme, *troubles):
    # Over HTTP, the first request only asks for the size.
    server.troubles = [None] * (scheme == "http") + list(troubles)
    return Reading(server.urls[scheme])


@pytest.mark.parametrize("held", [100, 1 << 20])
@pytest.mark.parametrize(("scheme", "has_ranges"), [("http", True), ("http", False), ("s3", True)])
@pytest.mark.parametrize("troubles", [(), ("cut", "dead")])
def test_a_file_is_read_whole_though_it_is_cut(server, monkeypatch, held, scheme, has_ranges, troubles):
    monkeypatch.setattr(remote, "HELD_WHOLE", held)
    server.has_ranges = has_ranges
    reading = read(server, scheme, *troubles)
    assert (list(reading.texts.values()), reading.problems) == ([TEXT], [])


@pytest.mark.parametrize("has_ranges", [True, False])
def test_a_large_zip_is_read_with_or_without_ranges(server, monkeypatch, has_ranges):
    monkeypatch.setattr(remote, "HELD_WHOLE", 100)
    monkeypatch.setattr(download, "_LONGEST_SKIP", 1000)
    server.data, server.has_ranges = zipped({"a.txt": TEXT, "b.txt": b"market"}), has_ranges
    reading = read(server, "http")
    assert (list(reading.texts.values()), reading.problems) == ([TEXT, b"market"], [])


@pytest.mark.parametrize("scheme", ["http", "s3"])
@pytest.mark.parametrize(
    ("troubles", "cause"),
    [(["dead"] * 3, "was cut 3 times"), (["cut", "changed"], "changed while it was read")],
)
def test_a_download_that_cannot_be_finished_is_named(server, scheme, troubles, cause):
    [problem] = read(server, scheme, *troubles).problems
    assert cause in problem


@pytest.mark.parametrize(
    ("statuses", "cause"),
    [
        ([404], "No such file or directory"),
        ([403], "the server answered 403 Forbidden"),
        ([503] * 3, "the server answered 503 Service Unavailable"),
    ],
)
def test_a_refusal_is_called_by_its_name(server, statuses, cause):
    server.troubles = statuses
    assert Reading(server.urls["http"]).problems == [f"{server.urls['http']}: {cause}"]


def test_a_busy_server_is_asked_again(server):
    assert list(read(server, "http", 503, 429).texts.values()) == [TEXT]
