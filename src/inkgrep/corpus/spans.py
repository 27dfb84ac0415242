"""Reads a large plain text file from the middle, so that several cores can share it."""

import os

from inkgrep.corpus import formats
from inkgrep.corpus.document import DamagedError, ReadOptions, Source
from inkgrep.corpus.encoding.decoding import declared_code_page, lenient_utf8, recognise, unify_line_ends
from inkgrep.corpus.plain import is_binary
from inkgrep.corpus.signatures import kind_of
from inkgrep.corpus.sources import remote
from inkgrep.corpus.streams import CHUNK_SIZE, HEAD_SIZE, cause_of

_BYTE_ORDER_MARK = "\ufeff".encode()
_LONGEST_TAIL = 3  # The continuation bytes of one UTF-8 character.


def divisible(source: Source, options: ReadOptions) -> bool:
    """Whether the source is a local file of plain text that `read_span` reads as `documents` would."""
    if source.size <= 0 or remote.is_url(source.path) or options.encoding:
        return False
    try:
        with open(source.path, "rb") as file:
            identity = formats.identify_file(file, source.path, options)
            start = file.read(CHUNK_SIZE)
    except OSError:
        return False
    head = start[:HEAD_SIZE]
    warnings: list[str] = []
    return (
        kind_of(head) is None
        and identity.format is None
        and recognise(start, warnings.append) is None
        and not warnings
        and not (identity.syntax == "xml" and declared_code_page(start))
        and not is_binary(read_span(source, 0, len(start)), options)
    )


def syntax(source: Source, options: ReadOptions) -> str | None:
    """The `Document.syntax` of a divisible source."""
    try:
        with open(source.path, "rb") as file:
            return formats.identify_file(file, source.path, options).syntax
    except OSError:  # `read_span` will meet the same fault, and report it.
        return None


def read_span(source: Source, start: int, stop: int) -> bytes:
    """The text of a range of raw bytes.

    Both cuts move forward past the rest of a character or a CRLF, so consecutive spans join exactly.
    """
    try:
        descriptor = os.open(source.path, os.O_RDONLY)
        try:
            start, stop = (_boundary(descriptor, min(cut, source.size)) for cut in (start, stop))
            data = os.pread(descriptor, max(stop - start, 0), start)
        finally:
            os.close(descriptor)
    except OSError as error:
        raise DamagedError(cause_of(error)) from error
    if len(data) < stop - start:
        raise DamagedError("the file shrank while it was read")
    return unify_line_ends(lenient_utf8(data if start else data.removeprefix(_BYTE_ORDER_MARK)))


def _boundary(descriptor: int, cut: int) -> int:
    if cut <= 0:
        return 0
    around = os.pread(descriptor, 1 + _LONGEST_TAIL, cut - 1)
    if around.startswith(b"\r\n"):
        return cut + 1
    for byte in around[1:]:
        if byte & 0xC0 != 0x80:
            break
        cut += 1
    return cut
