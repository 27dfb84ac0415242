"""The text layer of a PDF, in its stored order but for columns. Boxes are in points, on the page as shown.

PDFium parses the file and decodes its fonts, but its own way of making lines loses text. So `layer` has it
give each text object by itself, `lines` joins those into words and lines by where they stand, and `bidi` puts
right-to-left lines in the order of reading. `fields` adds forms and annotations, and `attachments` the files
that a PDF carries.
"""

from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.columns import in_columns
from inkgrep.corpus.formats.model import Page, Word, from_corners, page_of_words
from inkgrep.corpus.formats.pdf.attachments import attachments, pinned
from inkgrep.corpus.formats.pdf.fields import form_of, typed_lines
from inkgrep.corpus.formats.pdf.layer import Layer, turned
from inkgrep.corpus.formats.pdf.lines import lines_of
from inkgrep.corpus.formats.pdf.opening import PDFIUM_LOCK, opened

__all__ = ["PDFIUM_LOCK", "opened", "pages"]


def pages(source: Input) -> Iterator[Page]:
    has_text = False
    unread: list[int] = []
    with_files: list[int] = []
    with opened(source) as document, form_of(document) as form:
        with PDFIUM_LOCK:
            count, has_files = len(document), document.count_attachments() > 0
        for number in range(1, count + 1):
            try:
                with PDFIUM_LOCK, closing(document[number - 1]) as page:
                    with closing(Layer(page)) as layer:
                        lines = lines_of(layer)
                    if not lines and pdfium.FPDFPage_CountObjects(page.raw):
                        unread.append(number)
                    lines = in_columns(_as_shown(lines, page)) + _as_shown(typed_lines(page, form), page)
                    size = page.get_size()
                    if pinned(page):
                        with_files.append(number)
            except pypdfium2.PdfiumError:
                source.fault(f"page {number} of the PDF is damaged")
                continue
            has_text = has_text or bool(lines)
            yield page_of_words(number, lines, size)
    if has_files or with_files:
        source.attached = attachments(source, with_files)
    if not has_text and not source.faults and (unread or not source.attached):
        raise DamagedError("the PDF has no text layer; --reread reads its scans")
    if unread:
        pages = f"{len(unread)} of the PDF's {count} pages, first on page {unread[0]}"
        source.warn(f"no text layer on {pages}; --reread reads them")


def _as_shown(lines: list[list[Word]], page: Any) -> list[list[Word]]:
    """From the PDF's own space to points from the top left of the page, as a viewer turns it."""
    degrees = page.get_rotation()
    x, y, _, _ = turned(page.get_bbox(), degrees)

    def shown(word: Word) -> Word:
        if word[1] is None:
            return word
        left, top, right, bottom = turned(word[1], degrees)
        sides = left - x, top - y, right - x, bottom - y
        return word[0], from_corners([round(side, 2) for side in sides])

    return [list(map(shown, line)) for line in lines]
