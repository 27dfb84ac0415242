"""A source becomes documents."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from inkgrep.corpus import formats
from inkgrep.corpus.contents import HEAD_SIZE, read_contents
from inkgrep.corpus.decoding import check_encoding, is_utf8, unify_line_ends
from inkgrep.corpus.document import (
    STANDARD_INPUT,
    DamagedError,
    Document,
    Problem,
    ReadOptions,
    Skipped,
    Source,
)
from inkgrep.corpus.signatures import kind_of
from inkgrep.corpus.streams import Stream, cause_of, file_chunks, pipe_chunks
from inkgrep.errors import InkgrepError

_SMALL_FILE = 256 << 10
# A file may have become a FIFO since it was listed, and opening that would wait for ever.
_OPEN_FLAGS = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)


def check(options: ReadOptions) -> None:
    """Refuse options with which no file could be read."""
    if options.encoding is not None:
        check_encoding(options.encoding)
    if options.format is not None and options.format not in formats.FORMATS:
        raise InkgrepError(f"unknown format {options.format!r}; choose from {', '.join(formats.FORMATS)}")


def documents(source: Source, options: ReadOptions) -> Iterator[Document | Problem | Skipped]:
    """Everything that a source holds, and whatever went wrong in reading it."""
    try:
        if (text := _small_plain_text(source, options)) is not None:
            yield Document(source.path, (text,))
            return
        with _open(source.path) as stream:
            yield from read_contents(source.path, stream, options)
    except (OSError, DamagedError) as error:
        yield Problem(source.path, cause_of(error))


@contextmanager
def open_member(path: str) -> Iterator[BinaryIO]:
    """Open a file by the path that a hit gives: `b/c.png`, or `a.zip!b/c.png`."""
    try:
        with open(path, "rb") as file:
            yield file
    except OSError as error:
        raise DamagedError(cause_of(error)) from error


def _small_plain_text(source: Source, options: ReadOptions) -> bytes | None:
    """The text of the commonest kind of file, a page of UTF-8, at the least cost. None for any other."""
    path, size = source
    if not 0 < size <= _SMALL_FILE or options.encoding or options.format or "://" in path:
        return None
    descriptor = os.open(path, _OPEN_FLAGS)
    try:
        data = os.read(descriptor, size + 1)
    finally:
        os.close(descriptor)
    if (
        len(data) != size
        or 0 in data
        or kind_of(data)
        or formats.detect(data[:HEAD_SIZE], path, options)
        or not is_utf8(data)
        or data[0] == 0xEF  # Perhaps a byte-order mark.
    ):
        return None
    return unify_line_ends(data)


@contextmanager
def _open(path: str) -> Iterator[Stream]:
    if path == STANDARD_INPUT:
        yield _standard_input()
        return
    with open(path, "rb") as file:
        status = os.fstat(file.fileno())
        if stat.S_ISREG(status.st_mode):
            yield Stream(file_chunks(file, status.st_size), file)
        else:
            yield Stream(pipe_chunks(file.fileno()), live=True)


def _standard_input() -> Stream:
    if sys.stdin is None:
        raise DamagedError("standard input is closed")
    try:
        return Stream(pipe_chunks(sys.stdin.fileno()), live=True)
    except OSError:  # A program that embeds the search may have put an object in memory in its place.
        return Stream(file_chunks(sys.stdin.buffer))
