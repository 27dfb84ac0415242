"""XML from strangers."""

import pytest
from ocr_samples import XML_WRITERS, alto, hocr, read

from inkgrep.corpus.formats import markup


def tei(text):
    return f'<?xml version="1.0"?>\n<TEI><text><p>{text}</p></text></TEI>'


WRITERS = {**XML_WRITERS, "tei": tei}
pytestmark = pytest.mark.parametrize("parsed_whole", [markup.PARSED_WHOLE, 100])
every_format = pytest.mark.parametrize("format", WRITERS)


@pytest.fixture(autouse=True)
def either_way(parsed_whole, monkeypatch):
    monkeypatch.setattr(markup, "PARSED_WHOLE", parsed_whole)


def with_doctype(format, doctype):
    content = WRITERS[format]("wheat WORD").replace("WORD<", "&e;<").replace('WORD"', '&e;"')
    return read(content.replace("?>", f"?><!DOCTYPE root {doctype}>", 1), format=format)


@every_format
@pytest.mark.parametrize(
    "doctype", ['[<!ENTITY e SYSTEM "{text}">]', 'SYSTEM "{dtd}"', '[<!ENTITY % p SYSTEM "{dtd}"> %p;]']
)
def test_nothing_outside_the_file_is_loaded(format, doctype, tmp_path):
    (tmp_path / "text").write_text("private")
    (tmp_path / "dtd").write_text('<!ENTITY e "private">')
    reading = with_doctype(
        format, doctype.format(text=(tmp_path / "text").as_uri(), dtd=(tmp_path / "dtd").as_uri())
    )
    assert reading.text == "wheat\n"
    assert "never loaded" in reading.causes


@every_format
def test_a_files_own_entities_are_expanded(format):
    reading = with_doctype(format, '[<!ENTITY e "rye">]')
    assert (reading.text, reading.problems) == ("wheat rye\n", [])


@every_format
def test_an_entity_bomb_is_refused_by_name(format):
    levels = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
    reading = with_doctype(format, f'[<!ENTITY e0 "ha">{levels}<!ENTITY e "&e9;">]')
    assert "limit on entity expansion" in reading.causes
    assert len(reading.text) < 10_000_000


@pytest.mark.parametrize("writer", [alto, tei, hocr])
def test_excessive_depth_is_refused_by_name(writer):
    content = writer("wheat")
    at = content.rindex("</", 0, content.rindex("</"))
    reading = read(content[:at] + "<b>" * 5000 + "</b>" * 5000 + content[at:])
    assert "depth limit of 256" in reading.causes
    assert reading.text == "wheat\n"


@pytest.mark.parametrize("writer", [alto, tei, hocr])
def test_a_page_too_large_to_hold_is_refused_by_name_but_a_long_book_is_not(writer, monkeypatch):
    monkeypatch.setattr(markup, "PARSED_WHOLE", 100)
    monkeypatch.setattr(markup, "MOST_NODES", 20_000)
    assert "limit of 20,000 tags" in read(writer("a <lb/> " * 30_000)).causes
    if writer is not tei:
        assert read(writer(*["a " * 100] * 200)).problems == []


def test_depth_within_the_limit_is_read():
    assert read(tei("<note>" * 250 + "wheat" + "</note>" * 250)).text == "wheat\n"


@every_format
def test_a_stray_ampersand_is_named_with_its_line_and_hides_nothing(format):
    reading = read(WRITERS[format]("wheat & rye\nmarket").replace("&amp;", "&"))
    assert "market" in reading.text
    assert "malformed or truncated XML at line" in reading.causes


def test_a_format_forced_on_another_kind_of_file_is_named():
    assert "has no Page element" in read(tei("wheat"), format="alto").causes
    assert "malformed" in read("plain words", format="alto").causes


@every_format
@pytest.mark.parametrize(
    ("references", "expected"),
    [("&#55357;&#xde00;", "😀"), ("&#xD800;", "\ufffd"), ("&#057343;&#57344;", "\ufffd\ue000")],
)
def test_references_to_surrogates_become_characters(format, references, expected):
    reading = read(WRITERS[format]("wheat WORDs").replace("WORDs", references + "s"))
    assert reading.text == f"wheat {expected}s\n"
    assert reading.problems == []


def test_a_reference_to_a_surrogate_may_lie_across_two_blocks():
    data = b"a&#xD800;b&c"
    for cut in range(len(data)):
        assert (
            b"".join(markup._without_bad_references(iter([data[:cut], data[cut:]]))) == "a\ufffdb&c".encode()
        )


@every_format
def test_an_entity_that_spells_a_surrogate_is_named(format):
    assert "malformed" in with_doctype(format, '[<!ENTITY e "&#38;#xD800;">]').causes


@pytest.mark.parametrize("format", ["page", "abbyy"])
@pytest.mark.parametrize("damage", ["&#20;", "}"])
def test_a_damaged_namespace_hides_nothing(format, damage):
    content = WRITERS[format]("wheat market").replace('xmlns="http:', f'xmlns="{damage}http:')
    assert read(content, format=format).text == "wheat market\n"
