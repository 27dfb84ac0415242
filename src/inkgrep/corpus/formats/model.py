"""What a reader makes of a page."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from inkgrep.corpus.formats.alternatives import WordReading, of_pieces
from inkgrep.symbols import HYPHENS

# Left, top, right, bottom.
Rectangle = tuple[float, float, float, float]
# A piece of a line's text and where it stands. With only line boxes, the whole line is one piece.
Word = tuple[str, Rectangle | None]

# A raised digit is the mark of a note, and must not join the word before it.
RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
MISREAD_HYPHENS = "=—–"
_FARTHEST_COORDINATE = 1e9


@dataclass(slots=True)
class Page:
    """The lines of a page in reading order. White space need not be tidy, and lines may be empty.

    `words(i)` gives the pieces that spell line `i`. It is called only for the lines that hits touch,
    unless the page is `transient`: then it is called at once, so that whatever it holds can be let go.
    `alternatives()` gives its second readings, as late and on the same terms; without any, it is None.
    """

    number: int
    lines: Sequence[str]
    words: Callable[[int], Iterable[Word]]
    width: float = 0
    height: float = 0
    image: str = ""
    transient: bool = False
    alternatives: Callable[[], Iterable[WordReading]] | None = None


class OtherReading(NamedTuple):
    """A second reading of one of the pieces that spell a line, or of several from that one on."""

    line: int
    piece: int
    text: str
    pieces: int = 1


def page_of_words(
    number: int,
    lines: Sequence[Sequence[Word]],
    size: tuple[float, float] = (0, 0),
    image: str = "",
    alternatives: Iterable[OtherReading] = (),
) -> Page:
    """A page whose words are at hand already. Each piece brings the spaces that set it apart."""
    texts = ["".join([text for text, _ in line]) for line in lines]
    readings = [
        reading
        for line, others in groupby(sorted(alternatives), lambda other: other.line)
        for reading in of_pieces(line, [text for text, _ in lines[line]], [other[1:] for other in others])
    ]
    return Page(number, texts, lines.__getitem__, *size, image, True, readings.copy if readings else None)


def with_hyphen(text: str, mark: str = "-") -> str:
    """The first piece of a word that the file says is broken, ending in a hyphen that a search knows."""
    return text if text.endswith(tuple(HYPHENS)) else text.rstrip(MISREAD_HYPHENS) + mark


def extent(text: str | None) -> float:
    """A page's width or height, or 0 where the file gives none that makes sense."""
    try:
        value = float(text or 0)
    except ValueError:
        return 0
    return value if 0 < value < _FARTHEST_COORDINATE else 0


def from_corners(values: Sequence[str | float | None]) -> Rectangle | None:
    """The rectangle around the points x, y, x, y..., or None if they are not at least two points."""
    try:
        numbers = [float("" if value is None else value) for value in values]
    except ValueError:
        return None
    if len(numbers) < 4 or not sum(map(abs, numbers)) < _FARTHEST_COORDINATE:
        return None
    xs, ys = numbers[::2], numbers[1::2]
    return min(xs), min(ys), max(xs), max(ys)


def from_size(x: str | None, y: str | None, width: str | None, height: str | None) -> Rectangle | None:
    """The rectangle with this top left corner and size, or None if any of them is not a number."""
    try:
        left, top, across, down = float(x or ""), float(y or ""), float(width or ""), float(height or "")
    except ValueError:
        return None
    if across >= 0 and down >= 0 and abs(left) + abs(top) + across + down < _FARTHEST_COORDINATE:
        return left, top, left + across, top + down
    return None


def around(rectangles: Iterable[Rectangle | None]) -> Rectangle | None:
    """The smallest rectangle that holds those given."""
    known = [rectangle for rectangle in rectangles if rectangle]
    if len(known) < 2:
        return known[0] if known else None
    lefts, tops, rights, bottoms = zip(*known, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)
