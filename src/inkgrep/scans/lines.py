"""Finds the lines of type on a page, and cuts each one out, level.

The detector (DBNet, by Liao and others) paints a stripe along the middle of every line. It works best on type
of one size, so the page is scaled to that first. It runs on across the narrow gutters of a newspaper, so
those are found apart, and the stripes are cut there.
"""

import math
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from inkgrep.corpus.formats.model import Rectangle
from inkgrep.errors import InkgrepError
from inkgrep.scans import models
from inkgrep.scans.order import Extent

try:
    import cv2
except ImportError as error:  # Another package may have put the OpenCV that needs a screen in its place.
    raise InkgrepError(
        f"OpenCV cannot be loaded ({error}); pip install --force-reinstall opencv-python-headless"
    ) from error

Grey = NDArray[np.uint8]

# In pixels, as the detector is shown the page: the height of a letter, and of the stripe that it then paints.
_LETTER, _STRIPE = 10, 7
_TILE, _OVERLAP, _GRAIN, _SAMPLE = 960, 32, 32, 256
_MOST_PIXELS, _WIDEST = 30_000_000, 4000
# In thicknesses of its stripe: the height of a line, and how far it runs on past each end.
_HEIGHT, _OVERHANG = 2.3, 0.8
# The share of that height which the letters take.
_INKED = 0.8
# A gutter runs past so many lines, and has at most this share of the texture of the type beside it.
_GUTTER_LINES, _GUTTER_TEXTURE = 7, 0.4
# Stripes cover at least this share of the page on either side of it. In solid type they cover nearly half.
_FLANK = 0.19
# From line to line, in thicknesses of a stripe; and the widest space within a line, in those pitches.
_PITCH, _WIDEST_SPACE = 2.2, 3
# Type from so many times the usual height on is sought again, on a page that is so many times smaller.
_HEADLINE, _HEADLINE_SCALE = 3, 5


