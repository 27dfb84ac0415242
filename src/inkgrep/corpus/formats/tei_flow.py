"""The running text of TEI elements, in which `lb` and `pb` begin lines and pages."""

from dataclasses import dataclass, field

from inkgrep.corpus.formats.markup import Element, local_name
from inkgrep.corpus.formats.model import Rectangle, Word, with_hyphen
from inkgrep.corpus.formats.tei_zones import Facsimile, surface_of

_BREAKS = {"lb", "cb", "pb"}
_BLOCKS = {
    *("ab", "addrLine", "argument", "byline", "castItem", "cell", "closer", "dateline", "div", "docAuthor"),
    *("docImprint", "entry", "epigraph", "figure", "head", "item", "l", "label", "lg", "opener", "p"),
    *("row", "salute", "signed", "sp", "speaker", "stage", "text", "titlePart", "trailer", "u"),
    *("docDate", "docEdition", "headItem", "headLabel", "imprimatur", "postscript"),
    *(f"div{level}" for level in range(8)),
}
# Footnotes and running heads stand in the middle of a sentence, even of a word. They wait for its paragraph.
_ASIDES = {"note", "fw", "witDetail"}
# A surface within a surface is a slip pasted on, and has a turn of its own.
_NOT_ON_THE_PAGE = {
    "teiHeader",
    "figDesc",
    "desc",
    "gap",
    "binaryObject",
    "interp",
    "index",
    "wit",
    "surface",
}
# Of several readings, the one that the page shows, or that the writer settled on.
_MAIN_READINGS = ("sic", "orig", "abbr", "am", "lem", "add")


@dataclass(slots=True)
class Line:
    """A line's pieces, and their second readings as (first piece, number of pieces, text)."""

    page: int = 0
    words: list[Word] = field(default_factory=list)
    others: list[tuple[int, int, str]] = field(default_factory=list)

    @property
    def text(self) -> str:
        """What the line says."""
        return "".join([text for text, _ in self.words])


