"""The way back from a span of a document's text to pages and boxes.

The stored form is a version byte, then one zlib stream. That holds a line of JSON, with
`[start, words, number, width, height, image]` for each page; in version 2, a line with `[start, end, text]`
for each second reading; and then the words of all pages as `_WORD` records. The records are transposed (all
first bytes, then all second bytes), which compresses far better.
"""

import json
import struct
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple, Self

from inkgrep.corpus.document import Alternative, Box, DamagedError
from inkgrep.corpus.formats.model import Page, Rectangle
from inkgrep.corpus.formats.pagetext import PageText

_PLAIN, _WITH_ALTERNATIVES = b"\x01", b"\x02"
# A word's line in its page; its start and end in the page's bytes; its left, top, right and bottom.
_WORD = struct.Struct("<3I4f")


class Sheet(NamedTuple):
    """A page's number, its size in the file's own units (0 if unknown), and the image that it names."""

    number: int
    width: float
    height: float
    image: str


class PlacedWord(NamedTuple):
    """A word, or a longer piece of a line, with its span in the document's text. `line` tells lines apart."""

    line: int
    start: int
    end: int
    box: Rectangle


class Layout:
    """Pages in the order of their text. A page's words are worked out only when they are asked for.

    Until then the page holds on to its markup, so a layout should not outlive its document's search.
    """

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._starts: list[int] = []
        self._images: dict[int, str] = {}
        self._words: list[PageText | bytes] = []
        self._worked_out: dict[tuple[int, int], bytes] = {}
        self._alternatives: list[Alternative] = []
        self._with_alternatives: list[tuple[int, PageText]] = []

    def add(self, page: Page, start: int) -> bytes:
        """Take in the next page, whose text is to start at this offset, and give that text."""
        text = PageText(page)
        self.sheets.append(Sheet(page.number, page.width, page.height, page.image))
        self._starts.append(start)
        self._words.append(_all_records(text) if page.transient else text)
        if page.alternatives and page.transient:
            self._alternatives += _alternatives(start, text, None)
        elif page.alternatives:
            self._with_alternatives.append((start, text))
        return bytes(text)

    @property
    def has_alternatives(self) -> bool:
        """Whether `alternatives` may give anything."""
        return bool(self._alternatives or self._with_alternatives)

    def alternatives(self, wanted: Callable[[str], bool] | None = None) -> list[Alternative]:
        """The second readings, or those whose text is wanted, each once and in the order of the text."""
        found = [item for item in self._alternatives if wanted is None or wanted(item.text)]
        for start, text in self._with_alternatives:
            found += _alternatives(start, text, wanted)
        return sorted(set(found))

    def place(self, start: int, end: int) -> tuple[int | None, tuple[Box, ...]]:
        """The page on which the span starts, and a box for each line, around the words that it touches."""
        first = bisect_right(self._starts, start) - 1
        if first < 0:
            return None, ()
        boxes = []
        for index in range(first, bisect_left(self._starts, end)):
            offset = self._starts[index]
            touched = _touched(self._near(index, start - offset, end - offset), start - offset, end - offset)
            boxes += [_box(self.sheets[index].number, line) for _, line in groupby(touched, itemgetter(0))]
        return self.sheets[first].number, tuple(boxes)

    def whole(self) -> Self:
        return self

    def words_on(self, page: int) -> list[PlacedWord]:
        """All that have a box, on the page of this number."""
        return [
            PlacedWord(offset + line, offset + start, offset + end, (left, top, right, bottom))
            for sheet, offset, words in zip(self.sheets, self._starts, self._words, strict=True)
            if sheet.number == page
            for line, start, end, left, top, right, bottom in _WORD.iter_unpack(_all_records(words))
        ]

    @property
    def has_boxes(self) -> bool:
        return any(map(_all_records, self._words))

    def page_at(self, offset: int) -> int | None:
        """The number of the page on which this offset lies."""
        index = bisect_right(self._starts, offset) - 1
        return self.sheets[index].number if index >= 0 else None

    def image_name(self, page: int) -> str:
        """The image that the file names for the page of this number, or nothing."""
        if page not in self._images:
            self._images = {sheet.number: sheet.image for sheet in reversed(self.sheets)}
        return self._images.get(page, "")

    @property
    def page_count(self) -> int:
        """How many pages there are, with or without text."""
        return len({sheet.number for sheet in self.sheets})

    def _near(self, index: int, start: int, end: int) -> bytes:
        """The records of a page, or at least of the lines that this span of it touches."""
        page = self._words[index]
        if isinstance(page, bytes):
            return page
        first = max(bisect_right(page.line_starts, start) - 1, 0)
        lines = range(first, min(bisect_left(page.line_starts, end), len(page)))
        for line in lines:
            if (index, line) not in self._worked_out:
                self._worked_out[index, line] = _records(page, [line])
        return b"".join([self._worked_out[index, line] for line in lines])

    def to_bytes(self) -> bytes:
        """The whole layout in its stored form."""
        words = [_all_records(page) for page in self._words]
        pages = [
            [start, len(records) // _WORD.size, *sheet]
            for start, records, sheet in zip(self._starts, words, self.sheets, strict=True)
        ]
        records = b"".join(words)
        planes = [records[plane :: _WORD.size] for plane in range(_WORD.size)]
        others = self.alternatives()
        lines = [json.dumps(table).encode() + b"\n" for table in ([pages, others] if others else [pages])]
        return (_WITH_ALTERNATIVES if others else _PLAIN) + zlib.compress(b"".join(lines + planes))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        """The layout that `to_bytes` stored. Anything else raises `DamagedError`."""
        if data[:1] not in (_PLAIN, _WITH_ALTERNATIVES):
            raise DamagedError("the stored layout is of an unknown version")
        layout = cls()
        try:
            pages, _, planes = zlib.decompress(data[1:]).partition(b"\n")
            if data[:1] == _WITH_ALTERNATIVES:
                others, _, planes = planes.partition(b"\n")
                layout._alternatives = [
                    Alternative(int(start), int(end), str(text)) for start, end, text in json.loads(others)
                ]
            records, total = bytearray(len(planes)), len(planes) // _WORD.size
            for plane in range(_WORD.size):
                records[plane :: _WORD.size] = planes[plane * total : (plane + 1) * total]
            offset = 0
            for start, count, *sheet in json.loads(pages):
                layout.sheets.append(Sheet(*sheet))
                layout._starts.append(int(start))
                layout._words.append(bytes(records[offset : offset + count * _WORD.size]))
                offset += count * _WORD.size
        except (zlib.error, ValueError, TypeError) as error:
            raise DamagedError("the stored layout is damaged") from error
        return layout


def _alternatives(offset: int, text: PageText, wanted: Callable[[str], bool] | None) -> list[Alternative]:
    return [
        Alternative(offset + start, offset + end, other) for start, end, other in text.alternatives(wanted)
    ]


def _records(text: PageText, lines: Iterable[int]) -> bytes:
    pack = _WORD.pack
    return b"".join([pack(line, start, end, *box) for line in lines for start, end, box in text.spans(line)])


def _all_records(page: PageText | bytes) -> bytes:
    return page if isinstance(page, bytes) else _records(page, range(len(page)))


def _touched(records: bytes, start: int, end: int) -> list[tuple[float, ...]]:
    offsets = range(0, len(records), _WORD.size)
    first = bisect_right(offsets, start, key=lambda offset: _WORD.unpack_from(records, offset)[2])
    last = bisect_left(offsets, end, key=lambda offset: _WORD.unpack_from(records, offset)[1])
    return [_WORD.unpack_from(records, offset) for offset in offsets[first:last]]


def _box(page: int, words: Iterable[tuple[float, ...]]) -> Box:
    *_, lefts, tops, rights, bottoms = zip(*words, strict=True)
    left, top, right, bottom = map(_plain, (min(lefts), min(tops), max(rights), max(bottoms)))
    return Box(page, left, top, _plain(right - left), _plain(bottom - top))


def _plain(value: float) -> float:
    """Without the noise of single precision, and whole where it can be: files say 254, not 254.0."""
    value = round(float(f"{value:.7g}"), 4)
    return int(value) if value.is_integer() else value
