"""HTML and XHTML: the text that a browser shows, with a line for each block."""

import re
from collections.abc import Iterator, Mapping

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.documents.events import Attributes, Closer, Listener, listen
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.html_markup import BLOCKS
from inkgrep.corpus.formats.model import RAISED_DIGITS, Page
from inkgrep.symbols import HYPHENS

_UNSEEN = {"script", "style", "template"}
# What a browser shows of a control is its value.
_CONTROLS = {"", "text", "search", "submit", "button"}
_PREFORMATTED = {"pre", "listing", "plaintext", "textarea", "xmp"}
# EPUB's and ARIA's names for where a printed page began, and the class that Project Gutenberg uses.
_PAGE_BREAKS = {"pagebreak", "doc-pagebreak", "pagenum"}
_NOTE_MARKS = {"noteref", "doc-noteref", "fnanchor"}
# `rp` holds the brackets round a ruby text. Its end tag may be left out, and the parser then puts more in it.
_CHANGES: dict[str, Mapping[int, int | None]] = {
    "sup": RAISED_DIGITS,
    "rp": dict.fromkeys(map(ord, "()（）")),
}
_AFTER_HYPHEN = re.compile(f"(?<=[{re.escape(HYPHENS)}])[ \\t]*+\\n")


def pages(source: Input) -> Iterator[Page]:
    prose = Prose()
    yield from listen(source, HtmlListener(prose))
    yield from prose.take(last=True)


class HtmlListener(Listener):
    """A line of the source ends a line of text only where it is preformatted, or ends in a hyphen."""

    is_html = True

    def __init__(self, prose: Prose, with_title: bool = True) -> None:
        super().__init__(prose)
        self._unseen = _UNSEEN if with_title else _UNSEEN | {"title"}
        self._preformatted = 0
        self._last = ""
        self._changes: list[Mapping[int, int | None]] = []

    def enter(self, name: str, attributes: Attributes) -> Closer:
        # A template with this attribute is shown where it stands.
        if name in self._unseen and "shadowrootmode" not in attributes:
            return self.skip()
        if attributes:
            roles = " ".join([attributes.get(key, "") for key in ("epub:type", "role", "class")]).split()
            if not _PAGE_BREAKS.isdisjoint(roles):
                self.prose.break_page(always=False)
                return self.aside()
            if not _NOTE_MARKS.isdisjoint(roles):
                return self.aside()
        if name in BLOCKS:
            self._last = ""
        if name == "br":
            self.prose.end_line()
        elif name == "img" and (text := attributes.get("alt", "").strip()):
            is_initial = len(text) == 1 and text.isupper() and not self._last.isalnum()
            (self.prose.add if is_initial else self.prose.add_aside)(text)
        elif name == "input" and attributes.get("type", "").lower() in _CONTROLS:
            self.prose.add_aside(attributes.get("value", ""))
        elif name == "rt":
            return self.aside()
        elif name in _CHANGES:
            self._changes.append(_CHANGES[name])
            return self._leave_change
        elif name in _PREFORMATTED:
            self.prose.end_paragraph()
            self._preformatted += 1
            return self._leave_preformatted
        elif name in BLOCKS:
            return self.paragraph()
        return None

    def _leave_change(self) -> None:
        self._changes.pop()

    def _leave_preformatted(self) -> None:
        self._preformatted -= 1
        self.prose.end_paragraph()

    def text(self, text: str) -> None:
        if self._changes:
            text = text.translate(self._changes[-1])
        # The parser hands text over in pieces, so a hyphen may have come with the last one.
        before, self._last = self._last, text[-1:]
        if "\n" not in text:
            self.prose.add(text)
            return
        if self._preformatted:
            first, *lines = text.split("\n")
        else:
            first, *lines = _AFTER_HYPHEN.split(before + text)
            first = first[len(before) :]
        self.prose.add(first)
        for line in lines:
            self.prose.end_line()
            self.prose.add(line)

    def comment(self, text: str) -> None:
        """In XHTML a CDATA section is text, which a parser of HTML takes for a comment."""
        if text.startswith("[CDATA["):
            self.data(text.removeprefix("[CDATA[").removesuffix("]]"))
