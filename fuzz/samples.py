"""A small file of every format, and every way to pack one."""

import bz2
import gzip
import lzma
import tarfile
import zipfile

import ocr_samples
import zstandard
from corpus.files import tarred, zipped

PAGES = "Mrs. Bil-\nlington sang", "at the café"
TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>A</title></teiHeader>
<facsimile><surface xml:id="s" lrx="9" lry="9"><graphic url="a.png"/>
<zone xml:id="z" ulx="1" uly="1" lrx="5" lry="5"/></surface></facsimile>
<text><body><pb n="1" facs="#s"/><p><lb facs="#z"/>Bil<lb break="no"/>lington <note>a</note>
<choice><sic>fang</sic><corr>sang</corr></choice></p></body></text></TEI>"""
BROKEN_WORD = ocr_samples.alto_lines(
    ocr_samples.string("Bil", SUBS_TYPE="HypPart1", SUBS_CONTENT="Billington") + '<HYP CONTENT="-"/>',
    ocr_samples.string("lington", SUBS_TYPE="HypPart2", SUBS_CONTENT="Billington"),
)
ORDERED_ALTO = ocr_samples.alto_file(
    f'<TextBlock ID="a" IDNEXT="b">{BROKEN_WORD}</TextBlock><TextBlock ID="b">{BROKEN_WORD}</TextBlock>',
    head='<ReadingOrder><OrderedGroup><ElementRef REF="b"/></OrderedGroup></ReadingOrder>',
)
ORDERED_PAGE = ocr_samples.page_file(
    '<Page><ReadingOrder><OrderedGroup><RegionRefIndexed index="0" regionRef="r"/></OrderedGroup>'
    '</ReadingOrder><TextRegion id="r"><TextLine><Coords points="1,2 3,4"/><TextEquiv index="1">'
    "<Unicode>sang</Unicode></TextEquiv></TextLine></TextRegion></Page>"
)
RECORDS = ['{"text": "Mrs.\\nB", "a": {"text": [1]}}\n{"text": null}\n', 'id,text\n1,"Mrs.\nB"\n2,sang\n']


def files():
    texts = [write(*PAGES) for write in ocr_samples.WRITERS.values()]
    texts += [TEI, ORDERED_ALTO, ORDERED_PAGE, *RECORDS]
    plain = [("Le café était fermé.\r\n" * 3).encode(name) for name in ("utf-8-sig", "utf-16", "cp1252")]
    return [*(text.encode() for text in texts), texts[0].encode("utf-16"), *plain, ocr_samples.pdf(*PAGES)]


def packed(rng, data):
    """The bytes in one more container."""
    members = {rng.choice(["a", "b/é.xml", "c!d.csv", "e" * 120]): data, "z.txt": b"the end\n"}
    method = rng.choice([zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
    return rng.choice(
        [
            lambda: gzip.compress(data, mtime=0),
            lambda: bz2.compress(data, 1),
            lambda: lzma.compress(data, preset=0),
            lambda: zstandard.compress(data),
            lambda: (
                tarred(members, rng.choice([tarfile.PAX_FORMAT, tarfile.GNU_FORMAT])).rstrip(b"\0")
                + bytes(1536)
            ),
            lambda: zipped(members, method, piped=rng.chance(0.5), zip64=rng.chance(0.3)),
            lambda: zipped(members),
        ]
    )()
