"""HTML, EPUB, RTF, office files, MiniOCR, Olive, DjVu and second readings. `formats` says what must hold."""

import io
import re
import zipfile
from pathlib import Path

import document_samples as made
import ocr_samples
from corpus.files import zipped
from targets.formats import VALUES, check_document

from inkgrep.corpus import formats
from inkgrep.corpus.document import Document, ReadOptions, Source
from inkgrep.corpus.read import documents

# A package is fuzzed unzipped, with a line like this before each part.
PART = re.compile(rb"^== (.{1,40})\n", re.MULTILINE)
SOURCE = "".join(path.read_text() for path in sorted(Path(formats.__file__).parent.rglob("*.py")))
KNOWN = sorted(set(re.findall(r'"([A-Za-z_:-]{1,24})"', SOURCE)))
FORMS = "{}", "<{}/>", "<{}>", "<{0}>a b</{0}>", "<w:{0}>a</w:{0}>", ' {}="1" ', "<i class='{}'>a</i>"
WORDS = [*VALUES * 30, *["⇿", "../", "%00"] * 30, *(form.format(word) for word in KNOWN for form in FORMS)]
WORDS += [rf"{form}\{word} " for word in [*KNOWN, "u-9", "uc0", "bin2", "f1", "'e9"] for form in ("", "{")]

RTF = r"""{\rtf1\ansicpg1250{\fonttbl{\f1\fcharset128 A;}}{\header a}Bil\-l\'e9{\footnote b\par}\page
{\f1\'83A}\u233?{\shp{\*\shpinst{\shptxt c}}}{\pict\bin1 }}{\field{\*\fldinst d}{\fldrslt e}}\cell}"""
HTML = """<html><head><title>A</title><script>b</script></head><body><p>rail-\nway <img alt="T"><br>
<span epub:type="pagebreak">7</span><a role="doc-noteref">1</a><![CDATA[c]]></p><pre>d\ne</pre>
</body></html>"""
NOTE = f'<w:footnote w:id="1"><w:p>{made.run("note")}</w:p></w:footnote>'
PARAGRAPH = f"""<w:p>{made.run("Mrs")}<w:tab/><w:footnoteReference w:id="1"/><w:br w:type="page"/>
<w:txbxContent><w:p>{made.run("box")}</w:p></w:txbxContent>{made.run("Bell")}</w:p>"""
ODT = """<text:p text:style-name="P">Mrs<text:s/><text:note><text:note-citation>1</text:note-citation>
<text:p>note</text:p></text:note><text:soft-page-break/>Bell</text:p>"""
SINGLE_FILES = [
    HTML,
    RTF,
    '<ocr><p wh="10 20"><b><l><w x="1 2 3 4">a⇿b</w> <w x=".1 .2 .3 .4">c</w></l></b></p></ocr>',
    """<XMD-entity><Primitive><L/><W BOX="1 2 3 4" NS="y">a</W><Q BOX="1 2 3 4">b</Q><L/><q>c</q><QW>bd</QW>
    </Primitive></XMD-entity>""",
    """<html><div class="ocr_page"><p title="order 2"><b class="ocr_dropcap"><img alt="B"></b>
    <i class="ocrx_word" title="poly 1 2 3 4">e<span class="alternatives"><ins>l</ins><del>i</del></span>
    </i></p>
    <p title="order 1"><![CDATA[a]]></p></div></html>""",
    """<TEI><sourceDoc><surface ulx="1" uly="1" lrx="9" lry="9"><graphic url="a"/>
    <zone xml:id="z" points="2,2 3,3">a
    <line><zone>b</zone></line></zone></surface></sourceDoc><text><p><w facs="#z">c</w><subst><del>d</del>
    <add>e</add></subst><app><rdgGrp><lem>f</lem><rdg>g<lb/>h</rdg></rdgGrp><note>i</note></app></p></text></TEI>""",
    ocr_samples.alto_file(
        """<TextLine><String ID="a" CONTENT="ox"><ALTERNATIVE>or</ALTERNATIVE><Glyph ID="g" CONTENT="o">
        <Variant CONTENT="a"/></Glyph></String><SP/><String ID="b" CONTENT="is"/></TextLine>""",
        head='<ReadingOrder><OrderedGroup REF="a"><ElementRef REF="b g"/></OrderedGroup></ReadingOrder>',
    ),
    ocr_samples.page_file(
        "<Page><TextRegion><TextLine><Word>{0}</Word>{0}</TextLine><TextLine/>{0}</TextRegion></Page>".format(
            "<TextEquiv><Unicode>a b</Unicode></TextEquiv><TextEquiv><Unicode>a c\nd</Unicode></TextEquiv>"
        )
    ),
    ocr_samples.abbyy_file(
        """<page><line><formatting><wordRecVariants><wordRecVariant><variantText>or</variantText></wordRecVariant>
        </wordRecVariants><charParams>o<charRecVariant>a</charRecVariant></charParams></formatting></line></page>"""
    ),
]


def seeds():
    workbook = zipfile.ZipFile(io.BytesIO(made.xlsx(A=[["text", 1.5], ["a", True]])))
    packages = [
        made.docx_parts(PARAGRAPH, footnotes=NOTE, header=PARAGRAPH, chart="<w:v>a</w:v>", aFChunk="b"),
        made.ods_parts(A=[["text", 1], ["a\nb", None]]),
        {name: workbook.read(name).decode() for name in workbook.namelist() if "theme" not in name},
        made.odt_parts(ODT),
        made.epub_parts(HTML, "<p>two</p>"),
    ]
    texts = ["".join(f"== {name}\n{text}\n" for name, text in parts.items()) for parts in packages]
    djvu = made.djvu_book(made.djvu_page("the café"), made.djvu_page(""))
    return [*(text.encode() for text in texts + SINGLE_FILES), *map(made.package, packages), djvu]


def as_file(data):
    if not PART.match(data):
        return data
    _, *pieces = PART.split(data)
    names = [name.decode("latin-1").replace("\0", "") or "a" for name in pieces[::2]]
    return zipped(dict(zip(names, pieces[1::2], strict=True)), zipfile.ZIP_STORED)


def check(data):
    size = Path("book").write_bytes(as_file(data))
    options = ReadOptions(use_index=False, field="text" if size % 5 == 0 else None)
    for item in documents(Source("book", size), options):
        if isinstance(item, Document):
            item.chunks = list(item.chunks) if item.layout else item.chunks
            check_document(item)
            if item.layout:
                text = b"".join(item.chunks)
                for start, end, other in item.layout.alternatives():
                    assert text[start:end].decode().strip() and b"\n" not in text[start:end]
                    assert other.encode() and "\n" not in other
