"""The lines of a document that a worker sends back to be reported later, with notes on their pages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import chain
from typing import NamedTuple

from inkgrep.pipeline.ranking import Groups
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.scan.ranges import Extent
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import Origin
from inkgrep.pipeline.spool import pickled, unpickled
from inkgrep.scoring.evidence import Evidence

# Twice as quick as calling a named tuple's class.
_NEW = tuple.__new__
# Pickling takes more memory than the matches do, and one line may have 150,000. So they go in runs.
_RUN = 1024


class Ends(IntEnum):
    NOTHING = 0
    DOCUMENT = 1
    FILE = 2


@dataclass(slots=True)
class PageNotes:
    """What stands on some pages, keyed by page and pattern.

    `exact` has the patterns that stand exactly, as whole words. Of those in the job's conditions, `found` has
    the sure hits, and `witnesses` the matches that await their pooled score.
    """

    exact: set[tuple[int, int]] = field(default_factory=set)
    found: set[tuple[int, int]] = field(default_factory=set)
    witnesses: dict[tuple[int, int], set[Evidence]] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.exact or self.found or self.witnesses)

    def add(self, other: "PageNotes", pages_before: int = 0) -> None:
        self.exact.update([(page + pages_before, pattern) for page, pattern in other.exact])
        self.found.update([(page + pages_before, pattern) for page, pattern in other.found])
        for (page, pattern), evidence in other.witnesses.items():
            self.witnesses.setdefault((page + pages_before, pattern), set()).update(evidence)


class Settled(NamedTuple):
    """Selected lines that need no more work: how many, their hits, and their records."""

    lines: int
    hits: int
    groups: Groups


@dataclass(slots=True)
class Excerpt:
    """The blocks stay packed while they wait. Those of a range are placed by the text `before` it.

    `settled` has the lines that did not need to wait. It `holds_back` some that could have been among them.
    """

    origin: Origin
    packed: bytes = b""
    notes: PageNotes = field(default_factory=PageNotes)
    ends: Ends = Ends.NOTHING
    before: Extent | None = None
    paged: bool = False
    settled: Settled | None = None
    holds_back: bool = False

    def blocks(self) -> Iterator[Block]:
        for text, start, stop, runs, offset, origin, exact, details in (
            unpickled(self.packed) if self.packed else ()
        ):
            if self.before:
                offset, origin = offset + self.before.size, self.before.placed(origin)
            plain = chain.from_iterable(map(unpickled, runs))
            matches = [_NEW(Match, (*fields, seen and _NEW(Evidence, seen))) for fields, seen in plain]
            yield Block(text, start, stop, matches, offset, origin, self.paged, False, exact, details)


class Finished(NamedTuple):
    """The records of files in which nothing had to wait. They only keep their place among the excerpts."""

    groups: Groups


def ends_file(excerpt: Excerpt | Finished) -> bool:
    return isinstance(excerpt, Finished) or excerpt.ends is Ends.FILE


def stored(blocks: Iterable[Block]) -> bytes:
    plain = [
        (b.text, b.start, b.stop, _runs(b.matches), b.offset, b.origin, b.exact, b.details) for b in blocks
    ]
    return pickled(plain) if plain else b""


def _runs(matches: list[Match]) -> list[bytes]:
    # Plain tuples pickle several times as fast as named ones.
    return [
        pickled([(match[:-1], match.evidence and match.evidence[:]) for match in matches[at : at + _RUN]])
        for at in range(0, len(matches), _RUN)
    ]
