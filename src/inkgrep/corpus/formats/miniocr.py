"""MiniOCR, of the Solr OCR highlighting plugin: page `p` > block `b` > line `l` > word `w`.

`x` is left, top, width and height, in pixels or as shares of the page. `⇿` parts a word's readings.
"""

from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, all_text, local_name, page_elements
from inkgrep.corpus.formats.model import OtherReading, Page, Rectangle, Word, extent, from_size, page_of_words


def pages(source: Input) -> Iterator[Page]:
    for number, element, _ in page_elements(source, "p"):
        yield _page(number, element)


def _page(number: int, page: Element) -> Page:
    width, height, *_ = [*map(extent, page.get("wh", "").split()), 0, 0]
    lines: list[list[Word]] = []
    others = []
    in_shares = False
    for pieces in _lines(page):
        line: list[Word] = []
        # A writer that puts no space between any words cannot mean them all to be one.
        spacing = "" if any(isinstance(piece, str) for piece in pieces[1:-1]) else " "
        for word in pieces:
            if isinstance(word, str):
                line.append((word, None))
                continue
            text, *readings = all_text(word).split("⇿")
            others += [OtherReading(len(lines), len(line), reading) for reading in readings]
            box = _rectangle(position := word.get("x", ""))
            if box and "." in position and max(box[:2]) <= 1 and max(box) < 2:
                in_shares = True
                across, down = width or 1, height or 1
                box = box[0] * across, box[1] * down, box[2] * across, box[3] * down
            line += [(text, box), ("" if word.tail else spacing, None)]
        lines.append(line)
    size = (width or 1, height or 1) if in_shares else (width, height)
    return page_of_words(number, lines, size, alternatives=others)


def _lines(element: Element) -> Iterator[list[Element | str]]:
    """The words of each line, and the text that stands outside them."""
    line: list[Element | str] = [element.text] if element.text else []
    for child in element:
        if local_name(child) == "w":
            line.append(child)
        else:
            yield line
            yield from _lines(child)
            line = []
        if child.tail:
            line.append(child.tail)
    yield line


def _rectangle(position: str) -> Rectangle | None:
    values = position.split()
    return from_size(*values) if len(values) == 4 else None
