"""Gives each document of a search the new reading of its scans.

Lines that the file lacks are added after its own text, on their own pages, so that no line of the file
changes its number. An image, or a PDF with no text layer, is the case in which it lacks them all.
"""

import zlib
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from inkgrep.corpus.document import Box, DamagedError, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.formats.layout import Layout, Sheet
from inkgrep.corpus.formats.model import Page, Word, around
from inkgrep.corpus.read import documents
from inkgrep.corpus.scans import lacks_text_layer
from inkgrep.corpus.signatures import IMAGE
from inkgrep.scans import store
from inkgrep.scans.collation import Collation, Frame, collate
from inkgrep.scans.inventory import PDF, Inventory, can_be_reread
from inkgrep.scans.reading import reading_of
from inkgrep.scans.store import Reading, Scan

# A file whose lines make up a share of its scan's text between these may be an excerpt, such as one article.
_EXCERPT = 0.1, 0.9
# In bytes of the file's text: how far on the next word of a match may stand.
_FARTHEST_NEXT = 400


class _Page(NamedTuple):
    sheet: Sheet
    reading: Reading
    collation: Collation


class NewReading:
    """The new `text` of a document, and the way from it to the document's own.

    There the lines that the file lacks start at `added`. Those from `beyond` on lie before the file's first
    line on their scan or after its last, and may be no part of it.
    """

    def __init__(self, pages: list[_Page], added: int, beyond: int) -> None:
        self.added = added
        self.beyond = beyond
        self._lines = [(page, line) for page in pages for line in range(len(page.reading.lines))]

    @cached_property
    def text(self) -> bytes:
        return "".join([page.reading.lines[line] + "\n" for page, line in self._lines]).encode()

    @cached_property
    def _starts(self) -> list[int]:
        return list(accumulate(map(len, self.text.splitlines(keepends=True)), initial=0))

    def origin(self, start: int, end: int) -> tuple[int, int]:
        """The words of the document that stand where these do, as far as they follow on there too."""
        spans = (
            page.collation.spans[line][2 * at : 2 * at + 2] for page, line, at in self._words(start, end)
        )
        first, last = next(spans)
        for since, until in spans:
            if first - _FARTHEST_NEXT < since < last + _FARTHEST_NEXT and (since < self.added) == (
                first < self.added
            ):
                first, last = min(first, since), max(last, until)
        return first, last

    def boxes(self, start: int, end: int) -> tuple[Box, ...]:
        """Boxes in the file's units, if the file lacks some of these words and so has none that would do."""
        words = list(self._words(start, end))
        if all(self._is_own(*word) for word in words):
            return ()
        lines: dict[tuple[int, int], list[Word]] = {}
        for page, line, at in words:
            lines.setdefault((page.sheet.number, line), []).append(_in_file(page, line)[at])
        found = [(number, around(box for _, box in line)) for (number, _), line in lines.items()]
        return tuple(
            Box(number, box[0], box[1], round(box[2] - box[0], 4), round(box[3] - box[1], 4))
            for number, box in found
            if box
        )

    def _is_own(self, page: _Page, line: int, at: int) -> bool:
        return page.collation.spans[line][0] < self.added and (line, at) not in page.collation.adrift

    def _words(self, start: int, end: int) -> Iterator[tuple[_Page, int, int]]:
        """The page, the line and the index in it of each word that a span touches."""
        text, starts, end = self.text, self._starts, max(end - 1, start)
        for index in range(bisect_right(starts, start) - 1, min(bisect_right(starts, end), len(self._lines))):
            first, last = (text.count(b" ", starts[index], min(at, starts[index + 1])) for at in (start, end))
            yield from ((*self._lines[index], at) for at in range(first, last + 1))


@dataclass(slots=True)
class RereadDocument(Document):
    reading: NewReading | None = None


