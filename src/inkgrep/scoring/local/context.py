"""The text around a match: the rest of the word that it stands in, and the words next to that."""

import re
from typing import NamedTuple

from inkgrep.scoring.local.words import Claim
from inkgrep.symbols import HYPHENS

# In bytes, on either side of the match. A score depends on nothing further off.
NEAR = 40

_BREAK = re.compile(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad")
# From a match's edge outwards: the rest of the word, what parts it from the next one, and that one.
_OUTWARDS = re.compile(r"([^\W_]*)([\W_]*)([^\W_]*)")
_HYPHEN_ENDS = bytes(hyphen.encode()[-1] for hyphen in HYPHENS)
# Up to the next white space, unless that is a line end after a hyphen.
_ONWARDS = re.compile(rb"\S*(?:(?<=[%s])[ \t]*\n\s*\S*)?" % re.escape(_HYPHEN_ENDS)).match
_BACKWARDS = re.compile(rb"\S*(?:\s*\n[ \t]*[%s]\S*)?" % re.escape(_HYPHEN_ENDS)).match


class Side(NamedTuple):
    rest: str
    gap: str
    neighbour: str


class Site(NamedTuple):
    """As it stands in the text, but that hyphens at line ends are taken out with their line ends."""

    before: Side
    read: str
    after: Side


def unspaced_around(text: bytes, start: int, end: int) -> tuple[bytes, bytes]:
    """What stands before and after a match, up to white space. kernel/dismiss.c must look at least as far."""
    before = b""
    if start and text[start - 1] != 32:
        before = _BACKWARDS(text[max(start - NEAR, 0) : start][::-1])[0][::-1]  # type: ignore[index]
    return before, _ONWARDS(text, end, end + NEAR)[0]  # type: ignore[index]


def decoded_around(text: bytes, start: int, end: int) -> tuple[str, str]:
    return decoded(text[max(start - NEAR, 0) : start]), decoded(text[end : end + NEAR])


def decoded(piece: bytes) -> str:
    """A piece may begin or end inside a character."""
    return piece.decode(errors="ignore")


def site_within(claim: Claim, before: str, read: str, after: str, *, unspaced: bool) -> Site:
    """The site of one word of a match. An unspaced one ends at the nearest spaces."""
    before, after = before + read[: claim.start], read[claim.end :] + after
    if unspaced and claim.support:
        before, after = before.rpartition(" ")[2], after.partition(" ")[0]
    return site_of(before, read[claim.start : claim.end], after)


def site_of(before: str, read: str, after: str) -> Site:
    rest, gap, neighbour = _side(_BREAK.sub("", before)[::-1]) if before else _NOTHING
    following = _side(_BREAK.sub("", after)) if after else _NOTHING
    return Site(Side(rest[::-1], gap[::-1], neighbour[::-1]), _BREAK.sub("", read), following)


def _side(outwards: str) -> Side:
    parts = _OUTWARDS.match(outwards)
    assert parts
    return Side(*parts.groups())


_NOTHING = Side("", "", "")
