"""A file inside a document is searched as a member of an archive is."""

import gzip

import pytest
from corpus.files import Reading, write, zipped
from document_samples import docx_parts, odt_parts, relationships, run, xlsx
from ocr_samples import pdf
from pdf_samples import carrying

from inkgrep.corpus.containers import DEEPEST_NESTING, expansion
from inkgrep.corpus.index import manage


@pytest.mark.parametrize("packed", [bytes, gzip.compress])
def test_a_pdfs_files_follow_it_with_or_without_an_index(here, packed):
    write(here, {"f": packed(carrying(pdf("letter")))})
    reading = Reading("f")
    assert (reading.texts, reading.problems) == (
        {"f": b"cover\n", "f!a.pdf": b"letter\n", "f!b.txt": b"a note"},
        [],
    )
    assert len(reading.items) == 3
    assert list(Reading("f", exclude=("*.txt",)).texts) == ["f", "f!a.pdf"]
    manage.build(manage.locate("f"), 1, lambda _: None, lambda _: None)
    assert Reading("f").items == reading.items


def test_files_within_files_obey_the_limits_of_archives(here, monkeypatch):
    nested = pdf("letter")
    for _ in range(DEEPEST_NESTING + 1):
        nested = carrying(nested)
    write(here, {"deep": nested, "bomb": carrying(b"a" * 2_000_000)})
    assert "depth limit" in Reading("deep").problems[0]
    monkeypatch.setattr(expansion, "EXPANSION_ALLOWANCE", 1 << 20)
    assert "past the" in Reading("bomb").problems[0]


def test_an_office_files_embedded_files_follow_it(here):
    docx = docx_parts(f"<w:p>{run('list')}</w:p>")
    docx["word/_rels/main.xml.rels"] = relationships(package="a.xlsx", aFChunk="b.rtf", oleObject="c.bin")
    inner = {"word/a.xlsx": xlsx(S=[["rye"]]), "word/b.rtf": rb"{\rtf1 oats}"}
    odt = odt_parts('<text:p><draw:object-ole href="./Object 1"/></text:p>')
    parts = [{name: text.encode() for name, text in one.items()} for one in (docx, odt)]
    write(here, {"d": zipped(parts[0] | inner), "o": zipped(parts[1] | {"Object 1": pdf("hops")})})
    reading = Reading("d", "o")
    assert reading.texts == {
        "d": b"list\n",
        "d!word/a.xlsx": b"rye\nS\n",
        "d!word/b.rtf": b"oats\n",
        "o": b"",
        "o!Object 1": b"hops\n",
    }
    assert reading.problems == ["d!word/c.bin: this part is missing"]
