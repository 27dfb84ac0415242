import csv
import json

import pytest
from searching import inkgrep, write_files

import inkgrep as library

RECORDS = [
    {
        "t": "market",
        "title": "=HYPERLINK(1)\x1b[2J",
        "page": -3,
        "tags": ["a", {"b": True}],
        "=x": None,
    },
    {"t": "a market"},
]
KEEP = ("--field=t", "--keep=title", "--keep=page", "--keep=tags", "--keep==x", "market", "r.jsonl")


@pytest.fixture(autouse=True)
def records(tmp_path, monkeypatch):
    write_files(tmp_path, {"r.jsonl": "".join(json.dumps(record) + "\n" for record in RECORDS)})
    monkeypatch.chdir(tmp_path)


def test_json_and_python_keep_the_values_with_null_for_what_is_missing():
    first, second = (hit["fields"] for hit in inkgrep("--json", *KEEP).hits)
    assert first == {"title": RECORDS[0]["title"], "page": -3, "tags": ["a", {"b": True}], "=x": None}
    assert second == dict.fromkeys(first)
    hits = library.search("market", "r.jsonl", field="t", keep="page")
    assert [hit.fields for hit in hits] == [{"page": -3}, {"page": None}]


def test_a_spreadsheet_gets_no_formula_and_no_column_twice():
    header, first, second = (row[-5:-1] for row in csv.reader(inkgrep("--csv", *KEEP).lines))
    assert header == ["title", "fields.page", "tags", "'=x"]
    assert first[:3] == ["'=HYPERLINK(1)␛[2J", "-3", '["a", {"b": true}]']
    assert second == [""] * 4


def test_a_terminal_and_the_report_show_them_harmlessly(tmp_path):
    assert "title: =HYPERLINK(1)␛[2J" in inkgrep(*KEEP, terminal=True).output.decode()
    inkgrep("--html=r.html", *KEEP)
    assert "title: =HYPERLINK(1)␛[2J" in (tmp_path / "r.html").read_text()


def test_a_field_that_no_record_has_is_named_and_keeping_needs_records():
    ran = inkgrep("--json", "--field=t", "--keep=titel", "market", "r.jsonl")
    assert (ran.status, ran.errors) == (0, "inkgrep: r.jsonl: no record has the field 'titel'\n")
    assert "need --field" in inkgrep("--json", "--keep=title", "market", "r.jsonl").errors
