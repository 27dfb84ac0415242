"""Pages of a text that is given whole, with words that point into it. A wrong pointer costs no text."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from inkgrep.corpus.formats.model import Page, Rectangle, Word, page_of_words

# How far ahead a word is looked for, so that words that are not there cannot take quadratic time.
_REACH = 2000


class Mark(NamedTuple):
    """Where some characters of the text stand on the page."""

    start: int
    end: int
    box: Rectangle | None


class MarkedPage(NamedTuple):
    number: int
    size: tuple[float, float]
    marks: list[Mark]


def located(text: str, words: Iterable[Word], start: int = 0) -> list[Mark]:
    """The marks of words that follow one another in the text. It needs no offsets, whose units vary."""
    marks = []
    for word, box in words:
        if word and (found := text.find(word, start, start + len(word) + _REACH)) >= 0:
            start = found + len(word)
            marks.append(Mark(found, start, box))
    return marks


def pages_of_text(text: str, pages: Sequence[MarkedPage]) -> Iterator[Page]:
    """A page's text runs from its first mark to that of the next page."""
    pages = pages or [MarkedPage(1, (0, 0), [])]
    starts = [len(text)]
    for page in reversed(pages):
        starts.append(max(min([starts[-1], *(mark.start for mark in page.marks)]), 0))
    # What stands before every mark belongs to the first page that has any.
    first = starts[-1] if starts[-1] < len(text) else None
    starts = [0 if start == first else start for start in reversed(starts[1:])] + [len(text)]
    starts[0] = 0
    for page, start, end in zip(pages, starts, starts[1:], strict=False):
        yield page_of_words(page.number, lines_of_text(text, page.marks, start, end), page.size)


def lines_of_text(text: str, marks: Iterable[Mark], at: int, end: int) -> list[list[Word]]:
    """The lines between two offsets, cut into pieces at the marks."""
    lines: list[list[Word]] = [[]]

    def add(piece: str, box: Rectangle | None) -> None:
        first, *rest = piece.split("\n")
        lines[-1].append((first, box))
        lines.extend([(line, box)] for line in rest)

    for mark in sorted(marks, key=lambda mark: mark.start):
        if at <= mark.start < min(mark.end, end):
            add(text[at : mark.start], None)
            at = min(mark.end, end)
            add(text[mark.start : at], mark.box)
    add(text[at:end], None)
    return lines
