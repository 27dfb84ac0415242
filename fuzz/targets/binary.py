"""PDF and Parquet. An input with neither signature is the content of a page, so that it is always drawn."""

import datetime
import io
import json
from contextlib import suppress

import pyarrow
import pyarrow.parquet
from pdf_samples import carrying, drawn, shown, stream
from targets.formats import check_document

from inkgrep.corpus import formats
from inkgrep.corpus.containers.member import Attached
from inkgrep.corpus.document import DamagedError, Document, ReadOptions

OPERATORS = "BT ET Tj TJ Td Tm Tz Tc Tw Ts Tr T* cm q Q EMC /F /Blank /X Do <80818283> <7e> <2d> <20> <8c8b>"
PHRASES = [
    "/Span<</ActualText<feff05d005b8d835dd38>>>BDC ",
    "/ReversedChars BMC ",
    "0 0 0 0 0 0 cm ",
    "/X Do ",
]
NUMBERS = ["0", "-1", "1", "0.00001", "99999999999", "-700", "3" + "0" * 38, "701", "60"]
WORDS = [*OPERATORS.split(), *PHRASES, *NUMBERS * 3]
FORM = stream(shown("in a form", 50, 600), "/Subtype/Form/BBox[0 0 999 999]/Matrix[0 1 -1 0 800 0]")
FIELD = "<</Type/Annot/Subtype/Widget/FT/Ch/T(a)/V(1)/Opt[[(1)(Mrs B)]]/Rect[1 2 30 40]>>"
ROWS = [
    {"text": "a b", "day": datetime.date(1916, 1, 2), "page": {"lines": [b"c"], "n": 1.5}},
    {"text": None},
]


def seeds():
    contents = [
        shown("a rail-", 50) + shown("way", 50, 680) + shown("wag", 50, 679) + "/X Do",
        "".join(shown("the corn market", x, y) for y in (700, 680, 660) for x in (50, 300)),
        shown("Mu", 50) + shown("\xc8", 60) + shown("ller", 70),
        shown("םולש 12 a ل~خ", 50) + shown("היעל", 400, across=-1) + shown("日", 9, 99) + shown("本", 9, 82),
        shown("J", 50, font="Blank") + "BT /F 9 Tf 70 700 Td [(a) -900 (b) 500 (b)] TJ ET",
    ]
    whole = drawn(contents[0], [FORM, FIELD], "/Rotate 90/Annots[11 0 R]", "/AcroForm<</Fields[11 0 R]>>")
    tables = []
    for compression in ("none", "snappy"):
        pyarrow.parquet.write_table(
            pyarrow.Table.from_pylist(ROWS), saved := io.BytesIO(), compression=compression
        )
        tables.append(saved.getvalue())
    return [*(content.encode() for content in contents), whole, carrying(b"a"), *tables]


def as_file(data):
    return data if data.startswith((b"PAR1", b"%PDF")) else drawn(data.decode("ascii", "ignore"), [FORM])


def check(data):
    if data.startswith(b"PAR1"):
        format, options = "parquet", ReadOptions(field="text", keep=("day", "page", "page.lines"))
    else:
        format, options = "pdf", ReadOptions()
    for item in formats.read(format, "a", io.BytesIO(as_file(data)), options):
        if isinstance(item, Document):
            json.dumps(item.fields, allow_nan=False)
            check_document(item)
        elif isinstance(item, Attached):
            with suppress(DamagedError):
                list(item.members)
