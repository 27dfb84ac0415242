"""What was typed into a PDF's form fields and annotations. Neither is part of a page's content."""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import pypdfium2.raw as pdfium

from inkgrep.corpus.escapes import unescaped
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
    for annotation in annotations(page):
        if text := _typed(annotation, form).strip():
            box = pdfium.FS_RECTF()
            pdfium.FPDFAnnot_GetRect(annotation, box)
            corners = from_corners([box.left, box.bottom, box.right, box.top])
            lines += [[(line, corners)] for line in text.splitlines()]
    return lines


def annotations(page: Any) -> Iterator[Any]:
    """Each is open until the next is asked for."""
    for index in range(pdfium.FPDFPage_GetAnnotCount(page.raw)):
        annotation = pdfium.FPDFPage_GetAnnot(page.raw, index)
        try:
            yield annotation
        finally:
            pdfium.FPDFPage_CloseAnnot(annotation)


def _typed(annotation: Any, form: Any) -> str:
    def value(key: bytes) -> str:
        return string_of(partial(pdfium.FPDFAnnot_GetStringValue, annotation, key))

    kind = pdfium.FPDFAnnot_GetSubtype(annotation)
    if kind == pdfium.FPDF_ANNOT_POPUP:  # A window for the text of another annotation.
        return ""
    if kind != pdfium.FPDF_ANNOT_WIDGET:
        if (text := value(b"Contents")) or not (rich := value(b"RC").encode(errors="replace")):
            return text
        return (plain.text if (plain := unescaped(rich, "xml")) else rich).decode()
    field = pdfium.FPDFAnnot_GetFormFieldType(form, annotation)
    if field in _WITH_TEXT:
        # A list shows the label of an option, and may store a code for it.
        shown = [
            string_of(partial(pdfium.FPDFAnnot_GetOptionLabel, form, annotation, option))
            for option in range(pdfium.FPDFAnnot_GetOptionCount(form, annotation))
            if pdfium.FPDFAnnot_IsOptionSelected(form, annotation, option)
        ]
        stored = string_of(partial(pdfium.FPDFAnnot_GetFormFieldValue, form, annotation))
        return "\n".join(dict.fromkeys([*shown, stored]))
    # A widget that the form does not list, as after pages were merged, may still hold a value.
    return value(b"V") if field < 0 and value(b"FT") in ("Tx", "Ch") else ""


def string_of(get: Callable[[Any, int], int]) -> str:
    """PDFium tells the size of a string when it is given no room for it."""
    buffer = ctypes.create_string_buffer(size := get(None, 0))
    get(ctypes.cast(buffer, ctypes.POINTER(pdfium.FPDF_WCHAR)), size)
    return buffer.raw[:-2].decode("utf-16-le", "replace")
