"""Reads a zip archive, by its directory where that can be reached, and otherwise from front to back.

The second way serves for a zip in a pipe or in another archive, and for one that has lost its end.
The layout is that of PKWARE's APPNOTE.TXT, section 4.3.
"""

import re
import struct
import zipfile
import zlib
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import BinaryIO

from inkgrep.corpus.containers.compression import decompress
from inkgrep.corpus.containers.expansion import REFUSAL, Budget
from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.streams import CHUNK_SIZE, Stream, cause_of

_LOCAL = b"PK\x03\x04"
_NEXT_RECORD = re.compile(rb"PK(?:\x03\x04|\x01\x02|\x05\x06)")
# Signature, flags, method, CRC, packed size, size, and the lengths of the name and the extra field.
_HEADER = struct.Struct("<4s2xHH4xIIIHH")
# After a member whose header lacks them come its CRC and sizes, 32 or 64 bits wide, with or without a mark.
_DESCRIPTORS = [(mark, struct.Struct(f"<I2{width}")) for mark in (b"PK\x07\x08", b"") for width in "IQ"]
_LONGEST_DESCRIPTOR = 24
_WINDOW = 64 << 10

_ENCRYPTED, _HAS_END_MARK, _HAS_DESCRIPTOR, _UTF8 = 1, 2, 8, 0x800
_STORED = 0
_METHODS = {8: "deflate", 12: "bzip2", 14: "lzma", 93: "zstd", 95: "xz"}


@dataclass(slots=True)
class _Entry:
    flags: int
    method: int
    crc: int
    size: int


def members(archive: Stream, budget: Budget) -> Members:
    """Every member, in the order of the data."""
    if archive.file is None:
        yield from _streamed(archive, budget)
        return
    position = archive.file.tell()
    try:
        directory = zipfile.ZipFile(archive.file).infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError, struct.error, OSError):
        directory = None
    # A zip that has lost its end can seem to end in the directory of a zip stored inside it.
    if directory and min(info.header_offset for info in directory) in (0, 4):
        yield from _listed(archive.file, directory, budget)
        return
    archive.file.seek(position)
    yield from _streamed(archive, budget)
    if directory is None:
        yield "corrupt or truncated: the zip archive's directory cannot be read"


def _listed(file: BinaryIO, directory: list[zipfile.ZipInfo], budget: Budget) -> Members:
    directory.sort(key=lambda info: info.header_offset)
    for info, following in pairwise(directory):
        if info.header_offset + _HEADER.size + info.compress_size > following.header_offset:
            raise DamagedError(f"{REFUSAL}: its members overlap, so it is corrupt or a decompression bomb")
    for info in directory:
        name = _name(info.orig_filename.encode("utf-8" if info.flag_bits & _UTF8 else "cp437"))
        entry = _Entry(info.flag_bits, info.compress_type, info.CRC, info.file_size)
        yield _member(name, entry, Stream(_packed_at(file, info)), budget)


def _packed_at(file: BinaryIO, info: zipfile.ZipInfo) -> Iterator[bytes]:
    try:
        file.seek(info.header_offset)
        header = file.read(_HEADER.size)
        if len(header) < _HEADER.size or not header.startswith(_LOCAL):
            raise DamagedError("corrupt zip header")
        file.seek(sum(_HEADER.unpack(header)[-2:]), 1)
        left = info.compress_size
        while left and (chunk := file.read(min(left, CHUNK_SIZE))):
            left -= len(chunk)
            yield chunk
    except (OSError, OverflowError, ValueError) as error:
        raise DamagedError(cause_of(error)) from error


