"""Readers for the formats in which OCR is handed out.

A format is one module and one line in `registry`, by which `signatures` knows it from its content. A reader
gives pages (`model`) or records, and `assembly` makes documents of them: running text, and a `layout` that
leads back from the text to pages and boxes. `services` reads the JSON of OCR services, `pdf` text layers,
and `records` data sets. No reader is imported until a file needs it: most searches meet only plain text.
"""

from collections.abc import Iterator
from importlib import import_module
from typing import TYPE_CHECKING, BinaryIO

from inkgrep.corpus.document import Document, Problem, ReadOptions, Skipped
from inkgrep.corpus.formats.registry import BY_NAME, BYTES, PLAIN_TEXT, REGISTRY, Identity, Peek
from inkgrep.corpus.streams import HEAD_SIZE

if TYPE_CHECKING:
    from inkgrep.corpus.containers.member import Attached

FORMATS = ("text", *BY_NAME)

# What any format may open with, after white space. Byte-order marks and NUL stand for wider encodings.
_OPENINGS = (
    *(b"<", b"{", b"[", b'"{', b'"[', b"%PDF-", b"l\0", b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"\0"),
    *(format.opening.encode("latin-1") for format in REGISTRY if format.syntax == BYTES),
)
# A file with such a name may open with anything.
_TELLING_SUFFIXES = (".pdf", ".xml", ".html", ".htm", ".xhtml", ".json", ".jsonl", ".ndjson")


def identify(head: bytes, name: str, options: ReadOptions, peek: Peek | None = None) -> Identity:
    """What a file is that starts with these bytes. `peek` is asked for more if they are all preamble."""
    if options.format:
        return PLAIN_TEXT if options.format == "text" else Identity(options.format)
    opening = head.lstrip()
    if (
        options.field is None
        and opening
        and not opening.startswith(_OPENINGS)
        and not name.lower().endswith(_TELLING_SUFFIXES)
    ):
        return PLAIN_TEXT
    from inkgrep.corpus.formats.signatures import recognise

    return recognise(head, name, options, peek)


def identify_file(file: BinaryIO, name: str, options: ReadOptions) -> Identity:
    """`identify` for a seekable file, which is left at its start."""

    def peek(size: int) -> bytes:
        file.seek(0)
        start = file.read(size)
        file.seek(0)
        return start

    return identify(peek(HEAD_SIZE), name, options, peek)


def detect(head: bytes, name: str, options: ReadOptions) -> str | None:
    """The format that these first bytes show, or None for text."""
    return identify(head, name, options).format


def read(
    format: str, path: str, stream: BinaryIO, options: ReadOptions
) -> "Iterator[Document | Problem | Skipped | Attached]":
    """The documents in a file, and whatever is wrong with it. The text before any damage is kept."""
    from inkgrep.corpus.containers.member import Attached
    from inkgrep.corpus.formats.assembly import Input, document_of_pages, documents_of_records

    reader = import_module(f"{__name__}.{BY_NAME[format].module}")
    source = Input(path, stream, options)
    if options.field is not None and hasattr(reader, "records"):
        yield from documents_of_records(source, format, reader.records(source, options.field))
    elif hasattr(reader, "pages"):
        yield from document_of_pages(source, format, reader.pages(source))
        if source.attached:
            yield Attached(source.attached)
    else:
        yield Problem(path, f"the format {format} needs --field NAME, to say which field holds the text")
