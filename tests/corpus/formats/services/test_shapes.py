"""The other forms in which docTR, PaddleOCR, Surya, marker and impresso write."""

import pytest
import service_samples as samples
from ocr_samples import read
from searching import inkgrep
from service_samples import pairs, saved

from inkgrep.corpus.formats.services import shapes

ONE, TWO = pairs(10, 20, 100, 20), pairs(10, 50, 80, 20)


def read_well(response):
    reading = read(saved(response))
    assert reading.problems == []
    return reading


def test_doctr_gives_turned_words_and_the_cells_of_tables():
    response = samples.doctr("wheat")
    (page,) = response["pages"]
    page["blocks"][0]["lines"][0]["words"][0]["geometry"] = [[0.1, 0.1], [0.2, 0.2], [0.2, 0.3], [0.1, 0.2]]
    page["tables"] = [{"cells": [{"value": "rye", "geometry": [[0, 0], [0.5, 0.5]]}]}]
    page["predictions"] = {"names": [{"value": "harker"}]}
    reading = read_well(response)
    assert (reading.text, reading.boxes("wheat")) == ("wheat\nrye\nharker\n", [(1, 100, 80, 100, 160)])


@pytest.mark.parametrize(
    ("response", "page"),
    [
        ([[[ONE, ["Mrs", 0.9]], [TWO, ["Bell", 0.9]]]], 1),
        ([[[ONE, ["Mrs", 0.9]]], [[TWO, ["Bell", 0.9]]]], 2),
        ([None, [[ONE, ["Mrs", 0.9]]], None, [[TWO, ["Bell", 0.9]]]], 4),
        ([[ONE, ["Mrs", 0.9]], [TWO, ["Bell", 0.9]]], 1),
        ([[ONE, "Mrs", 0.9], [TWO, "Bell", 0.9]], 1),
        ([{"transcription": "Mrs", "points": ONE}, {"transcription": "Bell", "points": TWO}], 1),
        ({"results": [[{"text": "Mrs", "text_region": ONE}, {"text": "Bell", "text_region": TWO}]]}, 1),
        ({"page_index": None, "rec_texts": ["Mrs", "Bell"], "rec_boxes": [[], [10, 50, 90, 70]]}, 1),
    ],
)
def test_every_form_of_paddleocr_is_read(response, page):
    reading = read_well(response)
    assert (reading.format, reading.text) == ("paddle", "Mrs\nBell\n")
    assert reading.boxes("Bell") == [(page, 10, 50, 80, 20)]


def test_paddleocrs_blocks_come_once_with_the_lines_that_they_leave_out():
    table = "<html><body><table><tr><td>rye</td><td>3</td></tr></table></body></html>"
    blocks = [{"block_content": text, "block_bbox": [1, 2, 4, 6]} for text in ("# The railway opens", table)]
    lines = {"rec_texts": ["The rail-", "way opens", "rye", "3", "stamped Dover"]}
    reading = read_well({"page_index": 2, "parsing_res_list": blocks, "overall_ocr_res": lines})
    assert (reading.text, reading.boxes("rye")) == (
        "The railway opens\nrye 3\nstamped Dover\n",
        [(3, 1, 2, 3, 4)],
    )


def test_surya_gives_blocks_of_html_under_names_that_differ_little_and_names_a_failed_block():
    def pages(html, **more):
        block = {"polygon": ONE, "label": "Text", "reading_order": 0, "html": html, **more}
        return [{"blocks": [block], "image_bbox": [0, 0, 900, 900], "page": 1}]

    response = {"p1_1": pages("<h1>A <i>M</i><sup>c</sup>Kay<sup>1</sup></h1>"), "p11": pages("b &lt; c")}
    reading = read_well(response)
    assert (reading.text, reading.boxes("b <")) == ("A McKay¹\nb < c\n", [(2, 10, 20, 100, 20)])
    assert "could not read" in read(saved({"a": pages("", error=True)})).causes


def test_marker_gives_a_table_once_and_the_pages_of_its_chunks():
    response = samples.marker("a")
    cell = {"id": "/page/0/TableCell/2", "block_type": "TableCell", "html": "<td>rye</td>", "children": None}
    table = cell | {"html": "<table><tr><td>rye</td><td>3</td></tr></table>", "children": [cell]}
    response["children"][0]["children"] = [table]
    response["metadata"] = {"table_of_contents": [{"title": "Of Corn"}]}
    assert read_well(response).text == "rye 3\n"
    blocks = [
        {"id": f"/page/{page}/Text/1", "block_type": "Text", "html": text, "page": 77, "polygon": ONE}
        for page, text in [(0, "a"), (0, "b"), (4, "c")]
    ]
    reading = read_well({"blocks": blocks, "page_info": {"4": {"bbox": [0, 0, 600, 800]}}})
    assert (reading.text, reading.boxes("c")) == ("a\nb\nc\n", [(5, 10, 20, 100, 20)])


def test_impresso_marks_broken_and_glued_words():
    first = [{"tx": "l'", "gn": True}, {"tx": "an"}, {"tx": "der", "hy": True}]
    lines = [{"t": first}, {"t": [{"tx": "nier", "nf": "dernier", "c": [1, 2, 3, 4]}]}]
    reading = read_well({"id": "GDL-1900-01-02-a-p0003", "r": [{"p": [{"l": lines}]}]})
    assert (reading.text, reading.boxes("nier")) == ("l'an der-\nnier\n", [(3, 1, 2, 3, 4)])


def test_impressos_articles_keep_the_pages_of_their_issue():
    def article(text, title):
        words = [{"c": [1, 2, 3, 4], "s": 0, "l": 2}, {"c": [5, 6, 7, 8], "s": 3, "l": 4}]
        return saved({"id": "a", "ppreb": [{"n": 2, "t": words}], "lb": [2, 4], "ft": text, "t": title})

    reading = read(article("Le soir", "Le soir") + b"\n" + article("Un jour", "Faits divers"))
    assert (reading.text, reading.boxes("jour")) == ("Le\nsoir\nUn\njour\nFaits divers\n", [(2, 5, 6, 7, 8)])


@pytest.mark.parametrize(
    "record",
    [
        {"id": "GDL-1900-01-02-a-i0001", "ft": "Mrs Billington sang"},
        {"text": "Mrs Billington sang", "page_idx": 0, "bbox": [1, 2, 3, 4], "html": "<p>a</p>"},
        {"text_lines": ["Mrs Billington sang"], "meta": '{"pages": [1]}'},
        {"text": "Mrs Billington sang", "meta": {"doc_items": [{"self_ref": "#/texts/1"}]}},
    ],
)
def test_records_of_plain_text_pass_through_a_pipe_whole(record):
    line = saved(record) + b"\n"
    assert inkgrep("-k0", "Billington", stdin=line + b'{"text": "other"}\n').output == line


def test_lines_that_were_sorted_from_the_top_are_put_back_in_their_columns():
    texts = [
        "The council fixed harbour",
        "A fire broke out in the",
        "dues for the coming year",
        "loft of the rope works",
    ]
    boxes = [pairs(x, y, 250, 20) for y in (0, 25) for x in (0, 300)]
    assert (
        read_well({"rec_texts": texts, "rec_polys": boxes}).text.split("\n")[:-1] == texts[::2] + texts[1::2]
    )


@pytest.mark.parametrize("response", [samples.paddle("a\nb\nc\nd"), samples.doctr("a\nb\nc\nd")])
def test_a_page_of_too_many_lines_is_refused(response, monkeypatch):
    monkeypatch.setattr(shapes, "MOST_LINES", 2)
    assert "limit of 2 lines" in read(saved(response)).causes
