"""Searched text as the automata see it: symbols, each with its role at a line end.

Of a run of white space one symbol counts: its first line end, or else its first space. The rest are extra.
"""

from enum import IntEnum
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from inkgrep.symbols import HYPHENS, attaches, clusters, fold_cluster

# Flags. WORD is a word character as grep has it. Between two LETTERs is inside a word, which rules out
# scripts without spaces. A match does not start or end on a LOOSE symbol unless the pattern does.
WORD, LETTER, LOOSE, NEWLINE = 1, 2, 4, 8

SOFT_HYPHEN = "\u00ad"
_UNSPACED = [("\u0e00", "\u109f"), ("\u1780", "\u17ff"), ("\u2e80", "\u9fff"), ("\U00020000", "\U0003ffff")]


class Role(IntEnum):
    ORDINARY = 0
    EXTRA_SPACE = 1
    BREAKING_HYPHEN = 2
    LINE_BREAK = 3
    HYPHEN_BREAK = 4
    EXTRA_BREAK = 5


class Glyph(NamedTuple):
    symbol: str
    role: Role = Role.ORDINARY


SPACE = Glyph(" ")
EXTRA_SPACE = Glyph(" ", Role.EXTRA_SPACE)
LINE_BREAK = Glyph(" ", Role.LINE_BREAK)
HYPHEN_BREAK = Glyph(" ", Role.HYPHEN_BREAK)
EXTRA_BREAK = Glyph(" ", Role.EXTRA_BREAK)


@lru_cache(maxsize=1 << 12)
def flags_of(glyph: Glyph) -> int:
    symbol, role = glyph
    if role >= Role.LINE_BREAK:
        return LOOSE | NEWLINE
    if role or symbol == " ":
        return LOOSE
    if not (symbol.isalnum() or attaches(symbol)):
        return WORD if symbol == "_" else 0
    return WORD if any(first <= symbol <= last for first, last in _UNSPACED) else WORD | LETTER


def glyphs_of(cluster: str, ignore_case: bool) -> tuple[Glyph, ...]:
    """The glyphs of a cluster that has no white space after it."""
    if cluster == "\n":
        return (LINE_BREAK,)
    if cluster == SOFT_HYPHEN:
        return (Glyph(cluster, Role.BREAKING_HYPHEN),)
    return tuple(map(Glyph, fold_cluster(cluster, ignore_case)))


def read_glyphs(text: str, ignore_case: bool) -> tuple[list[Glyph], list[str]]:
    """The glyphs of a text, and the text of each. A cluster's text goes to its first glyph."""
    glyphs: list[Glyph] = []
    pieces: list[str] = []
    for blank, run in groupby(clusters(text), str.isspace):
        if not blank:
            for cluster in run:
                own = glyphs_of(cluster, ignore_case)
                glyphs += own
                pieces += [cluster] + [""] * (len(own) - 1)
            continue
        blanks = list(run)
        roles = [EXTRA_BREAK if piece == "\n" else EXTRA_SPACE for piece in blanks]
        if "\n" not in blanks:
            roles[0] = SPACE
        elif pieces and pieces[-1] and pieces[-1] in HYPHENS:
            glyphs[-1] = Glyph(pieces[-1], Role.BREAKING_HYPHEN)
            roles[blanks.index("\n")] = HYPHEN_BREAK
        else:
            roles[blanks.index("\n")] = LINE_BREAK
        glyphs += roles
        pieces += blanks
    return glyphs, pieces
