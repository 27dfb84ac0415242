"""Searched text as the automata see it: symbols, each with its role in the layout of the page.

Of a run of white space one symbol counts: its first line end, or else its first space. The rest are extra.
Characters of no width do not end a run. A space between two letters that both stand alone is a gap,
as in a letter-spaced word. A ligature of Fraktur counts as one letter there.
"""

from enum import IntEnum
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from inkgrep.symbols import (
    FRAKTUR_LIGATURES,
    HYPHENS,
    INVISIBLE,
    clusters,
    fold_cluster,
    is_unspaced,
    is_word_part,
)

# Flags. WORD is a word character as grep has it. Between two LETTERs is inside a word, which rules out
# scripts without spaces. A match does not start or end on a LOOSE symbol unless the pattern does.
# ALPHABETIC is a LETTER that is no digit or mark.
WORD, LETTER, LOOSE, NEWLINE, ALPHABETIC = 1, 2, 4, 8, 16

SOFT_HYPHEN = "\u00ad"
_LIGATURES = {*map(tuple, FRAKTUR_LIGATURES)}


class Role(IntEnum):
    ORDINARY = 0
    EXTRA_SPACE = 1
    BREAKING_HYPHEN = 2
    INVISIBLE = 3
    GAP = 4
    LINE_BREAK = 5
    HYPHEN_BREAK = 6
    EXTRA_BREAK = 7


class Glyph(NamedTuple):
    symbol: str
    role: Role = Role.ORDINARY


SPACE = Glyph(" ")
EXTRA_SPACE = Glyph(" ", Role.EXTRA_SPACE)
GAP = Glyph(" ", Role.GAP)
LINE_BREAK = Glyph(" ", Role.LINE_BREAK)
HYPHEN_BREAK = Glyph(" ", Role.HYPHEN_BREAK)
EXTRA_BREAK = Glyph(" ", Role.EXTRA_BREAK)


@lru_cache(maxsize=1 << 12)
def flags_of(glyph: Glyph) -> int:
    symbol, role = glyph
    if role >= Role.LINE_BREAK:
        return LOOSE | NEWLINE
    if role is Role.GAP:
        return LOOSE | LETTER
    if role or symbol == " ":
        return LOOSE
    if not is_word_part(symbol):
        return WORD if symbol == "_" else 0
    return WORD if is_unspaced(symbol) else WORD | LETTER | (ALPHABETIC if symbol.isalpha() else 0)


def glyphs_of(cluster: str, ignore_case: bool) -> tuple[Glyph, ...]:
    """The glyphs of a cluster that has no white space after it."""
    if cluster == "\n":
        return (LINE_BREAK,)
    if cluster == SOFT_HYPHEN:
        return (Glyph(cluster, Role.BREAKING_HYPHEN),)
    if cluster in INVISIBLE:
        return (Glyph(cluster, Role.INVISIBLE),)
    return tuple(map(Glyph, fold_cluster(cluster, ignore_case)))


def read_glyphs(text: str, ignore_case: bool, with_gaps: bool) -> tuple[list[Glyph], list[str]]:
    """The glyphs of a text, and the text of each. A cluster's text goes to its first glyph."""
    glyphs: list[Glyph] = []
    pieces: list[str] = []
    for blank, run in groupby(clusters(text), lambda cluster: cluster.isspace() or cluster in INVISIBLE):
        if not blank:
            for cluster in run:
                own = glyphs_of(cluster, ignore_case)
                glyphs += own
                pieces += [cluster] + [""] * (len(own) - 1)
            continue
        blanks = list(run)
        roles = [*map(_as_extra, blanks)]
        if "\n" not in blanks:
            if EXTRA_SPACE in roles:
                roles[roles.index(EXTRA_SPACE)] = SPACE
        elif pieces and pieces[-1] and pieces[-1] in HYPHENS:
            glyphs[-1] = Glyph(pieces[-1], Role.BREAKING_HYPHEN)
            roles[blanks.index("\n")] = HYPHEN_BREAK
        else:
            roles[blanks.index("\n")] = LINE_BREAK
        glyphs += roles
        pieces += blanks
    if with_gaps and " " in text:
        _mark_gaps(glyphs, pieces)
    return glyphs, pieces


def _as_extra(blank: str) -> Glyph:
    return EXTRA_BREAK if blank == "\n" else EXTRA_SPACE if blank.isspace() else Glyph(blank, Role.INVISIBLE)


def _mark_gaps(glyphs: list[Glyph], pieces: list[str]) -> None:
    # More entries serve the indexes past either end.
    letters = [bool(flags_of(glyph) & ALPHABETIC) for glyph in glyphs] + [False] * 3
    for at, piece in enumerate(pieces):
        if piece == " " and letters[at - 1] and letters[at + 1]:
            before = 2 if tuple(pieces[at - 2 : at]) in _LIGATURES else 1
            after = 2 if tuple(pieces[at + 1 : at + 3]) in _LIGATURES else 1
            if not (letters[at - before - 1] or letters[at + after + 1]):
                glyphs[at] = GAP
