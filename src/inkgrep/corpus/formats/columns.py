"""Puts columns of running text in the order of reading, where a file has them row by row.

A gutter is a strip that a run of consecutive pieces leaves free. The pieces on its two sides are columns if
the file goes to and fro between them, and they read as prose. The cells of a table stay in their rows.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import compress, groupby, pairwise
from operator import not_
from typing import NamedTuple

from inkgrep.corpus.formats.model import Rectangle, Word, around

# In heights of a line. LaTeX's gutter is one em, and a line is a little higher than that.
_NARROWEST_GUTTER = 0.75
# Its width times the rows that it parts. The spaces of a few justified lines may line up by chance.
_SMALLEST_GUTTER_AREA = 4
# In characters, on average. The narrowest columns of newspapers have about 25.
_SHORTEST_LINE = 15
# Of the lines of prose, most go on with a sentence. Most cells of a table start with a capital or a digit.
_RUNNING_ON = 1 / 3
# Each gap is followed down the page as a gutter. This many looks at each piece bound that work.
_LOOKS = 50
_MOST_COLUMNS = 12


class _Piece(NamedTuple):
    place: int
    text: str
    box: Rectangle


def reading_order(pieces: Sequence[Word]) -> list[int]:
    """The places of these lines, or parts of lines, in the order in which they are read."""
    order: list[int] = []
    for is_placed, run in groupby(enumerate(pieces), lambda item: item[1][1] is not None):
        found = list(run)
        placed = [_Piece(place, text, box) for place, (text, box) in found if box]
        order += [piece.place for piece in _ordered(placed)] if is_placed else [place for place, _ in found]
    return order


def in_columns(lines: list[list[Word]]) -> list[list[Word]]:
    """For lines of words, which may each run across several columns."""
    parts = [(number, part) for number, line in enumerate(lines) for part in _between_gaps(line)]
    pieces = [("".join([text for text, _ in part]), around([box for _, box in part])) for _, part in parts]
    joined: list[list[Word]] = []
    last = None
    for number, part in map(parts.__getitem__, reading_order(pieces)):
        if number != last:
            joined.append([])
        joined[-1] += part
        last = number
    return joined


def _between_gaps(line: list[Word]) -> Iterator[list[Word]]:
    start, last = 0, None
    for at, (_, box) in enumerate(line):
        if last and box and _gutter(last, box):
            yield line[start:at]
            start = at
        last = box or last
    yield line[start:]


def _gutter(one: Rectangle, other: Rectangle) -> tuple[float, float] | None:
    """The left and right of the gap between two boxes that stand side by side, if it is wide enough."""
    left, right = min(one[2], other[2]), max(one[0], other[0])
    height = max(one[3] - one[1], other[3] - other[1])
    return (left, right) if right - left > _NARROWEST_GUTTER * height > abs(one[1] - other[1]) / 2 else None


def _ordered(pieces: list[_Piece], columns: int = _MOST_COLUMNS) -> Iterator[_Piece]:
    at, looks = 0, _LOOKS * len(pieces) * bool(columns)
    while at < len(pieces):
        is_left = _sides(pieces, at) if looks > 0 else []
        looks -= len(is_left)
        if sides := is_left and _columns(pieces[at : at + len(is_left)], is_left):
            for side in sides:
                yield from _ordered(side, columns - 1)
            at += len(is_left)
        else:
            yield pieces[at]
            at += 1


def _sides(pieces: list[_Piece], first: int) -> list[bool]:
    """Whether each piece is left of the gutter after the first, for as long as they leave it free."""
    if first + 1 == len(pieces) or not (gutter := _gutter(box := pieces[first].box, pieces[first + 1].box)):
        return []
    (left, right), least, is_left = gutter, _NARROWEST_GUTTER * (box[3] - box[1]), []
    for at in range(first, len(pieces)):
        start, _, end, _ = pieces[at].box
        if start <= left and end < right - least:
            left = max(left, end)
        elif end >= right and start > left + least:
            right = min(right, start)
        else:
            break
        is_left.append(start <= left)
    return is_left


def _columns(run: list[_Piece], is_left: list[bool]) -> list[list[_Piece]]:
    """The two sides, first the one that is read first. Nothing if they are no columns."""
    left, right = list(compress(run, is_left)), list(compress(run, map(not_, is_left)))
    turns = sum(one != other for one, other in pairwise(is_left))
    if turns < max(3, min(len(left), len(right))) or not (_is_prose(left) and _is_prose(right)):
        return []
    gutter = min(piece.box[0] for piece in right) - max(piece.box[2] for piece in left)
    if gutter * (turns + 1) / 2 < _SMALLEST_GUTTER_AREA * (run[0].box[3] - run[0].box[1]):
        return []
    starts = (unicodedata.bidirectional(piece.text.lstrip()[:1] or " ") for piece in run)
    return [right, left] if 2 * sum(start in ("R", "AL") for start in starts) > len(run) else [left, right]


def _is_prose(pieces: list[_Piece]) -> bool:
    starts = [piece.text.lstrip()[:1] for piece in pieces]
    running_on = sum(start.isalpha() and not start.isupper() for start in starts)
    length = sum(len(piece.text) for piece in pieces)
    return running_on >= _RUNNING_ON * len(pieces) and length >= _SHORTEST_LINE * len(pieces)
