"""Reads a tar archive from front to back: v7, ustar, pax and GNU.

`tarfile` takes a damaged header for the end, in silence, remembers every member that it has seen, and reads
the times in an incremental archive as part of a name. It also takes longer over a header than a search takes
over a page.
"""

import os
import re
import struct
import zlib
from collections import deque
from typing import NamedTuple

from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.sources.globs import LINK, SPECIAL
from inkgrep.corpus.streams import CHUNK_SIZE, Stream

LONGEST_EXTENDED_HEADER = 1 << 20
LARGEST_TAKEN_WHOLE = CHUNK_SIZE

_BLOCK = 512
# Name, size, checksum, type, magic and prefix.
_HEADER = struct.Struct("100s24x12s12x8sc100x6s82x155s12x")
_CHECKSUM = re.compile(rb" *([0-7]+)[ \0]")
_OCTAL = re.compile(rb" *([0-7]*) *(?:\0|\Z)")
_HIGH_BYTES = bytes(range(128, 256))
_PAX_RECORD = re.compile(rb"(\d{1,9}) ([^=]*)=")

_PAX, _LONG_NAME, _SPARSE, _FILE, _FOLDER = (b"x", b"X"), b"L", b"S", b"0", b"5"
_EXTENDED = (*_PAX, _LONG_NAME, b"g", b"K")
_PASSED_OVER = {b"1": LINK, b"2": LINK, b"3": SPECIAL, b"4": SPECIAL, b"6": SPECIAL}
# GNU's volume label, and its lists of the names in a folder and of renamed files.
_NO_FILE = (b"V", b"D", b"N")


class _Header(NamedTuple):
    name: bytes
    size: int
    type: bytes


def members(archive: Stream) -> Members:
    """Every member, also of archives that were joined end to end."""
    extended: dict[bytes, bytes] = {}
    lost = closed = False
    while block := archive.read(_BLOCK):
        if closed := not block[0] and block.count(0) == len(block):
            _skip_empty_blocks(archive)
            continue
        if len(block) < _BLOCK:
            break
        header = _parse(block)
        if header is None:
            if not lost:
                yield f"corrupt tar header at byte {archive.tell() - _BLOCK:,}"
            lost, extended = True, {}
            continue
        lost = False
        if header.type in _EXTENDED:
            extended |= _extension(archive, header)
            yield Member("")
        elif (
            header.type == _FILE
            and extended.keys() <= {b"path"}
            and (whole := _at_once(archive, header.size))
        ):
            name, extended = os.fsdecode(extended.get(b"path") or header.name), {}
            yield Member(name, Stream((whole,), expanded=archive.expanded), "", whole)
        else:
            yield from _member(archive, header, block, extended)
            extended = {}
        archive.read(-archive.tell() % _BLOCK)
    if not closed and not lost:
        raise DamagedError("truncated: the tar archive ends early")


def _at_once(archive: Stream, size: int) -> bytes | None:
    """A member's data, if it is small and all there."""
    if size > LARGEST_TAKEN_WHOLE or len(data := archive.peek(size)) < size:
        return None
    archive.skip(size)
    return data


def _skip_empty_blocks(archive: Stream) -> None:
    ahead = archive.arrived(CHUNK_SIZE // 64)
    archive.read((len(ahead) - len(ahead.lstrip(b"\0"))) // _BLOCK * _BLOCK)


def _parse(block: bytes) -> _Header | None:
    name, size, checksum, type, magic, prefix = _HEADER.unpack(block)
    if not (claimed := _CHECKSUM.match(checksum)):
        return None
    # Adler's lower half is one more than the sum of the bytes, exactly so for as few as these.
    total = sum([(zlib.adler32(half) & 0xFFFF) - 1 for half in (block[:256], block[256:])])
    excess = total - sum(checksum) + 8 * ord(" ") - int(claimed[1], 8)
    # Some old programs added up signed bytes.
    if excess and excess != 256 * (_BLOCK - len(block.translate(None, _HIGH_BYTES))):
        return None
    name = name.partition(b"\0")[0]
    # GNU's magic ends in a space, and its headers have other things in the place of the prefix.
    if magic == b"ustar\0" and prefix[0]:
        name = prefix.partition(b"\0")[0] + b"/" + name
    if size[0] == 0x80:
        return _Header(name, int.from_bytes(size[1:]), type)
    return _Header(name, int(digits[1] or b"0", 8), type) if (digits := _OCTAL.match(size)) else None


def _extension(archive: Stream, header: _Header) -> dict[bytes, bytes]:
    """What a pax or GNU header says of the next member's name, size and sparseness."""
    if header.size > LONGEST_EXTENDED_HEADER:
        raise DamagedError(f"a tar header is past the limit of {LONGEST_EXTENDED_HEADER >> 20} MB")
    data = b"".join(archive.take(header.size))
    if header.type == _LONG_NAME:
        return {b"path": data.partition(b"\0")[0]}
    fields, position = {}, 0
    while header.type in _PAX and (record := _PAX_RECORD.match(data, position)):
        position += int(record[1])
        if position <= record.end():
            break
        if record[2] in (b"path", b"size", b"GNU.sparse.name", b"GNU.sparse.size"):
            fields[record[2]] = data[record.end() : position - 1]
    return fields


def _member(archive: Stream, header: _Header, block: bytes, extended: dict[bytes, bytes]) -> Members:
    name = os.fsdecode(extended.get(b"GNU.sparse.name") or extended.get(b"path") or header.name)
    if header.type == _FOLDER or header.type in _PASSED_OVER:
        yield Member(name, reason=_PASSED_OVER.get(header.type, ""))
        return
    size = extended.get(b"size", b"")
    end = int(size) if size.isdigit() and len(size) < 20 else header.size
    if header.type == _SPARSE:
        more = block[482]
        while more:
            more = b"".join(archive.take(_BLOCK))[504]
    end += archive.tell()
    if header.type in _NO_FILE or (name.endswith("/") and end == archive.tell()):
        yield Member(name)
    elif header.type == _SPARSE or b"GNU.sparse.name" in extended or b"GNU.sparse.size" in extended:
        yield Member(name, Stream.failing("a sparse member cannot be read in place; unpack the archive"))
    else:
        yield Member(name, Stream(archive.take(end - archive.tell()), expanded=archive.expanded))
    deque(archive.take(end - archive.tell()), maxlen=0)
