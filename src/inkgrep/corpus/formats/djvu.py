"""DjVu XML: OBJECT > HIDDENTEXT > PAGECOLUMN > REGION > PARAGRAPH > LINE > WORD > CHARACTER.

The text may stop at any of these levels. `coords` is left, bottom, right, top, and perhaps a baseline.
"""

from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, local_name, page_elements
from inkgrep.corpus.formats.model import Page, Rectangle, Word, around, extent, from_corners


def pages(source: Input) -> Iterator[Page]:
    for number, element, transient in page_elements(source, "OBJECT"):
        yield _page(number, element, transient)


def _page(number: int, page: Element, transient: bool) -> Page:
    lines = [line for layer in page.iter("{*}HIDDENTEXT") for line in _lines(layer)]

    def words(index: int) -> list[Word]:
        return [(text, _rectangle(element)) for text, element in lines[index]]

    texts = [" ".join([text for text, _ in line]) for line in lines]
    names = (item.get("value", "") for item in page.iterchildren("{*}PARAM") if item.get("name") == "PAGE")
    size = extent(page.get("width")), extent(page.get("height"))
    return Page(number, texts, words, *size, next(names, page.get("usemap", "")), transient)


def _lines(zone: Element) -> Iterator[list[tuple[str, Element]]]:
    if not len(zone):
        yield from ([(text, zone)] for text in (zone.text or "").splitlines())
    elif local_name(zone[0]) == "WORD":
        yield [(_spelling(word), word) for word in zone]
    elif local_name(zone[0]) == "CHARACTER":
        yield [("".join([(letter.text or "").strip() or " " for letter in zone]), zone)]
    else:
        for child in zone:
            yield from _lines(child)


def _spelling(word: Element) -> str:
    return "".join((letter.text or "").strip() for letter in word) if len(word) else word.text or ""


def _rectangle(element: Element) -> Rectangle | None:
    return from_corners(element.get("coords", "").split(",")[:4]) or around(map(_rectangle, element))
