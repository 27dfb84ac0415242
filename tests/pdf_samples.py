"""One-page PDFs, drawn object by object as OCR engines and typesetters draw them."""

import zlib

# The codes from 128 on stand for these, and the tilde for the ligature of lam and alef.
FOREIGN = "שלוםכהעירلخ日本\u05b8\u0301"


def stream(content, keys=""):
    return f"<<{keys}/Length {len(content)}>>\nstream\n{content}\nendstream"


def shown(text, x, y=700, font="F", across=1):
    """A text object whose letters are 10 points wide. The font `Blank` has no outlines."""
    codes = bytes(128 + FOREIGN.index(sign) if sign in FOREIGN else ord(sign) for sign in text)
    return f"BT /{font} 16.667 Tf {across} 0 0 1 {x} {y} Tm <{codes.hex()}> Tj ET\n"


def drawn(content, more=(), page_keys="", catalog_keys=""):
    """A page of 1000 by 800 points. Further objects are numbered from 10, and /X draws the first."""
    meanings = {**{128 + at: sign for at, sign in enumerate(FOREIGN)}, ord("~"): "لا"}
    pairs = "".join(f"<{code:02x}> <{text.encode('utf-16-be').hex()}>\n" for code, text in meanings.items())
    widths = f"/FirstChar 0/LastChar 255/Widths[{'600 ' * 256}]"
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{catalog_keys}>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 1000 800]/Contents 4 0 R"
        f"/Resources<</Font<</F 5 0 R/Blank 7 0 R>>/XObject<</X 10 0 R>>>>{page_keys}>>",
        stream(content),
        f"<</Type/Font/Subtype/Type1/BaseFont/Courier{widths}/ToUnicode 6 0 R>>",
        stream(
            f"1 begincodespacerange <00> <ff> endcodespacerange {len(meanings)} beginbfchar\n{pairs}endbfchar"
        ),
        f"<</Type/Font/Subtype/Type1/BaseFont/Courier{widths}/Encoding 8 0 R/ToUnicode 9 0 R>>",
        f"<</Differences[0{'/space' * 128}]>>",
        stream(
            "1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <20> <7e> <0020> endbfrange"
        ),
        *more,
    ]
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, item in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{item}\nendobj\n"
    end = f"trailer\n<</Root 1 0 R/Size {len(objects) + 1}>>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + table + end).encode()


def carrying(listed, pinned=b"a note"):
    """A PDF with `a.pdf` attached, and with `b.txt` both attached and pinned to its page."""
    objects = [
        "<</Type/Filespec/F(a.pdf)/EF<</F 11 0 R>>>>",
        stream(zlib.compress(listed).hex() + ">", "/Filter[/ASCIIHexDecode/FlateDecode]"),
        "<</Type/Filespec/F(b.txt)/EF<</F 13 0 R>>>>",
        stream(pinned.decode()),
        "<</Type/Annot/Subtype/FileAttachment/Rect[0 0 9 9]/FS 12 0 R>>",
    ]
    names = "/Names<</EmbeddedFiles<</Names[(a)10 0 R(b)12 0 R]>>>>"
    return drawn(shown("cover", 50), objects, "/Annots[14 0 R]", names)
