"""The stored form of one file: a magic line, then frames, the last of which checks the rest.

A frame is a tag byte, the length of its payload, and the payload. The closing CRC-32 covers everything
but the payloads of layouts. Those are far larger than the text and seldom needed, so each is checked
alone, when it is loaded, against a CRC-32 in the frame before it.
"""

import json
import os
import struct
import zlib
from collections.abc import Iterator
from typing import Any, BinaryIO, NamedTuple

# Raise this with any change to what reading some file gives: its text, layout, problems or skips.
READER_VERSION = 4

MAGIC = b"inkgrep index 1\n"
STAMP, ITEM, TEXT, LAYOUT, END = b"S", b"I", b"T", b"L", b"E"
LONGEST_FRAME = 16 << 20

_FRAME = struct.Struct("<cI")
_CRC = struct.Struct("<I")


class Frame(NamedTuple):
    """A layout's payload is left on disk, and found again by its offset and size."""

    tag: bytes
    payload: bytes
    offset: int
    size: int


def stamp_of(status: os.stat_result) -> list[int]:
    """What must be unchanged for an entry to hold. The time of the last change cannot be set back."""
    return [READER_VERSION, status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino]


class Writer:
    """Appends frames to a new entry."""

    def __init__(self, file: BinaryIO, stamp: list[int]) -> None:
        self._file = file
        self._crc = 0
        file.write(MAGIC)
        self.add_json(STAMP, stamp)

    def add(self, tag: bytes, payload: bytes) -> None:
        """Write one frame."""
        header = _FRAME.pack(tag, len(payload))
        self._crc = zlib.crc32(header if tag == LAYOUT else header + payload, self._crc)
        self._file.write(header + payload)

    def add_json(self, tag: bytes, value: Any) -> None:
        """Write a frame of JSON, all ASCII, so that undecodable names survive."""
        self.add(tag, json.dumps(value, separators=(",", ":")).encode())

    def finish(self) -> None:
        """Write the frame without which the entry is never believed."""
        self.add(END, _CRC.pack(self._crc))


def frames(file: BinaryIO) -> Iterator[Frame]:
    """The frames from the stamp on. Raises `ValueError`, at the latest at the end, if they are damaged."""
    file.seek(0)
    if file.read(len(MAGIC)) != MAGIC:
        raise ValueError("not an index entry")
    offset, crc = len(MAGIC), 0
    while len(header := file.read(_FRAME.size)) == _FRAME.size:
        tag, size = _FRAME.unpack(header)
        offset += _FRAME.size
        if tag == LAYOUT:
            payload = b""
            file.seek(offset + size)
        elif size <= LONGEST_FRAME:
            payload = file.read(size)
        else:
            break
        if tag == END:
            if payload == _CRC.pack(crc):
                return
            break
        crc = zlib.crc32(payload, zlib.crc32(header, crc))
        yield Frame(tag, payload, offset, size)
        offset += size
    raise ValueError("a damaged index entry")


def holds(file: BinaryIO, stamp: list[int], layouts_too: bool = False) -> bool:
    """Whether an entry is whole, and was made from the file as it is now."""
    try:
        rest = frames(file)
        first = next(rest, None)
        if first is None or first.tag != STAMP or json.loads(first.payload) != stamp:
            return False
        item = b""
        for frame in rest:
            if frame.tag == ITEM:
                item = frame.payload
            elif frame.tag == LAYOUT and layouts_too:
                load_layout(file, frame, json.loads(item)[4])
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return False
    return True


def load_layout(file: BinaryIO, frame: Frame, crc: int) -> bytes:
    """The payload of a layout frame. Raises `ValueError` if it is not the one that was stored."""
    if frame.offset + frame.size <= os.fstat(file.fileno()).st_size:
        payload = os.pread(file.fileno(), frame.size, frame.offset)
        if zlib.crc32(payload) == crc:
            return payload
    raise ValueError("a damaged layout")
