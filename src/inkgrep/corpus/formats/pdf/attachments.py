"""The files that a PDF carries: its own, as in a portfolio, and those that are pinned to a page."""

import ctypes
from contextlib import closing
from functools import partial
from typing import Any

import pypdfium2.raw as pdfium

from inkgrep.corpus.containers.expansion import EXPANSION_ALLOWANCE
from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.pdf.fields import annotations, string_of
from inkgrep.corpus.formats.pdf.opening import PDFIUM_LOCK, opened
from inkgrep.corpus.streams import Stream


def pinned(page: Any) -> list[Any]:
    """The files of a page. Their handles belong to the document, and outlast the page."""
    return list(filter(None, map(pdfium.FPDFAnnot_GetFileAttachment, annotations(page))))


def attachments(source: Input, pages: list[int]) -> Members:
    """The PDF is opened again, so that only one of its files is in memory at a time."""
    with opened(source) as document:
        for file in _files(document, pages):
            with PDFIUM_LOCK:
                member = _member(file)
            yield member


def _files(document: Any, pages: list[int]) -> list[Any]:
    with PDFIUM_LOCK:
        files = [pdfium.FPDFDoc_GetAttachment(document.raw, at) for at in range(document.count_attachments())]
        for number in pages:
            with closing(document[number - 1]) as page:
                files += pinned(page)
    # One file may be both listed and pinned.
    return list({ctypes.addressof(file.contents): file for file in files if file}.values())


def _member(file: Any) -> Member:
    name, size = string_of(partial(pdfium.FPDFAttachment_GetName, file)) or "attachment", ctypes.c_ulong()
    if not pdfium.FPDFAttachment_GetFile(file, None, 0, size):
        return Member(name, Stream.failing("the PDF names this file, but does not hold it"))
    if size.value > EXPANSION_ALLOWANCE:
        limit = f"{EXPANSION_ALLOWANCE >> 20} MB for the files attached to a PDF"
        raise DamagedError(f"refused: past the limit of {limit}; save them from it first")
    buffer = ctypes.create_string_buffer(size.value)
    pdfium.FPDFAttachment_GetFile(file, buffer, size.value, size)
    return Member(name, Stream([data := buffer.raw], expanded=True), whole=data)
