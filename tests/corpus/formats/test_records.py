import json

import pytest
from ocr_samples import read

from inkgrep.corpus import formats
from inkgrep.corpus.document import ReadOptions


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


def test_a_json_array_is_named_with_a_remedy():
    assert "jq -c" in records('[{"text": "a"}]', "a.json")[1]


def test_a_format_of_records_needs_a_field():
    assert "--field" in read("id,text\n", format="csv").causes


@pytest.mark.parametrize(("format", "line"), [("jsonl", b'{"text": "a"}\n'), ("csv", b"id,text\n")])
def test_records_are_streamed(format, line):
    class Endless:
        def read(self, size):
            return line * 100

    assert next(formats.read(format, "-", Endless(), ReadOptions(field="text"))).record == 1
