"""The text around a candidate: the rest of the word that it stands in, and the words next to that."""

import re
from typing import NamedTuple

from inkgrep.match.backends.reject_cache import NEAR
from inkgrep.scoring.local.words import Word
from inkgrep.symbols import HYPHENS

_BREAK = re.compile(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad")
# From a candidate's edge outwards: the rest of the word, what parts it from the next one, and that one.
_OUTWARDS = re.compile(r"([^\W_]*)([\W_]*)([^\W_]*)")
_HYPHEN_ENDS = bytes(hyphen.encode()[-1] for hyphen in HYPHENS)
# Up to the next white space, unless that is a line end after a hyphen.
_ONWARDS = re.compile(rb"\S*(?:(?<=[%s])[ \t]*\n\s*\S*)?" % re.escape(_HYPHEN_ENDS)).match
_BACKWARDS = re.compile(rb"\S*(?:\s*\n[ \t]*[%s]\S*)?" % re.escape(_HYPHEN_ENDS)).match


class Side(NamedTuple):
    rest: str
    gap: str
    neighbour: str


class Context(NamedTuple):
    """As it stands in the text, but that hyphens at line ends are taken out with their line ends."""

    before: Side
    read: str
    after: Side


_NOTHING = Side("", "", "")


def unspaced_around(text: bytes, start: int, end: int) -> tuple[bytes, bytes]:
    """What stands before and after a candidate, up to white space. The reject cache looks at least as far."""
    before = b""
    if start and text[start - 1] != 32:
        before = _BACKWARDS(text[max(start - NEAR, 0) : start][::-1])[0][::-1]  # type: ignore[index]
    return before, _ONWARDS(text, end, end + NEAR)[0]  # type: ignore[index]


def decoded(piece: bytes) -> str:
    """A piece may begin or end inside a character."""
    return piece.decode(errors="ignore")


def with_rests(word: Word, before: str, read: str, after: str) -> tuple[str, str, str]:
    """The rests and the reading of `unspaced_context`, which most candidates give at a glance."""
    stands_alone = not (word.support or before[-1:].isalnum() or after[:1].isalnum())
    if stands_alone and (before + read + after).isprintable():
        return "", read, ""
    context = unspaced_context(word, before, read, after)
    return context.before.rest, context.read, context.after.rest


def unspaced_context(word: Word, before: str, read: str, after: str) -> Context:
    """Of one word of a candidate that reads `read`, as far as the nearest spaces."""
    before, after = before + read[: word.start], read[word.end :] + after
    if word.support:
        before, after = before.rpartition(" ")[2], after.partition(" ")[0]
    return _context(before, read[word.start : word.end], after)


def full_context(word: Word, text: bytes, start: int, end: int) -> Context:
    """Of one word of the candidate `text[start:end]`, as far as its neighbours."""
    read = decoded(text[start:end])
    before = decoded(text[max(start - NEAR, 0) : start]) + read[: word.start]
    after = read[word.end :] + decoded(text[end : end + NEAR])
    return _context(before[-NEAR:], read[word.start : word.end], after[:NEAR])


def _context(before: str, read: str, after: str) -> Context:
    rest, gap, neighbour = _side(_BREAK.sub("", before)[::-1]) if before else _NOTHING
    following = _side(_BREAK.sub("", after)) if after else _NOTHING
    return Context(Side(rest[::-1], gap[::-1], neighbour[::-1]), _BREAK.sub("", read), following)


def _side(outwards: str) -> Side:
    parts = _OUTWARDS.match(outwards)
    assert parts
    return Side(*parts.groups())
