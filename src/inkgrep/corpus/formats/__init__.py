"""Readers for the formats in which OCR is handed out.

A format is one module here, named in one of the two tables below, with a rule in `signatures` that knows
it by its content. Nothing is imported until a file needs it: most searches meet only plain text.
"""

from collections.abc import Iterator
from importlib import import_module
from typing import BinaryIO

from inkgrep.corpus.document import Document, Problem, ReadOptions, Skipped

# Each of these modules has `pages(source: Input) -> Iterator[Page]`.
_OF_PAGES = ("alto", "hocr", "page", "abbyy", "djvu", "tesseract", "tei", "pdf")
# Each of these has `records(source: Input, field: str) -> Iterator[str]`.
_OF_RECORDS = ("jsonl", "csv")
FORMATS = ("text", *_OF_PAGES, *_OF_RECORDS)

# What any of them may open with, after white space. Byte-order marks and NUL stand for wider encodings.
_OPENINGS = (b"<", b"%PDF-", b"level\t", b"l\0", b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"\0")


def detect(head: bytes, name: str, options: ReadOptions) -> str | None:
    """The format of a file that starts with these bytes, or None for plain text."""
    if options.format:
        return None if options.format == "text" else options.format
    if options.field is None and not (head.lstrip().startswith(_OPENINGS) or name.endswith((".pdf", ".PDF"))):
        return None
    from inkgrep.corpus.formats.signatures import recognise

    return recognise(head, name, options)


def read(
    format: str, path: str, stream: BinaryIO, options: ReadOptions
) -> Iterator[Document | Problem | Skipped]:
    """The documents in a file, and whatever is wrong with it. The text before any damage is kept."""
    from inkgrep.corpus.formats.assembly import Input, document_of_pages, documents_of_records

    reader = import_module(f"{__name__}.{format}")
    source = Input(path, stream, options)
    if format in _OF_PAGES:
        yield from document_of_pages(source, format, reader.pages(source))
    elif options.field is None:
        yield Problem(path, f"the format {format} needs --field NAME, to say which field holds the text")
    else:
        yield from documents_of_records(source, format, reader.records(source, options.field))
