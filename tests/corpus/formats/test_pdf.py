from concurrent.futures import ThreadPoolExecutor

import pytest
from ocr_samples import pdf, read

from inkgrep.corpus.formats import pdf as reader

TEXT = "by the rail-\nway to the\n"


def test_gives_the_text_layer_with_pages_and_boxes():
    reading = read(pdf(TEXT, "town council"))
    assert (reading.text, reading.problems) == (TEXT + "town council\n", [])
    assert reading.boxes("council") == [pytest.approx((2, 100, 100, 70, 20), abs=4)]
    assert len(reading.boxes("rail-\nway")) == 2


@pytest.mark.parametrize(
    ("keys", "box"),
    [
        ("/CropBox[20 0 1000 750]", (30, 50, 50, 20)),
        ("/Rotate 90", (680, 50, 20, 50)),
        ("/Rotate 180", (900, 680, 50, 20)),
        ("/Rotate 270", (100, 900, 20, 50)),
    ],
)
def test_boxes_and_lines_are_those_of_the_page_as_shown(keys, box):
    reading = read(pdf("wheat and rye", page_keys=keys))
    assert reading.text == "wheat and rye\n"
    assert reading.boxes("wheat") == [pytest.approx((1, *box), abs=4)]


def test_lines_that_pdfium_runs_together_are_parted():
    tight = pdf("a long rail- ) Tj 0 -7 Td (way bill")
    assert read(tight).text == "a long rail-\nway bill\n"


@pytest.mark.parametrize("matrix", ["0 1 -1 0 800 0", "-1 0 0 -1 1000 800"])
def test_sideways_text_keeps_its_lines(matrix):
    lines = f") Tj ET {matrix} cm BT /F 16.667 Tf 50 400 Td (a long rail- ) Tj 0 -7 Td (way bill"
    assert read(pdf(lines)).text == "a long rail-\nway bill\n"


def test_a_missing_text_layer_is_named():
    assert [(p.cause, p.warning) for p in read(pdf("")).problems] == [
        ("the PDF has no text layer; run OCR on it first", False)
    ]
    assert [(p.cause, p.warning) for p in read(pdf(TEXT, "")).problems] == [
        ("no text layer on 1 of the PDF's 2 pages, first on page 2", True)
    ]


def test_an_encrypted_pdf_is_named():
    lock = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>"
    assert "encrypted" in read(pdf(TEXT, trailer=lock)).causes


def test_a_truncated_pdf_is_named():
    assert "truncated or damaged" in read(pdf(TEXT)[:200]).causes


def test_a_pdf_too_large_to_hold_is_refused_by_name(monkeypatch):
    monkeypatch.setattr(reader, "LARGEST_PDF_IN_MEMORY", 100)
    assert "past the limit" in read(pdf(TEXT)).causes


def test_many_threads_read_alike():
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(lambda _: read(pdf(*[TEXT] * 5)).text, range(40))) == {TEXT * 5}
