import json
import sys
from pathlib import Path

import pytest

from inkgrep import __version__
from inkgrep.cli.distance import main
from inkgrep.confusions.load import DEFAULT_LIST

GENETIC_CODE = str(Path(__file__).parents[2] / "examples" / "genetic-code.yaml")


@pytest.fixture
def command(monkeypatch, capsys):
    """Run the command, and give its status, output and errors."""

    def run(*arguments, terminal=False):
        monkeypatch.setattr(sys, "argv", ["inkgrep-distance", *map(str, arguments)])
        monkeypatch.setattr(sys.stdout, "isatty", lambda: terminal)
        monkeypatch.setenv("NO_COLOR", "1")
        return main(), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("arguments", "number"),
    [
        ("bone brown --metric levenshtein", "3"),
        ("Billington Billmgton", "0.3"),
        ("Billington Billmgton --confusions none", "2"),
        ("Bone bone -s", "1"),
        ("abbb aaab --metric normalized --substitution 3 --indel 2", "1.333333333"),
        ("throu9h threw --metric cross-domain --edits sound", "inf"),
        ("-- -a -b", "1"),
    ],
)
def test_a_pipe_gets_the_number_alone(command, arguments, number):
    assert command(*arguments.split()) == (0, number + "\n", "")


def test_rna_is_compared_as_protein(command):
    arguments = ["AUGUUUCGU", "AUGUUCAGA", "--metric", "cross-domain", "--transcription", GENETIC_CODE]
    record = json.loads(command(*arguments, "--json")[1])
    assert (record["distance"], record["sounds"]) == (0, ["MFR", "MFR"])


def test_a_terminal_gets_the_alignment(command):
    lines = command("Billington", "Billmgton", terminal=True)[1].splitlines()
    assert [line.split() for line in lines[:-2] if line] == [
        ["0.3", "edssc"],
        ["printed", "Bill", "in", "gton"],
        ["read", "Bill", "m", "gton"],
        ["edit", "combine"],
        ["cost", "0.3"],
    ]


def test_a_terminal_is_told_what_a_search_would_charge(command):
    searched = command("Billington", "Billmgton", "--metric", "edrc", "--confusions", DEFAULT_LIST)[1].strip()
    assert (
        f"A search uses learned costs, and gives {searched}:"
        in command("Billington", "Billmgton", terminal=True)[1]
    )
    assert "search" not in command("Billington", "Billmgton", "--confusions", "shapes", terminal=True)[1]


def test_pairs_may_have_a_title_a_loose_header_and_quotes(command, tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text('My names\n"OCR "\t"Truth"\n"rn"\t"m"\n"b"\t"h"\n\t\n')
    assert command("--pairs", path)[:2] == (0, "0.3\n0.45\n")


@pytest.mark.parametrize(
    ("text", "warning"),
    [("id\ttruth\n1\tm\n", "no header names both"), ("m\trn \n", ":1: a space at the edge")],
)
def test_a_table_that_may_not_mean_what_it_says_gets_a_warning(command, tmp_path, text, warning):
    (tmp_path / "pairs.tsv").write_text(text)
    status, _, errors = command("--pairs", tmp_path / "pairs.tsv")
    assert status == 0
    assert warning in errors


def test_the_version_is_shown(command):
    assert command("--version")[1].split()[-1] == __version__


def test_control_characters_do_not_reach_the_terminal(command):
    assert "\x1b" not in command("a\x1b[2J", "a\udcff", "--table", terminal=True)[1]


def test_json_holds_the_alignment_and_no_infinity(command):
    assert json.loads(command("m", "rn", "--json")[1]) == {
        "metric": "edssc",
        "printed": "m",
        "read": "rn",
        "distance": 0.3,
        "alignment": [{"op": "split", "printed": "m", "read": "rn", "cost": 0.3}],
    }
    record = json.loads(
        command("9", "g", "--metric", "cross-domain", "--edits", "sound", "--json", "--table")[1]
    )
    assert (record["distance"], record["table"][1]) == (None, [None, None])


def test_the_table_is_drawn_above_the_number(command):
    assert command("bone", "brown", "--metric", "levenshtein", "--table")[1].splitlines() == [
        "      b  r  o  w  n",
        "   0  1  2  3  4  5",
        "b  1  0  1  2  3  4",
        "o  2  1  1  1  2  3",
        "n  3  2  2  2  2  2",
        "e  4  3  3  3  3  3",
        "3",
    ]


def test_a_terminal_marks_the_words_that_were_paired(command):
    lines = command("de Alicante", "Alacant de", "--metric", "idwp", "--table", terminal=True)[1].splitlines()
    assert [line.split() for line in lines[-2:]] == [["de", "2", "7", "0*"], ["alicante", "8", "2*", "7"]]


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_pairs_give_one_number_a_line(command, tmp_path, encoding, line_end):
    path = tmp_path / "pairs.tsv"
    path.write_bytes(line_end.join(["m\trn", "", 'café"\tcafe"\ta note', "\tab"]).encode(encoding))
    assert command("--pairs", path) == (0, "0.3\n0.25\n2\n", "")


def test_a_heading_picks_the_columns(command, tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text("doc\tocr\ttruth\np1\ttbe\tthe\n")
    record = json.loads(command("--pairs", path, "--json")[1])
    assert (record["printed"], record["read"]) == ("the", "tbe")


def test_a_refused_pair_keeps_its_line_and_the_rest_are_measured(command, tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text(f"{'a' * 3000}\t{'b' * 3000}\nm\trn\n")
    status, output, errors = command("--pairs", path)
    assert (status, output) == (2, "\n0.3\n")
    assert "pairs.tsv:1: the strings are too long" in errors


def test_a_line_with_no_tab_is_reported_before_any_output(command, tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text("m\trn\nm,rn\n")
    status, output, errors = command("--pairs", path)
    assert (status, output) == (2, "")
    assert "pairs.tsv:2: the record has fewer than 2 columns" in errors


@pytest.mark.parametrize("arguments", ["", "a", "a b --pairs x", "--pairs missing.tsv", "a b --metric x"])
def test_a_mistake_is_one_line_and_status_two(command, arguments):
    status, output, errors = command(*arguments.split())
    assert (status, output, errors.count("\n")) == (2, "", 1)
