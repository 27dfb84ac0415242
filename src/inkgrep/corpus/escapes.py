"""The text that XML or JSON of no known format spells, and the way back from it to the file's own bytes.

Such a file is searched as it stands, so that its lines are printed as they are. It is also searched as
`unescaped` gives it. That needs no state, so it works on any stretch of a file.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple

from inkgrep.symbols import HYPHENS

_TAG = rb"(?:</?[A-Za-z_][^<>]*+>|<!--(?:[^-<]++|-(?!->))*+-->|<\?[^<>]*+>|<!\[CDATA\[|\]\]>)"
_TAGS = re.compile(rb"(%s(?:\s*+%s)*+\s*+)" % (_TAG, _TAG))
_ENTITY = re.compile(rb"(&(?:amp;)?#?\w{1,32};)")
_ESCAPE = re.compile(rb"""(\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|["\\/bfnrt])(?:(?<=\\r)\\n)?)""")
_HYPHENS = tuple(hyphen.encode() for hyphen in HYPHENS)
_BLANKS = {"\r\n": "\n", "\r": "\n", "\f": "\n", "\0": " ", "\b": " "}


class _Pass:
    """One round of replacements. The parts alternate: one that is kept, then one that is replaced."""

    def __init__(self, before: list[bytes], after: list[bytes]) -> None:
        self._before, self._after = before, after

    @cached_property
    def _starts(self) -> tuple[list[int], list[int]]:
        """Worked out only for a text that has a match."""
        old, new = (list(accumulate(map(len, parts), initial=0)) for parts in (self._before, self._after))
        return old, new

    def origin(self, start: int, end: int) -> tuple[int, int]:
        old, new = self._starts
        first = min(bisect_right(new, start), len(new) - 1) - 1
        last = max(bisect_left(new, end) - 1, first)
        return (
            old[first] + (0 if first % 2 else start - new[first]),
            old[last + 1] if last % 2 else old[last] + end - new[last],
        )


class Unescaped(NamedTuple):
    """A text without its tags, and with its entities or escapes spelt out."""

    text: bytes
    passes: list[_Pass]

    def origin(self, start: int, end: int) -> tuple[int, int]:
        """The span of the original that a span of this text stands for."""
        for one in reversed(self.passes):
            start, end = one.origin(start, end)
        return start, end


def unescaped(text: bytes, syntax: str) -> Unescaped | None:
    """What a stretch of "xml" or "json" says, or None if it says just what it shows."""
    passes = []
    for pattern, replacements in _PASSES[syntax]:
        if len(before := pattern.split(text)) > 1:
            after = before.copy()
            after[1::2] = replacements(before)
            passes.append(_Pass(before, after))
            text = b"".join(after)
    return Unescaped(text, passes) if passes else None


def _gaps(parts: list[bytes]) -> list[bytes]:
    return list(map(_gap, parts[::2], parts[1::2], parts[2::2]))


def _gap(before: bytes, tags: bytes, after: bytes) -> bytes:
    """Tags part words, except that one opening or closing tag may stand inside a word: `<b>M</b>arket`."""
    if b"\n" in tags or before.endswith(_HYPHENS):
        return b"\n"
    if before[-1:].isspace():
        return b""
    alone = tags.endswith(b">") and tags.count(b"<") == 1 and not tags.endswith((b"/>", b"<br>"))
    starts_word = after[:1].isupper() and not before[-1:].isupper()
    return b"" if alone and not starts_word else b" "


@lru_cache(maxsize=1 << 12)
def _entity(reference: bytes) -> bytes:
    from html import unescape

    # Exports often escape twice: `&amp;#233;`.
    return _clean(unescape(unescape(reference.decode())))


@lru_cache(maxsize=1 << 12)
def _escape(escape: bytes) -> bytes:
    import json

    try:
        return _clean(json.loads(b'"%s"' % escape))
    except ValueError:
        return escape


def _clean(characters: str) -> bytes:
    return _BLANKS.get(characters, characters).encode(errors="replace")


_PASSES: dict[str, list[tuple[re.Pattern[bytes], Callable[[list[bytes]], list[bytes]]]]] = {
    "xml": [(_TAGS, _gaps), (_ENTITY, lambda parts: list(map(_entity, parts[1::2])))],
    "json": [(_ESCAPE, lambda parts: list(map(_escape, parts[1::2])))],
}
