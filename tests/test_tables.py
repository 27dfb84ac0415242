import csv
import io
import itertools

import pytest

from inkgrep.tables import Table


def cells(text, wanted=("truth", "ocr")):
    return [row.fault or row.cells for row in Table(io.StringIO(text), wanted).rows()]


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("truth", ["plain", 'a "b" c', '"a"', "a, b; c", "a\nb", "a\tb", ""])
def test_whatever_a_spreadsheet_writes_is_read_back(delimiter, quoting, truth):
    text = io.StringIO()
    rows = [["My pages"], [], [" OCR", "page", "Truth "], ["x", 1, truth], ["y", 2, "z"]]
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    assert cells(text.getvalue()) == [[truth, "x"], ["z", "y"]]


def test_without_a_header_the_first_columns_serve():
    assert cells('"a"\t"b"\t1\n\n"c"\t"d"\t2\ne\n') == [["a", "b"], ["c", "d"], "has fewer than 2 columns"]


def test_a_file_with_stray_quotes_keeps_them_all():
    assert cells('"Yes"\t"Ycs"\n"No\tNo"\n') == [['"Yes"', '"Ycs"'], ['"No', 'No"']]


def test_a_huge_cell_is_read_and_the_hosts_limit_is_left_alone():
    before = csv.field_size_limit(1000)
    try:
        assert cells(f"truth,ocr\n{'a' * 200_000},b\n") == [["a" * 200_000, "b"]]
        assert csv.field_size_limit() == 1000
    finally:
        csv.field_size_limit(before)


@pytest.mark.parametrize("delimiter", ",\t")
def test_rows_are_streamed(delimiter):
    lines = itertools.chain([f"id{delimiter}text\n"], itertools.repeat(f"1{delimiter}a\n"))
    assert next(Table(lines, ["text"]).rows()) == (2, ["a"], "", False, ["1", "a"])
