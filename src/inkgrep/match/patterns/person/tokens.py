"""Cuts the text beside a surname into words, one at a time, since the first mostly settles the matter."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from inkgrep.confusions.verdicts import unbroken
from inkgrep.symbols import HYPHENS

# In bytes: room for five forenames and the word beyond them.
NEARBY = 120
_LETTER, _LINE_END = r"\w\u0300-\u036f", r"(?:[^\S\n]*\n[^\S\n]*)?"


def _gap_and_word(hyphen: str) -> re.Pattern[str]:
    return re.compile(rf"([^{_LETTER}]*)([{_LETTER}]+(?:(?:{hyphen}|['’])[{_LETTER}]+)*)")


_FORWARDS, _BACKWARDS = _gap_and_word(f"[{HYPHENS}]{_LINE_END}"), _gap_and_word(f"{_LINE_END}[{HYPHENS}]")


class Token(NamedTuple):
    """`word` is whole, though a line end broke what was `read`. `start` and `end` are in bytes.

    `gap` is what stands between the token and its neighbour on the surname's side.
    """

    start: int
    end: int
    read: str
    word: str
    gap: str


def tokens_before(data: bytes, end: int, start: int | None = None) -> Iterator[Token]:
    """The nearest first."""
    text = data[max(end - NEARBY, 0) if start is None else start : end].decode(errors="surrogateescape")
    for found in _BACKWARDS.finditer(text[::-1]):
        gap, read = found[1][::-1], found[2][::-1]
        end -= _size(gap) + _size(read)
        yield Token(end, end + _size(read), read, _whole(read), gap)


def tokens_after(data: bytes, start: int, end: int | None = None) -> Iterator[Token]:
    text = data[start : start + NEARBY if end is None else end].decode(errors="surrogateescape")
    for found in _FORWARDS.finditer(text):
        gap, read = found.groups()
        start += _size(gap) + _size(read)
        yield Token(start - _size(read), start, read, _whole(read), gap)


def _size(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode(errors="surrogateescape"))


def _whole(read: str) -> str:
    return read if read.isprintable() else unbroken(read)
