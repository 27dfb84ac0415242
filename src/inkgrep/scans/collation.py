"""Collates the new reading of a page with the file's own text: which of its words stand where which did.

Lines are paired by their place and their likeness, the best pairs first. A word then takes the words of its
line's partner that lie under it.
"""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from statistics import median
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from inkgrep.corpus.formats.layout import PlacedWord, Sheet
from inkgrep.corpus.formats.model import Rectangle, around
from inkgrep.scans.store import Reading

# So many words that both texts have once can show that the file's units are not what it says.
_LANDMARKS = 6
# In heights of a word: how far apart the middles of two readings of it may lie. Libraries' boxes are loose.
_REACH = 1.0
# Partners have at least this sum of closeness and likeness, each from 0 to 1.
_LEAST_FIT = 0.7


class Frame(NamedTuple):
    """The way from the scan's pixels to the file's units, in which the page may lie on its side."""

    across: float
    down: float
    left: float = 0
    top: float = 0
    transposed: bool = False

    def of(self, box: Sequence[float]) -> Rectangle:
        left, top, right, bottom = _transposed(box) if self.transposed else box
        xs = sorted((self.left + left * self.across, self.left + right * self.across))
        ys = sorted((self.top + top * self.down, self.top + bottom * self.down))
        return round(xs[0], 4), round(ys[0], 4), round(xs[1], 4), round(ys[1], 4)


class Collation(NamedTuple):
    """For each line of the reading, the start and end in the file's text of one word after another.

    A line that the file lacks has none. `adrift` has the line and index of each word that the file lacks in
    a line that it has: such a word takes the span of its nearest neighbour.
    """

    frame: Frame
    spans: list[list[int]]
    adrift: list[tuple[int, int]]


class _Word(NamedTuple):
    text: str
    box: Rectangle
    line: int
    start: int = 0
    end: int = 0

    @property
    def middle(self) -> float:
        return (self.box[1] + self.box[3]) / 2


def collate(reading: Reading, sheet: Sheet, placed: Sequence[PlacedWord], text: bytes) -> Collation:
    old = [
        _Word(text[start:end].decode(errors="replace"), box, line, start, end)
        for line, start, end, box in placed
    ]
    new = [
        _Word(word, box, line)
        for line in range(len(reading.lines))
        for word, box in reading.words(line)
        if box
    ]
    stated = Frame(
        (sheet.width or reading.width) / reading.width, (sheet.height or reading.height) / reading.height
    )
    frame = _best_frame(stated, new, old)
    on_side = sum(word.box[2] - word.box[0] - word.box[3] + word.box[1] for word in new) < 0
    turn: Callable[[Sequence[float]], Rectangle] = _transposed if on_side != frame.transposed else _as_it_is
    new = [word._replace(box=turn(frame.of(word.box))) for word in new]
    old = [word._replace(box=turn(word.box)) for word in old]
    new_lines, old_lines = _by_line(new), _by_line(old)
    collation = Collation(frame, [[] for _ in reading.lines], [])
    for line, partners in _partners(new_lines, old_lines).items():
        pieces = [piece for partner in partners for piece in old_lines[partner]]
        for index, word in enumerate(words := new_lines[line]):
            under = [piece for piece in pieces if _overlap(piece.box, word.box) > 0.4]
            if not under:
                under = [max(pieces, key=lambda piece: _shared_width(piece.box, word.box))]
                collation.adrift.append((line, index))
            under = [piece for piece in under if piece.line == under[0].line]
            spans = [_within(piece, words, index) for piece in under]
            collation.spans[line] += min(spans)[0], max(end for _, end in spans)
    return collation


def _best_frame(stated: Frame, new: list[_Word], old: list[_Word]) -> Frame:
    """The stated one, unless the words that both texts have show it to be wrong."""
    here, there = _unique(new), _unique(old)
    pairs = [(box, there[word]) for word, box in here.items() if word in there]
    if len(pairs) < _LANDMARKS:
        return stated

    def error(frame: Frame) -> float:
        return median(
            sum(abs(a - b) for a, b in zip(_centre(frame.of(box)), _centre(own), strict=True))
            for box, own in pairs
        )

    def fitted(transposed: bool) -> Frame:
        points = [(_centre(_transposed(box) if transposed else box), _centre(own)) for box, own in pairs]
        (across, left), (down, top) = (_line_through([(a[n], b[n]) for a, b in points]) for n in (0, 1))
        return Frame(across, down, left, top, transposed)

    best = min(fitted(False), fitted(True), key=error)
    height = median(min(own[2] - own[0], own[3] - own[1]) for _, own in pairs)
    return best if error(stated) > 2 * error(best) + height / 2 and best.across and best.down else stated


