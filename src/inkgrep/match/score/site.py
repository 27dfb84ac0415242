"""The text around a match: the rest of the word that it stands in, and the words next to that."""

import re
from typing import NamedTuple

from inkgrep.match.score.lexicon import spelling
from inkgrep.symbols import HYPHENS

# In bytes, on either side of the match.
NEAR = 48

_BREAK = re.compile(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad")
_LETTERS = re.compile(r"[^\W_]*")
# From a word's edge outwards: the rest of the word, what parts it from the next one, and that one.
_OUTWARDS = re.compile(r"([^\W_]*)([\W_]*)([^\W_]*)")


class Side(NamedTuple):
    rest: str
    gap: str
    neighbour: str


class Site(NamedTuple):
    """All as it stands in the text, but for hyphens at line ends, which are taken out with their line ends."""

    before: Side
    read: str
    after: Side


def _unbroken(text: bytes) -> str:
    return _BREAK.sub("", text.decode(errors="ignore"))


def site_of(text: bytes, start: int, end: int) -> Site:
    before = _OUTWARDS.match(_unbroken(text[max(start - NEAR, 0) : start])[::-1])
    after = _OUTWARDS.match(_unbroken(text[end : end + NEAR]))
    assert before and after
    return Site(Side(*(part[::-1] for part in before.groups())), _unbroken(text[start:end]), Side(*after.groups()))
