"""Reads a tar archive from front to back.

`tarfile` parses each header, but does not walk the archive: it takes a damaged header for the end, in
silence, and remembers every member that it has seen.
"""

import os
import re
import tarfile
from collections import deque
from contextlib import suppress

from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.sources.globs import LINK, SPECIAL
from inkgrep.corpus.streams import CHUNK_SIZE, Stream

LONGEST_EXTENDED_HEADER = 1 << 20

_BLOCK = tarfile.BLOCKSIZE
_PAX = (tarfile.XHDTYPE, tarfile.SOLARIS_XHDTYPE)
_EXTENDED = (*_PAX, tarfile.XGLTYPE, tarfile.GNUTYPE_LONGNAME, tarfile.GNUTYPE_LONGLINK)
_PAX_RECORD = re.compile(rb"(\d{1,9}) ([^=]*)=")
_CHECKSUM = re.compile(rb"[0-7 ]{6}")


def members(archive: Stream) -> Members:
    """Every member, also of archives that were joined end to end."""
    extended: dict[bytes, bytes] = {}
    lost = closed = False
    while block := archive.read(_BLOCK):
        if closed := block.count(0) == len(block):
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
        else:
            yield from _member(archive, header, block, extended)
            extended = {}
        archive.read(-archive.tell() % _BLOCK)
    if not closed and not lost:
        raise DamagedError("truncated: the tar archive ends early")


def _skip_empty_blocks(archive: Stream) -> None:
    ahead = archive.arrived(CHUNK_SIZE // 64)
    archive.read((len(ahead) - len(ahead.lstrip(b"\0"))) // _BLOCK * _BLOCK)


def _parse(block: bytes) -> tarfile.TarInfo | None:
    if _CHECKSUM.match(block, 148):
        with suppress(tarfile.HeaderError):
            header = tarfile.TarInfo.frombuf(block, tarfile.ENCODING, "surrogateescape")
            return header if header.size >= 0 else None
    return None


def _extension(archive: Stream, header: tarfile.TarInfo) -> dict[bytes, bytes]:
    """What a pax or GNU header says of the next member's name, size and sparseness."""
    if header.size > LONGEST_EXTENDED_HEADER:
        raise DamagedError(f"a tar header is past the limit of {LONGEST_EXTENDED_HEADER >> 20} MB")
    data = b"".join(archive.take(header.size))
    if header.type == tarfile.GNUTYPE_LONGNAME:
        return {b"path": data.partition(b"\0")[0]}
    fields, position = {}, 0
    while header.type in _PAX and (record := _PAX_RECORD.match(data, position)):
        position += int(record[1])
        if position <= record.end():
            break
        if record[2] in (b"path", b"size", b"GNU.sparse.name", b"GNU.sparse.size"):
            fields[record[2]] = data[record.end() : position - 1]
    return fields


def _member(archive: Stream, header: tarfile.TarInfo, block: bytes, extended: dict[bytes, bytes]) -> Members:
    name = os.fsdecode(extended.get(b"GNU.sparse.name") or extended.get(b"path") or header.name)
    if header.isdir():
        yield Member(name)
        return
    if header.islnk() or header.issym() or header.isdev():
        yield Member(name, reason=SPECIAL if header.isdev() else LINK)
        return
    size = extended.get(b"size", b"")
    end = int(size) if size.isdigit() and len(size) < 20 else header.size
    if header.type == tarfile.GNUTYPE_SPARSE:
        more = block[482]
        while more:
            more = b"".join(archive.take(_BLOCK))[504]
    end += archive.tell()
    if header.type == tarfile.GNUTYPE_SPARSE or any(key.startswith(b"GNU.sparse") for key in extended):
        yield Member(name, Stream.failing("a sparse member cannot be read in place; unpack the archive"))
    else:
        yield Member(name, Stream(archive.take(end - archive.tell()), expanded=archive.expanded))
    deque(archive.take(end - archive.tell()), maxlen=0)
