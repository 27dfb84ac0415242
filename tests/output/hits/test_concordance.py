import csv

import pytest
from searching import inkgrep

import inkgrep as library

TEXT = "one two\nthree Anglo-\nFrench market, four exam-\nple five\n\nsix supermarkets\n"


def test_words_are_counted_across_line_ends_and_broken_ones_are_mended():
    hits = inkgrep("--json", "--width=3", "market", stdin=TEXT).hits
    assert [(hit["left"], hit["right"]) for hit in hits] == [
        ("two three Anglo-French", ", four example five"),
        ("example five six super", "s"),
    ]
    assert [(hit.left, hit.right) for hit in library.compile("market", width=3).find(TEXT)] == [
        (hit["left"], hit["right"]) for hit in hits
    ]


def test_long_words_and_wide_gaps_do_not_shorten_the_context():
    (hit,) = inkgrep("--json", "--width=2", "market", stdin=f"a {'é' * 300} b market{' ' * 900}c d e").hits
    assert (hit["left"], hit["right"]) == (f"{'é' * 300} b", "c d")


def test_a_pipe_gets_a_line_a_hit():
    assert inkgrep("-n", "--width=1", "market", stdin=TEXT).lines == [
        "3:Anglo-French market, four",
        "6:six supermarkets",
    ]


def test_a_terminal_gets_the_hits_in_one_column():
    lines = inkgrep("--width=2", "--color=never", "market", stdin=TEXT, terminal=True).lines
    assert len({line.index("market") for line in lines if "market" in line}) == 1
    assert "three Anglo-French market, four example" in "".join(lines)


def test_the_further_columns_of_a_spreadsheet_stay_text():
    (row,) = csv.DictReader(inkgrep("--csv", "--width=1", "market", stdin="=1+1 market @x").lines)
    assert list(row.items())[-3:-1] == [("left", "'=1+1"), ("right", "'@x")]


def test_the_report_has_the_whole_passage(tmp_path):
    inkgrep(
        "--html", tmp_path / "r.html", "--width=100", "market", stdin="first\n" + "word\n" * 99 + "market"
    )
    assert "first word" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize("width", [0, -1, 501])
def test_a_width_out_of_bounds_is_refused(width):
    assert inkgrep(f"--width={width}", "market", stdin=TEXT).status == 2
    with pytest.raises(library.InkgrepError, match="width"):
        library.compile("market", width=width)
