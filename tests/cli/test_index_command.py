import subprocess
import sys
import time
from pathlib import Path

import pytest
from corpus.files import Reading, alto, write

from inkgrep.cli.index import main
from inkgrep.corpus.index.locations import home

BUILD = [sys.executable, "-c", "import sys, inkgrep.cli.index as i; sys.exit(i.main())", "build", "-j2", "c"]


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["inkgrep-index", *arguments])
        return main(), *capsys.readouterr()

    return run


def test_an_index_is_built_listed_and_removed_without_touching_the_corpus(command, tmp_path):
    write(tmp_path, {"c/a.xml": alto("market"), "c/b.txt": b"market"})
    before = {path: path.stat().st_ctime_ns for path in tmp_path.rglob("*")}
    assert command("status", "c") == (1, "c: no index\n", "")
    assert command("build", "-j1", "c")[1].startswith("c: 2 files (1 indexed, 1 needing no index)")
    assert command("status")[1].startswith(f"{tmp_path.resolve()}/c: 2 files (1 up to date")
    assert command("remove", ".")[1].startswith(".: removed the index of 1 file,")
    assert command("status") == (0, "no index has been built\n", "")
    assert not [path for path in Path(home()).rglob("*") if path.is_file()]
    assert {path: path.stat().st_ctime_ns for path in tmp_path.rglob("*")} == before


def test_trouble_is_named_and_the_rest_is_indexed(command, tmp_path):
    write(tmp_path, {"c/a.xml": alto("market"), "c/cut\x1b.gz": b"\x1f\x8b\x08"})
    status, output, errors = command("build", "-j1", "missing", "c")
    assert status == 2
    assert "2 indexed" in output
    assert "missing: No such file" in errors
    assert "inkgrep-index: c/cut␛.gz: truncated" in errors


@pytest.mark.parametrize("path", ["-", "s3://papers", ""])
def test_only_local_paths_are_indexed(command, path):
    status, _, errors = command("build", path)
    assert status == 2
    assert "only local files" in errors


def test_a_killed_build_and_two_at_once_leave_a_right_index(command, tmp_path):
    write(tmp_path, {f"c/{n}.xml": alto(*[f"word{n}"] * 20) for n in range(140)})
    expected = Reading("c").items
    with subprocess.Popen(BUILD, stdout=subprocess.PIPE) as victim:
        while victim.poll() is None and not any(Path(home()).rglob("*.xml")):
            time.sleep(0.01)
        victim.kill()
        victim.communicate(timeout=20)  # The pipe closes only when the workers have gone too.
    assert Reading("c").items == expected
    rivals = [subprocess.Popen(BUILD, stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [rival.wait() for rival in rivals] == [0, 0]
    assert "(140 up to date)" in command("status", "c")[1]
    assert Reading("c").items == expected