class Flow:
    """Gathers the running text, line by line, and the surface of each page."""

    def __init__(self, facsimile: Facsimile) -> None:
        self.lines: list[Line] = []
        self.surfaces: dict[int, Element] = {}
        self.paged = False
        self._facsimile = facsimile
        self._page = 1
        self._line = Line()
        self._line_zone: Rectangle | None = None
        self._asides: list[Line] = []
        # Whether a token has just ended that is not joined to the next, and how deep in tokens we are.
        self._after_token, self._in_token = False, 0

    def read_whole(self, element: Element) -> list[Line]:
        """Read all that an element holds, to the end of its last line, and give all lines so far."""
        self._read_block(element, None)
        return self.lines

    def _read(self, element: Element, zone: Rectangle | None) -> None:
        name = local_name(element)
        if name in _BREAKS:
            self._break(name, element)
        elif name in _ASIDES:
            self._read_aside(element)
        elif name in ("choice", "app", "subst"):
            self._read_choice(element, zone)
        elif name in _BLOCKS:
            self._read_block(element, self._zone(element) or zone)
        elif name in ("zone", "line"):
            self._read_zone(element, zone)
        elif name in ("w", "pc"):
            self._read_token(name, element, zone)
        elif name == "space":
            self._add(" ", None)
        elif name not in _NOT_ON_THE_PAGE:
            self._read_content(element, self._zone(element) or zone)

    def _read_block(self, element: Element, zone: Rectangle | None) -> None:
        self._end_line()
        self._read_content(element, zone, is_block=True)
        self._end_line()
        self.lines += self._asides
        self._asides = []

    def _read_content(self, element: Element, zone: Rectangle | None, is_block: bool = False) -> None:
        # A word's own zone is closer than its line's, and a line's closer than its paragraph's.
        if is_block and zone:
            self._line_zone, zone = zone, None
        self._add(element.text, zone)
        children = iter(element)
        for child in children:
            if _starts_substitution(child):
                pair = [child, child := next(children)]
                self._read_one_of(pair, zone)
            else:
                self._read(child, zone)
            self._add(child.tail, zone)
        if is_block and self._line.words:
            self._line_zone = None

    def _read_zone(self, element: Element, zone: Rectangle | None) -> None:
        """A zone or line of an embedded transcription, unless the running text has pointed to it."""
        own = self._facsimile.rectangle(element) or self._zone(element)
        if next(element.iterancestors("{*}line"), None) is not None:
            self._read_token("w", element, own or zone)
        elif element in self._facsimile.used:
            for inner in element.iterchildren("{*}zone"):
                self._read_zone(inner, zone)
        else:
            outer = self._line_zone
            self._read_block(element, own or outer)
            self._line_zone = outer

    def _read_token(self, name: str, token: Element, zone: Rectangle | None) -> None:
        """Tokenised texts often leave out the spaces."""
        joins = token.get("join", "")
        carries_on = joins in ("left", "both") or token.get("part") in ("M", "F")
        if name == "w" and self._after_token and not carries_on:
            self._add(" ", None)
        self._after_token = False
        self._in_token += 1
        self._read_content(token, self._zone(token) or zone)
        self._in_token -= 1
        self._after_token = not self._in_token and joins not in ("right", "both")

    def _read_choice(self, element: Element, zone: Rectangle | None) -> None:
        readings = _readings(element)
        if readings:
            self._read_one_of(readings, self._zone(element) or zone)
            for aside in element:
                if local_name(aside) in _ASIDES:
                    self._read_aside(aside)
        else:
            self._read_content(element, zone)

    def _read_one_of(self, readings: list[Element], zone: Rectangle | None) -> None:
        main = [item for item in readings if local_name(item) in _MAIN_READINGS] or readings
        # A substitution may add in several goes, and break its line between them.
        kept = [item for item in readings if local_name(item) in ("add", *_BREAKS)]
        kept = kept if local_name(main[0]) == "add" else main[:1]
        line, first = self._line, len(self._line.words)
        for item in kept:
            self._read(item, zone)
        taken = set(kept)
        for item in readings:
            if item not in taken:
                text = " ".join([other.text for other in Flow(self._facsimile).read_whole(item)])
                line.others.append((first, len(line.words) - first, text))

    def _read_aside(self, element: Element) -> None:
        held = self.lines, self._line, self._line_zone, self._asides, self._after_token
        self.lines, self._line, self._line_zone, self._asides = [], Line(), None, []
        self._read_block(element, self._zone(element))
        aside = self.lines
        self.lines, self._line, self._line_zone, self._asides, self._after_token = held
        waits = self._line.words or self._asides or self._word_is_open()
        (self._asides if waits else self.lines).extend(aside)

    def _add(self, text: str | None, zone: Rectangle | None) -> None:
        if text and (self._line.words or not text.isspace()):
            self._line.words.append((text, zone or self._line_zone))
            self._after_token = False

    def _end_line(self) -> None:
        words = self._line.words
        while words and words[-1][0].isspace():
            words.pop()
        if words:
            self._line.page = self._page
            self.lines.append(self._line)
            self._line = Line()

    def _word_is_open(self) -> bool:
        last = self.lines[-1].words[-1][0].rstrip() if self.lines else ""
        return with_hyphen(last) == last

    def _break(self, name: str, element: Element) -> None:
        self._end_line()
        if element.get("break") == "no" and self.lines:
            words = self.lines[-1].words
            words[-1] = with_hyphen(words[-1][0].rstrip()), words[-1][1]
        # In an embedded transcription, the lines of a zone all lie in it.
        around = self._line_zone if next(element.iterancestors("{*}zone"), None) is not None else None
        self._line_zone = (self._zone(element) if name == "lb" else None) or around
        if name == "pb":
            if self.paged or self.lines:
                self._page += 1
            self.paged = True
            target = self._facsimile.target(element)
            self.surfaces[self._page] = element if target is None else surface_of(target)

    def _zone(self, element: Element) -> Rectangle | None:
        target = self._facsimile.target(element)
        if target is None or local_name(target) != "zone":
            return None
        self._facsimile.used.add(target)
        self.surfaces.setdefault(self._page, surface_of(target))
        return self._facsimile.rectangle(target)


def _starts_substitution(element: Element) -> bool:
    """Whether a deletion and an addition touch, which says the same as `subst` around them."""
    name = local_name(element)
    if name not in ("del", "add") or element.tail or (following := element.getnext()) is None:
        return False
    return {name, local_name(following)} == {"del", "add"}


def _readings(holder: Element) -> list[Element]:
    readings = []
    for item in holder:
        name = local_name(item)
        if name == "rdgGrp":
            readings += _readings(item)
        elif name not in _ASIDES and name != "wit":
            readings.append(item)
    return readings
