import json
from pathlib import Path

import pytest
from lxml import html
from ocr_samples import alto
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.pipeline import tally

FILES = {
    "1915/12/31/a.txt": "market market\n\fnothing\n\fmarket\n\f",
    "1915/12/31/b.txt": "no such thing here\n",
    "19160202.xml": alto("market", "other"),
    "1916-02-30.txt": "market\n",
    "1916/notes.txt": "the market\n",
}


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("scoring", [[], ["--local-score"]])
def test_a_pipe_gets_every_period_and_the_undated_are_counted_and_named(scoring):
    ran = inkgrep("--timeline", "month", "market", *scoring)
    assert ran.lines == ["1915-12\t3\t2\t4", "1916-01\t0\t0\t0", "1916-02\t1\t1\t2", "undated\t2\t2\t2"]
    assert ran.errors == "inkgrep: no month is known for 1916-02-30.txt, 1916/notes.txt\n"
    assert inkgrep("--timeline=year", "market").lines[:2] == ["1915\t3\t2\t4", "1916\t2\t2\t3"]
    assert len(inkgrep("--timeline=day", "market").lines) == 1 + 31 + 2 + 1


def test_many_undated_files_are_named_in_part(monkeypatch):
    monkeypatch.setattr(tally, "MOST_NAMED", 1)
    assert "1916-02-30.txt and 1 more" in inkgrep("--timeline=day", "market").errors


def test_data_and_python_have_the_same_rows():
    with pytest.warns(UserWarning, match="no year is known for 1916-02-30.txt"):
        rows = library.timeline("market", [*FILES], "year")
    assert rows[-1] == (None, 1, 1, 1)
    assert inkgrep("--timeline=year", "--json", "market").hits == [row._asdict() for row in rows]
    assert inkgrep("--timeline=year", "--csv", "market").lines[:2] == [
        "period,hits,pages_with_hit,pages_searched",
        '"1915",3,2,4',
    ]


def test_a_terminal_gets_bars_in_proportion():
    lines = inkgrep("--timeline=month", "--color=never", "market", terminal=True).lines
    long, gap, short, _ = (line.count("█") for line in lines[1:])
    assert (gap, long // 3) == (0, short)
    assert "2 of 4" in lines[1] and short


def test_dates_may_come_from_a_field_that_some_records_lack(papers):
    dates = ["1916-01-02", 19160304, "1916-02-30", None]
    write_files(papers, {"r.jsonl": "".join(json.dumps({"t": "market", "on": on}) + "\n" for on in dates)})
    ran = inkgrep("--timeline=month", "--field=t", "--date-field=on", "market", "r.jsonl")
    assert ran.lines == ["1916-01\t1\t1\t1", "1916-02\t0\t0\t0", "1916-03\t1\t1\t1", "undated\t2\t2\t2"]
    assert ran.errors == "inkgrep: no month is known for r.jsonl\n"
    ran = inkgrep("--timeline=month", "--field=t", "--date-field=no", "market", "r.jsonl")
    assert (ran.lines, "no record has the field 'no'" in ran.errors) == (["undated\t4\t4\t4"], True)


@pytest.mark.parametrize("flags", ["--timeline week", "--timeline day -c", "--timeline day --date-field on"])
def test_a_timeline_that_cannot_be_made_is_refused(flags):
    assert inkgrep(*flags.split(), "market")[:2] == (2, b"")


def test_no_hits_still_give_the_pages_searched():
    assert inkgrep("--timeline=year", "harbour", "1915") == (1, b"1915\t0\t0\t4\n", "")


@pytest.mark.parametrize(("flags", "bars"), [([], 34), (["--timeline=month"], 3)])
def test_the_report_has_a_chart_whenever_there_are_dates(flags, bars):
    inkgrep("--html=r.html", *flags, "market", "1915", "19160202.xml")
    titles = html.fromstring(Path("r.html").read_bytes()).xpath("//div[@class='bars']/div/@title")
    assert (len(titles), titles[0].partition(": ")[2]) == (bars, "3 hits on 2 of 4 pages")
    inkgrep("--html=r.html", "market", "1916-02-30.txt")
    assert 'class="bars"' not in Path("r.html").read_text()
