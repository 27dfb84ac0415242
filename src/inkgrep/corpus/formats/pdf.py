"""The text layer of a PDF, in the order in which it is stored. Boxes are in points, on the page as shown."""

import math
import re
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, page_of_words

# PDFium is not thread-safe, even across documents: every call, closing included, is made under this lock.
PDFIUM_LOCK = threading.RLock()
# A PDF is read from its end, so one that comes from an archive or a pipe has to be held in memory.
LARGEST_PDF_IN_MEMORY = 512 << 20

# PDFium puts this in place of a hyphen and the line end after it.
_BROKEN = "\ufffe\x02"
_TOKEN = re.compile(rf"[^\s{_BROKEN}]+[{_BROKEN}]?|[\r\n]+")


def pages(source: Input) -> Iterator[Page]:
    has_text = False
    unread: list[int] = []
    with opened(source) as document:
        with PDFIUM_LOCK:
            count = len(document)
        for number in range(1, count + 1):
            try:
                with (
                    PDFIUM_LOCK,
                    closing(document[number - 1]) as page,
                    closing(page.get_textpage()) as layer,
                ):
                    lines, size = _lines(page, layer), page.get_size()
                    if not any(lines) and pdfium.FPDFPage_CountObjects(page.raw):
                        unread.append(number)
            except pypdfium2.PdfiumError:
                source.fault(f"page {number} of the PDF is damaged")
                continue
            has_text = has_text or any(lines)
            yield page_of_words(number, lines, size)
    if not has_text and not source.faults:
        raise DamagedError("the PDF has no text layer; run OCR on it first")
    if unread:
        source.warn(f"no text layer on {len(unread)} of the PDF's {count} pages, first on page {unread[0]}")


@contextmanager
def opened(source: Input) -> Iterator[Any]:
    """The PDF as a `pypdfium2.PdfDocument`, to be used only under `PDFIUM_LOCK`."""
    data = source.stream if source.is_whole_file() else _in_memory(source)
    with PDFIUM_LOCK:
        try:
            document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if pdfium.FPDF_GetLastError() in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
                raise DamagedError("the PDF is encrypted, and needs a password") from error
            raise DamagedError("the PDF is truncated or damaged") from error
    try:
        yield document
    finally:
        with PDFIUM_LOCK:
            document.close()


def _in_memory(source: Input) -> bytes:
    blocks, size = [], 0
    for block in source.blocks():
        blocks.append(block)
        size += len(block)
        if size > LARGEST_PDF_IN_MEMORY:
            raise DamagedError(
                f"refused: past the limit of {LARGEST_PDF_IN_MEMORY >> 20} MB for a PDF "
                "in an archive or a pipe; unpack it first"
            )
    return b"".join(blocks)


def _turned(box: Rectangle, bounds: Rectangle, degrees: int) -> Rectangle:
    """From the PDF's own space, whose y runs up, to points from the top left of the turned page."""
    left, bottom, right, top = box[0] - bounds[0], box[1] - bounds[1], box[2] - bounds[0], box[3] - bounds[1]
    width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
    if degrees == 90:
        return bottom, left, top, right
    if degrees == 180:
        return width - right, bottom, width - left, top
    if degrees == 270:
        return height - top, width - right, height - bottom, width - left
    return left, height - top, right, height - bottom


def _lines(page: Any, layer: Any) -> list[list[Word]]:
    bounds, shown = page.get_bbox(), page.get_rotation()
    lines: list[list[Word]] = [[]]
    previous, upright = None, 0
    for token in _TOKEN.finditer(_characters(layer)):
        word, rectangle = token[0], None
        if word.isspace():
            lines.append([])
            continue
        if box := _box(layer.raw, token.start(), token.end() - 1):
            # The turn that makes this word stand upright need not be that of the page.
            if not lines[-1] or previous is None:
                slant = math.degrees(pdfium.FPDFText_GetCharAngle(layer.raw, token.start()))
                upright, previous = round(-slant / 90) % 4 * 90 if math.isfinite(slant) else 0, None
            if previous and _starts_line(previous, _turned(box, bounds, upright)):
                lines.append([])
            previous = _turned(box, bounds, upright)
            rectangle = from_corners([round(side, 2) for side in _turned(box, bounds, shown)])
        if not word.isascii():
            word = word.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
        if word[-1] in _BROKEN:
            lines[-1].append((word[:-1] + "-", rectangle))
            lines.append([])
        else:
            lines[-1].append((word + " ", rectangle))
    return lines


def _box(layer: Any, first: int, last: int) -> Rectangle | None:
    """Around two characters, at the full height of their font."""
    box, corners = pdfium.FS_RECTF(), []
    for index in (first, last):
        if pdfium.FPDFText_GetLooseCharBox(layer, index, box):
            corners += [box.left, box.bottom, box.right, box.top]
    return from_corners(corners)


def _characters(layer: Any) -> str:
    """The text, with each character at the index by which PDFium knows its box."""
    text: str = layer.get_text_range(errors="replace")
    count = layer.count_chars()
    if len(text) == count:
        return text
    codes = (pdfium.FPDFText_GetUnicode(layer.raw, index) for index in range(count))
    return "".join(chr(code) if 0 < code <= 0x10FFFF else "\ufffd" for code in codes)


def _starts_line(before: Rectangle, after: Rectangle) -> bool:
    """PDFium runs tightly set lines together, which would hide a word broken between them."""
    height = max(before[3] - before[1], after[3] - after[1])
    drop = (after[1] + after[3] - before[1] - before[3]) / 2
    return abs(drop) > height or (after[0] < before[0] and drop > height / 4)
