"""Small OCR files made to order, and a plain way to look at what a reader makes of them."""

import io
from dataclasses import astuple, dataclass
from xml.sax.saxutils import escape, quoteattr

from inkgrep.corpus import formats
from inkgrep.corpus.document import Document, Problem, ReadOptions

PAGE_SIZE = 1000, 800
TESSERACT_HEADER = "level page_num block_num par_num line_num word_num left top width height conf text"


@dataclass
class Reading:
    format: str
    documents: list
    problems: list

    def __post_init__(self):
        self.texts = [b"".join(document.chunks).decode() for document in self.documents]
        self.text = "".join(self.texts)
        self.causes = " | ".join(problem.cause for problem in self.problems)

    def place(self, words):
        start = self.text.encode().index(words.encode())
        return self.documents[0].layout.place(start, start + len(words.encode()))

    def boxes(self, words):
        return [astuple(box) for box in self.place(words)[1]]


class Unseekable(io.BytesIO):
    def seekable(self):
        return False

    def seek(self, *_):
        raise io.UnsupportedOperation


def read(content, name="page", **settings):
    data = content.encode() if isinstance(content, str) else content
    options = ReadOptions(**settings)
    format = formats.detect(data[:8192], name, options)
    items = list(formats.read(format, name, Unseekable(data), options))
    return Reading(
        format, *([item for item in items if isinstance(item, kind)] for kind in (Document, Problem))
    )


def placed(page):
    """Each line's words as (text, x, y, width, height): letters are 10 wide, and lines 20 high, 30 apart."""
    for row, line in enumerate(page.splitlines()):
        words, x = [], 50
        for word in line.split():
            words.append((word, x, 100 + 30 * row, 10 * len(word), 20))
            x += 10 * len(word) + 10
        yield words


def string(text, x=0, y=0, width=10, height=20, **more):
    extra = "".join(f" {name}={quoteattr(value)}" for name, value in more.items())
    return (
        f'<String CONTENT={quoteattr(text)} HPOS="{x}" VPOS="{y}" WIDTH="{width}" HEIGHT="{height}"{extra}/>'
    )


def alto_lines(*lines):
    return "".join(f"<TextLine>{line}</TextLine>\n" for line in lines)


def alto_file(*pages, head=""):
    body = "".join(
        f'<Page WIDTH="{PAGE_SIZE[0]}" HEIGHT="{PAGE_SIZE[1]}"><PrintSpace>{page}</PrintSpace></Page>\n'
        for page in pages
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">'
        f"{head}<Layout>\n{body}</Layout></alto>\n"
    )


def alto(*pages, head=""):
    lines = (["<SP/>".join(string(*word) for word in line) for line in placed(page)] for page in pages)
    return alto_file(*(f"<TextBlock>{alto_lines(*page)}</TextBlock>" for page in lines), head=head)


def _nested(pages, page, line, word):
    def words(row):
        return "".join(word.format(escape(text), x, y, x + w, y + h) for text, x, y, w, h in row)

    return "".join(page.format("".join(line.format(words(row)) for row in placed(text))) for text in pages)


def hocr(*pages):
    body = _nested(
        pages,
        "<div class='ocr_page' title='bbox 0 0 1000 800'>{}</div>\n",
        "<span class='ocr_line'>{}</span>\n",
        "<span class='ocrx_word' title='bbox {1} {2} {3} {4}; x_wconf 90'>{0}</span> ",
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<html><head><title/></head><body>{body}</body></html>\n'


def page_file(body):
    namespace = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<PcGts xmlns="{namespace}">{body}</PcGts>\n'


def page_xml(*pages):
    word = '<Word><Coords points="{1},{2} {3},{4}"/><TextEquiv><Unicode>{0}</Unicode></TextEquiv></Word>'
    page = '<Page imageWidth="1000" imageHeight="800"><TextRegion>{}</TextRegion></Page>'
    return page_file(_nested(pages, page, "<TextLine>{}</TextLine>\n", word))


def abbyy_file(body):
    namespace = "http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<document xmlns="{namespace}">{body}</document>\n'


def abbyy(*pages):
    word = '<charParams l="{1}" t="{2}" r="{3}" b="{4}">{0}</charParams><charParams> </charParams>'
    page = '<page width="1000" height="800"><block><text><par>{}</par></text></block></page>'
    return abbyy_file(_nested(pages, page, "<line><formatting>{}</formatting></line>\n", word))


def djvu(*pages):
    page = '<OBJECT width="1000" height="800"><HIDDENTEXT><PARAGRAPH>{}</PARAGRAPH></HIDDENTEXT></OBJECT>'
    body = _nested(pages, page, "<LINE>{}</LINE>\n", '<WORD coords="{1},{4},{3},{2},7">{0}</WORD>')
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<DjVuXML><BODY>{body}</BODY></DjVuXML>\n'


def tesseract(*pages):
    rows = [TESSERACT_HEADER.split()]
    for number, page in enumerate(pages, 1):
        rows.append([1, number, 0, 0, 0, 0, 0, 0, *PAGE_SIZE, -1, ""])
        for row, line in enumerate(placed(page), 1):
            rows += [[5, number, 1, 1, row, at, *box, 90, text] for at, (text, *box) in enumerate(line, 1)]
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def pdf(*pages, page_keys="", trailer=""):
    """Courier on pages of 1000 by 800 points. The words stand about where `placed` puts them."""
    objects = ["<</Type/Catalog/Pages 2 0 R>>", "", "<</Type/Font/Subtype/Type1/BaseFont/Courier>>"]
    for page in pages:
        lines = enumerate(page.splitlines())
        content = "".join(f"BT /F 16.667 Tf 50 {685 - 30 * row} Td ({line}) Tj ET\n" for row, line in lines)
        content = content or "0 0 9 9 re f"
        objects.append(f"<</Length {len(content)}>>\nstream\n{content}\nendstream")
        objects.append(
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 1000 800]/Contents {len(objects)} 0 R"
            f"/Resources<</Font<</F 3 0 R>>>>{page_keys}>>"
        )
    kids = " ".join(f"{number} 0 R" for number in range(5, len(objects) + 1, 2))
    objects[1] = f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, item in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{item}\nendobj\n"
    end = f"trailer\n<</Root 1 0 R/Size {len(objects) + 1}{trailer}>>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + table + end).encode()


XML_WRITERS = {"alto": alto, "page": page_xml, "abbyy": abbyy, "djvu": djvu}
WRITERS = {**XML_WRITERS, "hocr": hocr, "tesseract": tesseract}