def _unique(words: list[_Word]) -> dict[str, Rectangle]:
    counts = Counter(word.text for word in words)
    return {word.text: word.box for word in words if len(word.text) > 3 and counts[word.text] == 1}


def _line_through(points: list[tuple[float, float]]) -> tuple[float, float]:
    """A slope and an intercept that a few stray points do not move, by Theil's method."""
    points.sort()
    apart = zip(points, points[len(points) // 2 :], strict=False)
    slope = median([(b[1] - a[1]) / (b[0] - a[0]) for a, b in apart if b[0] > a[0]] or [0])
    return slope, median(y - slope * x for x, y in points)


def _partners(new_lines: dict[int, list[_Word]], old_lines: dict[int, list[_Word]]) -> dict[int, list[int]]:
    """A line may have several, side by side: either text may run on over a gutter, or stop at a gap."""
    partners, claimants = defaultdict[int, list[int]](list), defaultdict[int, list[int]](list)
    new_boxes, old_boxes = (
        {line: around(word.box for word in words) or words[0].box for line, words in lines.items()}
        for lines in (new_lines, old_lines)
    )
    for fit, new, old in sorted(_fits(new_lines, old_lines), reverse=True):
        rivals = [(old_boxes[old], old_boxes[other]) for other in partners.get(new, ())]
        rivals += [(new_boxes[new], new_boxes[other]) for other in claimants[old]]
        if fit >= _LEAST_FIT and all(_overlap(*boxes) < 0.5 for boxes in rivals):
            partners[new].append(old)
            claimants[old].append(new)
    return partners


def _fits(
    new_lines: dict[int, list[_Word]], old_lines: dict[int, list[_Word]]
) -> Iterator[tuple[float, int, int]]:
    old = sorted((word for words in old_lines.values() for word in words), key=lambda word: word.middle)
    middles = [word.middle for word in old]
    for line, words in new_lines.items():
        distances = defaultdict[int, list[float]](list)
        for word in words:
            (left, top, right, bottom), middle = word.box, word.middle
            reach = _REACH * (bottom - top)
            for at in range(bisect_left(middles, middle - reach), bisect_left(middles, middle + reach)):
                if old[at].box[0] < right and old[at].box[2] > left:
                    distances[old[at].line].append(abs(middles[at] - middle) / reach)
        for other, found in distances.items():
            texts = (" ".join(word.text for word in them).lower() for them in (words, old_lines[other]))
            yield 1 - median(found) + fuzz.partial_ratio(*texts) / 100, line, other


def _within(piece: _Word, words: list[_Word], index: int) -> tuple[int, int]:
    """The span of a word in a piece. Where a box holds several words, their letters tell which it is."""
    if " " not in piece.text:
        return piece.start, piece.end
    spelt = [word.text + " " if _overlap(piece.box, word.box) > 0.4 else "" for word in words]
    first = len("".join(spelt[:index]))
    blocks = Levenshtein.opcodes("".join(spelt), piece.text + " ")

    def counterpart(at: int) -> int:
        inside = (block for block in blocks if block.src_start <= at < block.src_end)
        block = next(inside, blocks[-1])
        return min(block.dest_start + at - block.src_start, block.dest_end)

    start, end = counterpart(first), counterpart(first + len(words[index].text) - 1)
    own = [word.span() for word in re.finditer(r"\S+", piece.text)]
    touched = [span for span in own if span[0] <= end and span[1] > start] or [
        min(own, key=lambda span: abs(span[0] - start))
    ]
    start, end = (piece.start + len(piece.text[:at].encode()) for at in (touched[0][0], touched[-1][1]))
    return start, end


def _by_line(words: list[_Word]) -> dict[int, list[_Word]]:
    lines = defaultdict[int, list[_Word]](list)
    for word in words:
        lines[word.line].append(word)
    return lines


def _shared_width(one: Rectangle, other: Rectangle) -> float:
    return min(one[2], other[2]) - max(one[0], other[0])


def _overlap(one: Rectangle, other: Rectangle) -> float:
    """The share of the narrower that lies over or under the wider."""
    return _shared_width(one, other) / (min(one[2] - one[0], other[2] - other[0]) or 1e-9)


def _centre(box: Sequence[float]) -> tuple[float, float]:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def _transposed(box: Sequence[float]) -> Rectangle:
    return box[1], box[0], box[3], box[2]


def _as_it_is(box: Sequence[float]) -> Rectangle:
    return box[0], box[1], box[2], box[3]
