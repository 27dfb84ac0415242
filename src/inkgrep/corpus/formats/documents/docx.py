"""Office Open XML (ECMA-376, transitional and strict): paragraphs `p`, of runs `r`, of text `t`.

Notes, headers, slides, diagrams and charts are parts of their own, to which relationships lead from the main
part. All of them are read, but for the kinds that are known to be copies or to hold no text.
"""

import re
from collections.abc import Container, Iterator
from posixpath import split

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.documents.events import (
    MOST_LISTED,
    Attributes,
    Closer,
    Listener,
    attribute,
    linked,
    listed,
    listen,
    package_of,
)
from inkgrep.corpus.formats.documents.html import HtmlListener
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.model import RAISED_DIGITS, Page

_NOTES = ("footnote", "endnote", "comment")
# What was moved away stands in its new place too, and a Fallback repeats the Choice before it.
_UNSEEN = {"moveFrom", "del", "Fallback", "tabs", "pPrChange", "rPrChange"}
_EMBEDDED = ("package", "oleObject", "aFChunk")
_NO_TEXT = {
    *("styles", "stylesWithEffects", "numbering", "settings", "webSettings", "fontTable", "theme", "image"),
    *("diagramLayout", "diagramQuickStyle", "diagramColors", "calcChain"),
    # Templates, which say "Click to add text".
    *("glossaryDocument", "slideLayout", "slideMaster", "notesMaster", "handoutMaster"),
    # Copies: of a diagram's data, of cells, and of comments.
    *("diagramDrawing", "sharedStrings", "pivotCacheDefinition", "pivotTable", "threadedComment"),
}
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
# Pictures, whose description Word gives in both of the first two, and WordArt.
_DESCRIBED = {"docPr": "descr", "cNvPr": "descr", "textpath": "string"}
_OFF = ("0", "false", "off")
# The text of each note, by its kind and id.
_Notes = dict[tuple[str, str], str]


def pages(source: Input) -> Iterator[Page]:
    main = main_part(source)
    related = _relationships(source, main) if main else []
    notes: _Notes = {}
    prose = Prose()
    for kind, part in related:
        if kind.removesuffix("s") in _NOTES:
            yield from listen(source, _NotesListener(prose, notes), part)
    yield from listen(source, _Listener(prose, notes), main)
    for note in notes.values():
        prose.add_aside(note)
    if main:
        read = {part for kind, part in related if kind.removesuffix("s") in _NOTES}
        yield from other_parts(source, prose, main, read)
    yield from prose.take(last=True)


def main_part(source: Input) -> str | None:
    """The part from which all others are reached, unless the file is a single part."""
    if not package_of(source):
        return None
    return dict(_relationships(source, "")).get("officeDocument", "word/document.xml")


def other_parts(
    source: Input, prose: Prose, main: str, read: Container[str] = (), has_cells: bool = False
) -> Iterator[Page]:
    """The text of the parts that the main one leads to. A slide begins a page."""
    package = package_of(source)
    assert package
    seen, embedded = {main}, []
    margins: dict[str, None] = {}
    pending = [("", main)]
    while pending and not package.exhausted:
        kind, part = pending.pop()
        prose.end_paragraph()
        if kind == "aFChunk" and part.endswith((".html", ".htm", ".xhtml")):
            yield from listen(source, HtmlListener(prose), part)
        elif kind == "aFChunk" and part.endswith((".mht", ".mhtml")):
            source.fault(
                f"{part}: this embedded document is not read; open the file in Word and save it again"
            )
        elif kind in _EMBEDDED:
            embedded.append(part)
        elif kind in ("header", "footer"):  # Sections each have their own, which mostly say the same.
            margins |= dict.fromkeys(_lines(source, part))
        elif kind and kind != "worksheet" and part not in read and part.lower().endswith(".xml"):
            if kind == "slide":
                prose.break_page(always=False)
            yield from listen(source, _Listener(prose, {}, with_values=not has_cells), part)
        new = {
            part: kind
            for kind, part in _relationships(source, part)
            if part not in seen and kind not in _NO_TEXT
        }
        seen.update(new)
        pending += [(new[part], part) for part in sorted(new, key=_in_order, reverse=True)]
    for line in margins:
        prose.add_aside(line)
    source.attached = map(package.member, embedded)


