import csv
import json

import pytest
from ocr_samples import read

from inkgrep.corpus import formats
from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.formats import assembly, json_values


def records(content, name, field="text"):
    reading = read(content, name, field=field)
    return {d.record: text for d, text in zip(reading.documents, reading.texts, strict=True)}, reading.causes


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl", '{"text": "caf\\u00e9, \\"x\\"\\r\\nrye"}\n{"text": null}\n\n{"id": 3, "text": "wheat"}'),
        ("a.csv", 'id,text\n1,"café, ""x""\nrye"\n2,\n\n3,wheat'),
        ("a.csv", 'sep=;\nid;Text;\n1;"café, ""x""\nrye";\n2;;\n;;\n3;wheat;\n'),
        ("a.csv", 'Prices, 1850\n\n"id", "text"\n1, "café, ""x""\nrye"\n2,\n3, wheat\n'),
        ("a.tsv", 'id\ttext\n1\t"café, ""x""\nrye"\n2\t\n3\twheat\n'),
    ],
)
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r")])
def test_each_record_is_a_document_of_one_field(name, content, encoding, line_end):
    data = content.replace("\n", line_end).encode(encoding)
    assert records(data, name) == ({1: 'café, "x"\nrye', 3: "wheat"}, "")


def test_a_bare_quote_in_a_tab_separated_file_swallows_nothing():
    assert records('id\ttext\n1\t"one\n2\ttwo"\n', "a.tsv") == ({1: '"one', 2: 'two"'}, "")


def test_a_field_may_be_huge():
    text = "wheat " * 400_000
    assert records(f"text,id\n{text},1\n", "a.csv") == ({1: text}, "")
    assert records(json.dumps({"text": text}), "a.jsonl") == ({1: text}, "")


def test_a_json_field_may_be_nested_a_list_or_a_number():
    assert records('{"page": {"lines": ["a", 1.50]}}', "a.jsonl", "page.lines") == ({1: "a\n1.50"}, "")


def test_half_a_surrogate_pair_is_no_error():
    assert records('{"text": "a\\ud800b"}', "a.jsonl") == ({1: "a?b"}, "")


@pytest.mark.parametrize(
    ("name", "content"), [("a.csv", "id;body\n1;x\n"), ("a.jsonl", '{"id":1,"body":"x"}')]
)
def test_a_missing_field_is_named_with_those_that_there_are(name, content):
    found, causes = records(content, name)
    assert not found
    assert "has no field 'text'; it has 'id', 'body'" in causes


@pytest.mark.parametrize(
    ("line", "cause"),
    [('{"text": "cut', "not valid JSON"), ("7", "not a JSON object"), ("[" * 100_000, "depth limit")],
    ids=["cut", "number", "deep"],
)
def test_a_bad_json_record_is_named_and_the_rest_are_searched(line, cause):
    found, causes = records(f'{{"text": "a"}}\n{line}\n{{"text": "c"}}\n', "a.jsonl")
    assert found == {1: "a", 3: "c"}
    assert "line 2" in causes
    assert cause in causes


@pytest.mark.parametrize("row", ["2,salt, wheat", "wheat", '2,"salt" wheat', '2,"salt\n3,wheat'])
def test_a_bad_row_is_named_and_searched_whole(row):
    found, causes = records(f"id,text\n1,a\n{row}\n", "a.csv")
    assert "wheat" in found[2]
    assert "line 3" in causes


def test_endless_faults_are_counted_rather_than_listed():
    problems = read('{"id": 1}\n' * 1000, "a.jsonl", field="text").problems
    assert (len(problems), problems[-1].cause) == (11, "990 more faults are not listed")


ROWS = [{"text": 'caf\u00e9 "x" \\', "n": 12345.678}, {"text": None}, {"id": [1, {}], "text": "wheat"}]


@pytest.mark.parametrize("block_size", [1, 7, 1 << 20])
@pytest.mark.parametrize(
    "content",
    [
        json.dumps(ROWS),
        json.dumps(ROWS, indent=2),
        "\n".join(json.dumps(row, indent=2) for row in ROWS),
        "".join(map(json.dumps, ROWS)),
        "[\n" + ",\n".join(map(json.dumps, ROWS)) + "\n]\n",
    ],
)
def test_json_records_may_be_indented_or_in_an_array(content, block_size, monkeypatch):
    monkeypatch.setattr(assembly, "BLOCK_SIZE", block_size)
    assert records(content, "a.json") == ({1: ROWS[0]["text"], 3: "wheat"}, "")