def _streamed(archive: Stream, budget: Budget) -> Members:
    _seek_record(archive)
    while archive.peek(len(_LOCAL)) == _LOCAL:
        fields = _HEADER.unpack(b"".join(archive.take(_HEADER.size)))
        _, flags, method, crc, packed_size, size, name_length, extra_length = fields
        name = _name(b"".join(archive.take(name_length)))
        extra = b"".join(archive.take(extra_length))
        if packed_size == 0xFFFFFFFF:
            size, packed_size = _large_sizes(extra) or (size, packed_size)
        entry = _Entry(flags, method, crc, size)
        chunks = _until_descriptor(archive, entry) if flags & _HAS_DESCRIPTOR else archive.take(packed_size)
        packed = Stream(chunks, expanded=archive.expanded)
        yield _member(name, entry, packed, budget)
        deque(packed.chunks(), maxlen=0)
        position = archive.tell()
        if _seek_record(archive):
            yield f"corrupt zip header at byte {position:,}"
    rest = b""
    for chunk in archive.chunks():
        rest = (rest + chunk)[-2 * _WINDOW :]
    if b"PK\x05\x06" not in rest[:-18]:
        raise DamagedError("truncated: the zip archive ends early")


def _seek_record(archive: Stream) -> bool:
    """Move to the next header or to the directory, and say whether anything lay before it."""
    start = archive.tell()
    while len(window := archive.peek(4 if archive.tell() == start else _WINDOW)) >= 4:
        found = _NEXT_RECORD.search(window)
        archive.read(found.start() if found else len(window) - 3)
        if found:
            break
    return archive.tell() > start


def _large_sizes(extra: bytes) -> tuple[int, int] | None:
    while len(extra) >= 20:
        tag, length, size, packed_size = struct.unpack_from("<HHQQ", extra)
        if tag == 1:
            return size, packed_size
        extra = extra[4 + length :]
    return None


def _until_descriptor(archive: Stream, entry: _Entry) -> Iterator[bytes]:
    """Data of unknown length: it ends at a descriptor that gives its length and stands before a record."""
    start = archive.tell()
    while True:
        window = archive.peek(_WINDOW)
        for record in _NEXT_RECORD.finditer(window):
            for mark, layout in _DESCRIPTORS:
                end = record.start() - len(mark) - layout.size
                if end >= 0 and window.startswith(mark, end):
                    crc, packed_size, size = layout.unpack_from(window, end + len(mark))
                    if packed_size == archive.tell() + end - start:
                        entry.crc, entry.size = crc, size
                        yield archive.read(record.start())[:end]
                        return
        if len(window) < _WINDOW:
            break
        yield archive.read(_WINDOW - _LONGEST_DESCRIPTOR - 3)
    yield from archive.chunks()
    raise DamagedError("truncated: the zip archive ends early")


def _name(raw: bytes) -> str:
    # Many programs write UTF-8 without setting the flag that says so.
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp437")


def _member(name: str, entry: _Entry, packed: Stream, budget: Budget) -> Member:
    if name.endswith("/"):
        return Member(name)
    if entry.flags & _ENCRYPTED:
        return Member(name, Stream.failing("encrypted; unpack it with its password first"))
    if entry.method != _STORED and entry.method not in _METHODS:
        return Member(name, Stream.failing(f"zip method {entry.method} is not supported; unpack it first"))
    expanded = packed.expanded or entry.method != _STORED
    return Member(name, Stream(_unpacked(entry, packed, budget), expanded=expanded))


def _unpacked(entry: _Entry, packed: Stream, budget: Budget) -> Iterator[bytes]:
    method = _METHODS.get(entry.method)
    if method == "lzma":
        # With its size after the five bytes of properties, the member is an ordinary .lzma file.
        size = b"\xff" * 8 if entry.flags & _HAS_END_MARK else entry.size.to_bytes(8, "little")
        packed = Stream(chain([packed.read(9)[4:], size], packed.chunks()), expanded=packed.expanded)
    crc = 0
    for chunk in budget.screen(decompress(packed, method, budget)) if method else packed.chunks():
        crc = zlib.crc32(chunk, crc)
        yield chunk
    packed.read(1)  # Reaches the descriptor, if the CRC is there.
    if crc != entry.crc:
        raise DamagedError("corrupt: the data does not match its checksum")
