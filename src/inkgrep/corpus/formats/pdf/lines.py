"""Joins the pieces of a text layer into words and lines, by where they stand."""

from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator

from inkgrep.corpus.formats.model import Rectangle, Word, around
from inkgrep.corpus.formats.pdf import bidi
from inkgrep.corpus.formats.pdf.layer import RIGHT_TO_LEFT, Layer, Piece, is_mark

# In sizes of the font, as in Poppler's raw mode: the widest gap and overlap in a word, and the greatest step
# between its baselines. What overlaps more is another reading of the same spot.
_GAP, _OVERLAP, _STEP = 0.15, 0.2, 0.5
# Bold type and shadows are faked by drawing a text again, at most this part of its height away.
_SHADOW = 0.1
_REMEMBERED_PLACES = 8
# The scripts from here on may be written in columns.
_FIRST_EAST_ASIAN = "\u2e80"
_FIRST_MARK = "\u0300"


def lines_of(layer: Layer) -> list[list[Word]]:
    """The lines of a page, with boxes in the PDF's own space."""
    has_right_to_left = layer.has_right_to_left
    lines = []
    for line in _lines(layer.pieces(), has_right_to_left):
        if has_right_to_left and any(RIGHT_TO_LEFT.search(piece.text) for piece in line):
            lines.append(bidi.as_read(layer, _words(_from_the_left(line))))
        else:
            lines.append([_word(pieces) for pieces in _words(line)])
    return _without_shadows(bidi.mended(lines) if has_right_to_left else lines)


def _lines(pieces: Iterable[Piece], has_right_to_left: bool) -> Iterator[list[Piece]]:
    line: list[Piece] = []
    last = None
    for piece in pieces:
        if not piece.text.isspace():
            if last and piece.text == last.text and _is_shadow(last.box, piece.box):
                continue
            either_way = has_right_to_left and bool(last and RIGHT_TO_LEFT.search(last.text + piece.text))
            if last and _starts_line(last, piece, either_way):
                yield line
                line = []
            last = piece
        line.append(piece)
    if last:
        yield line


def _starts_line(before: Piece, after: Piece, either_way: bool) -> bool:
    if before.degrees != after.degrees:
        return True
    (left, top, _, bottom), (next_left, next_top, _, next_bottom) = before.upright, after.upright
    height = max(bottom - top, next_bottom - next_top)
    drop = (next_top + next_bottom - top - bottom) / 2
    # Lines may be set so tightly that only the return to the margin tells them apart.
    if next_left < left and drop > height / 4 and not either_way:
        return not _runs_down(before, after)
    return abs(drop) > height * (0.5 if either_way else 0.75) and not _runs_down(before, after)


def _runs_down(before: Piece, after: Piece) -> bool:
    """Whether both stand in one column of vertical writing."""
    if min(before.text[-1], after.text[0]) < _FIRST_EAST_ASIAN:
        return False
    (left, _, right, bottom), (next_left, next_top, next_right, _) = before.upright, after.upright
    narrow = max(right, next_right) - min(left, next_left) < 1.5 * before.size
    return narrow and abs(next_top - bottom) < before.size / 2


def _from_the_left(line: list[Piece]) -> list[Piece]:
    """A mark that is drawn by itself comes just after the letters on which it stands."""
    bases = sorted(piece.upright for piece in line if not (piece.text.isspace() or _is_loose_mark(piece)))

    def place(piece: Piece) -> tuple[float, bool]:
        left, _, right, _ = piece.upright
        if is_loose := bool(bases) and _is_loose_mark(piece):
            left, _, right, _ = bases[max(bisect_right(bases, ((left + right) / 2,)) - 1, 0)]
        return left + right, is_loose

    return sorted(line, key=place)


def _is_loose_mark(piece: Piece) -> bool:
    return piece.text >= _FIRST_MARK and all(map(is_mark, piece.text))


def _words(line: list[Piece]) -> list[list[Piece]]:
    words: list[list[Piece]] = []
    last = None
    for piece in line:
        if piece.text.isspace():
            last = None
            continue
        if last and _is_loose_mark(piece) and last.start - last.size < piece.start < last.end + last.size:
            words[-1].append(piece)
            # The next letter is measured from whichever reaches further.
            last = last._replace(end=max(last.end, piece.end))
            continue
        if last and _continues(last, piece):
            words[-1].append(piece)
        else:
            words.append([piece])
        last = piece
    return words


def _continues(before: Piece, after: Piece) -> bool:
    gap, size = after.start - before.end, before.size
    if before.is_cluster or after.is_cluster:
        return abs(gap) < size
    if abs(after.baseline - before.baseline) >= _STEP * size:
        return _runs_down(before, after)
    return -_OVERLAP * size < gap <= _GAP * size and not bidi.turns_between(before.text, after.text)


def _word(pieces: list[Piece]) -> Word:
    if len(pieces) == 1:
        return pieces[0].text + " ", pieces[0].box
    return "".join([piece.text for piece in pieces]) + " ", around(piece.box for piece in pieces)


def _is_shadow(first: Rectangle, second: Rectangle) -> bool:
    width, height = first[2] - first[0], first[3] - first[1]
    reach = min(_SHADOW * max(width, height), min(width, height) / 3)
    return all(abs(one - other) <= reach for one, other in zip(first, second, strict=True))


def _without_shadows(lines: list[list[Word]]) -> list[list[Word]]:
    """Each word once. The first half of a broken word stays, since another second half may follow it."""
    places: dict[str, deque[Rectangle]] = defaultdict(lambda: deque(maxlen=_REMEMBERED_PLACES))

    def is_new(word: Word) -> bool:
        text, box = word
        if box is None or text.endswith("- "):
            return True
        seen = places[text]
        if any(abs(box[1] - other[1]) < other[3] - other[1] and _is_shadow(other, box) for other in seen):
            return False
        seen.append(box)
        return True

    return [list(filter(is_new, line)) for line in lines]
