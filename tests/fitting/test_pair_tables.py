import csv
import io

import pytest

from inkgrep.errors import InkgrepError
from inkgrep.fitting import pair_tables
from inkgrep.tables import Table

PAIRS = [('"tbe end," he said', '"the end," he said'), ("a; b\nc", "a; b c")]


def table_pairs(path, text):
    return pair_tables.table_pairs(path, Table(io.StringIO(text), pair_tables.COLUMNS))


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_a_spreadsheets_table_is_read(delimiter, quoting):
    text = io.StringIO()
    rows = [["My pages"], [], ["Truth", "page", " OCR"], *([truth, 1, ocr] for ocr, truth in PAIRS), []]
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    assert table_pairs("a.csv", text.getvalue()) == PAIRS


def test_stray_quotes_in_a_plain_tsv_swallow_nothing():
    text = 'ocr\ttruth\n"tbe\tthe\nend"\tend\n'
    assert table_pairs("a.tsv", text) == [('"tbe', "the"), ('end"', "end")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2", "a.csv: no heading names the columns ocr and truth"),
        ("ocr,truth\na,a\nyes, sir,yes, sir", "a.csv:3: .* 2 fields, but 4"),
        ('ocr,truth\n"a,a\nb,b', "a.csv:2: .* unmatched quote"),
        ("ocr,truth\na,a\nb\n", "a.csv:3: .* 2 fields, but 1"),
    ],
)
def test_a_faulty_table_is_refused_with_its_line(text, message):
    with pytest.raises(InkgrepError, match=message):
        table_pairs("a.csv", text)
