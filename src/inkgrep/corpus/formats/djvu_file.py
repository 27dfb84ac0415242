"""DjVu itself, whose hidden text DjVuLibre's `djvutxt` decodes.

The file is a sequence of chunks (IFF85), most of them image data. Each page's size and text are piped to
`djvutxt` as a page of their own. So nothing is written to disk, the program cannot be led to other files, and
a damaged page costs no other.
"""

import codecs
import os
import re
import select
import shutil
import struct
import subprocess
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from inkgrep.corpus.containers.expansion import NESTED_START_COST, Budget
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.encoding.decoding import lenient_utf8
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Word, from_corners, page_of_words
from inkgrep.corpus.streams import Stream

# For one page, packed or written out. A broadsheet's words and boxes take about 1 MB.
LARGEST_TEXT_LAYER = 16 << 20
SECONDS_FOR_A_PAGE = 30

_MAGIC = b"AT&T"
_CHUNK = struct.Struct(">4sI")
_BUNDLED = 0x80
# `(word left bottom right top "text")`, or the start of a zone that holds others.
_ZONE = re.compile(rb"\((\w+)" + rb"\s+(-?\d{1,9})" * 4 + rb'\s*+(?:"((?:[^"\\]++|\\.)*+)")?', re.DOTALL)
_REMEDY = "DjVu needs DjVuLibre's djvutxt: apt install djvulibre-bin, or brew install djvulibre"


def pages(source: Input) -> Iterator[Page]:
    budget, number, without_text = Budget(), 0, 0
    for number, (info, layer) in enumerate(_text_layers(source), 1):
        width, height = struct.unpack_from(">HH", info.ljust(4, b"\0"))
        lines = []
        if layer:
            if (program := shutil.which("djvutxt")) is None:
                raise DamagedError(_REMEDY)
            try:
                zones = _decoded(program, _chunk(b"FORM", b"DJVU" + _chunk(b"INFO", info) + layer))
            except DamagedError as error:
                source.fault(f"page {number}: {error}")
                budget.spend(LARGEST_TEXT_LAYER)
                continue
            budget.earn(len(layer))
            budget.spend(len(zones) + NESTED_START_COST)
            lines = _lines(zones, height)
        without_text += not any(lines)
        yield page_of_words(number, lines, (width, height))
    if without_text and without_text == number:
        raise DamagedError("has no text layer; run OCR on it first")
    if without_text:
        source.warn(f"{without_text:,} of its {number:,} pages have no text layer")


def _text_layers(source: Input) -> Iterator[tuple[bytes, bytes]]:
    """For each page, the data of its INFO chunk, and its chunk of text if it has one."""
    stream = Stream(source.blocks())
    if stream.read(len(_MAGIC)) != _MAGIC:
        raise DamagedError("is not a DjVu file")
    end = page_end = 0
    info = layer = b""
    while not end or stream.tell() < end:
        name, size = _CHUNK.unpack(b"".join(stream.take(_CHUNK.size)))
        end = end or stream.tell() + size
        if name == b"FORM":
            if b"".join(stream.take(4)) == b"DJVU":
                page_end, info, layer = stream.tell() - 4 + size, b"", b""
        elif name in (b"INFO", b"TXTz", b"TXTa", b"DIRM"):
            if size > LARGEST_TEXT_LAYER:
                raise DamagedError(
                    f"refused: a text layer is past the limit of {LARGEST_TEXT_LAYER >> 20} MB"
                )
            data = b"".join(stream.take(size))
            if name == b"INFO":
                info = data
            elif name != b"DIRM":
                layer = _chunk(name, data)
            elif data and not data[0] & _BUNDLED:
                raise DamagedError(
                    "only lists pages in other files; search those, or join them with djvmcvt -b"
                )
        else:
            deque(stream.take(size), maxlen=0)
        stream.read(stream.tell() % 2)
        if 0 < page_end <= stream.tell():
            yield info, layer
            page_end = 0


def _chunk(name: bytes, data: bytes) -> bytes:
    return _CHUNK.pack(name, len(data)) + data + b"\0" * (len(data) % 2)


def _decoded(program: str, page: bytes) -> bytes:
    pipe, zones = subprocess.PIPE, bytearray()
    deadline = time.monotonic() + SECONDS_FOR_A_PAGE
    command = [program, "--detail=word", "--escape", "-"]
    with subprocess.Popen(command, 0, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL) as process:
        assert process.stdin and process.stdout
        try:
            # It reads all before it writes anything.
            with suppress(BrokenPipeError), open(process.stdin.fileno(), "wb", closefd=False) as file:
                file.write(_MAGIC + page)
            process.stdin.close()
            while select.select([process.stdout], [], [], max(deadline - time.monotonic(), 0))[0]:
                if not (data := os.read(process.stdout.fileno(), 1 << 16)):
                    if process.wait() or (not _ZONE.search(zones) and b"()" not in zones):
                        raise DamagedError("its text layer is corrupt")
                    return bytes(zones)
                zones += data
                if len(zones) > LARGEST_TEXT_LAYER:
                    raise DamagedError(
                        f"refused: its text is past the limit of {LARGEST_TEXT_LAYER >> 20} MB"
                    )
            raise DamagedError(f"refused: its text took past the limit of {SECONDS_FOR_A_PAGE} seconds")
        finally:
            process.kill()


def _lines(zones: bytes, height: int) -> list[list[Word]]:
    lines: list[list[Word]] = [[]]
    for kind, left, bottom, right, top, text in _ZONE.findall(zones):
        box = from_corners([int(left), height - int(top), int(right), height - int(bottom)])
        spelt = lenient_utf8(codecs.escape_decode(text)[0] if b"\\" in text else text).decode()
        if kind == b"word":
            lines[-1].append((spelt + " ", box))
        else:
            lines += [*([(line, box)] for line in spelt.splitlines()), []]
    return lines
