import datetime
import io
import subprocess
import sys
import zoneinfo

import pytest
from corpus.files import Reading, write, zipped
from hypothesis import given
from hypothesis import strategies as st
from ocr_samples import read
from searching import COMMAND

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


def beside_text(column, **options):
    saved = io.BytesIO()
    parquet.write_table(pyarrow.table({"text": ["rye"] * len(column), "when": column}), saved, **options)
    return saved.getvalue()


def kept(column, **options):
    reading = read(beside_text(column, **options), field="text", keep=("when",))
    assert not reading.problems
    return [document.fields["when"] for document in reading.documents]


NS = pyarrow.timestamp("ns")
MOMENT, WRITTEN = 1_700_000_000_123_456_789, "2023-11-14T22:13:20.123456789"
NEEDS_ZONES = pytest.mark.skipif(not zoneinfo.available_timezones(), reason="needs the time zone database")


@pytest.mark.parametrize(
    ("kind", "stored", "expected"),
    [
        (NS, MOMENT, WRITTEN),
        (NS, MOMENT - 789, "2023-11-14T22:13:20.123456"),
        (NS, -1, "1969-12-31T23:59:59.999999999"),
        pytest.param(
            pyarrow.timestamp("ns", "Europe/Paris"),
            MOMENT,
            "2023-11-14T23:13:20.123456789+01:00",
            marks=NEEDS_ZONES,
        ),
        (pyarrow.timestamp("ns", "+05:30"), MOMENT, "2023-11-15T03:43:20.123456789+05:30"),
        (pyarrow.timestamp("ms", "Mars/Olympus"), 5, "1970-01-01T00:00:00.005000+00:00"),
        (pyarrow.timestamp("ms", "+01:00"), 253_402_300_799_000, "+10000-01-01T00:59:59+01:00"),
        (pyarrow.timestamp("ms"), 2**63 - 1, "+292278994-08-17T07:12:55.807000"),
        (pyarrow.date32(), 2**31 - 1, "+5881580-07-11"),
        (pyarrow.date32(), -719_163, "0000-12-31"),
        (pyarrow.date32(), -719_529, "-0001-12-31"),
        (pyarrow.date64(), 86_400_000, "1970-01-02"),
        (pyarrow.time64("ns"), 1234, "00:00:00.000001234"),
        (pyarrow.duration("ns"), -1, "-1 day, 23:59:59.999999999"),
        (pyarrow.duration("s"), 86_400 * 10**10 + 1, "10000000000 days, 0:00:01"),
        (pyarrow.list_(NS), [MOMENT, None], [WRITTEN, None]),
        (pyarrow.large_list(pyarrow.list_(NS)), [[MOMENT], []], [[WRITTEN], []]),
        (pyarrow.struct({"at": NS, "by": pyarrow.binary()}), (MOMENT, b"a"), {"at": WRITTEN, "by": "a"}),
        (pyarrow.map_(NS, NS), [(MOMENT, MOMENT)], {WRITTEN: WRITTEN}),
        (pyarrow.struct([("a", pyarrow.int8()), ("a", pyarrow.int8())]), (1, 2), {"a": 1}),
    ],
    ids=str,
)
def test_a_value_that_python_has_no_type_for_is_read(kind, stored, expected):
    assert kept(pyarrow.array([stored, None], kind)) == [expected, None]


def test_times_are_read_inside_an_extension_type_or_a_dictionary():
    storage = pyarrow.array([[MOMENT]], pyarrow.list_(NS, 1))
    assert kept(pyarrow.ExtensionArray.from_storage(pyarrow.fixed_shape_tensor(NS, [1]), storage)) == [
        [WRITTEN]
    ]
    assert kept(pyarrow.array([MOMENT], NS).dictionary_encode()) == [WRITTEN]


def test_an_early_time_in_the_form_that_spark_writes_keeps_its_year():
    column = pyarrow.array([datetime.datetime(1605, 11, 5)])
    assert kept(column, use_deprecated_int96_timestamps=True) == ["1605-11-05T00:00:00"]


@given(
    st.datetimes()
    | st.dates()
    | st.times()
    | st.timedeltas(-datetime.timedelta(10**7), datetime.timedelta(10**7))
)
def test_a_time_that_python_can_hold_is_written_as_python_writes_it(value):
    expected = str(value) if isinstance(value, datetime.timedelta) else value.isoformat()
    assert kept(pyarrow.array([value])) == [expected]


def test_nanoseconds_need_no_pandas():
    program = f"import sys; sys.modules['pandas'] = None; {COMMAND[-1]}"
    command = [*COMMAND[:-1], program, "--field=when", "-k0", "2023"]
    done = subprocess.run(command, input=beside_text(pyarrow.array([MOMENT], NS)), capture_output=True)
    assert (done.stdout.decode(), done.stderr) == (WRITTEN + "\n", b"")


def test_of_two_columns_with_one_name_the_first_is_searched():
    saved = io.BytesIO()
    parquet.write_table(pyarrow.table([["rye"], ["oats"]], names=["text", "text"]), saved)
    assert read(saved.getvalue(), field="text").texts == ["rye"]


def test_a_truncated_file_is_named():
    assert "truncated or damaged" in read(table()[:-20], field="text").causes


def test_without_pyarrow_the_remedy_is_named(monkeypatch):
    data = table()
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    assert [(p.cause, p.warning) for p in read(data, field="text").problems] == [
        ("reading Parquet needs pyarrow: pip install pyarrow", False)
    ]
