"""Opens a PDF with PDFium, which one thread at a time may use."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input

# PDFium is not thread-safe, even across documents: every call, closing included, is made under this lock.
PDFIUM_LOCK = threading.RLock()


@contextmanager
def opened(source: Input) -> Iterator[Any]:
    """The PDF as a `pypdfium2.PdfDocument`, to be used only under `PDFIUM_LOCK`."""
    data = source.seekable("a PDF")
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
