"""Puts a right-to-left line in the order of reading.

A PDF may store such a line in either order, and its words too, so only the places of the glyphs are believed.
They give the visual order, from which the Unicode bidirectional algorithm is undone for one level of nesting.
"""

import re
import unicodedata
from bisect import bisect_left
from itertools import groupby, pairwise
from typing import NamedTuple

from inkgrep.corpus.formats.model import Rectangle, Word, around
from inkgrep.corpus.formats.pdf.layer import RIGHT_TO_LEFT, Layer, Piece, is_mark, turned

# In a string with a letter for each glyph: L and R for the two directions, 9 for a digit, a blank, or a dot.
_LEFT_RUN = re.compile(r"L(?:[L9. ]*[L9])?|9(?:\.?[L9])*")
_RIGHT_RUN = re.compile(r"R(?:[R9. ]*R)?")
_DIRECTIONS = {"L": "L", "R": "R", "AL": "R", "EN": "9", "AN": "9", "WS": " "}
# PDFium reverses the letters of a ligature, unless the file uses a presentation form, as it may for these.
_WHOLE_LIGATURE = re.compile("ل[آأإا]|الله")
_LONGEST_LIGATURE = 4
# Hebrew's final letters, and Arabic's ta marbuta and alef maksura, end words and never start them.
_FINALS = tuple("ךםןףץةى")


class _Glyph(NamedTuple):
    text: str
    word: int


def turns_between(one: str, other: str) -> bool:
    """Whether one piece is written to the left and the other to the right, which makes them two words."""
    if one.isascii() == other.isascii():
        return False
    latin, foreign = (one, other) if one.isascii() else (other, one)
    return any(map(str.isalpha, latin)) and bool(RIGHT_TO_LEFT.search(foreign))


def as_read(layer: Layer, words: list[list[Piece]]) -> list[Word]:
    """The words of a line, given from left to right."""
    glyphs: list[_Glyph] = []
    for number, pieces in enumerate(words):
        glyphs += [_Glyph(text, number) for text in _from_the_left(layer, pieces)] + [_Glyph(" ", -1)]
    kinds = "".join(_DIRECTIONS.get(unicodedata.bidirectional(glyph.text[0]), ".") for glyph in glyphs)
    ends = kinds.strip(". 9")
    mostly_left = kinds.count("L") > kinds.count("R") and "L" in ends[:1] + ends[-1:]
    for run in _RIGHT_RUN.finditer(kinds) if mostly_left else [re.fullmatch(".*", kinds)]:
        assert run
        for inner in _LEFT_RUN.finditer(kinds, *run.span()):
            glyphs[slice(*inner.span())] = reversed(glyphs[slice(*inner.span())])
        glyphs[slice(*run.span())] = reversed(glyphs[slice(*run.span())])
    boxes = [around(piece.box for piece in pieces) for pieces in words]
    return [
        ("".join(glyph.text for glyph in group), boxes[number] if number >= 0 else None)
        for number, group in groupby(glyphs, lambda glyph: glyph.word)
    ]


def _from_the_left(layer: Layer, pieces: list[Piece]) -> list[str]:
    """The text of each glyph in a word, with the marks that stand on it."""
    degrees = pieces[0].degrees
    letters: list[tuple[float, str]] = []
    marks: list[tuple[float, str]] = []
    for piece in pieces:
        if piece.is_cluster:
            letters.append((_middle(piece.box, degrees), _letters_first(piece.text)))
    others = (index for piece in pieces if not piece.is_cluster for index in piece.indexes)
    for box, group in groupby(others, layer.box):
        indexes = list(group)
        text = layer.text(range(indexes[0], indexes[-1] + 1)) if indexes[0] <= indexes[-1] else ""
        if RIGHT_TO_LEFT.match(text) and len(text) <= _LONGEST_LIGATURE and not _WHOLE_LIGATURE.match(text):
            text = text[::-1]
        if text := _letters_first(text):
            (marks if is_mark(text[0]) else letters).append((_middle(box, degrees), text))
    letters.sort(key=lambda letter: letter[0])
    texts = [text for _, text in letters] or [""]
    between = [(one[0] + other[0]) / 2 for one, other in pairwise(letters)]
    for middle, mark in marks:
        texts[bisect_left(between, middle)] += mark
    return [text for text in texts if text]


def _letters_first(text: str) -> str:
    return "".join(sorted(text, key=unicodedata.combining))


def _middle(box: Rectangle, degrees: int) -> float:
    left, _, right, _ = turned(box, degrees)
    return (left + right) / 2


def mended(lines: list[list[Word]]) -> list[list[Word]]:
    """Some OCR programs draw each invisible word from the left, so that its places spell it backwards."""
    words = [text for line in lines for text, _ in line]
    backwards = sum(word.startswith(_FINALS) for word in words)
    if backwards < 2 or backwards <= 2 * sum(word.endswith(_FINALS) for word in words):
        return lines
    return [
        [(text[::-1] if RIGHT_TO_LEFT.search(text) else text, box) for text, box in line] for line in lines
    ]
