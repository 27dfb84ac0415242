"""The Strings of an ALTO line, taken from its markup: their text, whether they touch, and their boxes."""

import re
from dataclasses import dataclass

from inkgrep.corpus.formats.model import Rectangle, from_corners, from_size, with_hyphen
from inkgrep.corpus.formats.tags import attribute, text_of, value
from inkgrep.symbols import HYPHENS

# Strings with no SP between them are one word if the gap is under this share of their height.
_WIDEST_GAP_IN_WORD = 0.2

CONTENT = attribute("CONTENT")
_CHILD = re.compile(rb"<(String|SP|HYP)([\s/>][^<]*+)((?:<(?!String|SP|HYP)[^<]*+)*+)")
_NUMBER = re.compile(r"-?[\d.]+")


@dataclass(slots=True)
class String:
    tag: bytes
    text: str
    # What stands before the text: a space, unless the String carries on a word.
    lead: str = " "
    children: bytes = b""


def take_apart(line: bytes, uses_spaces: bool) -> list[String]:
    strings: list[String] = []
    spaced = True
    for name, tag, children in _CHILD.findall(line):
        if name == b"SP":
            spaced = True
            continue
        text = text_of(found[1]) if (found := CONTENT.search(tag)) else ""
        if name == b"String" and text:
            joined = uses_spaces and not spaced and _touch(strings[-1].tag, tag)
            strings.append(String(tag, text, "" if joined else " ", children))
            spaced = False
        elif name == b"HYP" and strings:
            # A soft hyphen would not show, and some files give a character's number instead.
            mark = text if text in tuple(HYPHENS) and text.isprintable() else "-"
            strings[-1].text = with_hyphen(strings[-1].text, mark)
    return strings


def rectangle(tag: bytes) -> Rectangle | None:
    return from_size(value(tag, "HPOS"), value(tag, "VPOS"), value(tag, "WIDTH"), value(tag, "HEIGHT"))


def polygon(markup: bytes) -> Rectangle | None:
    """The box around a Shape, which may be given without a position and size."""
    found = attribute("POINTS").search(markup)
    return from_corners(_NUMBER.findall(found[1].decode())) if found else None


def _touch(one: bytes, other: bytes) -> bool:
    before, after = rectangle(one), rectangle(other)
    if not (before and after):
        return False
    # Either may stand first, since a line may run from right to left, or downwards.
    across, down = (max(after[axis] - before[axis + 2], before[axis] - after[axis + 2]) for axis in (0, 1))
    width, height = (max(box[axis + 2] - box[axis] for box in (before, after)) for axis in (0, 1))
    if -across > width / 2:
        return abs(down) < _WIDEST_GAP_IN_WORD * width
    return abs(across) < _WIDEST_GAP_IN_WORD * height
