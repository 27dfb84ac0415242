"""The commands where the locale is ASCII, or is not that of the arguments."""

import json
import os
import subprocess
import sys

import pytest
from corpus.files import zipped
from searching import write_files

ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
UTF_8 = {"PYTHONUTF8": "1"}


@pytest.fixture
def run(tmp_path):
    files = {
        "c.txt": "un café noir\n",
        "t.csv": "année,x\n1843,y\n",
        "z.zip": zipped({"été.txt": b"market\n"}),
    }
    write_files(tmp_path, files)

    def run(command, *arguments, locale=ASCII):
        program = f"import sys; from inkgrep.cli.{command} import main; sys.exit(main())"
        words = [word.encode() if isinstance(word, str) else word for word in arguments]
        done = subprocess.run(
            [sys.executable, "-c", program, *words],
            cwd=tmp_path,
            env=os.environ | locale,
            capture_output=True,
        )
        assert (done.returncode, done.stderr) == (0, b"")
        return done.stdout.decode()

    return run


@pytest.mark.parametrize(("locale", "encoding"), [(ASCII, "utf-8"), (ASCII, "cp1252"), (UTF_8, "cp1252")])
def test_an_argument_is_read_as_a_corpus_is(run, locale, encoding):
    word = "café".encode(encoding)
    hit = json.loads(run("search", "--json", "-k0", word, "c.txt", locale=locale))
    assert (hit["pattern"], hit["text"]) == ("café", "café")
    assert run("distance", word, "café", locale=locale) == "0\n"


def test_a_field_may_have_an_accent(run):
    assert run("search", "--field", "année", "1843", "t.csv") == "1843\n"


def test_a_member_with_an_accent_is_chosen_and_named(run):
    assert run("search", "--include", "été*", "market", "z.zip") == "z.zip!été.txt:market\n"


def test_a_list_is_shown_in_utf_8(run):
    assert "é" in run("confusions", "show", "french")


def test_a_description_keeps_its_accents(run, tmp_path):
    write_files(tmp_path, {"p.tsv": "ocr\ttruth\n" + "at tbe old market\tat the old market\n" * 9})
    assert "Gazette d’été" in run("confusions", "learn", "p.tsv", "--description", "Gazette d’été")
