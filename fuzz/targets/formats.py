"""Formats, containers and decoding. Any file gives valid text with sane boxes, or a problem."""

import json
import re
from dataclasses import astuple
from pathlib import Path

import samples
from choices import Choices

from inkgrep.corpus import formats
from inkgrep.corpus.document import DamagedError, Document, ReadOptions, Source
from inkgrep.corpus.formats.layout import Layout
from inkgrep.corpus.read import documents

# An input starts with this many bytes, which choose its name, its containers and the options.
HEADER = 16
NAMES = ["page", "page.xml", "page.csv", "page.tsv", "page.jsonl", "page.json", "page.pdf", "page.html"]
ENCODINGS = ["utf-8", "utf-16", "utf-32", "latin-1", "cp1252", "shift_jis", "utf-7", "gb18030"]
# The tags and attributes that the readers know are the short strings in their source.
SOURCE = "".join(path.read_text() for path in sorted(Path(formats.__file__).parent.glob("*.py")))
KNOWN = sorted(set(re.findall(r'"([A-Za-z_:-]{1,24})"', SOURCE)))
SYNTAX = r"""
-1 0 1e39 1e999 nan inf 4294967296 1.5 ² ١ , ; " ' [ { null & &#0; &#10; &#13; &#xD800; &nbsp; &e; é ¬
\ud800 \u0000 \r <!--a--> <?a?> <![CDATA[a]]> utf-16 utf-7 idna rot13 hex undefined punycode
"""
VALUES = [*SYNTAX.split(), "", *" \t\n\r\0", "9" * 5000, "[" * 2000, '<!DOCTYPE a [<!ENTITY e "<b>c</b>">]>']
WORDS = [*VALUES * 12, *(form.format(word) for word in KNOWN for form in ("{}", "<{}/>", ' {}="1" '))]


def seeds():
    headers = [b"\xfe" * HEADER, b"\0" + b"\xfe" * (HEADER - 1), b"\xfe" * 3 + b"\0" * (HEADER - 3)]
    return [header + data for data in samples.files() for header in headers]


def check(data):
    rng, content = Choices(data[:HEADER] + data[HEADER:][-8:]), data[HEADER:]
    field, forced, encoded, packed = (rng.chance(share) for share in (0.2, 0.2, 0.1, 0.4))
    options = ReadOptions(
        field="text" if field else None,
        format=rng.choice(formats.FORMATS) if forced else None,
        encoding=rng.choice(ENCODINGS) if encoded else None,
        binary_as_text=rng.chance(0.1),
        use_index=False,
    )
    path = Path(rng.choice(NAMES))
    # From here on any change to the content gives other containers, and other damage to them.
    rng = Choices(b"")
    rng.seed(data)
    for _ in range(packed * rng.choice([1, 1, 2, 3])):
        content = samples.packed(rng, content)
        content = rng.damaged(content) if rng.chance(0.5) else content
    path.write_bytes(content)
    for item in documents(Source(str(path), len(content)), options):
        if isinstance(item, Document):
            check_document(item)


def check_document(document):
    text = b""
    try:
        for chunk in document.chunks:
            chunk.decode()
            text += chunk
    except DamagedError:
        pass
    assert b"\r\n" not in text
    if isinstance(document.layout, Layout):
        stored = Layout.from_bytes(document.layout.to_bytes())
        for span in (0, len(text)), (len(text) // 2, len(text) // 2 + 1):
            page, boxes = document.layout.place(*span)
            assert stored.place(*span) == (page, boxes)
            assert all(box.width >= 0 and box.height >= 0 for box in boxes), boxes
            json.dumps([astuple(box) for box in boxes], allow_nan=False)