def test_a_path_leads_through_lists_of_objects():
    content = json.dumps({"Blocks": [{"Id": 1}, {"Text": "a"}, {"Text": "b"}], "a.b": [{"c": "d"}]}, indent=1)
    assert records(content, "a.json", "Blocks.Text") == ({1: "a\nb"}, "")
    assert records(content, "a.json", "a.b.c") == ({1: "d"}, "")
    assert "has no field 'Blocks.text'" in records(content, "a.json", "Blocks.text")[1]


def test_json_that_breaks_off_anywhere_is_named_and_keeps_what_came_before():
    content = json.dumps([*ROWS, {"text": "barley and oats"}], indent=1)
    for cut in range(content.index("barley") + 6, len(content)):
        found, causes = records(content[:cut], "a.json")
        assert (found[3], found[4][:6]) == ("wheat", "barley")
        assert "truncated JSON at line" in causes


def test_a_bad_first_line_does_not_cost_the_other_lines():
    assert records('{"id": 1,\n{"text": "b"}\n', "a.jsonl")[0] == {2: "b"}


@pytest.mark.parametrize("content", ["[" * 100_000, '{"text":\n' * 100_000], ids=["arrays", "objects"])
def test_deep_json_is_refused(content):
    assert "depth limit" in records(content, "a.json")[1]


def test_a_json_value_past_the_limit_is_refused_but_a_long_array_is_not(monkeypatch):
    monkeypatch.setattr(json_values, "MOST_ITEMS", 100)
    monkeypatch.setattr(assembly, "BLOCK_SIZE", 50)
    assert len(records(json.dumps([{"text": "a"}] * 500), "a.json")[0]) == 500
    assert "past the limit of 100 items" in records(json.dumps({"text": ["a"] * 500}, indent=1), "a.json")[1]


def test_a_line_past_the_limit_is_refused_before_it_is_all_read(monkeypatch):
    monkeypatch.setattr(json_values, "LONGEST_VALUE", 1000)
    monkeypatch.setattr(assembly, "BLOCK_SIZE", 50)
    found, causes = records('{"text": "a"}\n{"text": "' + "b" * 2000, "a.jsonl")
    assert found == {1: "a"}
    assert "1,000 characters" in causes


def test_other_fields_are_kept_as_json_has_them():
    content = '{"text": "a", "n": 3, "at": {"x": [1.5, 1e999, true]}}\n{"text": "b"}\n'
    reading = read(content, "a.jsonl", field="text", keep=("n", "at.x", "date"))
    assert [document.fields for document in reading.documents] == [
        {"n": 3, "at.x": [1.5, "1e999", True], "date": None},
        {"n": None, "at.x": None, "date": None},
    ]
    assert [(p.cause, p.warning) for p in reading.problems] == [("no record has the field 'date'", True)]


def test_other_columns_are_kept_and_a_short_row_lacks_them():
    reading = read("Date,text,title\n1916,a,Star\n1917,b\n", "a.csv", field="text", keep=("date", "title"))
    assert [document.fields for document in reading.documents] == [
        {"date": "1916", "title": "Star"},
        {"date": "1917", "title": None},
    ]
    assert reading.problems == []


def test_a_table_leaves_the_limit_of_the_csv_module_alone():
    before = csv.field_size_limit()
    assert before < len(records("text\n" + "a" * 200_000, "a.csv")[0][1])
    assert csv.field_size_limit() == before


def test_a_format_of_records_needs_a_field():
    assert "--field" in read("id,text\n", format="csv").causes


@pytest.mark.parametrize(("format", "line"), [("jsonl", b'{"text": "a"}\n'), ("csv", b"id,text\n")])
def test_records_are_streamed(format, line):
    class Endless:
        def read(self, size):
            return line * 100

    assert next(formats.read(format, "-", Endless(), ReadOptions(field="text"))).record == 1
