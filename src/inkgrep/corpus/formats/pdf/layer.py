"""The text objects of a page, each by itself, with nothing dropped or merged.

PDFium's text page is made for selecting with a mouse. It drops an object that has no width, as a word of one
invisible letter has; drops letters that stand on the same letters, as a second reading's do; and sorts and
reverses what it takes for a line. So before it looks, each object is given an outline, and is moved far from
those before it, in memory only. The move is a whole number of strides, and so is easily taken back.
"""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from inkgrep.corpus.formats.model import Rectangle

# PDFium compares an object with the five before it, and a letter with the seven before it.
_PLACES = 8
# In sizes of the page. Text may stand off the page by half of this, and still get its true box.
_STRIDE = 4
# PDFium puts this in place of a hyphen and the line end after it.
_HYPHENS = "\ufffe\x02"
# It puts CRLF between two objects. Any other white space is the file's own, or stands for a gap.
_TOKEN = re.compile(rf"[^\s{_HYPHENS}]+[{_HYPHENS}]?|[{_HYPHENS}]|[^\S\r\n]+")
# Three degrees. Up to that, a line is as good as level.
_SLANT = 0.05
# In sizes of the font. A box that is lower is that of a glyph's ink, and not of its font.
_LOWEST_FONT = 0.85
# A letter so many times larger than its font's size is one of a Type 3 font, scaled by the font's own matrix.
_LARGEST_LETTER = 3
# Accents that are glyphs of their own, as TeX draws them, and the marks that they stand for.
_ACCENTS = dict(
    zip(
        "`´ˆ^˜~¯ˉ˘˙¨˚˝ˇ¸˛",
        "\u0300\u0301\u0302\u0302\u0303\u0303\u0304\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328",
        strict=True,
    )
)
_ACCENT = re.compile(f"[{re.escape(''.join(_ACCENTS))}]")
# Keeps the place of an accent that has joined its letter.
_GONE = "\uffff"
# From Hebrew to Arabic Extended-A, and the presentation forms.
RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")

# The part of a matrix that scales and turns: a, b, c, d.
_Linear = tuple[float, float, float, float]


class Piece(NamedTuple):
    """A run of one object's characters, with no white space in it or nothing else.

    `box` is in the PDF's own space. `upright` is the same box with the page turned by `degrees`, so that the
    letters stand up and y runs down. `start` and `end` are measured along the `baseline`, at any slant.
    `size` is that of the font. Of a cluster, a letter with its marks that the file spells out as ActualText,
    PDFium knows only where one mark stands.
    """

    text: str
    indexes: range
    box: Rectangle
    degrees: int
    upright: Rectangle
    start: float
    end: float
    baseline: float
    size: float
    is_cluster: bool


def turned(box: Rectangle, degrees: int) -> Rectangle:
    """From the PDF's own space, whose y runs up, to that of a page turned clockwise, whose y runs down."""
    left, bottom, right, top = box
    if degrees == 90:
        return bottom, left, top, right
    if degrees == 180:
        return -right, bottom, -left, top
    if degrees == 270:
        return -top, -right, -bottom, -left
    return left, -top, right, -bottom


