import subprocess
import sys

import pytest
from ocr_samples import alto, hocr

from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.formats import detect, identify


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
        "<note><body>Tesseract writes ocr_page</body></note>",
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


PADDING = "x > y; " * 20_000


def identity(content, name="a", encoding="utf-8"):
    data = content.encode(encoding)
    return identify(data[:8192], name, ReadOptions(), lambda size: data[:size])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    ("content", "format"),
    [
        (alto("a").replace("\n", f"<!--{PADDING}-->", 1), "alto"),
        (alto("a").replace("\n", f"<!DOCTYPE alto [<!ENTITY a '{PADDING}'>]>", 1), "alto"),
        (alto("a").replace("\n", "<!-- a -->\n" * 9000, 1), "alto"),
        (" " * 30_000 + alto("a"), "alto"),
        (hocr("a").replace("<title/>", f"<style>{PADDING}</style><script>{PADDING}</script>"), "hocr"),
        (hocr("a").replace("<body>", f"<body><!--{PADDING}-->"), "hocr"),
    ],
    ids=range(6),
)
def test_a_format_is_found_behind_any_amount_of_padding(content, format, encoding):
    assert identity(content, encoding=encoding).format == format


@pytest.mark.parametrize(
    ("content", "syntax"),
    [
        ("<issue><title>The Star</title>", "xml"),
        ('<?xml version="1.0"?><mets>', "xml"),
        ('{"text": "market"}\n', "json"),
        ('[\n {\n  "text": "market"', "json"),
        ("<the market ,. of", None),
        ("[From the Times.]", None),
        ("{ ' market", None),
    ],
)
def test_other_xml_and_json_is_text_with_a_syntax(content, syntax):
    assert identity(content) == (None, syntax)


def test_a_whole_first_line_of_a_pipe_is_not_waited_beyond():
    assert identify(b'{"a": "[{"}\n', "-", ReadOptions(), pytest.fail) == (None, "json")


def test_plain_text_imports_no_reader():
    program = (
        "import sys; from inkgrep.corpus import formats, document;"
        "formats.detect(b'the market', 'a.txt', document.ReadOptions());"
        "print([name for name in sys.modules if '.formats.' in name or name == 'lxml'])"
    )
    assert (
        subprocess.check_output([sys.executable, "-c", program], text=True)
        == "['inkgrep.corpus.formats.registry']\n"
    )
