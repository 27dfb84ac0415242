"""Gathers flowing text into pages, with a line for each paragraph."""

from inkgrep.corpus.formats.model import Page

# Later page breaks are not counted, since each page takes memory and no book has so many.
MOST_PAGES = 100_000
# A longer paragraph is cut at a space, and a longer page is handed on in several parts.
_LONGEST_LINE = 1 << 18
_MOST_LINES = 2000


class Prose:
    """Notes and text boxes stand in the middle of a sentence, so they wait for the end of its paragraph."""

    def __init__(self) -> None:
        self._page, self._page_has_text = 1, False
        self._ready: list[Page] = []
        self._lines: list[str] = []
        self._size = 0
        self._parts: list[str] = []
        self._line_size = 0
        self._asides: list[str] = []
        self._interrupted: list[list[str]] = []

    def add(self, text: str) -> None:
        """Go on with the line."""
        self._line_size += len(text)
        if self._line_size > _LONGEST_LINE and " " in text:
            before, _, text = text.rpartition(" ")
            self._parts.append(before)
            self.end_line()
        self._parts.append(text)

    def end_line(self) -> None:
        """End the line, but not its paragraph."""
        line, self._line_size = "".join(self._parts).strip(), 0
        self._parts.clear()
        if line and self._interrupted:
            self.add_aside(line)
        elif line:
            self._keep([line])

    def end_paragraph(self) -> None:
        """End the line, and let the asides that have waited follow it."""
        if self._parts:
            self.end_line()
        if self._asides and not self._interrupted:
            self._keep(self.take_asides())

    def open_aside(self) -> None:
        """Leave the line as it is until `close_aside`."""
        self._interrupted.append(self._parts)
        self._parts = []

    def close_aside(self) -> None:
        """Go back to the line that was interrupted."""
        self.end_line()
        self._parts = self._interrupted.pop()

    def add_aside(self, line: str) -> None:
        """Add a whole line that is to follow the paragraph."""
        self._asides.append(line)
        if len(self._asides) > _MOST_LINES:
            self._keep(self.take_asides())

    def take_asides(self) -> list[str]:
        """Take back the lines that are waiting."""
        asides, self._asides = self._asides, []
        return asides

    def break_page(self, always: bool = True) -> None:
        """Begin a page. Unless `always`, the mark may only repeat that an empty one has just begun."""
        if self._interrupted or self._page >= MOST_PAGES:
            return
        self.end_line()
        if always or self._page_has_text:
            self._hand_on()
            self._page, self._page_has_text = self._page + 1, False

    def take(self, last: bool = False) -> list[Page]:
        """The pages, or parts of pages, that are ready since the last call."""
        if last:
            self.end_paragraph()
            self._hand_on()
        ready, self._ready = self._ready, []
        return ready

    def _keep(self, lines: list[str]) -> None:
        self._lines += lines
        self._size += sum(map(len, lines))
        self._page_has_text = True
        if len(self._lines) > _MOST_LINES or self._size > _LONGEST_LINE:
            self._hand_on()

    def _hand_on(self) -> None:
        if self._lines:
            self._ready.append(Page(self._page, self._lines, lambda _: (), transient=True))
        self._lines, self._size = [], 0
