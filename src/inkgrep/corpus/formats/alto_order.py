"""The order of an ALTO page's lines: by ReadingOrder, else by the blocks' IDNEXT, else as they are stored."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from inkgrep.corpus.formats.tags import attribute, start_tag, text_of, value

_BLOCK = re.compile(rb"<(/(?:[^\s<>:]+:)?)?(TextBlock|ComposedBlock)([\s/>][^<]*)")
_REFERENCE = re.compile(rb"<(/(?:[^\s<>:]+:)?)?(ElementRef|(?:Uno|O)rderedGroup)([\s/>][^<]*)")
_BEFORE_STRING = re.compile(rb"(?=<String[\s/>])")


@dataclass(slots=True)
class _Block:
    name: str
    follower: str
    holds_blocks: bool
    first: int
    end: int


def lines_in_order(head: bytes, page: bytes) -> list[bytes]:
    """The markup of each line, from just after the name of its tag."""
    # The first gap is no line.
    gaps = start_tag("TextLine").split(page)
    stored = range(1, len(gaps))
    if listed := list(dict.fromkeys(_references(head))):
        spans = {value(gaps[index], "ID"): range(index, index + 1) for index in stored}
        spans |= {block.name: range(block.first, block.end) for block in _blocks(gaps)}
        if not all(name in spans for name in listed):
            return list(_by_strings(gaps, listed, spans))
        leading = [spans[name] for name in listed]
    elif b"IDNEXT" in page:
        leading = [range(block.first, block.end) for block in _chained(_blocks(gaps))]
    else:
        return gaps[1:]
    return [gaps[index] for index in dict.fromkeys(index for span in [*leading, stored] for index in span)]


def _references(head: bytes) -> Iterator[str]:
    """A group's own REF names what holds its members, so it follows them, for whatever they leave out."""
    unclosed: list[list[str]] = []
    for closes, kind, tag in _REFERENCE.findall(head) if b"REF" in head else ():
        if closes:
            yield from unclosed.pop() if unclosed and kind != b"ElementRef" else ()
        elif kind == b"ElementRef" or tag.rstrip().endswith(b"/>"):
            yield from value(tag, "REF").split()
        else:
            unclosed.append(value(tag, "REF").split())


def _by_strings(gaps: list[bytes], listed: list[str], spans: dict[str, range]) -> Iterator[bytes]:
    """For an order that names Strings or Glyphs: a line for each run of Strings from one stored line."""
    parts = [_BEFORE_STRING.split(gap) for gap in gaps]

    def strings_of(lines: Iterable[int]) -> list[tuple[int, int]]:
        return [(line, at) for line in lines for at in range(1, len(parts[line]))]

    stored = strings_of(range(1, len(gaps)))
    named = {
        text_of(name): [(line, at)]
        for line, at in stored
        for name in attribute("ID").findall(parts[line][at])
    }
    leading = [
        string
        for name in listed
        for string in (strings_of(spans[name]) if name in spans else named.get(name, []))
    ]
    for line, run in groupby(dict.fromkeys(leading + stored), itemgetter(0)):
        markup, before = [parts[line][0]], 0
        for _, at in run:
            markup.append(parts[line][at] if at == before + 1 else b"<SP/>" + parts[line][at])
            before = at
        yield b"".join(markup)


def _blocks(gaps: list[bytes]) -> list[_Block]:
    blocks: list[_Block] = []
    unclosed: list[_Block] = []
    for next_line, gap in enumerate(gaps, 1):
        for closes, kind, tag in _BLOCK.findall(gap) if b"Block" in gap else ():
            if not closes:
                names = value(tag, "ID"), value(tag, "IDNEXT")
                blocks.append(_Block(*names, kind == b"ComposedBlock", next_line, next_line))
                if not tag.rstrip().endswith(b"/>"):
                    unclosed.append(blocks[-1])
            elif unclosed:
                unclosed.pop().end = next_line
    return blocks


def _chained(blocks: list[_Block]) -> list[_Block]:
    unread = {block.name: block for block in blocks if block.name}
    followers = {block.follower for block in blocks if block.follower}
    ordered = []
    for head in blocks:
        if head.name in followers or (head.holds_blocks and not head.follower):
            continue
        block: _Block | None = head
        while block is not None:
            ordered.append(block)
            block = unread.pop(block.follower, None)
    return ordered
