"""Reads a whole page with the two networks: one finds the lines, and the other reads each."""

from statistics import median

import numpy as np
from PIL import Image

from inkgrep.corpus.formats.model import Word
from inkgrep.scans.lines import Found, Grey, Line, find_lines, headlines
from inkgrep.scans.order import reading_order
from inkgrep.scans.recogniser import Letter, Recogniser, recogniser, sureness, words

# The time goes with the width of a line's picture, so each is squeezed to so many pixels a letter. At 11.5,
# with 8 to a frame, doubled letters begin to be lost, and the line is read again wider.
_LETTER_WIDTH, _CROWDED = 13.0, 11.5
# Until some lines have been read, a letter is taken to be so wide, in heights of its line.
_USUAL_LETTER = 0.36
_LINES_RECALLED, _TELLING_LETTERS = 9, 12
# The mean chance of a line's letters: under the first it is no type, and under the second it may be inverted.
_NOISE, _UPRIGHT = 0.5, 0.85
_LINES_TRIED = 3


def read(picture: Image.Image, model: str) -> list[list[Word]]:
    reader = _LineReader(recogniser(model))
    found = reader.upright(find_lines(np.asarray(picture)))
    order = reading_order([line.extent for line in found.lines])
    read = {line: reader.read(found.page, line) for line in map(found.lines.__getitem__, order)}
    for headline in headlines(found):
        letters, pieces = reader.read(found.page, headline), list(filter(headline.covers, read))
        # On so small a page a few ordinary lines may pass for one headline, but they have said more.
        if _sure_letters(letters) > max(sum(_sure_letters(read[piece]) for piece in pieces), 2):
            read = {line: said for line, said in read.items() if line not in pieces} | {headline: letters}
    lines = [line for line, letters in read.items() if sureness(letters) >= _NOISE]
    return [
        [(text, found.rectangle(line, start, end)) for text, start, end in words(read[line])]
        for line in map(lines.__getitem__, reading_order([line.extent for line in lines]))
    ]


def _sure_letters(letters: list[Letter]) -> int:
    return sum(letter.text.isalnum() for letter in letters) if sureness(letters) >= _UPRIGHT else 0


class _LineReader:
    """Learns from line to line how wide the letters of each size of type are."""

    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self._heights_and_widths: list[tuple[float, float]] = []
        self._known: dict[Line, list[Letter]] = {}

    def read(self, page: Grey, line: Line) -> list[Letter]:
        if line in self._known:
            return self._known[line]
        length = line.right - line.left
        alike = [width for height, width in self._heights_and_widths if 0.8 < height / line.height < 1.25]
        expected = length / (median(alike[-_LINES_RECALLED:]) if alike else _USUAL_LETTER * line.height)
        width = _LETTER_WIDTH * (expected + 8 / max(expected, 2))
        letters = self._at(page, line, width)
        if width < _CROWDED * len(letters):
            letters = self._at(page, line, 1.15 * _LETTER_WIDTH * len(letters))
        if len(letters) >= _TELLING_LETTERS and sureness(letters) >= _UPRIGHT:
            self._heights_and_widths.append((line.height, length / len(letters)))
        self._known[line] = letters
        return letters

    def upright(self, found: Found) -> Found:
        """A few of the longer lines tell whether the page stands on its head."""
        by_length = sorted(
            range(len(found.lines)), key=lambda at: found.lines[at].left - found.lines[at].right
        )
        tried = by_length[: len(by_length) // 2 + 1 : len(by_length) // (2 * _LINES_TRIED) + 1]
        if not tried or sureness(self.read(found.page, found.lines[tried[0]])) >= 0.95:
            return found

        def surety(page: Found) -> float:
            return median(sureness(self.read(page.page, page.lines[at])) for at in tried)

        as_given = surety(found)
        return (
            turned
            if as_given < _UPRIGHT and surety(turned := found.upside_down()) > as_given + 0.1
            else found
        )

    def _at(self, page: Grey, line: Line, width: float) -> list[Letter]:
        strip = line.cut(page, round(width), self._recogniser.height)
        return self._recogniser.letters(self._recogniser.chances(strip))
