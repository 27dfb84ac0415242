"""The order of an ALTO page's lines: by ReadingOrder, else by the blocks' IDNEXT, else as they are stored."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from inkgrep.corpus.formats.tags import attribute, text_of, value

_BLOCK = re.compile(rb"<(/(?:[^\s<>:]+:)?)?(TextBlock|ComposedBlock)([\s/>][^<]*)")


@dataclass(slots=True)
class _Block:
    name: str
    follower: str
    holds_blocks: bool
    first: int
    end: int


def reading_order(head: bytes, page: bytes, gaps: list[bytes]) -> Iterable[int]:
    """Indices into `gaps`, the page's markup cut at each TextLine. The first gap is no line."""
    stored = range(1, len(gaps))
    listed = [name for names in attribute("REF").findall(head) for name in text_of(names).split()]
    if listed:
        spans = {value(gaps[index], "ID"): range(index, index + 1) for index in stored}
        spans |= {block.name: range(block.first, block.end) for block in _blocks(gaps)}
        leading = [spans[name] for name in dict.fromkeys(listed) if name in spans]
    elif b"IDNEXT" in page:
        leading = [range(block.first, block.end) for block in _chained(_blocks(gaps))]
    else:
        return stored
    return dict.fromkeys(index for span in [*leading, stored] for index in span)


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
