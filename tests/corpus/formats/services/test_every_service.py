"""What holds for the JSON of every OCR service."""

import json
import re

import pytest
from corpus.files import Reading, write
from hypothesis import given, settings
from hypothesis import strategies as st
from ocr_samples import read
from service_samples import WRITERS, docling, iiif, marker, mistral, paddle, saved, textract

from inkgrep.corpus.formats import assembly

FIRST = 'Café Müller sold "wheat"\nby the rail-\nway to the\n'
SECOND = "town council\n"
every_service = pytest.mark.parametrize("writer", WRITERS)


@every_service
@pytest.mark.parametrize("block_size", [37, 1 << 20])
def test_gives_each_word_once_with_its_page_and_box(writer, block_size, monkeypatch):
    monkeypatch.setattr(assembly, "BLOCK_SIZE", block_size)
    reading = read(saved(writer(FIRST, "", SECOND), indent=1))
    assert (reading.format, reading.text, reading.problems) == (
        writer.__name__.split("_")[0],
        FIRST + SECOND,
        [],
    )
    assert reading.place("town")[0] == (2 if writer is iiif else 3)
    boxes = {mistral: [], textract: [(1, 0.1, 0.125, 0.06, 0.025)]}
    boxes |= dict.fromkeys([docling, paddle, marker], [(1, 50, 100, 240, 20)])  # noqa: RUF024
    assert reading.boxes("üll") == boxes.get(writer, [(1, 100, 100, 60, 20)])


@every_service
@pytest.mark.parametrize(
    "form",
    [
        lambda one, other: saved([one, other]),
        lambda one, other: saved(one) + b"\n" + saved(other) + b"\n",
        lambda one, other: saved(one, indent=2) + saved(other, indent=2),
        lambda one, other: b"\n".join(
            saved({"id": "a", "response": {"body": each}}) for each in (one, other)
        ),
        lambda one, other: saved({"pages": [one, other]}),
        lambda one, other: b"\n".join(saved(json.dumps(each, indent=1)) for each in (one, other)),
        lambda one, other: saved([{"statusCode": 200, "body": json.dumps(each)} for each in (one, other)]),
    ],
    ids=["array", "lines", "concatenated", "batch", "wrapped", "encoded twice", "in a string"],
)
def test_several_responses_in_a_file_are_all_read(writer, form):
    reading = read(form(writer(FIRST), writer(SECOND)))
    assert (reading.text, reading.problems) == (FIRST + SECOND, [])
    assert reading.place("town")[0] == (1 if writer is iiif else 2)


@every_service
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_the_order_and_spelling_of_keys_make_no_difference(writer, encoding):
    content = json.dumps(writer(FIRST), ensure_ascii=False, sort_keys=True, indent=1).replace("\n", "\r\n")
    assert read(content.encode(encoding)).text == FIRST
    snake = re.sub(r'"\w+":', lambda key: re.sub("(?<=[a-z])[A-Z]", r"_\g<0>", key[0]).lower(), content)
    assert read(snake.encode(encoding)).text == FIRST


@every_service
def test_a_service_is_known_behind_a_long_text_or_picture(writer, here):
    write(here, {"a": saved({"picture": "A/b+" * 100_000} | writer(FIRST, "wheat " * 3000))})
    assert Reading("a").texts["a"].startswith(FIRST.encode())


@every_service
def test_the_files_other_text_is_searched_after_the_pages(writer):
    wrapped = {"title": "A letter to Harker", "by": "Wellesley", "state": "done", "ocr": writer(FIRST)}
    reading = read(saved(wrapped) + b"\n" + saved(writer(SECOND)) + b'\n{"full_text": "rye"}')
    assert (reading.text, reading.problems) == (FIRST + SECOND + "A letter to Harker\nWellesley\nrye\n", [])


@every_service
def test_a_truncated_file_keeps_its_text_and_is_named(writer):
    content = saved(writer(FIRST, SECOND + "lost words"))
    reading = read(content[: content.rindex(b"lost")], format=writer.__name__.split("_")[0])
    assert reading.text.startswith(FIRST)
    assert "truncated JSON" in reading.causes


@every_service
def test_deep_nesting_is_refused(writer):
    assert "depth limit" in read(saved(writer(FIRST)) + b"[" * 100_000).causes


@every_service
def test_json_that_is_not_the_chosen_format_is_named(writer):
    if writer is not iiif:
        assert "--format text" in read('{"a": "b"}', format=writer.__name__.split("_")[0]).causes


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


@every_service
@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(st.integers(0, 999), st.sampled_from([None, -1, 1e300, "x", True, [], [[1]], {}])),
        max_size=4,
    )
)
def test_a_value_of_the_wrong_type_is_no_crash(writer, edits):
    response = writer("a b\nc")
    every = list(places(response))
    for at, wrong in edits:
        holder, key = every[at % len(every)]
        holder[key] = wrong
    reading = read(saved(response), format=writer.__name__.split("_")[0])
    assert reading.documents or reading.problems
