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


def pages(source: Input) -> Iterator[Page]:
    package = package_of(source)
    if package and _MANIFEST in package and listed(source, _MANIFEST, "encryption-data"):
        raise DamagedError("needs a password; save it without one first")
    prose = Prose()
    yield from listen(source, _Listener(prose), "content.xml" if package else None)
    # Headers and footers belong to the styles of the pages.
    if package and "styles.xml" in package:
        yield from listen(source, _Listener(prose), "styles.xml")
    yield from prose.take(last=True)


class _Listener(Listener):
    def __init__(self, prose: Prose) -> None:
        super().__init__(prose)
        self._in_paragraph = False
        self._style = ""
        self._breaking_styles: set[str] = set()

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if name in ("p", "h"):
            self.prose.end_paragraph()
            if self._breaking_styles and attribute(attributes, "style-name") in self._breaking_styles:
                self.prose.break_page(always=False)
            return self._within(True, self.prose.end_paragraph)
        if name == "desc":  # Of a picture.
            self.prose.open_aside()
            return self._within(True, self.prose.close_aside)
        if name in _UNSEEN:
            return self.skip()
        if name in _ASIDES and self._in_paragraph:
            self.prose.open_aside()
            return self._within(False, self.prose.close_aside)
        if name in ("s", "tab"):
            self.prose.add(" ")
        elif name == "line-break":
            self.prose.end_line()
        elif name in ("soft-page-break", "page"):
            self.prose.break_page(always=False)
        elif name == "style":
            self._style = attribute(attributes, "name")
        elif name == "paragraph-properties" and attribute(attributes, "break-before") == "page":
            self._note_breaking_style()
        return None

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