def _in_order(part: str) -> list[tuple[int, str]]:
    """`slide2` before `slide10`."""
    return [(len(piece) * piece.isdigit(), piece) for piece in re.split(r"(\d+)", part)]


def _relationships(source: Input, part: str) -> list[tuple[str, str]]:
    """The kind and name of each part that this one leads to."""
    folder, name = split(part)
    table, package = f"{folder}/_rels/{name}.rels".lstrip("/"), package_of(source)
    entries = listed(source, table, "Relationship") if package and table in package else []
    return list(
        dict.fromkeys(
            (entry.get("Type", "").rpartition("/")[2], linked(part, entry.get("Target", "")))
            for _, entry in entries
            if entry.get("TargetMode") != "External"
        )
    )


def _lines(source: Input, part: str) -> Iterator[str]:
    prose = Prose()
    yield from (line for page in listen(source, _Listener(prose, {}), part) for line in page.lines)
    yield from (line for page in prose.take(last=True) for line in page.lines)


class _Listener(Listener):
    def __init__(self, prose: Prose, notes: _Notes, with_values: bool = False) -> None:
        super().__init__(prose)
        self._notes = notes
        self._with_values = with_values
        self._in_text = self._is_raised = False
        self._description = ""

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if name == "t":
            self._in_text = True
            return self._leave_text
        if name == "r":
            self._is_raised = False
            return None
        if name in ("p", "comment"):
            return self.paragraph()
        # The text of a comment on a slide, and a value in a chart.
        if name == "text" or (name == "v" and self._with_values):
            self._in_text = True
            return self._leave_paragraph
        if name in _UNSEEN:
            return self.skip()
        if name in ("txbxContent", "txBody", "rt"):
            return self.aside()
        if name in _CHARACTERS:
            self.prose.add(_CHARACTERS[name])
        elif name == "br" and attribute(attributes, "type") == "page":
            self.prose.break_page()
        elif name in ("br", "cr"):
            self.prose.end_line()
        elif (
            name in ("lastRenderedPageBreak", "pageBreakBefore") and attribute(attributes, "val") not in _OFF
        ):
            self.prose.break_page(always=False)
        elif name == "vertAlign":
            self._is_raised = attribute(attributes, "val") == "superscript"
        elif name in _DESCRIBED:
            description = " ".join(attribute(attributes, _DESCRIBED[name]).split())
            if description and (name != "cNvPr" or description != self._description):
                self.prose.add_aside(description)
            self._description = description
        elif name.endswith("Reference"):
            key = name.removesuffix("Reference"), attribute(attributes, "id")
            if note := self._notes.pop(key, ""):
                self.prose.add_aside(note)
        return None

    def _leave_text(self) -> None:
        self._in_text = False

    def _leave_paragraph(self) -> None:
        self._in_text = False
        self.prose.end_paragraph()

    def text(self, text: str) -> None:
        if self._in_text:
            self.prose.add(text.translate(RAISED_DIGITS) if self._is_raised else text)


class _NotesListener(_Listener):
    """Keeps each note as one line, for the paragraph that refers to it."""

    def __init__(self, prose: Prose, notes: _Notes) -> None:
        super().__init__(prose, {})
        self._found = notes

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if name not in _NOTES:
            return super().enter(name, attributes)
        key = name, attribute(attributes, "id")
        if key in self._found or len(self._found) >= MOST_LISTED:
            return None
        self.prose.open_aside()

        def keep() -> None:
            self.prose.close_aside()
            self._found[key] = " ".join(self.prose.take_asides())

        return keep
