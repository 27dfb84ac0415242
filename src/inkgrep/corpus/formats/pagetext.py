"""A page's searchable text, and where each of its words stands in that text."""

import codecs
from bisect import bisect_left
from collections.abc import Callable, Iterator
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
        self._alternatives = page.alternatives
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

    def alternatives(self, wanted: Callable[[str], bool] | None) -> Iterator[tuple[int, int, str]]:
        """The start and end in the page's bytes, and the text, of each second reading that is wanted."""
        word_starts: dict[int, list[int]] = {}
        for origin, first, last, text in self._alternatives() if self._alternatives else ():
            if self._doubled:
                text = undoubled(text) or text
            if wanted and not wanted(text):
                continue
            line = bisect_left(self._origins, origin)
            if self._origins[line : line + 1] != [origin]:
                continue
            if line not in word_starts:
                sizes = [len(word) + 1 for word in self._lines[line][:-1].split(b" ")]
                word_starts[line] = list(accumulate(sizes, initial=self.line_starts[line]))
            starts = word_starts[line]
            if last + 1 < len(starts):
                yield starts[first], starts[last + 1] - 1, text
