"""A source becomes documents, by the quickest way that gives the same ones."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, NamedTuple

from inkgrep.corpus import formats, index
from inkgrep.corpus.containers import SEPARATOR, Boundary, Leaf, unpack
from inkgrep.corpus.contents import contents, plain_text
from inkgrep.corpus.document import (
    STANDARD_INPUT,
    DamagedError,
    Document,
    Problem,
    ReadOptions,
    Skipped,
    Source,
)
from inkgrep.corpus.encoding.decoding import check_encoding
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.corpus.sources import remote
from inkgrep.corpus.sources.opening import REGULAR_FILE_FLAGS, open_source
from inkgrep.corpus.streams import Stream, cause_of
from inkgrep.errors import InkgrepError

# `open_member` gives random access, so it holds in memory whatever is not a file of its own.
LARGEST_OPENED_MEMBER = 512 << 20


def check(options: ReadOptions) -> None:
    """Refuse options with which no file could be read."""
    if options.encoding is not None:
        check_encoding(options.encoding)
    if options.format is not None and options.format not in formats.FORMATS:
        raise InkgrepError(f"unknown format {options.format!r}; choose from {', '.join(formats.FORMATS)}")


def documents(source: Source, options: ReadOptions) -> Iterator[Document | Problem | Skipped]:
    """Everything that a source holds, and whatever went wrong in reading it."""
    for item in index.recall(source, options) or contents(source, options):
        if item == (source.path, IMAGE) and (source.named or source.path == STANDARD_INPUT):
            yield Problem(
                source.path, "an image has no text to search; run OCR on it first, with Tesseract for one"
            )
        elif not isinstance(item, Boundary):
            yield item


def small_plain_text(source: Source, options: ReadOptions, largest: int) -> bytes | None:
    """The text of the commonest kind of file, a page of UTF-8, as `documents` gives it, but sooner."""
    path, size, _ = source
    if not 0 < size <= largest or options.encoding or "://" in path:
        return None
    try:
        descriptor = os.open(path, REGULAR_FILE_FLAGS)
        try:
            data = os.read(descriptor, size + 1)
        finally:
            os.close(descriptor)
    except OSError:
        return None
    return plain_text(data, path, options) if len(data) == size and not kind_of(data) else None


class _Route(NamedTuple):
    """Picks the members that lead to one path. Names may hold the separator themselves."""

    rest: str

    def pick(self, name: str) -> "_Route | None":
        leads_there = (self.rest + SEPARATOR).startswith(name + SEPARATOR)
        return _Route(self.rest[len(name) + 1 :]) if leads_there else None


@contextmanager
def open_member(path: str) -> Iterator[BinaryIO]:
    """Open a file, decompressed and seekable, by the path that a hit gives: `c.png`, or `a.zip!b/c.png`."""
    outer = _outermost_file(path)
    cause = "No such file or directory"
    try:
        with open_source(Source(outer, -1)) as stream:
            for item in unpack(outer, stream, _Route(path[len(outer) + 1 :])):
                if isinstance(item, Leaf) and item.path == path:
                    yield _seekable(item.stream)
                    return
                if isinstance(item, Problem):
                    cause = item.cause
    except OSError as error:
        raise DamagedError(cause_of(error)) from error
    raise DamagedError(cause)


def _outermost_file(path: str) -> str:
    if remote.is_url(path):
        return path.partition(SEPARATOR)[0]
    outer = path
    while not os.path.isfile(outer):
        if SEPARATOR not in outer:
            raise DamagedError("No such file or directory")
        outer = outer.rpartition(SEPARATOR)[0]
    return outer


def _seekable(stream: Stream) -> BinaryIO:
    if stream.file:
        stream.file.seek(0)
        return stream.file
    held = io.BytesIO()
    for chunk in stream.chunks():
        if held.tell() + len(chunk) > LARGEST_OPENED_MEMBER:
            raise DamagedError(f"past the limit of {LARGEST_OPENED_MEMBER >> 20} MB for a file in an archive")
        held.write(chunk)
    held.seek(0)
    return held
