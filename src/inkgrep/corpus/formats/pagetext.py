"""A page's searchable text, and where each of its words stands in that text."""

import codecs
from collections.abc import Iterator
from itertools import accumulate

from inkgrep.corpus.formats.model import Page, Rectangle

# Windows-1252, with its five gaps filled as Windows fills them.
_WINDOWS = codecs.charmap_build("".join(bytes([n]).decode("cp1252", "ignore") or chr(n) for n in range(256)))


def undoubled(text: str) -> str | None:
    """`poesía` for `poesÃ­a`: text whose UTF-8 was once taken for Windows-1252 or Latin-1. Else None."""
    try:
        try:
            return codecs.charmap_encode(text, "strict", _WINDOWS)[0].decode()
        except UnicodeEncodeError:
            return text.encode("latin-1").decode()
    except UnicodeError:
        return None


class PageText:
    """One line of text for each line of the page that has any, with words apart by one space."""

    def __init__(self, page: Page) -> None:
        self._words = page.words
        whole = "".join(page.lines)
        # Only a whole page is evidence enough: `Ã»` alone may be Portuguese.
        self._doubled = ("Ã" in whole or "Â" in whole or "â€" in whole) and undoubled(whole) is not None
        lines = [self._tidy(line) for line in page.lines]
        self._origins = [index for index, line in enumerate(lines) if line]
        self._lines = [line + b"\n" for line in lines if line]
        self.line_starts = list(accumulate(map(len, self._lines), initial=0))

    def __bytes__(self) -> bytes:
        return b"".join(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    def _tidy(self, text: str) -> bytes:
        if self._doubled:
            text = undoubled(text) or text
        return " ".join(text.split()).encode(errors="replace")

    def spans(self, line: int) -> Iterator[tuple[int, int, Rectangle]]:
        """The start and end in the page's bytes, and the rectangle, of each word of a line that has one."""
        text, offset, end = self._lines[line], self.line_starts[line], 0
        for word, rectangle in self._words(self._origins[line]):
            spelt = self._tidy(word)
            start = text.find(spelt, end)
            if spelt and start >= 0:
                end = start + len(spelt)
                if rectangle:
                    yield offset + start, offset + end, rectangle
