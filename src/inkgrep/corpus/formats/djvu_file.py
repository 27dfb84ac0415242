"""DjVu itself: a sequence of chunks (IFF85), most of them image data, with a chunk of text for each page.

That chunk is piped through DjVuLibre's `bzz` to decompress it. So nothing is written to disk, no program can
be led to other files, and a damaged page costs no other.
"""

import os
import select
import selectors
import shutil
import struct
import subprocess
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import NamedTuple

from inkgrep.corpus.containers.expansion import Budget
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.djvu_zones import CORRUPT, lines_of
from inkgrep.corpus.formats.model import Page, page_of_words
from inkgrep.corpus.streams import Stream

# For one page, compressed or not. The words and boxes of a broadsheet take about 300 kB.
LARGEST_TEXT_LAYER = 4 << 20
SECONDS_FOR_A_PAGE = 30
# Words and boxes take far more time and memory than plain bytes, and real layers compress only about 4 times.
_COST_OF_A_BYTE = 10

_MAGIC = b"AT&T"
_CHUNK = struct.Struct(">4sI")
_BUNDLED = 0x80
_REMEDY = "DjVu needs DjVuLibre: apt install djvulibre-bin, or brew install djvulibre"


class _Layer(NamedTuple):
    """A page's INFO chunk, and its chunk of text if it has one."""

    info: bytes = b""
    text: bytes = b""
    is_compressed: bool = False


def pages(source: Input) -> Iterator[Page]:
    budget, number, without_text = Budget(), 0, 0
    for number, (info, packed, is_compressed) in enumerate(_text_layers(source), 1):
        width, height = struct.unpack_from(">HH", info.ljust(4, b"\0"))
        if is_compressed and not shutil.which("bzz"):
            raise DamagedError(_REMEDY)
        try:
            layer = _decompressed(packed) if is_compressed else packed
            lines = lines_of(layer, height) if layer else []
        except DamagedError as error:
            source.fault(f"page {number}: {error}")
            budget.spend(LARGEST_TEXT_LAYER)
            continue
        budget.earn(len(packed) + _CHUNK.size)
        budget.spend(len(layer) * _COST_OF_A_BYTE)
        without_text += not any(lines)
        yield page_of_words(number, lines, (width, height))
    if without_text and without_text == number:
        raise DamagedError("has no text layer; run OCR on it first")
    if without_text:
        source.warn(f"{without_text:,} of its {number:,} pages have no text layer")


def _text_layers(source: Input) -> Iterator[_Layer]:
    stream = Stream(source.blocks())
    if stream.read(len(_MAGIC)) != _MAGIC:
        raise DamagedError("is not a DjVu file")
    end = page_end = 0
    layer = _Layer()
    while not end or stream.tell() < end:
        name, size = _CHUNK.unpack(b"".join(stream.take(_CHUNK.size)))
        end = end or stream.tell() + size
        if name == b"FORM":
            if b"".join(stream.take(4)) == b"DJVU":
                page_end, layer = stream.tell() - 4 + size, _Layer()
        elif name in (b"INFO", b"TXTz", b"TXTa", b"DIRM"):
            if size > LARGEST_TEXT_LAYER:
                raise DamagedError(
                    f"refused: a text layer is past the limit of {LARGEST_TEXT_LAYER >> 20} MB"
                )
            data = b"".join(stream.take(size))
            if name == b"INFO":
                layer = layer._replace(info=data)
            elif name != b"DIRM":
                layer = _Layer(layer.info, data, name == b"TXTz")
            elif data and not data[0] & _BUNDLED:
                raise DamagedError(
                    "only lists pages in other files; search those, or join them with djvmcvt -b"
                )
        else:
            deque(stream.take(size), maxlen=0)
        stream.read(stream.tell() % 2)
        if 0 < page_end <= stream.tell():
            yield layer
            page_end = 0


def _decompressed(packed: bytes) -> bytes:
    pipe, layer, sent = subprocess.PIPE, bytearray(), 0
    deadline = time.monotonic() + SECONDS_FOR_A_PAGE
    with subprocess.Popen(
        ["bzz", "-d", "-", "-"], 0, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
    ) as bzz:
        assert bzz.stdin and bzz.stdout
        # `communicate` would take in a bomb of any size.
        with selectors.DefaultSelector() as selector, ExitStack() as stack:
            stack.callback(bzz.kill)
            selector.register(bzz.stdout, selectors.EVENT_READ)
            selector.register(bzz.stdin, selectors.EVENT_WRITE)
            while len(layer) <= LARGEST_TEXT_LAYER:
                if not (ready := [key.fileobj for key, _ in selector.select(deadline - time.monotonic())]):
                    raise DamagedError(
                        f"refused: its text took past the limit of {SECONDS_FOR_A_PAGE} seconds"
                    )
                if bzz.stdout not in ready:
                    sent += _send(bzz.stdin.fileno(), packed[sent : sent + select.PIPE_BUF])
                    if sent >= len(packed):
                        selector.unregister(bzz.stdin)
                        bzz.stdin.close()
                elif data := os.read(bzz.stdout.fileno(), 1 << 16):
                    layer += data
                elif bzz.wait() or not layer:
                    raise DamagedError(CORRUPT)
                else:
                    return bytes(layer)
    raise DamagedError(f"refused: its text is past the limit of {LARGEST_TEXT_LAYER >> 20} MB")


def _send(descriptor: int, data: bytes) -> int:
    with suppress(BrokenPipeError):
        os.write(descriptor, data)
    return len(data)
