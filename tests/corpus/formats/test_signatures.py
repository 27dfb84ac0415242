import subprocess
import sys

import pytest
from ocr_samples import alto, hocr

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.formats import detect


@pytest.mark.parametrize(
    "text",
    [
        "",
        "the market",
        "<. ;i THE EVENING STAR",
        "<alto and soprano sang",
        "<document> of the court",
        "<tei ,. noise",
        "{ ' market",
        '{"text": "market"}',
        "level\tground",
        "%PDF is a format",
        "<html><body>Tesseract writes ocr_page</body></html>",
        '<?xml version="1.0"?><mets:mets><mets:div LABEL="alto"/></mets:mets>',
        "<!--" * 2000,
    ],
)
def test_noise_and_unknown_markup_stay_text(text):
    assert detect(text.encode(), "a.xml", ReadOptions()) is None


def test_content_counts_for_more_than_the_name():
    assert detect(alto("a").encode(), "a.txt", ReadOptions()) == "alto"
    assert detect(hocr("a").encode(), "a.pdf", ReadOptions()) == "hocr"
    assert detect(b"%PDF-1.7\n", "a", ReadOptions()) == "pdf"


def test_the_root_is_found_after_comments_and_instructions():
    head = b'<?xml version="1.0"?>\n<?xml-model href="a"?><!-- <html> -->\n<t:TEI xmlns:t="u">'
    assert detect(head, "a", ReadOptions()) == "tei"


def test_a_chosen_format_overrides_the_content():
    assert detect(alto("a").encode(), "a", ReadOptions(format="text")) is None
    assert detect(b"words", "a", ReadOptions(format="hocr")) == "hocr"


@pytest.mark.parametrize(
    ("head", "name", "format"),
    [
        (b'{"id": 1}', "a.txt", "jsonl"),
        (b"id;text\n", "a.txt", "csv"),
        (b"id,body\n", "a.CSV.gz", "csv"),
        (b"id,body\n", "-", "csv"),
        (b"The text of a letter\n", "README", None),
        (alto("a").encode(), "a.xml", "alto"),
    ],
)
def test_a_field_makes_records_only_of_files_that_have_them(head, name, format):
    assert detect(head, name, ReadOptions(field="text")) == format


def test_plain_text_imports_no_reader():
    program = (
        "import sys; from inkgrep.corpus import formats, document;"
        "formats.detect(b'the market', 'a.txt', document.ReadOptions());"
        "print([name for name in sys.modules if '.formats.' in name or name == 'lxml'])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"
