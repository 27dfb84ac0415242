"""Pages of lines whose text the service gives whole, beside their words."""

from collections.abc import Iterable
from typing import NamedTuple

from inkgrep.corpus.formats.columns import reading_order
from inkgrep.corpus.formats.model import Page, Rectangle, Word, around


class Line(NamedTuple):
    """Its own text knows where the spaces go, in any script. Without words, its own box stands for them."""

    text: str
    box: Rectangle | None
    words: list[Word]


def page_of_lines(number: int, lines: list[Line], size: tuple[float, float] = (0, 0)) -> Page:
    whole = [
        (text or " ".join([word for word, _ in words]), box or around([box for _, box in words]))
        for text, box, words in lines
    ]
    order = reading_order(whole)
    lines, texts = [lines[at] for at in order], [whole[at][0] for at in order]
    return Page(
        number, texts, lambda at: lines[at].words or [(texts[at], lines[at].box)], *size, transient=True
    )


def page_of_text(number: int, text: str, size: tuple[float, float] = (0, 0)) -> Page:
    """A page without boxes."""
    return Page(number, text.split("\n"), lambda _: (), *size, transient=True)


def in_lines(words: Iterable[Word]) -> list[Line]:
    """Lines for words that come without any: a line goes on while its words stand side by side."""
    lines: list[Line] = []
    last = None
    for text, box in words:
        if not (last and box and _side_by_side(last, box)):
            lines.append(Line("", None, []))
        lines[-1].words.append((text, box))
        last = box
    return lines


def _side_by_side(one: Rectangle, other: Rectangle) -> bool:
    shared = min(one[3], other[3]) - max(one[1], other[1])
    return shared > min(one[3] - one[1], other[3] - other[1]) / 2
