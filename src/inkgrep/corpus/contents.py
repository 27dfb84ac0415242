"""Turns the bytes of one file, out of any container, into documents."""

from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO, cast

from inkgrep.corpus import formats
from inkgrep.corpus.decoding import decode
from inkgrep.corpus.document import Document, Problem, ReadOptions, Skipped
from inkgrep.corpus.selection import uncompressed_name
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.corpus.streams import Stream

HEAD_SIZE = 8192
# A NUL within this many bytes of the start makes a file binary.
BINARY_WINDOW = 96 << 10


def is_binary(text: bytes, options: ReadOptions) -> bool:
    """Whether a document that starts with this decoded text is to be treated as binary."""
    return not options.binary_as_text and text.find(0, 0, BINARY_WINDOW) >= 0


def head_of(stream: Stream) -> bytes:
    """The first bytes of a stream. Of a pipe, a first line of plain text is enough."""
    if stream.live:
        head = stream.arrived(HEAD_SIZE)
        while len(head) < HEAD_SIZE and (10 not in head or 0 in head or head.startswith(b"<?xml")):
            if len(stream.peek(len(head) + 1)) == len(head):
                break
            head = stream.arrived(HEAD_SIZE)
        return head
    return stream.peek(HEAD_SIZE)


def read_contents(path: str, stream: Stream, options: ReadOptions) -> Iterator[Document | Problem | Skipped]:
    """The documents of a stream that is not a container."""
    head = head_of(stream)
    if not head and stream.damage:
        raise stream.damage
    if kind_of(head) == IMAGE and not options.binary_as_text:
        yield Skipped(path, IMAGE)
        return
    format = options.format or formats.detect(head, uncompressed_name(path), options) or "text"
    if format == "text":
        yield from _read_text(path, stream, options)
    elif stream.file:
        stream.file.seek(0)
        yield from formats.read(format, path, stream.file, options)
    else:
        yield from formats.read(format, path, cast(BinaryIO, stream), options)


def _read_text(path: str, stream: Stream, options: ReadOptions) -> Iterator[Document | Problem]:
    warnings: list[str] = []
    chunks = decode(stream.chunks(), options.encoding, warnings.append)
    first = next(chunks, b"")
    yield Document(path, chain([first] if first else [], chunks), binary=is_binary(first, options))
    for warning in warnings:
        yield Problem(path, warning, warning=True)
