import datetime

import pytest
from document_samples import ods, xlsx

from inkgrep import workbooks
from inkgrep.confusions.textfile import read_table
from inkgrep.errors import InkgrepError

both = pytest.mark.parametrize("write", [xlsx, ods])


@pytest.fixture
def rows(tmp_path):
    def rows(data, wanted=("name", "year of birth")):
        (tmp_path / "list").write_bytes(data)
        return [(row.line, *row.cells) for row in read_table(tmp_path / "list", wanted).rows()]

    return rows


@both
def test_a_sheet_is_read_as_it_was_typed_wherever_its_table_stands(rows, write):
    people = [
        [],
        [None, "My family"],
        [None, "Year of\nbirth", "Place", " NAME"],
        [None, 1765, "London", 'Müller, "Betsy"\nBillington'],
        [],
        [None, datetime.date(1916, 4, 24), None, 0.1 + 0.2, "beyond the header"],
        [None, "007"],
    ]
    assert rows(write(Notes=[["See the next sheet"]], Empty=[], People=people)) == [
        (4, 'Müller, "Betsy"\nBillington', "1765"),
        (6, "0.3", "1916-04-24"),
        (7, "", "007"),
    ]


@both
def test_without_a_header_the_first_columns_serve(rows, write):
    assert rows(write(A=[["Ann", 0], ["Bob"]], B=[])) == [(1, "Ann", "0"), (2, "Bob", "")]
    assert rows(write(A=[])) == []


@both
def test_of_two_sheets_that_fit_neither_is_chosen(rows, write):
    with pytest.raises(InkgrepError, match="list: the sheets 'A' and 'B' could each be the table"):
        rows(write(A=[["name"], ["Ann"]], B=[["name"], ["Bob"]]), ["name"])


def test_a_damaged_workbook_is_named(rows):
    with pytest.raises(InkgrepError, match="list: the spreadsheet is damaged"):
        rows(xlsx(A=[["name"]])[:900])


def test_a_grid_too_large_for_the_memory_is_refused(rows):
    with pytest.raises(InkgrepError, match=r"list: refused: .* 1,024 MB of memory"):
        rows(xlsx(lambda workbook: workbook.worksheets()[0].write("CA1000000", "far"), A=[["name"]]))


def test_too_much_text_is_refused(rows, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_TEXT", 1000)
    with pytest.raises(InkgrepError, match="list: refused"):
        rows(xlsx(A=[["a" * 100]] * 20))
