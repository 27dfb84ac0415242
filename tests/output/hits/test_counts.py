"""--count-by."""

import csv
import json

import pytest
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.pipeline import tasks

FILES = {
    "p/sun/1916-01-02.txt": "Verdun and Verdun\nVerdnn\n\fSalonika\n\fnothing\n",
    "p/sun/1916-03-02.txt": "nothing\n",
    "p/star/1916-01-09.txt": "Saloniki, Salonika and Verdun\n",
    "q.csv": "pattern,label\nVerdun,\nSalonika,Salonika\nSaloniki,Salonika\n",
}
BY_ALL = ("--queries=q.csv", "--count-by=label,source,month", "--source=p/(.*)/", "p")
ROWS = [
    ["label", "source", "month", "hits", "pages_with_hit", "pages_searched"],
    ["Verdun", "star", "1916-01", "1", "1", "1"],
    ["Verdun", "sun", "1916-01", "3", "1", "3"],
    ["Verdun", "sun", "1916-03", "0", "0", "1"],
    ["Salonika", "star", "1916-01", "2", "1", "1"],
    ["Salonika", "sun", "1916-01", "1", "1", "3"],
    ["Salonika", "sun", "1916-03", "0", "0", "1"],
]


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("range_size", [8, 1 << 20])
@pytest.mark.parametrize("scoring", [[], ["--local-score"]])
def test_every_group_that_was_searched_has_its_row(scoring, range_size, monkeypatch):
    monkeypatch.setattr(tasks, "RANGE_SIZE", range_size)
    assert [line.split("\t") for line in inkgrep(*BY_ALL, *scoring).lines] == ROWS


def test_every_output_and_python_have_the_same_rows():
    assert [*csv.reader(inkgrep("--csv", *BY_ALL).lines)] == ROWS
    rows = library.counts([], "p", ["label", "source", "month"], queries="q.csv", source="p/(.*)/")
    assert rows == inkgrep("--json", *BY_ALL).hits
    assert [[*map(str, row.values())] for row in rows] == ROWS[1:]
    assert [line.split() for line in inkgrep("--color=never", *BY_ALL, terminal=True).lines[1:]] == ROWS[1:]


def test_a_page_with_two_labels_counts_once_without_that_key():
    assert inkgrep("--queries=q.csv", "--count-by=year", "p").lines[1:] == ["1916\t7\t3\t5"]


def test_without_queries_the_label_is_the_pattern():
    assert inkgrep("--count-by=year,label", "-eVerdun", "-eYpres", "p").lines[1:] == [
        "1916\tVerdun\t4\t2\t5",
        "1916\tYpres\t0\t0\t5",
    ]


def test_what_lacks_a_key_is_counted_last_and_named(papers):
    write_files(papers, {"p/loose.txt": "Verdun"})
    ran = inkgrep("--count-by=source,year", "--source=sun|star", "Verdun", "p")
    assert ran.lines[1:] == ["star\t1916\t1\t1\t1", "sun\t1916\t3\t1\t4", "\t\t1\t1\t1"]
    assert "--source finds nothing in p/loose.txt" in ran.errors
    assert "no year is known for p/loose.txt" in ran.errors


def test_the_fields_of_records_are_keys(papers):
    records = [{"t": "Verdun", "year": 10}, {"t": "x", "year": 9}, {"t": "Verdun", "year": [1]}, {"t": "x"}]
    write_files(papers, {"r.jsonl": "".join(json.dumps(record) + "\n" for record in records)})
    rows = library.counts("Verdun", "r.jsonl", "fields.year", field="t")
    assert [(row["fields.year"], row["hits"]) for row in rows] == [(9, 0), (10, 1), ("[1]", 1), (None, 0)]


def test_the_report_has_a_heat_map_and_may_print_the_table_too(papers):
    assert [*csv.reader(inkgrep("--html=r.html", "--csv", *BY_ALL).lines)] == ROWS
    page = (papers / "r.html").read_text()
    assert 'title="Verdun · sun · 1916-01: 3 hits on 1 of 3 pages"' in page
    assert page.count('<td class="gap">') == 2


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--count-by=", "give keys"),
        ("--count-by=label,,year", "give keys"),
        ("--count-by=week", "cannot count by 'week'"),
        ("--count-by=hits", "fields.hits"),
        ("--count-by=source", "say where it stands in the path"),
        ("--count-by=source --source=(", "no regular expression"),
        ("--count-by=year --timeline=year", "cannot be used with"),
        ("--count-by=year --top=3", "cannot be used with"),
    ],
)
def test_a_bad_request_is_refused(flags, message):
    ran = inkgrep(*flags.split(), "Verdun", "p")
    assert (ran.status, message in ran.errors) == (2, True)
