"""Reads one line of type with a network that was trained by CTC (Graves and others, 2006).

For every few pixels along the line, a frame, the network gives the chance of each letter and of a blank. The
best of each frame spell the reading. The same table also gives the likelihood of any other text.
"""

from collections.abc import Iterator
from functools import cache
from itertools import groupby
from statistics import fmean
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from inkgrep.errors import InkgrepError
from inkgrep.scans import models

Chances = NDArray[np.float32]
_BLANK = 0
# A space is narrow, and often loses to the blank. From this chance on it is taken all the same.
_SPACE = 0.1


class Letter(NamedTuple):
    """`place` runs from 0 at the left of the picture to 1 at its right."""

    text: str
    place: float
    chance: float


class Recogniser:
    """A model of PaddleOCR's kind, with its alphabet inside it, as RapidOCR converts them."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._network = models.network(path)
        letters = self._network.get_modelmeta().custom_metadata_map.get("character", "")
        self.alphabet = ["", *letters.removesuffix("\n").split("\n"), " "]
        shape, answer = self._network.get_inputs()[0].shape, self._network.get_outputs()[0].shape
        if not letters or len(shape) != 4 or len(answer) != 3:
            raise InkgrepError(f"{path}: not a PaddleOCR recognition model with its alphabet inside")
        self.height: int = shape[2] if isinstance(shape[2], int) else 48

    def chances(self, strip: NDArray[np.uint8]) -> Chances:
        """A row for each frame, and a column for each letter of the alphabet."""
        chances = models.run(self._network, strip)
        if chances.shape[1] != len(self.alphabet):
            raise InkgrepError(f"{self._path}: the model's alphabet does not fit its answers")
        return chances

    def letters(self, chances: Chances) -> list[Letter]:
        """The best reading."""
        best, letters, frame = chances.argmax(axis=1), [], 0
        best[(best == _BLANK) & (chances[:, -1] > _SPACE)] = len(self.alphabet) - 1
        for number, run in groupby(best.tolist()):
            length = len(list(run))
            if number != _BLANK:
                chance = float(chances[frame : frame + length, number].max())
                letters.append(Letter(self.alphabet[number], (frame + length / 2) / len(best), chance))
            frame += length
        return letters


@cache
def recogniser(model: str) -> Recogniser:
    return Recogniser(model or models.packaged(models.RECOGNISER))


def words(letters: list[Letter]) -> Iterator[tuple[str, float, float]]:
    """Each word, and the places at which it starts and ends."""
    steps = np.diff([letter.place for letter in letters])
    half = 0.6 * float(np.median(steps)) if len(steps) else 0.5
    for is_space, run in groupby(letters, lambda letter: letter.text.isspace()):
        if not is_space:
            word = list(run)
            text = "".join(letter.text for letter in word)
            yield text, max(word[0].place - half, 0), min(word[-1].place + half, 1)


def sureness(letters: list[Letter]) -> float:
    return fmean([letter.chance for letter in letters if not letter.text.isspace()] or [0])
