"""The hidden text of a DjVu page: its length, the text in UTF-8, a version, and a tree of zones.

Zones come in document order, as page > column > region > paragraph > line > word > character. Each gives its
place and its start in the text from the zone before it, or else from its parent. Heights count upwards.
"""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.encoding.decoding import lenient_utf8
from inkgrep.corpus.formats.model import Word, from_corners

_PAGE, _PARAGRAPH, _LINE, _WORD, _CHARACTER = 1, 4, 5, 6, 7
# Kind; left, bottom, width, height and start, each plus `_BIAS`; length; and the number of children.
_ZONE = struct.Struct(">B5H3s3s")
_BIAS = 0x8000
CORRUPT = "its text layer is corrupt"


class _Zone(NamedTuple):
    kind: int
    left: int
    bottom: int
    right: int
    top: int
    start: int
    end: int
    children: int


def lines_of(layer: bytes, height: int) -> list[list[Word]]:
    """Each byte of the text comes once, whether the zones leave it out or claim it twice."""
    size = int.from_bytes(layer[:3])
    if len(layer) < 3 + size:
        raise DamagedError(CORRUPT)
    text, done = layer[3 : 3 + size], 0
    lines: list[list[Word]] = [[]]
    for zone in _zones(layer[4 + size :]):
        if zone.kind <= _LINE and lines[-1]:
            lines.append([])
        if zone.kind == _CHARACTER or (zone.kind != _WORD and zone.children) or zone.end <= done:
            continue
        box = from_corners([zone.left, height - zone.top, zone.right, height - zone.bottom])
        if zone.start > done:
            lines[-1].append((_spelt(text[done : zone.start]), None))
        spelt, done = _spelt(text[max(zone.start, done) : zone.end]), zone.end
        if zone.kind == _WORD:
            lines[-1].append((spelt + " ", box))
        else:
            lines += [[(line, box)] for line in spelt.splitlines()]
    return lines + [[(line, None)] for line in _spelt(text[done:]).splitlines()]


def _spelt(text: bytes) -> str:
    return lenient_utf8(text.replace(b"\0", b" ")).decode()


def _zones(data: bytes) -> Iterator[_Zone]:
    # Each zone that is open, with the number of children that it still awaits.
    parents: list[tuple[_Zone, int]] = []
    before = None
    for kind, *numbers, length, children in _ZONE.iter_unpack(data[: len(data) - len(data) % _ZONE.size]):
        x, y, width, height, start = (number - _BIAS for number in numbers)
        if before and kind in (_PAGE, _PARAGRAPH, _LINE):
            x, y, start = before.left + x, before.bottom - y - height, before.end + start
        elif before:
            x, y, start = before.right + x, before.bottom + y, before.end + start
        elif parents:
            parent = parents[-1][0]
            x, y, start = parent.left + x, parent.top - y - height, parent.start + start
        end = start + int.from_bytes(length)
        yield (zone := _Zone(kind, x, y, x + width, y + height, start, end, int.from_bytes(children)))
        parents.append((zone, zone.children))
        before = None
        while parents and not parents[-1][1]:
            before = parents.pop()[0]
        if not parents:
            return
        parents[-1] = parents[-1][0], parents[-1][1] - 1
