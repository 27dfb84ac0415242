"""DOCX, ODT and EPUB, from the zip to the text."""

import gzip

import pytest
from corpus.files import Reading, tarred, write, zipped
from document_samples import (
    OFFICE,
    WORD,
    docx_parts,
    epub_parts,
    ods_parts,
    odt_parts,
    package,
    relationships,
    run,
)
from ocr_samples import read

from inkgrep.corpus.containers import expansion
from inkgrep.corpus.containers import package as limits

SAMPLES = {
    "docx": docx_parts(f"<w:p>{run('the café')}</w:p>"),
    "odt": odt_parts("<text:p>the café</text:p>"),
    "epub": epub_parts("the café"),
}


@pytest.fixture
def opened(here):
    def opened(parts, **options):
        write(here, {"book": package(parts)})
        reading = Reading("book", **options)
        return reading.texts.get("book", b"").decode(), " | ".join(reading.problems)

    return opened


@pytest.mark.parametrize("format", SAMPLES)
@pytest.mark.parametrize("piped", [False, True])
def test_a_package_is_one_document_wherever_it_lies(here, format, piped):
    data = package(SAMPLES[format], piped=piped)
    write(here, {"a": data, "b": gzip.compress(data), "c": tarred({"d": zipped({"e": data, "f": b"x"})})})
    reading = Reading(encoding="cp1252")
    assert reading.texts == {**dict.fromkeys(["a", "b", "c!d!e"], "the café\n".encode()), "c!d!f": b"x"}
    assert (reading.items[0][2], reading.problems) == (format, [])


def test_the_description_of_a_picture_follows_its_paragraph(opened):
    docx = docx_parts(f'<w:p>{run("the ")}<w:docPr descr="a mill"/>{run("café")}</w:p>')
    odt = odt_parts("<text:p>the <draw:frame><draw:desc>a mill</draw:desc></draw:frame>café</text:p>")
    assert opened(docx) == opened(odt) == ("the café\na mill\n", "")


def test_as_text_a_package_is_an_archive_of_markup(here):
    write(here, {"a": package(SAMPLES["odt"])})
    assert list(Reading(format="text").texts) == ["a!mimetype", "a!content.xml"]


@pytest.mark.parametrize(
    ("paragraph", "text"),
    [
        (
            f"{run('mar')}<w:softHyphen/>{run('ket')}<w:tab/>{run('a')}<w:noBreakHyphen/>{run('b')}",
            "market a-b",
        ),
        (f"{run('one')}<w:br/>{run('two')}<w:instrText>PAGE</w:instrText>", "one\ntwo"),
        (f"<w:del><w:delText>no</w:delText></w:del><w:moveFrom>{run('no')}</w:moveFrom>{run('yes')}", "yes"),
        (
            f"{run('the ')}<mc:Choice><w:txbxContent><w:p>{run('box')}</w:p></w:txbxContent></mc:Choice>"
            f"<mc:Fallback><w:p>{run('box')}</w:p></mc:Fallback>{run('market')}",
            "the market\nbox",
        ),
    ],
)
def test_docx_gives_each_word_once(opened, paragraph, text):
    assert opened(docx_parts(f"<w:p>{paragraph}</w:p>")) == (text + "\n", "")


def test_docx_notes_follow_their_paragraph_and_margins_come_once_at_the_end(opened):
    body = f'<w:p>{run("the ")}<w:footnoteReference w:id="2"/>{run("market")}</w:p><w:p>{run("opens")}</w:p>'
    notes = "".join(f'<w:footnote w:id="{n}"><w:p>{run(f"note {n}")}</w:p></w:footnote>' for n in (1, 2))
    margin = f"<w:p>{run('NEWS')}</w:p>"
    parts = docx_parts(body, footnotes=notes, header=margin, footer=margin)
    assert opened(parts) == ("the market\nnote 2\nopens\nnote 1\nNEWS\n", "")


def test_docx_counts_a_page_break_once_though_word_marks_it_twice():
    breaks = '<w:br w:type="page"/><w:lastRenderedPageBreak/>'
    body = f"<w:p>{run('one')}{breaks}{run('two ')}<w:lastRenderedPageBreak/>{run('three')}</w:p>"
    reading = read(docx_parts(body)["word/main.xml"])
    assert [reading.place(word)[0] for word in ("one", "two", "three")] == [1, 2, 3]


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<text:h>a<text:s/>b<text:line-break/><text:span>m</text:span>e</text:h>", "a b\nme"),
        (
            "<text:p>the<text:note><text:note-citation>1</text:note-citation><text:note-body>"
            "<text:p>note</text:p></text:note-body></text:note> market</text:p>",
            "the market\nnote",
        ),
        (
            "<text:p>mar<office:annotation><dc:creator>Ann</dc:creator><text:p>sic</text:p>"
            "</office:annotation>ket</text:p>",
            "market\nsic",
        ),
        ("<text:tracked-changes><text:p>no</text:p></text:tracked-changes><text:p>yes</text:p>", "yes"),
    ],
)
def test_odt_gives_each_word_once(opened, body, text):
    assert opened(odt_parts(body)) == (text + "\n", "")


