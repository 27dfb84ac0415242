"""Small DOCX, ODT, EPUB, DjVu and spreadsheet files made to order."""

import datetime
import io
import struct
from html import escape

import xlsxwriter
from corpus.files import zipped

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:mc="urn:mc"'
OFFICE = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "draw", "style", "fo", "dc", "table")
)


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def relationships(**targets):
    entries = "".join(f'<Relationship Type="a/{kind}" Target="{part}"/>' for kind, part in targets.items())
    return f"<Relationships>{entries}</Relationships>"


def docx_parts(body, **related):
    return {
        "[Content_Types].xml": "<Types/>",
        "_rels/.rels": relationships(officeDocument="/word/Main.xml"),
        "word/main.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>",
        "word/_rels/main.xml.rels": relationships(**{kind: f"{kind}.xml" for kind in related}),
        **{f"word/{kind}.xml": f"<w:part {WORD}>{markup}</w:part>" for kind, markup in related.items()},
    }


def odt_parts(body, styles=""):
    content = f"<office:document-content {OFFICE}>{styles}<office:body>{body}</office:body>"
    return {
        "mimetype": "application/vnd.oasis.opendocument.text",
        "content.xml": content + "</office:document-content>",
    }


def xlsx(finish=None, **sheets):
    """Each sheet is a list of rows. `finish` may add more to the workbook."""
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True, "default_date_format": "d mmm yyyy"}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        if finish:
            finish(workbook)
    return saved.getvalue()


def ods_parts(**sheets):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        kind = "string"
        if isinstance(value, datetime.date):
            kind = f'date" office:date-value="{value}'
        elif not isinstance(value, str):
            kind = f'float" office:value="{value}'
        paragraphs = "".join(f"<text:p>{escape(line)}</text:p>" for line in str(value).split("\n"))
        return f'<table:table-cell office:value-type="{kind}">{paragraphs}</table:table-cell>'

    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    return odt_parts(f"<office:spreadsheet>{tables}</office:spreadsheet>") | {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
    }


def ods(**sheets):
    return package(ods_parts(**sheets))


def epub_parts(*chapters):
    """The chapters are stored and listed backwards, and only the spine has them in order."""
    numbers = range(len(chapters))[::-1]
    items = "".join(
        f'<item id="c{n}" href="../t/c%20{n}.html" media-type="application/xhtml+xml"/>' for n in numbers
    )
    items += '<item id="nav" href="nav.html" properties="nav" media-type="application/xhtml+xml"/>'
    spine = "".join(f'<itemref idref="c{n}"/>' for n in numbers[::-1])
    return {
        "mimetype": "application/epub+zip",
        "META-INF/container.xml": '<container><rootfile full-path="o/book.opf"/></container>',
        "o/book.opf": f"<package><manifest>{items}</manifest><spine>{spine}</spine></package>",
        **{
            f"t/c {n}.html": f"<html><head><title>Book</title><script/></head>{chapters[n]}</html>"
            for n in numbers
        },
    }


def package(parts, **settings):
    return zipped({name: text.encode() for name, text in parts.items()}, **settings)


def chunk(name, data):
    return name + struct.pack(">I", len(data)) + data + bytes(len(data) % 2)


def djvu_page(text, compress=None):
    """A page of 1000 by 800 with one line, whose letters are 10 wide and stand from 100 to 120 down."""

    def zone(kind, x, y, width, height, start, length, children):
        numbers = struct.pack(">5H", *(number + 0x8000 for number in (x, y, width, height, start)))
        return bytes([kind]) + numbers + length.to_bytes(3) + len(children).to_bytes(3) + b"".join(children)

    data = text.encode()
    # A zone's place is given from its parent's top left corner, or from the end of the zone before it.
    words = [
        zone(6, 10 * bool(at), 0, 10 * len(word), 20, bool(at), len(word.encode()), [])
        for at, word in enumerate(text.split())
    ]
    line = zone(5, 50, 100, 10 * len(text), 20, 0, len(data), words)
    layer = len(data).to_bytes(3) + data + b"\1" + zone(1, 0, 0, 1000, 800, 0, len(data), [line])
    info = chunk(b"INFO", struct.pack(">HH", 1000, 800) + b"\x18\0\x2c\1\x16\1")
    layer = chunk(b"TXTz", compress(layer)) if compress else chunk(b"TXTa", layer) * bool(text)
    return chunk(b"FORM", b"DJVU" + info + chunk(b"Sjbz", b"ink") + layer)


def djvu_book(*pages, flags=b"\x81"):
    return b"AT&T" + chunk(b"FORM", b"DJVM" + chunk(b"DIRM", flags + b"\0\0") + b"".join(pages))
