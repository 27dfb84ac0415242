"""The text around a candidate, cut into words."""

import re
from collections.abc import Callable
from typing import TypeVar

from inkgrep.native.limits import NEAR, PUNCTUATION
from inkgrep.symbols import HYPHENS

_Side = TypeVar("_Side")
_Context = TypeVar("_Context")

_BREAK = re.compile(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad")
# From a candidate's edge outwards: the rest of the word, what parts it from the next one, and that one.
_OUTWARDS = re.compile(r"([^\W_]*)([\W_]*)([^\W_]*)")
_HYPHEN_ENDS = re.escape(bytes(hyphen.encode()[-1] for hyphen in HYPHENS))
# Up to the next white space, unless that is a line end after a hyphen.
_ONWARDS = re.compile(rb"\S*(?:(?<=[%s])[ \t]*\n\s*\S*)?" % _HYPHEN_ENDS)
_BACKWARDS = re.compile(rb"(?! )\S*(?:\s*\n[ \t]*[%s]\S*)?|" % _HYPHEN_ENDS)


def unspaced_around(text: bytes, start: int, end: int, /) -> tuple[str, str, str]:
    """What stands before a candidate, in it and after it, up to white space.

    Punctuation next to that space is left out. The reject cache files a candidate under the same text.
    """
    backwards = _BACKWARDS.match(text[max(start - NEAR, 0) : start][::-1])
    onwards = _ONWARDS.match(text, end, end + NEAR)
    assert backwards and onwards
    marks = PUNCTUATION.encode()
    pieces = backwards[0][::-1].lstrip(marks), text[start:end], onwards[0].rstrip(marks)
    # A piece may begin or end inside a character.
    before, read, after = (piece.decode(errors="ignore") for piece in pieces)
    return before, read, after


def context(
    whole: Callable[[_Side, str, _Side], _Context],
    side: Callable[[str, str, str], _Side],
    before: str,
    read: str,
    after: str,
    /,
) -> _Context:
    """A reading and its two sides, without hyphens at line ends."""
    backwards = _OUTWARDS.match(_BREAK.sub("", before)[::-1])
    onwards = _OUTWARDS.match(_BREAK.sub("", after))
    assert backwards and onwards
    return whole(
        side(*(run[::-1] for run in backwards.groups())), _BREAK.sub("", read), side(*onwards.groups())
    )
