import datetime
import io
import sys

import pytest
from corpus.files import Reading, write, zipped
from ocr_samples import read

pyarrow = pytest.importorskip("pyarrow")
parquet = pytest.importorskip("pyarrow.parquet")

ROWS = [
    {
        "Text": "café\r\nrye",
        "day": datetime.date(1916, 1, 2),
        "page": {"lines": [{"ocr": b"a"}, {"ocr": b"b"}]},
    },
    {"Text": None, "day": None, "page": None},
    {"Text": "wheat", "day": None, "page": {"lines": []}},
]


def table(rows=ROWS):
    saved = io.BytesIO()
    parquet.write_table(pyarrow.Table.from_pylist(rows), saved, row_group_size=2)
    return saved.getvalue()


def test_rows_are_counted_across_row_groups_and_keep_their_fields():
    reading = read(table(), field="text", keep=("day", "page.lines.ocr", "title"))
    assert (reading.format, reading.texts) == ("parquet", ["café\nrye", "wheat"])
    assert [(document.record, document.fields) for document in reading.documents] == [
        (1, {"day": "1916-01-02", "page.lines.ocr": ["a", "b"], "title": None}),
        (3, {"day": None, "page.lines.ocr": [], "title": None}),
    ]
    assert reading.causes == "no record has the field 'title'"


def test_a_path_leads_into_structs_and_lists():
    assert read(table(), field="page.lines.ocr").texts == ["a\nb"]


def test_a_file_is_read_on_disk_and_in_an_archive(here):
    write(here, {"a.parquet": table(), "b.zip": zipped({"a": table()})})
    assert Reading("a.parquet", "b.zip", field="Text").texts == {"a.parquet": b"wheat", "b.zip!a": b"wheat"}


@pytest.mark.parametrize(
    ("field", "cause"),
    [
        (None, "needs --field NAME"),
        ("body", "has no field 'body'; it has 'Text', 'day', 'page'"),
        ("page.words", "has no field 'page.words'; 'page' is struct<lines"),
    ],
)
def test_a_missing_field_is_named(field, cause):
    assert cause in read(table(), field=field).causes


def test_a_truncated_file_is_named():
    assert "truncated or damaged" in read(table()[:-20], field="text").causes


def test_without_pyarrow_the_remedy_is_named(monkeypatch):
    data = table()
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    assert [(p.cause, p.warning) for p in read(data, field="text").problems] == [
        ("reading Parquet needs pyarrow: pip install 'inkgrep[parquet]'", False)
    ]
