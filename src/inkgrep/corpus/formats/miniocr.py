"""MiniOCR, of the Solr OCR highlighting plugin: page `p` > block `b` > line `l` > word `w`.

`x` is left, top, width and height, in pixels or as shares of the page. `⇿` parts a word's readings.
"""

from collections.abc import Iterator
from itertools import groupby

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, all_text, page_elements
from inkgrep.corpus.formats.model import OtherReading, Page, Rectangle, Word, extent, from_size, page_of_words


def pages(source: Input) -> Iterator[Page]:
    for number, element, _ in page_elements(source, "p"):
        yield _page(number, element)


def _page(number: int, page: Element) -> Page:
    width, height, *_ = [*map(extent, page.get("wh", "").split()), 0, 0]
    lines: list[list[Word]] = []
    others = []
    in_shares = False
    for _, group in groupby(page.iter("{*}w"), lambda word: word.getparent()):
        words = list(group)
        line: list[Word] = []
        # A writer that puts no space between any words cannot mean them all to be one.
        spacing = "" if any(word.tail for word in words[:-1]) else " "
        for word in words:
            text, *readings = all_text(word).split("⇿")
            others += [OtherReading(len(lines), len(line), reading) for reading in readings]
            box = _rectangle(position := word.get("x", ""))
            if box and "." in position and max(box[:2]) <= 1 and max(box) < 2:
                in_shares = True
                across, down = width or 1, height or 1
                box = box[0] * across, box[1] * down, box[2] * across, box[3] * down
            line += [(text, box), (word.tail or spacing, None)]
        lines.append(line)
    size = (width or 1, height or 1) if in_shares else (width, height)
    return page_of_words(number, lines, size, alternatives=others)


def _rectangle(position: str) -> Rectangle | None:
    values = position.split()
    return from_size(*values) if len(values) == 4 else None
