"""The one thing that passes from find to report: some lines of a document, with the matches in them."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box
from inkgrep.native.rows import CERTAIN, Match, Matches
from inkgrep.scoring.census import Evidence

# Only a line of more bytes than this is ever cut, which keeps memory bounded.
LONGEST_LINE = 1 << 20

_NEWLINE = ord("\n")


class Position(NamedTuple):
    """A place in a text. Columns count characters, and a form feed starts a page."""

    line: int = 1
    column: int = 1
    page: int = 1


TOP = Position()


class Origin(NamedTuple):
    """The document that some text comes from. `path` is the name to show.

    Of two records of equal rank, that with the lesser `turn` is first: it has what the order goes by next,
    the number of the file in the search, and that of the document or range in the file. Its pages are
    counted under its `date` and the other values of its `group`.
    """

    path: str = ""
    record: int | None = None
    binary: bool = False
    date: str = ""
    fields: Mapping[str, object] | None = None
    turn: tuple[str, int, int] = ("", 0, 0)
    group: tuple[object, ...] = ()


class Quote(NamedTuple):
    """A match as the new reading of a scan has it, and the rest of its lines there.

    The words that stand in place of the match's span take in so many characters of `before` and of `after`.
    """

    before: str
    text: str
    after: str
    lead: int
    trail: int


class Details(NamedTuple):
    """What a match's own lines cannot tell of it. `page` and `boxes` come from a layout.

    `spelling` is set where that is not the match's own text.
    """

    alignment: tuple[Step, ...] = ()
    page: int | None = None
    boxes: tuple[Box, ...] = ()
    normalized: float | None = None
    reasons: tuple[str, ...] = ()
    left: str | None = None
    right: str | None = None
    image: str | None = None
    spelling: bytes | None = None
    quote: Quote | None = None


@dataclass(slots=True)
class Batch:
    """The matches that start in `text[start:stop]`. The rest of `text` is margin.

    `offset` is where `text` begins in its document, and `position` is that of `text[start]`, of which only
    the page is counted unless positions are wanted. `paged` says that the document's first page is one of
    several; `paused`, that its writer is idle.

    A batch that waits keeps only some of its lines. Before each of its `cuts`, so many bytes and lines have
    been `skipped` in all. It has its `details` with it, which any other works out by `describe` when asked.
    """

    text: bytes
    start: int
    stop: int
    matches: Matches
    evidence: list[Evidence] = field(default_factory=list)
    offset: int = 0
    position: Position = TOP
    origin: Origin = field(default=Origin())
    paged: bool = False
    paused: bool = False
    cuts: Sequence[int] = ()
    skipped: Sequence[tuple[int, int]] = ()
    details: list[Details] = field(default_factory=list)
    describe: Callable[["Batch", Match], Details] | None = None

    @property
    def splits_a_line(self) -> bool:
        return inside_line(self.text, self.start) or inside_line(self.text, self.stop)

    def details_of(self, match: Match) -> Details:
        if match.details:
            return self.details[match.details - 1]
        return self.describe(self, match) if self.describe else Details()

    def skipped_before(self, at: int) -> tuple[int, int]:
        return self.skipped[bisect_right(self.cuts, at) - 1] if self.cuts else (0, 0)

    def offset_of(self, at: int) -> int:
        return self.offset + at + self.skipped_before(at)[0]


def thousandths(least_score: float) -> int:
    """The least value in a table of matches that reaches this score."""
    return ceil(round(least_score * CERTAIN, 6))


def advance(position: Position, text: bytes, start: int, stop: int, lines: bool = True) -> Position:
    """The position of `text[stop]`, given that of `text[start]`. Without `lines`, only its page."""
    line, column, page = position
    if text.find(b"\f", start, stop) >= 0:
        page += text.count(b"\f", start, stop)
    if not lines:
        return Position(page=page)
    last = text.rfind(b"\n", start, stop)
    if last >= 0:
        line += text.count(b"\n", start, last) + 1
        column, start = 1, last + 1
    return Position(line, column + len(text[start:stop].decode()), page)


def character_start(text: bytes, at: int) -> int:
    while 0 < at < len(text) and text[at] & 0xC0 == 0x80:
        at -= 1
    return at


def inside_line(text: bytes, cut: int) -> bool:
    return 0 < cut < len(text) and text[cut - 1] != _NEWLINE
