"""Reads a large plain text file from the middle, so that several cores can share it."""

import os
from contextlib import ExitStack, closing, suppress
from typing import NamedTuple

from inkgrep.corpus import formats
from inkgrep.corpus.document import DamagedError, ReadOptions, Source
from inkgrep.corpus.encoding.decoding import declared_code_page, lenient_utf8, recognise, unify_line_ends
from inkgrep.corpus.plain import is_binary
from inkgrep.corpus.signatures import kind_of
from inkgrep.corpus.sources import remote
from inkgrep.corpus.streams import CHUNK_SIZE, HEAD_SIZE, cause_of

_BYTE_ORDER_MARK = "\ufeff".encode()
_LONGEST_TAIL = 3  # The continuation bytes of one UTF-8 character.


class Stamp(NamedTuple):
    """What tells a file from another that has since taken its name."""

    host: str
    inode: int
    size: int

    @classmethod
    def of(cls, descriptor: int) -> "Stamp":
        status = os.fstat(descriptor)
        return cls(os.uname().nodename, status.st_ino, status.st_size)

    def is_of_same_file(self, other: "Stamp") -> bool:
        """Another machine may have its own copy, of which only the size can be compared."""
        return self.inode == other.inode if self.host == other.host else self.size == other.size


class OpenText:
    """An open file, which stays the same one whatever becomes of its name. `syntax` is as in `Document`."""

    def __init__(self, path: str) -> None:
        self.file = open(path, "rb")  # noqa: SIM115
        self.stamp = Stamp.of(self.file.fileno())
        self.syntax: str | None = None

    def close(self) -> None:
        self.file.close()

    def span(self, start: int, stop: int) -> bytes:
        """The text of a range of raw bytes.

        Both cuts move forward past the rest of a character or a CRLF, so consecutive spans join exactly.
        """
        descriptor = self.file.fileno()
        try:
            start, stop = (_boundary(descriptor, min(cut, self.stamp.size)) for cut in (start, stop))
            data = os.pread(descriptor, max(stop - start, 0), start)
        except OSError as error:
            raise DamagedError(cause_of(error)) from error
        if len(data) < stop - start:
            raise DamagedError("the file shrank while it was read")
        return unify_line_ends(lenient_utf8(data if start else data.removeprefix(_BYTE_ORDER_MARK)))


def divisible(source: Source, options: ReadOptions) -> OpenText | None:
    """The source, if it is a local file of plain text whose spans are what `documents` would read."""
    if source.size <= 0 or remote.is_url(source.path) or options.encoding:
        return None
    with ExitStack() as unless_plain, suppress(OSError, DamagedError):
        text = unless_plain.enter_context(closing(OpenText(source.path)))
        identity = formats.identify_file(text.file, source.path, options)
        start = text.file.read(CHUNK_SIZE)
        warnings: list[str] = []
        if (
            start
            and kind_of(start[:HEAD_SIZE]) is None
            and identity.format is None
            and recognise(start, warnings.append) is None
            and not warnings
            and not (identity.syntax == "xml" and declared_code_page(start))
            and not is_binary(text.span(0, len(start)), options)
        ):
            text.syntax = identity.syntax
            unless_plain.pop_all()
            return text
    return None


def reopened(path: str, stamp: Stamp) -> OpenText | None:
    """The file that another process has open, at the size that it saw. None if the path now leads away."""
    try:
        text = OpenText(path)
    except OSError:
        return None
    if not text.stamp.is_of_same_file(stamp):
        text.close()
        return None
    text.stamp = stamp
    return text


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
