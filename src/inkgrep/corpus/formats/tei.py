"""TEI: prose in which `lb` and `pb` begin lines and pages, and may point to zones of a facsimile."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, all_text, local_name, parse
from inkgrep.corpus.formats.model import (
    Page,
    Rectangle,
    Word,
    extent,
    from_corners,
    page_of_words,
    with_hyphen,
)

_ID = "{http://www.w3.org/XML/1998/namespace}id"
_BREAKS = {"lb", "cb", "pb"}
_BLOCKS = {
    *("ab", "addrLine", "argument", "byline", "castItem", "cell", "closer", "dateline", "div", "docAuthor"),
    *("docImprint", "entry", "epigraph", "figure", "head", "item", "l", "label", "lg", "line", "opener", "p"),
    *("row", "salute", "signed", "sp", "speaker", "stage", "text", "titlePart", "trailer", "u"),
    *(f"div{level}" for level in range(8)),
}
# Footnotes and running heads stand in the middle of a sentence, even of a word. They wait for its paragraph.
_ASIDES = {"note", "fw"}
_NOT_ON_THE_PAGE = {"teiHeader", "figDesc", "desc", "gap", "binaryObject", "interp", "index"}
# Of several readings, the one that the page shows.
_PRINTED = ("sic", "orig", "abbr", "am", "lem")

_Line = tuple[int, list[Word]]


def pages(source: Input) -> Iterator[Page]:
    root = parse(source)
    flow = _Flow(
        {name: item for item in root.iter("{*}surface", "{*}zone", "{*}graphic") if (name := item.get(_ID))}
    )
    for text in root.iter("{*}text"):
        if next(text.iterancestors("{*}text"), None) is None:
            flow.read(text)
    flow.add_transcriptions(root)
    if not flow.lines and next(root.iter("{*}text", "{*}sourceDoc"), None) is None and not source.faults:
        source.warn("has no text or sourceDoc element; --format text searches its header")
    for number, lines in groupby(flow.lines, itemgetter(0)):
        yield page_of_words(
            number, [words for _, words in lines], *_size_and_image(flow.pictures.get(number))
        )


class _Flow:
    """Gathers the running text, line by line."""

    def __init__(self, targets: dict[str, Element]) -> None:
        self.lines: list[_Line] = []
        self.pictures: dict[int, Element] = {}
        self._targets = targets
        self._used: set[Element] = set()
        self._page, self._paged = 1, False
        self._line: list[Word] = []
        self._line_zone: Rectangle | None = None
        self._asides: list[_Line] = []

    def read(self, element: Element, zone: Rectangle | None = None) -> None:
        name = local_name(element)
        if name in _BREAKS:
            self._break(name, element)
        elif name in _ASIDES:
            self._read_aside(element)
        elif name in ("choice", "app") and len(element):
            self.read(next((item for item in element if local_name(item) in _PRINTED), element[0]), zone)
        elif name in _BLOCKS:
            self._end_line()
            self._read_content(element, self._zone(element) or zone, is_block=True)
            self._end_line()
            self.lines += self._asides
            self._asides = []
        elif name == "space":
            self._add(" ", None)
        elif name not in _NOT_ON_THE_PAGE:
            if name == "w" and _follows_word(element):
                self._add(" ", None)
            self._read_content(element, self._zone(element) or zone)

    def _read_content(self, element: Element, zone: Rectangle | None, is_block: bool = False) -> None:
        # A word's own zone is closer than its line's, and a line's closer than its paragraph's.
        if is_block and zone:
            self._line_zone, zone = zone, None
        self._add(element.text, zone)
        for child in element:
            self.read(child, zone)
            self._add(child.tail, zone)
        if is_block and self._line:
            self._line_zone = None

    def _read_aside(self, element: Element) -> None:
        held = self.lines, self._line, self._line_zone, self._asides
        self.lines, self._line, self._line_zone, self._asides = [], [], None, []
        self._read_content(element, self._zone(element), is_block=True)
        self._end_line()
        aside = self.lines + self._asides
        self.lines, self._line, self._line_zone, self._asides = held
        (self._asides if self._line or self._asides or self._word_is_open() else self.lines).extend(aside)

    def _add(self, text: str | None, zone: Rectangle | None) -> None:
        if text and (self._line or not text.isspace()):
            self._line.append((text, zone or self._line_zone))

    def _end_line(self) -> None:
        while self._line and self._line[-1][0].isspace():
            self._line.pop()
        if self._line:
            self.lines.append((self._page, self._line))
            self._line = []

    def _word_is_open(self) -> bool:
        last = self.lines[-1][1][-1][0].rstrip() if self.lines else ""
        return with_hyphen(last) == last

    def _break(self, name: str, element: Element) -> None:
        self._end_line()
        if element.get("break") == "no" and self.lines:
            words = self.lines[-1][1]
            words[-1] = with_hyphen(words[-1][0].rstrip()), words[-1][1]
        self._line_zone = self._zone(element) if name == "lb" else None
        if name == "pb":
            if self._paged or self.lines:
                self._page += 1
            self._paged = True
            target = self._target(element)
            self.pictures[self._page] = element if target is None else _surface(target)

    def _target(self, element: Element) -> Element | None:
        pointers = (element.get("facs") or element.get("corresp") or "").split()
        return self._targets.get(pointers[0].removeprefix("#")) if pointers else None

    def _zone(self, element: Element) -> Rectangle | None:
        target = self._target(element)
        if target is None or local_name(target) != "zone":
            return None
        self._used.add(target)
        self.pictures.setdefault(self._page, _surface(target))
        return _rectangle(target)

    def add_transcriptions(self, root: Element) -> None:
        """Add the lines of `sourceDoc` that the running text does not repeat."""
        said: defaultdict[int, list[str]] = defaultdict(list)
        for number, words in self.lines:
            said[number] += [text for text, _ in words]
        letters = {number: _letters("".join(texts)) for number, texts in said.items()}
        numbers = {picture: number for number, picture in self.pictures.items()}
        surfaces = [surface for part in root.iter("{*}sourceDoc") for surface in part.iter("{*}surface")]
        for place, surface in enumerate(surfaces, 1):
            number = numbers.get(surface, place)
            self.pictures.setdefault(number, surface)
            repeated = letters.get(number if self._paged else 1, "")
            for line in surface.iter("{*}line", "{*}zone"):
                is_zone = local_name(line) == "zone"
                if is_zone and next(line.iterdescendants("{*}line", "{*}zone"), None) is not None:
                    continue
                if next(line.iterancestors("{*}line"), None) is not None or _surface(line) is not surface:
                    continue
                holder = line if is_zone else line.getparent()
                if holder not in self._used and _letters(text := all_text(line)) not in repeated:
                    outline = _rectangle(line) or (None if holder in (None, surface) else _rectangle(holder))
                    self.lines.append((number, [(text, outline)]))


def _follows_word(word: Element) -> bool:
    """Whether a `w` stands right after another. Tokenised texts often leave out the spaces."""
    before = word.getprevious()
    if before is None or before.tail or local_name(before) not in ("w", "pc"):
        return False
    return word.get("join") not in ("left", "both") and before.get("join") not in ("right", "both")


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _surface(target: Element) -> Element:
    return target if local_name(target) == "surface" else next(target.iterancestors("{*}surface"), target)


def _rectangle(zone: Element) -> Rectangle | None:
    corners = [zone.get(name) for name in ("ulx", "uly", "lrx", "lry")]
    return from_corners(corners) or from_corners(zone.get("points", "").replace(",", " ").split())


def _size_and_image(picture: Element | None) -> tuple[tuple[float, float], str]:
    if picture is None:
        return (0, 0), ""
    urls = (graphic.get("url", "") for graphic in picture.iter("{*}graphic"))
    return (extent(picture.get("lrx")), extent(picture.get("lry"))), next(urls, picture.get("facs", ""))