class Line(NamedTuple):
    """A strip of a page. `curve` has the coefficients of the polynomial that its middle follows."""

    left: float
    right: float
    height: float
    curve: tuple[float, ...]

    def middle(self, x: Any) -> Any:
        return np.polyval(self.curve, x - self.left)

    @property
    def extent(self) -> Extent:
        """Drawn in at both ends, so that the lines of two columns do not touch on a warped page."""
        inset = min(self.height, (self.right - self.left) / 3)
        return Extent(
            self.left + inset, self.right - inset, self.middle((self.left + self.right) / 2), self.height
        )

    def covers(self, other: "Line") -> bool:
        x = (other.left + other.right) / 2
        return bool(
            self.left < x < self.right and abs(self.middle(x) - other.middle(x)) < _INKED * self.height / 2
        )

    def between(self, left: float, right: float) -> "Line":
        left, right = max(left, self.left), min(right, self.right)
        steps = np.linspace(0, right - left, 3)
        return Line(left, right, self.height, tuple(np.polyfit(steps, self.middle(left + steps), 2)))

    def cut(self, page: Grey, width: int, height: int) -> Grey:
        """Its picture, in so many pixels, whatever its own proportions."""
        rows = max(round(self.height), height)
        columns = min(max(round((self.right - self.left) * rows / self.height), 1), 32_000)
        xs = np.linspace(self.left, self.right, columns)
        ys = self.middle(xs) + np.linspace(-self.height / 2, self.height / 2, rows)[:, None]
        across, down = np.broadcast_to(xs, ys.shape).astype("float32"), ys.astype("float32")
        strip = cv2.remap(page, across, down, cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)
        return resized(np.asarray(strip), min(max(width, height // 2), _WIDEST), height)


class Found(NamedTuple):
    """Lines on a page that has been made level. `back` is the affine map to the picture as it was given."""

    page: Grey
    lines: list[Line]
    back: NDArray[np.float64]

    def upside_down(self) -> "Found":
        bottom, right = (side - 1 for side in self.page.shape)
        lines = []
        for line in self.lines:
            steps = np.linspace(0, line.right - line.left, 3)
            curve = np.polyfit(steps, bottom - line.middle(line.right - steps), 2)
            lines.append(Line(right - line.right, right - line.left, line.height, tuple(curve)))
        turn = np.array([[-1, 0, right], [0, -1, bottom], [0, 0, 1]])
        return Found(np.ascontiguousarray(self.page[::-1, ::-1]), lines, self.back @ turn)

    def rectangle(self, line: Line, start: float, end: float) -> Rectangle:
        """Where a stretch of a line lies in the picture. It runs from 0 at the line's left to 1."""
        xs = line.left + np.array([start, start, end, end]) * (line.right - line.left)
        ys = line.middle(xs) + np.array([-1, 1, -1, 1]) * _INKED * line.height / 2
        across, down = np.maximum(self.back @ [xs, ys, np.ones(4)], 0)
        return float(across.min()), float(down.min()), float(across.max()), float(down.max())


def find_lines(picture: Grey) -> Found:
    """The lines run across the page that is given back, though it may be upside down."""
    cv2.setNumThreads(1)
    small, stripes = _at_best_scale(picture)
    if abs(_slant(stripes)) <= 45:
        return _levelled(picture, small, stripes)
    # The detector is less sure of lines that run down the page, so it gets a second look.
    upright = np.ascontiguousarray(np.rot90(picture))
    turned = _levelled(upright, *_at_best_scale(upright))
    back = np.array([[0, -1, picture.shape[1] - 1], [1, 0, 0]]) @ np.vstack([turned.back, [0, 0, 1]])
    return turned._replace(back=back)


def headlines(found: Found) -> list[Line]:
    """Type so much larger than the rest that it shows only on a far smaller page."""
    if not found.lines:
        return []
    usual = _median(
        [line.height for line in found.lines], [line.right - line.left for line in found.lines], 0
    )
    scale = _HEIGHT * _STRIPE / usual / _HEADLINE_SCALE
    small = resized(found.page, round(found.page.shape[1] * scale), round(found.page.shape[0] * scale))
    return [line for line in _lines_along(_stripes(small), found.page) if line.height > _HEADLINE * usual]


def resized(picture: Grey, width: int, height: int) -> Grey:
    way = cv2.INTER_AREA if width < picture.shape[1] else cv2.INTER_CUBIC
    return np.asarray(cv2.resize(picture, (max(width, 1), max(height, 1)), interpolation=way))


def _at_best_scale(picture: Grey) -> tuple[Grey, Grey]:
    """The page as the detector saw it, and its stripes.

    Specks can mislead the first guess at the scale, so it is tried on the middle of the page.
    """
    largest = min(math.sqrt(_MOST_PIXELS / picture.size), 3)
    scale = min(_LETTER / _letter_height(picture), largest)
    for whole in (False, False, True, True):
        reach = max(picture.shape) if whole else round(_SAMPLE / 2 / scale)
        top, left = (max(side // 2 - reach, 0) for side in picture.shape)
        part = picture[top : top + 2 * reach, left : left + 2 * reach]
        small = resized(part, round(part.shape[1] * scale), round(part.shape[0] * scale))
        stripes = _stripes(small)
        better = min(scale * _STRIPE / _thickness(stripes), largest)
        if part.shape == picture.shape and 0.6 < better / scale < 1.2:
            break
        scale = better
    return small, stripes


def _letter_height(picture: Grey) -> float:
    """The median height of the blots of ink, each counted by its size so that specks have little say."""
    step = math.ceil(math.sqrt(picture.size / 12_000_000))
    sample = resized(picture, picture.shape[1] // step, picture.shape[0] // step)
    ink = cv2.adaptiveThreshold(sample, 1, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, 51, 20)
    sizes = cv2.connectedComponentsWithStats(ink)[2][1:, 2:4]
    heights = sizes[(sizes[:, 1] >= 5) & (sizes.max(axis=1) < 8 * sizes.min(axis=1)), 1]
    return step * _median(heights, np.minimum(heights, 40), _LETTER)


def _median(values: Any, weights: Any, default: float) -> float:
    if not len(values):
        return default
    order = np.argsort(values)
    sums = np.cumsum(np.asarray(weights)[order])
    return float(np.asarray(values)[order][np.searchsorted(sums, sums[-1] / 2)])


def _stripes(page: Grey) -> Grey:
    """1 where the detector sees the middle of a line. It works on tiles, to bound its memory."""
    detector = models.network(models.packaged(models.DETECTOR))
    height, width = page.shape
    margins = (_OVERLAP, _OVERLAP + _GRAIN)
    padded = np.pad(page, (margins, margins), constant_values=np.median(page[::4, ::4]))
    stripes = np.zeros_like(page)
    for top, left in product(range(0, height, _TILE), range(0, width, _TILE)):
        part = stripes[top : top + _TILE, left : left + _TILE]
        rows, columns = (math.ceil(side / _GRAIN) * _GRAIN + 2 * _OVERLAP for side in part.shape)
        chances = models.run(detector, padded[top : top + rows, left : left + columns])[0]
        part[:] = chances[_OVERLAP:, _OVERLAP:][: part.shape[0], : part.shape[1]] > 0.4
    return stripes


def _shapes(stripes: Grey) -> NDArray[np.float64]:
    """A row for each stripe: its length, its thickness, and its slant in degrees."""
    shapes = []
    for outline in cv2.findContours(stripes, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        _, (length, breadth), angle = cv2.minAreaRect(outline)
        if length < breadth:
            length, breadth, angle = breadth, length, angle + 90
        if length > 2 * breadth > 0:
            shapes.append((length, cv2.contourArea(outline) / length + 1, (angle + 90) % 180 - 90))
    return np.array(shapes).reshape(-1, 3)


def _thickness(stripes: Grey) -> float:
    lengths, thicknesses, _ = _shapes(stripes).T
    return _median(thicknesses, lengths, _STRIPE)


def _slant(stripes: Grey) -> float:
    lengths, _, angles = _shapes(stripes).T
    return 90 if _median(abs(angles), lengths, 0) > 45 else _median(angles, lengths, 0)


def _levelled(picture: Grey, small: Grey, stripes: Grey) -> Found:
    angle = _slant(stripes)
    page, forth = _turned(picture, angle)
    stripes = _by_column(_turned(small, angle)[0], _turned(stripes, angle, 0)[0])
    return Found(page, _lines_along(stripes, page), np.asarray(cv2.invertAffineTransform(forth)))


def _lines_along(stripes: Grey, page: Grey) -> list[Line]:
    across, down = page.shape[1] / stripes.shape[1], page.shape[0] / stripes.shape[0]
    count, labels, places, _ = cv2.connectedComponentsWithStats(stripes, connectivity=4)
    lines = []
    for label in range(1, count):
        left, top, width, height, area = places[label]
        if min(width, area / width) < _STRIPE / 3:
            continue
        stripe = labels[top : top + height, left : left + width] == label
        depths = stripe.sum(axis=0)
        thickness = depths[depths <= 1.5 * np.median(depths)].mean() * down
        xs = (left + np.arange(width) + 0.5) * across - 0.5
        ys = (top + np.arange(height) @ stripe / depths + 0.5) * down - 0.5
        start, end = xs[0] - _OVERHANG * thickness, xs[-1] + _OVERHANG * thickness
        # Only a long line shows its slope, and a longer one its bend.
        degree = int(np.searchsorted([6, 25], (end - start) / thickness))
        lines.append(Line(start, end, _HEIGHT * thickness, tuple(np.polyfit(xs - start, ys, degree))))
    return lines


def _turned(picture: Grey, angle: float, ground: float | None = None) -> tuple[Grey, Any]:
    """The whole picture, turned, and the map that leads there. A slant too slight to matter is left."""
    if abs(angle) < 0.2:
        return picture, np.eye(2, 3)
    height, width = picture.shape
    forth = cv2.getRotationMatrix2D((width / 2, height / 2), angle, 1)
    size = abs(forth[:, :2]) @ (width, height)
    forth[:, 2] = forth[:, 2] + (size - (width, height)) / 2
    ground = float(np.median(picture[::8, ::8])) if ground is None else ground
    way = cv2.INTER_CUBIC if ground else cv2.INTER_LINEAR
    turned = cv2.warpAffine(
        picture, forth, np.rint(size).astype(int).tolist(), flags=way, borderValue=(ground,)
    )
    return np.asarray(turned), forth


def _by_column(page: Grey, stripes: Grey) -> Grey:
    """The stripes, joined across the wide spaces of a line, and cut at the gutters between columns."""
    pitch = round(_PITCH * _thickness(stripes)) | 1

    def runs(mask: Any, width: int, height: int) -> Any:
        """Where the mask holds throughout a rectangle of this size."""
        shape = np.ones((height | 1, width | 1), "uint8")
        return cv2.morphologyEx(mask.view("uint8"), cv2.MORPH_OPEN, shape, borderValue=(0,)) > 0

    # Going down a page, type keeps changing from ink to paper. A gutter does not, with a rule or without.
    texture = cv2.convertScaleAbs(cv2.Sobel(page, cv2.CV_16S, 0, 1), alpha=0.4)
    smooth = cv2.blur(texture, (3, pitch)) < _GUTTER_TEXTURE * cv2.blur(texture, (6 * pitch, 3 * pitch))
    thick = runs(stripes, 2 * pitch, pitch * 3 // 4)
    smooth = _spread(smooth, 3, 3) & _spread(stripes, 3 * pitch, pitch * 3 // 2)
    # Widely spaced lines make a river of a few spaces as tall as a gutter.
    steps = np.diff(np.flatnonzero(stripes[1:, ::8].T > stripes[:-1, ::8].T))
    spacing = round(np.clip(np.median(steps), pitch, 2 * pitch)) if len(steps) else pitch
    tall, flank = _GUTTER_LINES * spacing, pitch * 3 // 2
    # One that is no wider than a space must have type on both sides, or a ragged edge would be cut off.
    sides = (cv2.blur(stripes * 255, (flank, tall), anchor=(side, -1)) for side in (0, flank - 1))
    flanked = _spread(np.minimum(*sides) > 255 * _FLANK, 3, tall)
    gutters = runs(smooth, 1, tall) & flanked
    # On a warped page it drifts sideways, so it is followed on from line to line.
    for _ in range(2 * _GUTTER_LINES):
        gutters |= _spread(gutters, 3, pitch) & smooth & flanked
    gutters |= runs(smooth, pitch, _GUTTER_LINES * pitch)
    # The end of a rule has texture too, so a gutter is drawn a little longer than it looks.
    gutters = _spread(gutters, 1, pitch)
    # Nothing is joined across a tall strip of bare paper.
    gutters |= runs(stripes == 0, 1, 4 * pitch)
    # Only the cores are joined, or a slanting line would run into the next.
    joined = stripes | ~runs(~runs(stripes, 1, pitch // 4), _WIDEST_SPACE * pitch, 1)
    joined[gutters & ~thick] = 0
    return np.asarray(joined)


def _spread(mask: Any, width: int, height: int) -> NDArray[np.bool_]:
    return np.asarray(cv2.dilate(mask.view("uint8"), np.ones((height | 1, width | 1), "uint8")) > 0)
