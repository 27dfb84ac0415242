"""Looks at a few words of a page, and says how well they fit a given text."""

import unicodedata
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from inkgrep.corpus.formats.model import Rectangle
from inkgrep.scans.lines import find_lines
from inkgrep.scans.recogniser import Chances, Recogniser, sureness

# In heights of the box: what is cut out above and below it, and beside it. Libraries' boxes are loose, and
# often stop short. The detector then finds the line within that, and a little beside the box is read.
_ABOVE, _BESIDE, _READ_BESIDE = 1.2, 4, 1.6
# A box this much higher than wide is of a page on its side. A less sure reading may be upside down.
_ON_SIDE, _UPRIGHT = 1.3, 0.7
_SQUEEZE = 0.7
_NEVER = -30.0


def chances_in(page: Image.Image, box: Rectangle, recogniser: Recogniser) -> Chances | None:
    """What the recogniser makes of the words in a box. None if there is no type there."""
    left, top, right, bottom = box
    on_side = bottom - top > _ON_SIDE * (right - left)
    height = max(right - left if on_side else bottom - top, 4)
    beside, above = (_ABOVE * height, _BESIDE * height) if on_side else (_BESIDE * height, _ABOVE * height)
    x, y = max(round(left - beside), 0), max(round(top - above), 0)
    far, low = min(round(right + beside), page.width), min(round(bottom + above), page.height)
    if far - x < 4 or low - y < 4:
        return None
    found = find_lines(np.asarray(page.crop((x, y, far, low))))
    corners = np.array([[left - x, right - x], [top - y, bottom - y], [1, 1]])
    xs, ys, _ = np.linalg.solve([*found.back, [0, 0, 1]], corners)
    over = [line for line in found.lines if line.left < xs.mean() < line.right]
    line = min(over, key=lambda line: abs(line.middle(xs.mean()) - ys.mean()), default=None)
    if line is None or abs(line.middle(xs.mean()) - ys.mean()) > line.height:
        return None
    line = line.between(xs.min() - _READ_BESIDE * line.height, xs.max() + _READ_BESIDE * line.height)
    width = _SQUEEZE * (line.right - line.left) * recogniser.height / line.height
    strip = line.cut(found.page, round(width), recogniser.height)
    tables = [recogniser.chances(strip)]
    if on_side or sureness(recogniser.letters(tables[0])) < _UPRIGHT:
        tables.append(recogniser.chances(strip[::-1, ::-1]))
    return max(tables, key=lambda table: sureness(recogniser.letters(table)))


def misfit(chances: Chances, text: str, recogniser: Recogniser) -> float:
    """The log of how much less likely the best reading that holds the text is than the best of all.

    It is Viterbi's search along the text's letters. Case, accents and what lies between letters are ignored.
    """
    groups, letters = _groups(recogniser), _bare(text)
    if not letters:
        return 0
    best = chances.max(axis=1)

    def odds(letter: str) -> NDArray[np.float32]:
        share = np.minimum(chances[:, groups.get(letter, [])].sum(axis=1) / best, 1)
        return np.asarray(np.log(share + np.exp(_NEVER)))

    # The states are the letters and the gaps between them. A gap may be left out, except in a doubled letter.
    gap = odds("")
    states = np.array([row for letter in letters for row in (odds(letter), gap)][:-1]).T
    leaps = np.full(states.shape[1], -np.inf)
    leaps[2::2] = [-np.inf if one == other else 0 for one, other in pairwise(letters)]
    paths, top = np.full(states.shape[1] + 2, -np.inf), -np.inf
    paths[1] = 0
    for frame in states:
        paths[2:] = np.maximum(np.maximum(paths[2:], paths[1:-1]), paths[:-2] + leaps) + frame
        top = max(top, paths[-1])
    return min(max(-float(top), 0), -_NEVER * len(letters))


@cache
def _groups(recogniser: Recogniser) -> dict[str, list[int]]:
    """The columns of each bare letter. Those of blanks, spaces and marks come under no letter."""
    groups: dict[str, list[int]] = {}
    for column, letter in enumerate(recogniser.alphabet):
        groups.setdefault(_bare(letter), []).append(column)
    return groups


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).lower()))