def test_odt_has_its_pages_and_headers(opened):
    style = '<style:style style:name="P"><style:paragraph-properties fo:break-before="page"/></style:style>'
    parts = odt_parts(
        '<text:p>one <text:soft-page-break/>two</text:p><text:p text:style-name="P">three</text:p>', style
    )
    reading = read(parts["content.xml"])
    assert [reading.place(word)[0] for word in ("one", "two", "three")] == [1, 2, 3]
    parts["styles.xml"] = f"<office:styles {OFFICE}><text:p>NEWS</text:p></office:styles>"
    assert opened(parts) == ("one\ntwo\nthree\nNEWS\n", "")


def test_epub_follows_its_spine(opened):
    assert opened(epub_parts("<p>one</p>", "two", "three")) == ("one\ntwo\nthree\n", "")


def test_a_missing_or_encrypted_chapter_is_named_and_the_others_are_read(opened):
    parts = epub_parts("one", "two", "three")
    del parts["t/c 0.html"]
    parts["META-INF/encryption.xml"] = '<encryption><CipherReference URI="t/c%201.html"/></encryption>'
    text, causes = opened(parts)
    assert text == "three\n"
    assert "DRM" in causes
    assert "t/c 0.html: this part is missing" in causes


def test_an_odt_with_a_password_is_named(opened):
    manifest = {"META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"}
    assert "password" in opened(SAMPLES["odt"] | manifest)[1]


@pytest.mark.parametrize(
    ("ending", "cause"),
    [("<w:p><", "malformed"), ("<w:p>" * 300, "depth limit"), ("<w:p/>" * 1_000_000, "expansion limit")],
    ids=["cut", "deep", "bomb"],
)
def test_a_bad_part_is_named(opened, monkeypatch, ending, cause):
    monkeypatch.setattr(expansion, "EXPANSION_ALLOWANCE", 1 << 20)
    text, causes = opened(docx_parts(f"<w:p>{run('market')}</w:p>", header=ending))
    assert text == "market\n"
    assert "book: word/header.xml: " in causes
    assert cause in causes


@pytest.mark.parametrize("limit", ["MOST_MARKUP", "MOST_TAGS"])
def test_the_limits_count_all_parts_together(opened, monkeypatch, limit):
    chapter = "<p>a" * 1000
    monkeypatch.setattr(limits, limit, 6000 if limit == "MOST_MARKUP" else 1500)
    text, causes = opened(epub_parts(chapter, chapter, chapter))
    assert text == "a\n" * 1000
    assert causes.count("in one document") == 1


def test_no_entity_is_loaded_from_outside(opened, here):
    write(here, {"secret": b"hidden"})
    parts = odt_parts("<text:p>market &e;</text:p>")
    parts["content.xml"] = f'<!DOCTYPE a [<!ENTITY e SYSTEM "file://{here}/secret">]>' + parts["content.xml"]
    text, causes = opened(parts)
    assert text == "market\n"
    assert "never loaded" in causes


def test_docx_gives_the_text_of_any_part_that_is_no_copy(opened):
    raised = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r>'
    body = f'<w:p>{run("Bell")}{raised}{run(" 2")}<w:textpath string="DRAFT"/></w:p>'
    tree = f"<w:p>{run('Ann')}</w:p>"
    parts = docx_parts(
        body, chart="<w:v>Dover</w:v>", diagramData=tree, diagramDrawing=tree, newKind=run("Bob")
    )
    assert opened(parts) == ("Bell¹ 2\nDRAFT\nDover\nAnn\nBob\n", "")


def test_slides_come_in_their_order_each_with_its_notes(opened):
    def part(text):
        return f"<w:sld {WORD}><w:txBody><w:p>{run(text)}</w:p></w:txBody></w:sld>"

    slides = "".join(f'<Relationship Type="a/slide" Target="s{number}.xml"/>' for number in (10, 2))
    parts = {
        "[Content_Types].xml": "<Types/>",
        "_rels/.rels": relationships(officeDocument="ppt/main.xml"),
        "ppt/main.xml": "<presentation/>",
        "ppt/_rels/main.xml.rels": f"<Relationships>{slides}</Relationships>",
        "ppt/_rels/s2.xml.rels": relationships(notesSlide="n.xml", slideLayout="l.xml", slide="s10.xml"),
        **{f"ppt/{name}.xml": part(name) for name in ("s2", "s10", "n", "l")},
    }
    assert opened(parts) == ("s2\nn\ns10\n", "")


def test_odt_gives_the_text_of_its_embedded_objects(opened):
    inner = ods_parts(People=[["Ann", "Bell"]])["content.xml"]
    assert opened(SAMPLES["odt"] | {"Object 1/content.xml": inner}) == ("the café\nAnn Bell\nPeople\n", "")


def test_an_odt_that_is_encrypted_as_a_whole_is_named(opened):
    manifest = {"META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"}
    assert "password" in opened({"mimetype": "a", "encrypted-package": "b"} | manifest)[1]
