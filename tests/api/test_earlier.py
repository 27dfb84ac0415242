"""A reading list that lasts: dates, --sort date and path, and --seen."""

import csv
import json
import os

import pytest
from document_samples import xlsx
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.pipeline import tasks

FILES = {
    "p/=a 1916-08-14.txt": "before\nMrs. Billmgton and Billington\nafter\n",
    "p/b 8-13-1916.txt": "one\ntwo\nBil-\nlington\n",
    "p/c.txt": "Billington\n",
}
NEW = {"p/new 1917.txt": "Billington\n"}


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def found(*flags):
    return inkgrep("--json", "Billington", "p", *flags).hits


def test_hits_have_dates_and_either_order_has_the_ranked_hits():
    ranked, by_date, by_path = found(), found("--sort=date"), found("--sort=path")
    assert [hit["date"] for hit in by_date] == ["1916-08-13", "1916-08-14", "1916-08-14", None]
    assert by_path == sorted(ranked, key=lambda hit: (hit["path"], hit["line"], hit["column"]))
    assert sorted(map(json.dumps, by_date)) == sorted(map(json.dumps, ranked))
    assert "no date is known for p/c.txt" in inkgrep("--sort=date", "Billington", "p").errors


def test_records_are_sorted_by_a_field_and_an_ambiguous_date_is_named(papers):
    write_files(
        papers, {"r.csv": "t,date\nBillington,14/08/1916\nBillington,01/02/1916\nBillington,7/30/1916\n"}
    )
    with pytest.warns(UserWarning, match="could be either number.* 01/02/1916 in r.csv"):
        hits = [*library.search("Billington", "r.csv", field="t", date_field="date", sort="date")]
    assert [hit.date for hit in hits] == ["1916", "1916-07-30", "1916-08-14"]
    header, first, *_ = inkgrep(
        "--csv", "--field=t", "--date-field=date", "--keep=date", "Billington", "r.csv"
    ).lines
    assert (header.endswith('"date",hit.date'), first.endswith('"14/08/1916","1916-08-14"')) == (True, True)


def test_the_report_follows_the_sort_and_says_what_was_searched(papers):
    hits = inkgrep("--html=r.html", "--json", "--sort=date", "Billington", "p").hits
    page = (papers / "r.html").read_text()
    assert hits == found("--sort=date")
    assert page.index(">1916-08-13<") < page.index(">1916-08-14<") < page.index(">Undated<")
    assert "before Mrs. <mark>Billmgton</mark> and Billington after" in page
    assert "3 files, 3 pages" in page
    assert "Searched on" in page


def as_a_spreadsheet_saves(text):
    rows = [["notes", *row[::-1]] for row in csv.reader(text.splitlines())]
    return [rows[0], *([f"{cell}.00" if cell.isdigit() else cell for cell in row] for row in rows[1:])]


SAVED = {
    "json": lambda: inkgrep("--json", "Billington", "p").output,
    "an array": lambda: json.dumps(found(), indent=2).encode("utf-16"),
    "from another folder": lambda: inkgrep("--json", "Billington", os.path.abspath("p")).output,
    "csv, twice": lambda: inkgrep("--csv", "Billington", "p").output * 2,
    "semicolons": lambda: "\r\n".join(
        map(";".join, as_a_spreadsheet_saves(inkgrep("--csv", "Billington", "p").output.decode()))
    ),
    "xlsx": lambda: xlsx(Hits=as_a_spreadsheet_saves(inkgrep("--csv", "Billington", "p").output.decode())),
}


@pytest.mark.parametrize("form", SAVED)
def test_only_what_is_new_is_shown(papers, form):
    write_files(papers, {"seen": SAVED[form]()})
    assert inkgrep("--seen=seen", "Billington", "p") == (1, b"", "")
    write_files(papers, NEW)
    assert [hit.path for hit in library.search("Billington", "./p", seen="seen")] == ["./p/new 1917.txt"]


@pytest.mark.parametrize("range_size", [4, 1 << 20])
@pytest.mark.parametrize(
    ("flags", "lines"),
    [
        ("-ch", ["1", "0", "0"]),
        ("-oh", ["Billmgton"]),
        ("-oh --sort=file", ["Billmgton"]),
        ("-l", [*FILES][:1]),
    ],
)
def test_every_output_leaves_them_out(papers, flags, lines, range_size, monkeypatch):
    write_files(papers, {"seen": inkgrep("--csv", "-k0", "Billington", "p").output})
    monkeypatch.setattr(tasks, "RANGE_SIZE", range_size)
    assert inkgrep("--seen=seen", "Billington", "p", *flags.split()).lines == lines


def test_a_path_that_looks_like_a_formula_is_known_again(papers, monkeypatch):
    monkeypatch.chdir("p")
    write_files(papers, {"seen": inkgrep("--csv", "-r", "Billington").output})
    assert inkgrep("--seen=../seen", "-r", "Billington").status == 1


def test_another_text_or_pattern_in_the_same_place_is_new(papers):
    write_files(
        papers, {"seen": inkgrep("--csv", "Billington", "p").output, "p/c.txt": "Billingtou\n", "none": ""}
    )
    assert [hit["text"] for hit in found("--seen=seen", "--seen=none", "--local-score")] == ["Billingtou"]
    assert inkgrep("--seen=seen", "-ch", "Billing", "p").lines == ["1", "1", "1"]


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        ("p/c.txt:Billington\n", "seen: no heading names the columns"),
        ("path,line,column\np/c.txt,one,1\n", "seen, row 2: the line is not a number"),
        ('{"path": "a", "line": 1, "column": 1}\n{"path": ', "seen, line 2: this is not whole JSON"),
        ('{"period": "1916"}', "seen, line 1: there is no path"),
        ("[" * 100_000, "not whole JSON"),
    ],
    ids=range(5),
)
def test_a_file_that_is_no_such_output_is_refused(papers, saved, message):
    write_files(papers, {"seen": saved})
    ran = inkgrep("--seen=seen", "Billington", "p")
    assert (ran.status, message in ran.errors) == (2, True)


def test_a_file_that_can_leave_nothing_out_gets_a_warning(papers, monkeypatch):
    write_files(papers, {"empty": "", "seen": inkgrep("--csv", "Billington", "p").output})
    assert "empty: holds no hits" in inkgrep("--seen=empty", "Billington", "p").errors
    monkeypatch.chdir("p")
    assert "none of its files, such as p/=a" in inkgrep("--seen=../seen", "-r", "Billington").errors
