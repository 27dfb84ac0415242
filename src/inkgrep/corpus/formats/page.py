"""PAGE XML: Page > TextRegion > TextLine > Word > Glyph, with the text repeated at any of these levels."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from inkgrep.corpus.formats.alternatives import LONGEST_READING, WordReading, of_spans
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
    read = Page(number, texts, lambda at: _words(*lines[at]), *size, page.get("imageFilename", ""), transient)
    if page.xpath("boolean(.//*[local-name() = 'TextEquiv'][2])"):
        read.alternatives = lambda: _alternatives(lines)
    return read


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
    if (lines and all(text for text, _ in lines)) or any(text.text for text in inner):
        return lines
    return _filled(lines, _own_text(region).splitlines(), region)


def _filled(lines: list[tuple[str, Element]], whole: list[str], region: Element) -> list[tuple[str, Element]]:
    """Lines of which some or all have no text, with what the region's own text says besides."""
    if not any(text for text, _ in lines):
        return [(text, region) for text in whole]
    if len(lines) == len(whole):
        return [(text or told, line) for (text, line), told in zip(lines, whole, strict=True)]
    # The region's lines do not answer to these, so its words tell whether it knows more.
    told = " ".join(whole).split()
    known = [word for text, _ in lines for word in text.split()]
    if set(told) <= set(known):
        return lines
    holders = {" ".join(text.split()): line for text, line in lines}
    filled = [(text, holders.get(" ".join(text.split()), region)) for text in whole]
    said = set(told)
    return filled + [(text, line) for text, line in lines if not said.issuperset(text.split())]


def _line_text(line: Element) -> str:
    return _own_text(line) or " ".join(map(_word_text, line.iterchildren(namespace(line) + "Word"))).strip()


def _word_text(word: Element) -> str:
    return _own_text(word) or "".join(map(_own_text, word.iterchildren(namespace(word) + "Glyph")))


def _own_text(element: Element) -> str:
    """Of several readings, the one with the lowest index is the main one."""
    return next(_readings(element), "")


def _readings(element: Element) -> Iterator[str]:
    ns = namespace(element)
    for reading in _by_index(element.iterchildren(ns + "TextEquiv")):
        texts = ((reading.findtext(ns + name) or "").strip() for name in ("Unicode", "PlainText"))
        if text := next(filter(None, texts), ""):
            yield text


def _alternatives(lines: list[tuple[str, Element]]) -> Iterator[WordReading]:
    for holder, group in groupby(range(len(lines)), lambda index: lines[index][1]):
        indices = list(group)
        if local_name(holder) == "TextLine":
            text = lines[indices[0]][0]
            yield from of_spans(indices[0], text, _other_readings(holder, text, 0, len(text)))
            continue
        for reading in _readings(holder):
            for index, other in zip(indices, reading.splitlines(), strict=False):
                yield from of_spans(index, lines[index][0], [(0, len(lines[index][0]), other)])


def _other_readings(element: Element, line: str, start: int, end: int) -> Iterator[tuple[int, int, str]]:
    """Those of a line, word or glyph that spells this span of the line's text, and of its parts."""
    yield from ((start, end, text) for text in _readings(element) if text != line[start:end])
    ns = namespace(element)
    for part in element.iterchildren(ns + "Word", ns + "Glyph"):
        spelt = _word_text(part)
        if spelt and (found := line.find(spelt, start, min(end, start + LONGEST_READING))) >= 0:
            start = found + len(spelt)
            yield from _other_readings(part, line, found, start)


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