class Layer:
    """Making one moves the page's text, so the page cannot be drawn afterwards."""

    def __init__(self, page: Any) -> None:
        left, bottom, right, top = page.get_bbox()
        self._middle: float = (left + right) / 2
        self._stride: float = _STRIDE * max(right - left, top - bottom, 500)
        self._box, self._matrix = pdfium.FS_RECTF(), pdfium.FS_MATRIX()
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        self._spread(page.raw)
        self._page = page.get_textpage()
        self._raw = self._page.raw
        self.characters = self._characters()
        self.has_right_to_left = bool(RIGHT_TO_LEFT.search(self.characters))
        self._accented: dict[int, str] = {}
        self._join_accents()

    def close(self) -> None:
        self._page.close()

    def _spread(self, page: Any) -> None:
        for number, (text, (a, b, c, d)) in enumerate(self._text_objects(page)):
            pdfium.FPDFTextObj_SetTextRenderMode(text, pdfium.FPDF_TEXTRENDERMODE_STROKE)
            pdfium.FPDFPageObj_SetStrokeWidth(text, 1)
            # The move is along the page's diagonal, whatever the space of the form that holds the object.
            move = number % _PLACES * self._stride / (a * d - b * c or math.inf)
            pdfium.FPDFPageObj_Transform(text, 1, 0, 0, 1, (d - c) * move, (a - b) * move)

    def _text_objects(self, page: Any) -> Iterator[tuple[Any, _Linear]]:
        """In the order of drawing, each with the scale and turn of the forms around it."""
        count = pdfium.FPDFPage_CountObjects(page)
        pending: list[tuple[Any, _Linear]] = [
            (pdfium.FPDFPage_GetObject(page, index), (1, 0, 0, 1)) for index in reversed(range(count))
        ]
        while pending:
            item, outer = pending.pop()
            kind = pdfium.FPDFPageObj_GetType(item)
            if kind == pdfium.FPDF_PAGEOBJ_TEXT:
                yield item, outer
            elif kind == pdfium.FPDF_PAGEOBJ_FORM and pdfium.FPDFPageObj_GetMatrix(item, own := self._matrix):
                a, b, c, d = outer
                inner = (
                    own.a * a + own.b * c,
                    own.a * b + own.b * d,
                    own.c * a + own.d * c,
                    own.c * b + own.d * d,
                )
                indexes = reversed(range(pdfium.FPDFFormObj_CountObjects(item)))
                pending += [(pdfium.FPDFFormObj_GetObject(item, index), inner) for index in indexes]

    def _characters(self) -> str:
        """The text, with each character at the index by which PDFium knows its box."""
        text: str = self._page.get_text_range(errors="replace")
        count = self._page.count_chars()
        if len(text) == count:
            return text
        codes = (pdfium.FPDFText_GetUnicode(self._raw, index) for index in range(count))
        return "".join(chr(code) if 0 < code <= 0x10FFFF else "\ufffd" for code in codes)

    def _join_accents(self) -> None:
        """An accent belongs to the letter next to it in the file, if it is drawn on that letter."""
        characters = list(self.characters)
        for accent in _ACCENT.finditer(self.characters):
            left, bottom, right, top = self.box(at := accent.start())
            for side in range(at + 1, min(at + 4, len(characters))), range(at - 1, max(at - 4, -1), -1):
                base = next((index for index in side if not characters[index].isspace()), None)
                if base is None or not characters[base].isalpha() or characters[base] in _ACCENTS:
                    continue
                if _is_on(((left + right) / 2, (bottom + top) / 2), self.box(base)):
                    letter = self._accented.get(base, characters[base].replace("ı", "i").replace("ȷ", "j"))
                    self._accented[base] = unicodedata.normalize("NFC", letter + _ACCENTS[accent[0]])
                    for index in range(at, base, side.step):
                        characters[index] = characters[index] if characters[index] in "\r\n" else _GONE
                    break
        self.characters = "".join(characters)

    def text(self, indexes: range) -> str:
        text = self.characters[indexes.start : indexes.stop]
        if self._accented:
            text = "".join(map(self._accented.get, indexes, text)).replace(_GONE, "")
        if not text.isascii():
            text = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
        return text[:-1] + "-" if text and text[-1] in _HYPHENS else text

    def box(self, index: int) -> Rectangle:
        """Where a character stood before the move, at the full height of its font."""
        box = self._box
        pdfium.FPDFText_GetLooseCharBox(self._raw, index, box)
        left = box.left
        move = self._move(left)
        return left - move, box.bottom - move, box.right - move, box.top - move

    def _move(self, x: float) -> float:
        return (x - self._middle + self._stride / 2) // self._stride * self._stride

    def _origin(self, index: int) -> tuple[float, float]:
        pdfium.FPDFText_GetCharOrigin(self._raw, index, self._x, self._y)
        move = self._move(x := self._x.value)
        return x - move, self._y.value - move

    def pieces(self) -> Iterator[Piece]:
        for token in _TOKEN.finditer(self.characters):
            start, end = token.span()
            if self._accented:
                start, end = end - len(token[0].lstrip(_GONE)), start + len(token[0].rstrip(_GONE))
            if start < end:
                yield self._piece(range(start, end))

    def _piece(self, indexes: range) -> Piece:
        first, text = indexes[0], self.text(indexes)
        box = last = self.box(first)
        if len(indexes) > 1:
            last = self.box(indexes[-1])
            box = min(box[0], last[0]), min(box[1], last[1]), max(box[2], last[2]), max(box[3], last[3])
        pdfium.FPDFText_GetMatrix(self._raw, first, self._matrix)
        scale = pdfium.FPDFText_GetFontSize(self._raw, first)
        # Which way is up. The way of writing would not tell, since Tesseract mirrors right-to-left text.
        across, up = self._matrix.c * scale, self._matrix.d * scale
        a, b = self._matrix.a, self._matrix.b
        if a * self._matrix.d < b * self._matrix.c and not self.has_right_to_left:
            across, up = -across, -up  # Upside down, for a Type 3 font whose own matrix turns it back.
        degrees = (0 if up >= 0 else 180) if abs(up) >= abs(across) else (90 if across < 0 else 270)
        size, origin, upright = math.hypot(across, up), self._origin(first), turned(box, degrees)
        start, end, baseline = upright[0], upright[2], turned(origin + origin, degrees)[1]
        if max(last[2] - last[0], last[3] - last[1]) > _LARGEST_LETTER * size:
            size = upright[3] - upright[1]
        if min(abs(a), abs(b)) > _SLANT * max(abs(a), abs(b)):
            # The box around a slanted letter is too wide, but its middle is the letter's.
            length, (x, y) = math.hypot(a, b), self._origin(indexes[-1])
            start, baseline = (
                (origin[0] * a + origin[1] * b) / length,
                (origin[0] * b - origin[1] * a) / length,
            )
            end = ((last[0] + last[2] - x) * a + (last[1] + last[3] - y) * b) / length
        is_cluster = upright[3] - upright[1] < _LOWEST_FONT * size and any(map(is_mark, text))
        if is_cluster:
            upright = upright[0], baseline - size, upright[2], baseline + size / 4
        return Piece(text, indexes, box, degrees, upright, start, end, baseline, size, is_cluster)


def _is_on(point: tuple[float, float], box: Rectangle) -> bool:
    """Well inside it, and not at the edge that it shares with a neighbour."""
    (x, y), (left, bottom, right, top) = point, box
    return abs(2 * x - left - right) < 0.8 * (right - left) and abs(2 * y - bottom - top) < 0.8 * (
        top - bottom
    )


def is_mark(character: str) -> bool:
    """Whether it is an accent or a vowel sign, which belongs to a letter."""
    return unicodedata.category(character).startswith("M")
