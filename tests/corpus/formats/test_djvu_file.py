import shutil
import subprocess

import pytest
from document_samples import djvu_book, djvu_page
from ocr_samples import read

from inkgrep.corpus.formats import djvu_file

needs_djvulibre = pytest.mark.skipif(not shutil.which("bzz"), reason="needs DjVuLibre")


def bzz(data):
    return subprocess.run(["bzz", "-e", "-", "-"], input=data, capture_output=True, check=True).stdout


@needs_djvulibre
def test_words_have_their_pages_and_boxes():
    reading = read(djvu_book(djvu_page('a "b\\'), djvu_page(""), djvu_page("the café", bzz)))
    assert reading.text == 'a "b\\\nthe café\n'
    assert reading.boxes("café") == [(3, 90, 100, 40, 20)]
    assert reading.causes == "1 of its 3 pages have no text layer"
    assert reading.problems[0].warning


def test_a_page_may_stand_alone():
    assert read(b"AT&T" + djvu_page("market")).text == "market\n"


@needs_djvulibre
def test_damage_costs_only_its_own_pages():
    reading = read(djvu_book(djvu_page("one", bytes), djvu_page("two"), djvu_page("three"))[:-9])
    assert reading.text == "two\n"
    assert reading.causes == "page 1: its text layer is corrupt | truncated: the data ends early"


@needs_djvulibre
def test_text_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(djvu_file, "LARGEST_TEXT_LAYER", 500)
    assert "page 1: refused" in read(djvu_book(djvu_page("é " * 50, bzz))).causes


@pytest.mark.parametrize(
    ("data", "remedy"),
    [
        (djvu_book(djvu_page("market", bytes)), "install djvulibre"),
        (djvu_book(djvu_page("")), "run OCR"),
        (djvu_book(flags=b"\1"), "djvmcvt"),
    ],
)
def test_what_cannot_be_read_is_named_with_the_remedy(monkeypatch, data, remedy):
    monkeypatch.setenv("PATH", "")
    [problem] = read(data).problems
    assert remedy in problem.cause
    assert not problem.warning
