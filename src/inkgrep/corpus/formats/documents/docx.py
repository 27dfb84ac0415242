"""DOCX (ECMA-376, transitional and strict): paragraphs `p`, of runs `r`, of text `t`.

Notes, comments, headers and footers are parts of their own, to which the main part's relationships lead.
"""

from collections.abc import Iterator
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
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.model import Page

_NOTES = ("footnote", "endnote", "comment")
# What was moved away stands in its new place too, and a Fallback repeats the Choice before it.
_UNSEEN = {"moveFrom", "del", "Fallback", "rPr", "tabs", "pPrChange"}
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_OFF = ("0", "false", "off")
# The text of each note, by its kind and id.
_Notes = dict[tuple[str, str], str]


def pages(source: Input) -> Iterator[Page]:
    main = None
    related: list[tuple[str, str]] = []
    if package_of(source):
        main = dict(_relationships(source, "")).get("officeDocument", "word/document.xml")
        related = _relationships(source, main)
    notes: _Notes = {}
    prose = Prose()
    for kind, part in related:
        if kind.removesuffix("s") in _NOTES:
            yield from listen(source, _NotesListener(prose, notes), part)
    yield from listen(source, _Listener(prose, notes), main)
    for kind, part in related:
        if kind == "aFChunk" and part.endswith((".html", ".htm", ".xhtml")):
            from inkgrep.corpus.formats.documents.html import HtmlListener

            yield from listen(source, HtmlListener(prose), part)
        elif kind == "aFChunk":
            source.fault(
                f"{part}: this embedded document is not read; open the file in Word and save it again"
            )
    # Sections each have their own headers, which mostly say the same.
    margins = (part for kind, part in related if kind in ("header", "footer"))
    for line in [*notes.values(), *dict.fromkeys(line for part in margins for line in _lines(source, part))]:
        prose.add_aside(line)
    yield from prose.take(last=True)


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
    def __init__(self, prose: Prose, notes: _Notes) -> None:
        super().__init__(prose)
        self._notes = notes
        self._in_text = False

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if name == "t":
            self._in_text = True
            return self._leave_text
        if name == "p":
            return self.paragraph()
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
        elif name == "docPr" and (description := " ".join(attribute(attributes, "descr").split())):
            self.prose.add_aside(description)
        elif name.endswith("Reference"):
            key = name.removesuffix("Reference"), attribute(attributes, "id")
            if note := self._notes.pop(key, ""):
                self.prose.add_aside(note)
        return None

    def _leave_text(self) -> None:
        self._in_text = False

    def text(self, text: str) -> None:
        if self._in_text:
            self.prose.add(text)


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
