"""The twin of scan/surroundings.h, and of how score/python_judge.c reads text."""

import re
from collections.abc import Callable
from typing import NamedTuple

from inkgrep.native.features import ATTACHED, CLUSTER_LETTERS
from inkgrep.native.limits import NEAR, PUNCTUATION
from inkgrep.symbols import HYPHENS

# For each letter of a cluster, four characters: the letter with its case, in lower case, bare, and its kind.
Describe = Callable[[str], str]

_HYPHEN_ENDS = re.escape(bytes(hyphen.encode()[-1] for hyphen in HYPHENS))
# Up to the next white space, unless that is a line end after a hyphen.
_ONWARDS = re.compile(rb"\S*(?:(?<=[%s])[ \t]*\n\s*\S*)?" % _HYPHEN_ENDS)
_BACKWARDS = re.compile(rb"(?! )\S*(?:\s*\n[ \t]*[%s]\S*)?|" % _HYPHEN_ENDS)
_BREAK_OR_BLANKS = re.compile(r"(?P<broken>- *\n[ \n]*)|[ \n]+|.")


class Letters(NamedTuple):
    """Four strings of one length."""

    cased: str = ""
    small: str = ""
    bare: str = ""
    kinds: str = ""

    def cut(self, start: int, stop: int | None = None, step: int = 1) -> "Letters":
        return Letters(*(each[start:stop:step] for each in self))

    def only(self, kinds: str) -> "Letters":
        return Letters(*("".join(c for c, k in zip(s, self.kinds, strict=True) if k in kinds) for s in self))


def joined(*pieces: Letters) -> Letters:
    return Letters(*map("".join, zip(*pieces, strict=True)))


def letters_of(text: str, describe: Describe) -> Letters:
    """A word that a hyphen broke at a line end is made whole, and a run of white space is one letter."""
    clusters: list[str] = []
    for character in text:
        if clusters and len(clusters[-1]) < CLUSTER_LETTERS and describe(character)[3:4] in ATTACHED:
            clusters[-1] += character
        else:
            clusters.append(character)
    described = "".join(describe(cluster)[: 4 * CLUSTER_LETTERS] for cluster in clusters)
    kept = ""
    for run in _BREAK_OR_BLANKS.finditer(described[3::4]):
        letter = described[4 * run.start() :][:4]
        if not (run["broken"] or letter[0] == "\u00ad"):
            kept += letter[:3] + ("\n" if "\n" in run[0] else letter[3])
    return Letters(*(kept[part::4] for part in range(4)))


def surroundings(text: bytes, start: int, end: int) -> tuple[int, int]:
    """The span around a candidate, up to white space and without the punctuation next to that.

    The reject cache files a candidate under the same text.
    """
    backwards = _BACKWARDS.match(text[max(start - NEAR, 0) : start][::-1])
    onwards = _ONWARDS.match(text, end, end + NEAR)
    assert backwards and onwards
    marks = PUNCTUATION.encode()
    return start - len(backwards[0].rstrip(marks)), end + len(onwards[0].rstrip(marks))
