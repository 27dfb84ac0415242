"""PAGE XML: Page > TextRegion > TextLine > Word > Glyph, with the text repeated at any of these levels."""

from collections.abc import Iterable, Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, local_name, namespace, page_elements
from inkgrep.corpus.formats.model import Page, Rectangle, Word, extent, from_corners


def pages(source: Input) -> Iterator[Page]:
    for number, element, transient in page_elements(source, "Page"):
        yield _page(number, element, transient)


def _page(number: int, page: Element, transient: bool) -> Page:
    lines = [line for region in _regions_in_reading_order(page) for line in _lines(region)]
    size = extent(page.get("imageWidth")), extent(page.get("imageHeight"))
    texts = [text for text, _ in lines]
    return Page(number, texts, lambda at: _words(*lines[at]), *size, page.get("imageFilename", ""), transient)


def _regions_in_reading_order(page: Element) -> Iterable[Element]:
    """Those that ReadingOrder lists, each with the unlisted ones that it holds, and then the rest."""
    ns = namespace(page)
    kinds = ns + "TextRegion", ns + "TableCell"
    by_id = {item.get("id"): item for item in page.iter() if local_name(item).endswith(("Region", "Cell"))}
    order = page.find(ns + "ReadingOrder")
    listed = [] if order is None else [by_id[name] for name in _references(order) if name in by_id]
    own_turn = set(listed)
    leading = [
        region
        for holder in listed
        for region in holder.iter(*kinds)
        if region is holder or region not in own_turn
    ]
    return dict.fromkeys([*leading, *page.iter(*kinds)])


def _references(group: Element) -> Iterator[str]:
    for member in _by_index(group):
        # A group may name the region that holds its members; they then have turns of their own.
        if name := member.get("regionRef"):
            yield name
        yield from _references(member)


def _by_index(elements: Iterable[Element]) -> list[Element]:
    return sorted(elements, key=lambda element: extent(element.get("index")))


def _lines(region: Element) -> list[tuple[str, Element]]:
    """Each line's text, with the element whose outline holds it."""
    ns = namespace(region)
    lines = [(_line_text(line), line) for line in _by_index(region.iterchildren(ns + "TextLine"))]
    inner = (text for child in region.iterchildren(ns + "TextRegion") for text in child.iter(ns + "Unicode"))
    if any(text.strip() for text, _ in lines) or any(text.text for text in inner):
        return lines
    return [(text, region) for text in _own_text(region).splitlines()]


def _line_text(line: Element) -> str:
    return _own_text(line) or " ".join(map(_word_text, line.iterchildren(namespace(line) + "Word")))


def _word_text(word: Element) -> str:
    return _own_text(word) or "".join(map(_own_text, word.iterchildren(namespace(word) + "Glyph")))


def _own_text(element: Element) -> str:
    """Of several readings, the one with the lowest index is the main one."""
    ns = namespace(element)
    for reading in _by_index(element.iterchildren(ns + "TextEquiv")):
        for name in ("Unicode", "PlainText"):
            if text := (reading.findtext(ns + name) or "").strip():
                return text
    return ""


def _words(text: str, line: Element) -> list[Word]:
    outline = _rectangle(line)
    words = [
        (spelt, _rectangle(word) or outline)
        for word in line.iterchildren(namespace(line) + "Word")
        if (spelt := _word_text(word))
    ]
    if "".join(spelt for spelt, _ in words).replace(" ", "") == "".join(text.split()):
        return words
    # The line was corrected and its words were not.
    if len(words) == len(text.split()):
        return [(spelt, rectangle) for spelt, (_, rectangle) in zip(text.split(), words, strict=True)]
    return [(text, outline)]


def _rectangle(element: Element) -> Rectangle | None:
    outline = element.find(namespace(element) + "Coords")
    if outline is None:
        return None
    points = outline.get("points", "").replace(",", " ").split()
    return from_corners(points or [point.get(axis) for point in outline for axis in "xy"])
