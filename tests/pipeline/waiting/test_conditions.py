"""--and and --andnot."""

import pytest
from ocr_samples import alto
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.pipeline import tasks

FILES = {
    "a.txt": "Harker sold\nthe mill\n\fHarker left\n\fthe mill of Harker, bankrupt\n",
    "b.txt": "Harker\n" + "and so on\n" * 50 + "a banlcrupt mill\n",
    "c.txt": "the mill\n",
}


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def places(*arguments, **settings):
    return sorted((hit["path"], hit["line"]) for hit in inkgrep("--json", *arguments, **settings).hits)


@pytest.mark.parametrize("scoring", [[], ["--local-score"], ["--sort=file"], ["-k1"]])
@pytest.mark.parametrize("range_size", [8, 1 << 20])
def test_conditions_hold_page_by_page_and_forgive_misreadings(scoring, range_size, monkeypatch):
    monkeypatch.setattr(tasks, "RANGE_SIZE", range_size)
    assert places(*scoring, "Harker", "--and", "mill") == [("a.txt", 1), ("a.txt", 4), ("b.txt", 1)]
    assert places(*scoring, "Harker", "--andnot", "mill") == [("a.txt", 3)]
    assert places(*scoring, "Harker", "--and", "mill", "--and", "bankrupt") == [("a.txt", 4), ("b.txt", 1)]
    assert places(*scoring, "Harker", "--and", "mill", "--andnot", "bankrupt") == [("a.txt", 1)]


def test_a_record_and_a_page_of_a_layout_are_pages(papers):
    write_files(papers, {"r.csv": "t\nHarker\nmill\nHarker mill\n", "p.xml": alto("Harker", "mill\nHarker")})
    assert [
        hit["record"] for hit in inkgrep("--json", "--field=t", "Harker", "--and=mill", "r.csv").hits
    ] == [3]
    assert [hit["page"] for hit in inkgrep("--json", "Harker", "--andnot=mill", "p.xml").hits] == [1]
    assert inkgrep("-n", "Harker", "--and=mill", "p.xml").lines == ["3:Harker"]


@pytest.mark.parametrize(
    ("flags", "lines"),
    [
        ("-c", ["a.txt:1", "b.txt:0", "c.txt:0"]),
        ("-l", ["a.txt"]),
        ("-L --sort file", ["b.txt", "c.txt"]),
        ("-hB1", ["the mill", "\fHarker left"]),
        ("-vc", ["a.txt:3", "b.txt:52", "c.txt:1"]),
        ("--variants", ["Harker\t1\t1\t0\tHarker"]),
        ("-q", []),
    ],
)
def test_every_output_obeys(flags, lines):
    ran = inkgrep("Harker", "--andnot", "mill", *flags.split())
    assert (ran.status, ran.lines) == (0, lines)


def test_an_exact_condition_counts_under_inexact_and_may_be_a_pattern_too():
    assert places("--inexact", "bankrupt", "--and", "Harker") == [("b.txt", 52)]
    assert len(places("-e", "Harker", "-e", "mill", "--and", "Harker", "a.txt")) == 5
    assert inkgrep("Harker", "--andnot", "Harker").status == 1


def test_a_pipe_and_python_obey():
    assert places("Harker", "--andnot", "mill", stdin=FILES["a.txt"]) == [("(standard input)", 3)]
    assert [hit.line for hit in library.search("Harker", "a.txt", and_="mill", andnot=["sold"])] == [4]
    assert [hit.line for hit in library.compile("Harker", and_="sold").find(FILES["a.txt"])] == [1]


def test_an_absent_name_finds_nothing_and_an_empty_one_is_refused():
    assert inkgrep("Pendlebury", "--and", "Harker") == (1, b"", "")
    assert "empty" in inkgrep("Harker", "--and", "").errors