def reread(
    source: Source, options: ReadOptions, inventory: Inventory
) -> Iterator[Document | Problem | Skipped]:
    """What `documents` gives, with the scans that the inventory found."""
    for item in documents(source._replace(named=False), options):
        is_image = isinstance(item, Skipped) and item.reason == IMAGE
        is_blank = isinstance(item, Problem) and lacks_text_layer(item)
        scans = inventory.scans.get(item.path, {})
        if not can_be_reread(source):
            if is_image or is_blank or (isinstance(item, Document) and item.format == PDF):
                yield Problem(item.path, "scans cannot be read from a pipe; name the file")
            if not (is_image or is_blank):
                yield item
        elif isinstance(item, Document):
            yield from inventory.problems.get(item.path, ())
            yield from _completed(item, scans, source) if scans else [item]
        elif isinstance(item, Problem) and is_blank and item.warning:
            continue  # The document follows.
        elif (is_image or is_blank) and (scans or item.path in inventory.problems):
            yield from inventory.problems.get(item.path, ())
            if scans:
                yield from _completed(Document(item.path, (), IMAGE if is_image else PDF), scans, source)
        elif not is_image:  # Any other image is the scan of some text.
            yield item


def _completed(document: Document, scans: dict[int, Scan], source: Source) -> Iterator[Document | Problem]:
    readings, problems = {}, []
    for number, scan in scans.items():
        if isinstance(outcome := reading_of(scan), Problem):
            problems.append(outcome)
        else:
            readings[number] = outcome
    yield from dict.fromkeys(problems)
    try:
        layout, text = document.layout.whole() if document.layout else Layout(), b"".join(document.chunks)
    except DamagedError as error:
        yield Problem(document.path, str(error))
        return
    sheets = {sheet.number: sheet for sheet in reversed(layout.sheets)}
    for number, reading in readings.items():
        sheets.setdefault(number, Sheet(number, reading.width, reading.height, ""))

    def collations() -> list[Collation]:
        return [collate(reading, sheets[n], layout.words_on(n), text) for n, reading in readings.items()]

    # Placing every word of the file takes longer than the search.
    facts = zlib.crc32(repr((document.path[len(source.path) :], readings)).encode(), zlib.crc32(text))
    stored = store.noted(source.path, f"collation {facts}", collations) if text else collations()
    pages = [
        _Page(sheets[number], reading, Collation(Frame(*frame), spans, [(a, b) for a, b in adrift]))
        for (number, reading), (frame, spans, adrift) in zip(readings.items(), stored, strict=True)
    ]
    lacking = [(page, *_lacking(page, document.format == PDF)) for page in pages]
    within = _add(layout, len(text), [(page, lines) for page, lines, _ in lacking])
    beyond = _add(layout, len(text) + len(within), [(page, lines) for page, _, lines in lacking if lines])
    new = NewReading(pages, len(text), len(text) + len(within))
    if readings or document.layout:
        chunks = [chunk for chunk in (text, within, beyond) if chunk]
        yield RereadDocument(document.path, chunks, document.format, layout, reading=new)


def _lacking(page: _Page, is_whole: bool) -> tuple[list[int], list[int]]:
    """The lines that the file lacks: those within its text, and those beyond. A PDF has its whole page."""
    lines, spans = page.reading.lines, page.collation.spans
    had = [line for line in range(len(lines)) if spans[line]]
    share = sum(len(lines[line]) for line in had) / max(sum(map(len, lines)), 1)
    is_excerpt = not is_whole and _EXCERPT[0] < share < _EXCERPT[1]
    first, last = (end(had, key=spans.__getitem__, default=0) for end in (min, max))
    within, beyond = list[int](), list[int]()
    for before, after in pairwise([-1, *had, len(lines)]):
        is_outside = before in (-1, last) or after in (first, len(lines))
        (beyond if is_excerpt and is_outside else within).extend(range(before + 1, after))
    return within, beyond


def _add(layout: Layout, offset: int, lacking: Iterable[tuple[_Page, list[int]]]) -> bytes:
    """Put these lines at the end of a document, enter their spans there, and give their text."""
    texts = []
    for page, lines in lacking:
        texts.append(layout.add(_as_page(page, lines), offset))
        for line, spelt in zip(lines, texts[-1].splitlines(), strict=True):
            starts = list(accumulate((len(word) + 1 for word in spelt.split(b" ")), initial=offset))
            page.collation.spans[line] = [*chain(*zip(starts, (end - 1 for end in starts[1:]), strict=False))]
            offset = starts[-1]
    return b"".join(texts)


def _as_page(page: _Page, lines: list[int]) -> Page:
    number, width, height, image = page.sheet
    texts = [page.reading.lines[line] for line in lines]
    return Page(number, texts, lambda index: _in_file(page, lines[index]), width, height, image)


def _in_file(page: _Page, line: int) -> list[Word]:
    return [(text, box and page.collation.frame.of(box)) for text, box in page.reading.words(line)]
