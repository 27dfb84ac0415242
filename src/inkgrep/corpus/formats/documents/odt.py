"""OpenDocument, zipped or flat. Spreadsheets and slides hold their text in the same paragraphs as ODT."""

from collections.abc import Callable, Iterator

from inkgrep.corpus.document import DamagedError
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

_MANIFEST = "META-INF/manifest.xml"
# Deleted text, embedded images, and the numbers of notes and headings.
_UNSEEN = {"tracked-changes", "note-citation", "binary-data", "number"}
_ASIDES = {"note", "annotation", "frame", "custom-shape", "rect", "g", "ruby-text"}


def refuse_if_locked(source: Input) -> None:
    package = package_of(source)
    if package and _MANIFEST in package and listed(source, _MANIFEST, "encryption-data"):
        raise DamagedError("needs a password; save it without one first")


def pages(source: Input) -> Iterator[Page]:
    refuse_if_locked(source)
    package = package_of(source)
    prose = Prose()
    yield from listen(source, main := _Listener(prose), "content.xml" if package else None)
    if package:
        # Headers and footers belong to the styles of the pages. An embedded object is a folder of its own.
        others = [name for name in package.names if name == "styles.xml" or name.endswith("/content.xml")]
        for part in dict.fromkeys(others):
            yield from listen(source, _Listener(prose, main), part)
        source.attached = (package.member(name) for name in main.foreign_objects if name in package)
    yield from prose.take(last=True)


class _Listener(Listener):
    def __init__(self, prose: Prose, host: "_Listener | None" = None) -> None:
        super().__init__(prose)
        self.foreign_objects: dict[str, None] = {}
        self._host = host
        self._in_paragraph = self._is_spreadsheet = self._in_row = False
        self._unshown = ""
        self._sheets = 0
        self._style = ""
        self._breaking_styles: set[str] = set()

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if self._in_row and name in ("p", "h", "line-break"):
            self._unshown = ""
            self.prose.add(" ")
            return self._within(True, lambda: None)
        if name in ("p", "h"):
            self.prose.end_paragraph()
            if self._breaking_styles and attribute(attributes, "style-name") in self._breaking_styles:
                self.prose.break_page(always=False)
            return self._within(True, self.prose.end_paragraph)
        if self._is_spreadsheet and name in ("table", "table-row", "table-cell"):
            return self._enter_grid(name, attributes)
        # A chart in a spreadsheet has a copy of its cells.
        if name == "table" and self._host and self._host._is_spreadsheet:
            return self.skip() if attribute(attributes, "name") == "local-table" else None
        if name == "desc" or (name == "title" and not self._in_paragraph):  # Of a picture.
            self.prose.open_aside()
            return self._within(True, self.prose.close_aside)
        if name in _UNSEEN:
            return self.skip()
        if name in _ASIDES and (self._in_paragraph or self._in_row):
            self.prose.open_aside()
            return self._within(False, self.prose.close_aside)
        if name in ("s", "tab"):
            self.prose.add(" ")
        elif name == "line-break":
            self.prose.end_line()
        elif name in ("soft-page-break", "page"):
            self.prose.break_page(always=False)
        elif name == "spreadsheet":
            self._is_spreadsheet = True
        elif name == "object-ole" and len(self.foreign_objects) < MOST_LISTED:
            self.foreign_objects[linked("", attribute(attributes, "href"))] = None
        elif name == "style":
            self._style = attribute(attributes, "name")
        elif name == "paragraph-properties" and attribute(attributes, "break-before") == "page":
            self._note_breaking_style()
        return None

    def _enter_grid(self, name: str, attributes: Attributes) -> Closer:
        """A sheet is a page, which ends with its name, and a row is a line."""
        if name == "table-cell":
            self._unshown = " ".join([value for key, value in attributes.items() if key.endswith("value")])
            return self._leave_cell
        self.prose.end_paragraph()
        if name == "table-row":
            self._in_row = True
            return self._leave_row
        if self._sheets and not self._host:
            self.prose.break_page()
        self._sheets += 1

        def leave_sheet() -> None:
            self.prose.add(attribute(attributes, "name"))
            self.prose.end_paragraph()

        return leave_sheet

    def _leave_cell(self) -> None:
        """A program other than a spreadsheet may give a cell its value and no text."""
        if self._unshown:
            self.prose.add(" " + self._unshown)
        self._unshown = ""

    def _leave_row(self) -> None:
        self._in_row = False
        self.prose.end_paragraph()

    def _note_breaking_style(self) -> None:
        if len(self._breaking_styles) < MOST_LISTED:
            self._breaking_styles.add(self._style)

    def _within(self, is_paragraph: bool, finish: Callable[[], None]) -> Closer:
        outer, self._in_paragraph = self._in_paragraph, is_paragraph

        def leave() -> None:
            finish()
            self._in_paragraph = outer

        return leave

    def text(self, text: str) -> None:
        if self._in_paragraph:
            self.prose.add(text)
