"""Each page is read once."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from ocr_samples import alto
from scan_samples import needs_extra, saved, small
from searching import inkgrep, start, write_files

from inkgrep.corpus.index import entry
from inkgrep.scans import reading, store

pytestmark = needs_extra

INDEX = [sys.executable, "-c", "import sys, inkgrep.cli.index as i; sys.exit(i.main())"]
PAGES = 8


def index(*arguments):
    return subprocess.run([*INDEX, *arguments], capture_output=True, text=True, check=False).stdout


def kept():
    return {path: path.stat().st_mtime_ns for path in Path(store.folder()).glob("pages/*/*/*small")}


@pytest.fixture
def pages_read(monkeypatch):
    read, scans = reading._read, []
    monkeypatch.setattr(reading, "_read", lambda scan, data: scans.append(scan.path) or read(scan, data))
    return scans


def count(pattern, path):
    return inkgrep("--reread", "-j1", "-hc", pattern, path).lines


def test_a_reading_outlasts_a_move_new_ocr_and_new_readers_but_not_a_new_scan(pages_read, monkeypatch):
    write_files(Path(), {"a/p.png": saved(small("General Pemberton came"))})
    assert count("Pemberton", "a") == count("General", "a") == ["1"]
    shutil.move("a", "b")
    write_files(
        Path(), {"b/p.xml": alto("General x#q%zz^w* came").replace('"1000" HEIGHT="800', '"400" HEIGHT="200')}
    )
    monkeypatch.setattr(entry, "READER_VERSION", entry.READER_VERSION + 1)
    assert (count("Pemberton", "b"), pages_read) == (["1"], ["a/p.png"])
    before = os.stat("b/p.png")
    write_files(Path(), {"b/p.png": saved(small("General Whitehead came"))})
    os.utime("b/p.png", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (count("Pemberton", "b"), count("Whitehead", "b"), len(pages_read)) == (["0"], ["1"], 2)


def test_damage_to_what_is_kept_only_has_the_page_read_again(pages_read):
    write_files(Path(), {"p.png": saved(small("General Pemberton came"))})
    count("Pemberton", ".")
    for path in filter(Path.is_file, Path(store.folder()).rglob("*")):
        path.write_bytes(path.read_bytes()[:-3])
    assert (count("Pemberton", "."), count("came", "."), len(pages_read)) == (["1"], ["1"], 2)


def test_a_reading_of_format_1_opens(pages_read):
    import hashlib
    import zlib

    write_files(Path(), {"p.png": (image := saved(small("anything")))})
    digest = hashlib.sha256(image).hexdigest()
    name = f"readings-v1/pages/{digest[:2]}/{digest}/0-PP-OCRv6_rec_small"
    stored = zlib.compress(b'[800,400,["Mr. Harker"],[[1,2,30,20,40,2,100,20]]]')
    write_files(Path(os.environ["INKGREP_INDEX_DIR"]), {name: stored})
    [hit] = inkgrep("--reread", "--json", "Harker", ".").hits
    assert (hit["boxes"], pages_read) == ([{"page": 1, "x": 40, "y": 2, "width": 60, "height": 18}], [])


def test_a_folder_that_cannot_keep_readings_is_refused_before_any_work(pages_read, monkeypatch):
    write_files(Path(), {"p.png": saved(small("anything")), "file": ""})
    monkeypatch.setenv("INKGREP_INDEX_DIR", "file/folder")
    ran = inkgrep("--reread", "anything", "p.png")
    assert (ran.status, "cannot keep the readings" in ran.errors, pages_read) == (2, True, [])


@pytest.mark.parametrize("sign", [signal.SIGKILL, signal.SIGINT])
def test_a_build_that_is_killed_goes_on_from_where_it_was(sign):
    first, *rest = (small(f"General Pemberton came {n}\nand left the next day") for n in range(PAGES))
    write_files(Path(), {"c/book.tif": saved(first, "TIFF", *rest)})
    command = [*INDEX, "build", "--reread", "-j2", "c"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, start_new_session=True) as build:
        while not kept():
            assert build.poll() is None
            time.sleep(0.005)
        os.killpg(build.pid, sign)
    before = kept()
    assert len(before) < PAGES
    assert f"{len(before)} of {PAGES} scanned pages read; build --reread" in index("status", "c")
    assert index("build", "--reread", "c").endswith(f"c: {PAGES} of {PAGES} scanned pages read\n")
    assert before.items() <= kept().items()
    assert sorted(hit["page"] for hit in inkgrep("--reread", "--json", "Pemberton", "c").hits) == [
        *range(1, PAGES + 1)
    ]


def test_readings_are_removed_only_when_that_is_asked():
    write_files(Path(), {"c/p.png": saved(small("General Pemberton came"))})
    count("Pemberton", "c")
    index("remove", "c")
    assert index("status", "c") == "c: 1 of 1 scanned page read\n"
    assert (index("remove", "--reread", "c"), kept()) == ("c: removed the readings of 1 page\n", {})


def test_a_terminal_is_told_the_pages_and_the_time_left(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    write_files(Path(), {f"{word}.png": saved(small(word)) for word in ("first", "second")})
    errors = inkgrep("--reread", "-j1", "first", ".", terminal=True).errors
    assert "0 of 2 pages" in errors
    assert " s left" in errors.partition("1 of 2 pages")[2]


def test_nothing_else_is_kept_and_onnxruntime_starts_no_telemetry(tmp_path):
    """With telemetry, it files an identifier for the machine in the user's cache."""
    write_files(Path(), {"c/p.png": saved(small("General Pemberton came"))})
    (home := tmp_path / "home").mkdir()
    names = ("PATH", "INKGREP_INDEX_DIR", "PYTHONPATH")
    settings = {name: os.environ[name] for name in names if name in os.environ} | {"HOME": str(home)}
    assert start("--reread", "-hc", "Pemberton", "c", env=settings).communicate() == (b"1\n", b"")
    assert not any(home.iterdir())
