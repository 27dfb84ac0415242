import datetime
import gzip

import pytest
from corpus.files import Reading, tarred, write
from document_samples import ods, ods_parts, package, xlsx
from searching import inkgrep

both = pytest.mark.parametrize("saved", [xlsx, ods])
SHEETS = {
    "People": [["Born", "Name", "Text"], [datetime.date(1916, 4, 24), "Ann", "Mrs\nBillington sang"]],
    "Blank": [],
    "Notes": [["about", 25000]],
    "More": [["A title"], [], ["text", "name"], ["Billington", "Bob"]],
}


@both
@pytest.mark.parametrize("packed", [bytes, gzip.compress, lambda data: tarred({"a": data})])
def test_a_row_is_a_line_and_a_sheet_a_page(here, saved, packed):
    write(here, {"f": packed(saved(**SHEETS))})
    ran = inkgrep("--json", "-k0", "Billington", "f")
    assert (ran.status, ran.errors, [hit["page"] for hit in ran.hits]) == (0, "", [1, 4])
    assert inkgrep("-h", "-k0", "Ann Mrs", "f").lines == ["1916-04-24 Ann Mrs Billington sang"]
    assert inkgrep("-h", "-k0", "Notes", "f").lines == ["Notes"]


@both
def test_with_a_field_a_row_is_a_record_and_a_sheet_without_it_is_named(here, saved):
    write(here, {"f": saved(**SHEETS)})
    ran = inkgrep("--json", "-k0", "--field", "text", "--keep", "name", "Billington", "f")
    assert [(hit["record"], hit["line"], hit["fields"]) for hit in ran.hits] == [
        (1, 2, {"name": "Ann"}),
        (2, 1, {"name": "Bob"}),
    ]
    assert ran.status == 0 and "were not searched: 'Notes'" in ran.errors
    assert Reading("f", field="ocr").problems == ["f: has no field 'ocr'; it has 'Born', 'Name', 'Text'"]


def test_xlsx_gives_its_comments_and_text_boxes(here):
    def finish(workbook):
        (sheet,) = workbook.worksheets()
        sheet.write_comment("A1", "her aunt")
        sheet.write_comment("A2", "his aunt")
        sheet.insert_textbox("B2", "a box")

    write(here, {"f": xlsx(finish, S=[["Ann"]])})
    assert Reading("f").texts == {"f": b"Ann\nS\nher aunt\nhis aunt\na box\n"}


def test_ods_gives_a_comment_after_its_row_and_a_value_that_has_no_text(here):
    parts = ods_parts(S=[["Ann", "Bell", 7]])
    comment = "<office:annotation><text:p>sic</text:p></office:annotation><text:p>Bell"
    parts["content.xml"] = (
        parts["content.xml"].replace("<text:p>Bell", comment).replace("<text:p>7</text:p>", "")
    )
    write(here, {"f": package(parts)})
    assert Reading("f").texts == {"f": b"Ann Bell 7\nsic\nS\n"}


def test_a_sheet_that_is_too_large_is_named_and_the_others_are_searched(here):
    write(here, {"f": xlsx(lambda book: book.worksheets()[0].write("XFD1048576", "b"), A=[["a"]], B=[["c"]])})
    reading = Reading("f")
    assert reading.texts == {"f": b"c\nB\n"}
    assert "the sheet 'A' cannot be read" in reading.problems[0]


def test_a_damaged_file_of_the_old_excel_is_named(here):
    write(here, {"f.xls": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)})
    assert "the spreadsheet is damaged" in Reading("f.xls").problems[0]


@pytest.mark.parametrize("field", [None, "text"])
def test_an_ods_with_a_password_is_named(here, field):
    write(here, {"f": package(ods_parts() | {"META-INF/manifest.xml": "<a><encryption-data/></a>"})})
    assert "password" in Reading("f", field=field).problems[0]
