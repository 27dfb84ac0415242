"""What was typed into a PDF's form fields, or onto its pages. Neither is part of a page's content."""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import pypdfium2.raw as pdfium

from inkgrep.corpus.formats.model import Word, from_corners
from inkgrep.corpus.formats.pdf.opening import PDFIUM_LOCK

_WITH_TEXT = (pdfium.FPDF_FORMFIELD_TEXTFIELD, pdfium.FPDF_FORMFIELD_COMBOBOX, pdfium.FPDF_FORMFIELD_LISTBOX)


@contextmanager
def form_of(document: Any) -> Iterator[Any]:
    """PDFium's handle on the fields, by which a value is found wherever in their tree it is kept."""
    callbacks = pdfium.FPDF_FORMFILLINFO(version=1)
    with PDFIUM_LOCK:
        form = pdfium.FPDFDOC_InitFormFillEnvironment(document.raw, callbacks)
    try:
        yield form
    finally:
        with PDFIUM_LOCK:
            pdfium.FPDFDOC_ExitFormFillEnvironment(form)


def typed_lines(page: Any, form: Any) -> list[list[Word]]:
    """Each line has the box of its whole field, in the PDF's own space."""
    lines: list[list[Word]] = []
    for index in range(pdfium.FPDFPage_GetAnnotCount(page.raw)):
        annotation = pdfium.FPDFPage_GetAnnot(page.raw, index)
        try:
            if text := _typed(annotation, form).strip():
                box = pdfium.FS_RECTF()
                pdfium.FPDFAnnot_GetRect(annotation, box)
                corners = from_corners([box.left, box.bottom, box.right, box.top])
                lines += [[(line, corners)] for line in text.splitlines()]
        finally:
            pdfium.FPDFPage_CloseAnnot(annotation)
    return lines


def _typed(annotation: Any, form: Any) -> str:
    kind = pdfium.FPDFAnnot_GetSubtype(annotation)
    if kind == pdfium.FPDF_ANNOT_FREETEXT:
        return _string(partial(pdfium.FPDFAnnot_GetStringValue, annotation, b"Contents"))
    if kind != pdfium.FPDF_ANNOT_WIDGET:
        return ""
    field = pdfium.FPDFAnnot_GetFormFieldType(form, annotation)
    if field in _WITH_TEXT:
        return _string(partial(pdfium.FPDFAnnot_GetFormFieldValue, form, annotation))
    # A widget that the form does not list, as after pages were merged, may still hold a value.
    if field < 0 and _string(partial(pdfium.FPDFAnnot_GetStringValue, annotation, b"FT")) in ("Tx", "Ch"):
        return _string(partial(pdfium.FPDFAnnot_GetStringValue, annotation, b"V"))
    return ""


def _string(get: Callable[[Any, int], int]) -> str:
    """PDFium tells the size of a string when it is given no room for it."""
    buffer = ctypes.create_string_buffer(size := get(None, 0))
    get(ctypes.cast(buffer, ctypes.POINTER(pdfium.FPDF_WCHAR)), size)
    return buffer.raw[:-2].decode("utf-16-le", "replace")
