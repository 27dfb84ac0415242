"""The text around a candidate: the rest of the word that it stands in, and the words next to that."""

from typing import NamedTuple

from inkgrep.native import kernel
from inkgrep.native.limits import NEAR
from inkgrep.scoring.local.words import Word

unspaced_around, _context = kernel.unspaced_around, kernel.context


class Side(NamedTuple):
    rest: str
    gap: str
    neighbour: str


class Context(NamedTuple):
    """As it stands in the text, but that hyphens at line ends are taken out with their line ends."""

    before: Side
    read: str
    after: Side


def decoded(piece: bytes) -> str:
    """A piece may begin or end inside a character."""
    return piece.decode("utf-8", "ignore")


def unspaced_context(word: Word, before: str, read: str, after: str) -> Context:
    """Of one word of a candidate that reads `read`, as far as the nearest spaces."""
    _, start, end, _, support, _ = word
    before, after = before + read[:start], read[end:] + after
    if support:
        before, after = before.rpartition(" ")[2], after.partition(" ")[0]
    return _context(Context, Side, before, read[start:end], after)


def full_context(word: Word, text: bytes, start: int, end: int) -> Context:
    """Of one word of the candidate `text[start:end]`, as far as its neighbours."""
    read = decoded(text[start:end])
    before = decoded(text[max(start - NEAR, 0) : start]) + read[: word.start]
    after = read[word.end :] + decoded(text[end : end + NEAR])
    return _context(Context, Side, before[-NEAR:], read[word.start : word.end], after[:NEAR])
