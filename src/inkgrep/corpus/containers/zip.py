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

# Without a directory, a zip is looked for only this far behind a stub. Self-extractors take up to 500 kB.
LONGEST_STUB = 1 << 20

_LOCAL = b"PK\x03\x04"
_NEXT_RECORD = re.compile(rb"PK(?:\x03\x04|\x01\x02|\x05\x06)")
# A program that unpacks a zip holds the signature too, but not a version and a method after it.
_PLAUSIBLE_HEADER = re.compile(
    rb"PK\x03\x04[\x0a-\x3f][\x00\x03]..[\x00\x08\x09\x0c\x0e\x5d\x5f]\x00", re.DOTALL
)
# Signature, flags, method, CRC, packed size, size, and the lengths of the name and the extra field.
_HEADER = struct.Struct("<4s2xHH4xIIIHH")
# After a member whose header lacks them come its CRC and sizes, 32 or 64 bits wide, with or without a mark.
_DESCRIPTORS = [(mark, struct.Struct(f"<I2{width}")) for mark in (b"PK\x07\x08", b"") for width in "IQ"]
_LONGEST_DESCRIPTOR = 24
_WINDOW = 64 << 10

_ENCRYPTED, _HAS_END_MARK, _HAS_DESCRIPTOR, _UTF8 = 1, 2, 8, 0x800
_STORED = 0
_ZIP64, _UNICODE_PATH = 1, 0x7075
_METHODS = {8: "deflate", 12: "bzip2", 14: "lzma", 93: "zstd", 95: "xz"}


@dataclass(slots=True)
class _Entry:
    flags: int
    method: int
    crc: int
    size: int


# Each member's name and details, in the order of their data.
Directory = list[tuple[str, zipfile.ZipInfo]]


def directory_of(file: BinaryIO, start: int | None = 0) -> Directory | None:
    """The directory of the zip that begins here, or anywhere, if it can be read. The file keeps its place."""
    position = file.tell()
    try:
        infos = sorted(zipfile.ZipFile(file).infolist(), key=lambda info: info.header_offset)
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError, struct.error, OSError):
        return None
    finally:
        file.seek(position)
    # A zip that has lost its end can seem to end in the directory of a zip stored inside it.
    if not infos or (start is not None and infos[0].header_offset - start not in (0, 4)):
        return []
    for info, following in pairwise(infos):
        if info.header_offset + _HEADER.size + info.compress_size > following.header_offset:
            raise DamagedError(f"{REFUSAL}: its members overlap, so it is corrupt or a decompression bomb")
    return [
        (_name(info.orig_filename.encode("utf-8" if info.flag_bits & _UTF8 else "cp437"), info.extra), info)
        for info in infos
    ]


def stub_size(stream: Stream) -> int | None:
    """How much stands before the zip in a file that starts as something else, if there is one."""
    if stream.file:
        directory = directory_of(stream.file, None) if _ends_as_a_zip(stream.file) else None
        return directory[0][1].header_offset if directory and directory[0][1].header_offset > 0 else None
    found = _PLAUSIBLE_HEADER.search(
        stream.arrived(LONGEST_STUB) if stream.live else stream.peek(LONGEST_STUB)
    )
    return found.start() if found else None


def _ends_as_a_zip(file: BinaryIO) -> bool:
    """A file that only has a zip somewhere near its end, as a PDF may, is to be read as what it is."""
    position = file.tell()
    file.seek(max(file.seek(0, 2) - 2 * _WINDOW, 0))
    _, mark, record = file.read().rpartition(b"PK\x05\x06")
    file.seek(position)
    return bool(mark) and len(record) == 18 + int.from_bytes(record[16:18], "little")


def members(archive: Stream, budget: Budget, directory: Directory | None) -> Members:
    """Every member, in the order of the data."""
    if archive.file and directory:
        yield from (member_at(archive.file, name, info, budget) for name, info in directory)
        return
    yield from _streamed(archive, budget)
    if archive.file and directory is None:
        yield "corrupt or truncated: the zip archive's directory cannot be read"


def member_at(
    file: BinaryIO, name: str, info: zipfile.ZipInfo, budget: Budget, expanded: bool = False
) -> Member:
    """One that the directory lists."""
    entry = _Entry(info.flag_bits, info.compress_type, info.CRC, info.file_size)
    return _member(name, entry, Stream(_packed_at(file, info), expanded=expanded), budget)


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
        raw_name = b"".join(archive.take(name_length))
        extra = b"".join(archive.take(extra_length))
        name = _name(raw_name, extra)
        if packed_size == 0xFFFFFFFF and len(sizes := _extra_field(extra, _ZIP64)) >= 16:
            size, packed_size = struct.unpack_from("<QQ", sizes)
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


def _extra_field(extra: bytes, wanted: int) -> bytes:
    position = 0
    while position + 4 <= len(extra):
        tag, length = struct.unpack_from("<HH", extra, position)
        position += 4 + length
        if tag == wanted:
            return extra[position - length : position]
    return b""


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


def _name(raw: bytes, extra: bytes) -> str:
    # Section 4.6.9: the name in UTF-8 holds while the checksum shows that the member was not renamed.
    if len(field := _extra_field(extra, _UNICODE_PATH)) > 5 and field[:5] == struct.pack(
        "<BI", 1, zlib.crc32(raw)
    ):
        raw = field[5:]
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
