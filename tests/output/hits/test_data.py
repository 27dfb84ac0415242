"""JSON, CSV and variants."""

import csv
import io
import os

import pytest
from searching import PLAIN, inkgrep, write_files

LOOSE = (*PLAIN, "-k1", "market")


def test_json_has_the_published_fields_in_order():
    (hit,) = inkgrep("--json", *LOOSE, stdin="one\nthe markel day\n").hits
    assert 0 <= (score := hit.pop("score")) < 1
    assert list(hit.items()) == [
        *{"pattern": "market", "path": "(standard input)", "line": 2, "column": 5, "end_line": 2}.items(),
        *{"text": "markel", "context": "the markel day", "cost": 1}.items(),
        (
            "alignment",
            [
                {"op": "match", "printed": "marke", "read": "marke", "cost": 0},
                {"op": "substitute", "printed": "t", "read": "l", "cost": 1},
            ],
        ),
        *{"page": None, "boxes": [], "local_score": score, "date": None}.items(),
    ]


def test_sorting_by_normalized_distance_gives_its_value():
    arguments = ("--json", *PLAIN, "-k1", "--sort", "normalized", "-e", "corn", "-e", "harbour")
    hits = inkgrep(*arguments, stdin="born\nbarbour\n").hits
    assert [hit["normalized"] for hit in hits] == pytest.approx([1 / 7, 1 / 4], abs=1e-3)


def test_context_is_clipped_on_whole_characters():
    (hit,) = inkgrep("--json", "market", stdin=f"{'é' * 3000} market {'日' * 3000}").hits
    assert (hit["column"], hit["context"]) == (3002, f"{'é' * 499} market {'日' * 499}")


def test_json_escapes_what_a_terminal_would_obey_and_keeps_any_file_name(tmp_path):
    name, line = os.fsdecode(b"caf\xe9.txt"), "é \x1b[2J \x9b \u202e \u2028 market"
    write_files(tmp_path, {name: line})
    ran = inkgrep("--json", "market", tmp_path)
    assert ran.output.decode().removesuffix("\n").isprintable()
    assert [(hit["path"], hit["context"]) for hit in ran.hits] == [(str(tmp_path / name), line)]


@pytest.mark.parametrize("start", ["=", "+", "-", "@", " =", "\t="])
def test_no_csv_cell_is_a_formula(start):
    output = inkgrep("--csv", "market", stdin=f'{start}1, "the" market\n').output.decode()
    (row,) = csv.DictReader(io.StringIO(output))
    assert row["context"] == f"""'{start.expandtabs(1)}1, "the" market"""
    assert (row["text"], row["line"], row["cost"], row["page"]) == ("market", "1", "0", "")


def test_variants_are_counted_best_first_in_every_form():
    text = "markel market\nmarkel mar-\nket\nmarkel market Market\n"
    expected = [["market", "2"], ["Market", "1"], ["mar- ket", "1"], ["markel", "3"]]

    def variants(*flags):
        return inkgrep("--variants", *flags, *LOOSE, stdin=text)

    assert [line.split("\t")[:2] for line in variants().lines] == expected
    assert [row[:2] for row in csv.reader(variants("--csv").lines)] == [["text", "count"], *expected]
    assert [[row["text"], str(row["count"])] for row in variants("--json").hits] == expected
    assert len(variants("--top", 2).lines) == 2
    assert variants("--or-query").lines == ['"market" OR "mar- ket" OR "markel"']


def test_the_query_quotes_its_terms():
    assert inkgrep("--or-query", *LOOSE, stdin='mar"et mar\\et\n').lines == [r'"mar\"et" OR "mar\\et"']
