"""A block: whole lines of a document, with the matches that start in them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box
from inkgrep.pipeline.scan.packed import exact_matches
from inkgrep.pipeline.searcher import Match

_NEWLINE = ord("\n")


class Position(NamedTuple):
    """A place in a text. Columns count characters, and a form feed starts a page."""

    line: int = 1
    column: int = 1
    page: int = 1


TOP = Position()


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


class OtherText(NamedTuple):
    """Where a match was really found: in a text with its escapes spelt out, or with a second reading."""

    text: bytes
    match: Match
    second_reading: str | None = None


class Correction(NamedTuple):
    """What the pooled score replaced, and why."""

    local_score: float
    reasons: tuple[str, ...] = ()


@dataclass(slots=True)
class Block:
    """The matches that start in `text[start:stop]`.

    `offset` is where `text` begins in its document, and `origin` is the position of `text[start]`, of which
    only the page is counted unless positions are wanted. `paged` says that the document's first page is one
    of several; `paused`, that its writer is idle. The mappings are keyed by a match's start and pattern.
    A block that was cut from its surroundings has the `details` of every match.

    Where a job `packs` them, the `exact` matches are not among the `matches` until they are unpacked.
    """

    text: bytes
    start: int
    stop: int
    matches: list[Match]
    offset: int = 0
    origin: Position = TOP
    paged: bool = False
    paused: bool = False
    exact: bytes = b""
    details: dict[tuple[int, int], Details] = field(default_factory=dict)
    readings: dict[tuple[int, int], OtherText] = field(default_factory=dict)
    corrections: dict[tuple[int, int], Correction] = field(default_factory=dict)

    @property
    def has_matches(self) -> bool:
        return bool(self.matches or self.exact)

    def unpack(self) -> None:
        if self.exact:
            self.matches = sorted(
                exact_matches(self.exact) + self.matches, key=attrgetter("start", "pattern")
            )
            self.exact = b""

    def pages(self, starts: Sequence[int]) -> list[int]:
        """The page of each of these offsets, by form feeds."""
        text, at, page = self.text, self.start, self.origin.page
        if text.find(b"\f", at, self.stop) < 0:
            return [page] * len(starts)
        pages = []
        for start in starts:
            page, at = page + text.count(b"\f", at, start), start
            pages.append(page)
        return pages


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


def line_end(text: bytes, at: int) -> int:
    end = text.find(b"\n", at)
    return end if end >= 0 else len(text)
