"""The text that XML or JSON of no known format spells, and the way back from it to the file's own bytes.

Such a file is searched as it stands, so that its lines are printed as they are. It is also searched as
`spellings` gives it. That needs no state, so it works on any stretch of a file.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple

from inkgrep.symbols import HYPHENS

# An attribute's value may hold a `>`, but a quotation mark in damaged markup may never be closed.
_ELEMENT = rb"""</?[A-Za-z_](?:(?:[^<>"]++|"[^<"]*+")*+|[^<>]*+)>"""
_TAG = rb"(?:" + _ELEMENT + rb"|<!--(?:[^-<]++|-(?!->))*+-->|<\?[^<>]*+>|<!\[CDATA\[|\]\]>)"
_TAGS = re.compile(rb"(%s(?:\s*+%s)*+\s*+)" % (_TAG, _TAG))
_ENTITY = re.compile(rb"(&(?:amp;)?#?\w{1,32};)")
_ESCAPE = re.compile(rb"""(\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|["\\/bfnrt])(?:(?<=\\r)\\n)?)""")
# What is left of an escape in JSON that was encoded twice.
_ESCAPED_AGAIN = re.compile(rb"(\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|r\\n|n))")
# Feeds and web services hand out HTML that is escaped, within XML or JSON.
_PASSES = {"xml": [_TAGS, _ENTITY, _TAGS], "json": [_ESCAPE, _ESCAPED_AGAIN, _TAGS, _ENTITY]}
_HYPHENS = tuple(hyphen.encode() for hyphen in HYPHENS)
_BLANKS = {"\r\n": "\n", "\r": "\n", "\f": "\n", "\0": " ", "\b": " "}


class _Pass:
    """One round of replacements. The parts alternate: one that is kept, then one that is replaced."""

    def __init__(self, pattern: re.Pattern[bytes], before: list[bytes], after: list[bytes]) -> None:
        self.pattern, self._before, self._after = pattern, before, after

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


def spellings(text: bytes, syntax: str) -> Iterator[Unescaped]:
    """The other ways to read a stretch: with its tags, whose attributes hold words, and without them."""
    if plain := unescaped(text, syntax):
        if any(one.pattern is _TAGS for one in plain.passes) and (
            tagged := _replaced(text, [pattern for pattern in _PASSES[syntax] if pattern is not _TAGS])
        ):
            yield tagged
        yield plain


def unescaped(text: bytes, syntax: str) -> Unescaped | None:
    """What a stretch of "xml" or "json" says, or None if it says just what it shows."""
    return _replaced(text, _PASSES[syntax])


def _replaced(text: bytes, patterns: list[re.Pattern[bytes]]) -> Unescaped | None:
    passes = []
    for pattern in patterns:
        if len(before := pattern.split(text)) > 1:
            after = before.copy()
            if pattern is _TAGS:
                after[1::2] = map(_gap, before[::2], before[1::2], before[2::2])
            else:
                after[1::2] = map(_entity if pattern is _ENTITY else _escape, before[1::2])
            passes.append(_Pass(pattern, before, after))
            text = b"".join(after)
    return Unescaped(text, passes) if passes else None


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
