"""What a worker sends back of a document whose report has to wait."""

from dataclasses import dataclass, field
from enum import IntEnum

from inkgrep.pipeline.batch import TOP, Origin, Position
from inkgrep.scoring.census import Evidence


class Ends(IntEnum):
    NOTHING = 0
    DOCUMENT = 1
    FILE = 2


@dataclass(slots=True)
class Notes:
    """What stands on some pages, keyed by page and pattern.

    `exact` has the patterns that stand exactly, as whole words. Of those in the job's conditions, `found` has
    the sure hits, and `witnesses` the matches that await their pooled score.
    """

    exact: set[tuple[int, int]] = field(default_factory=set)
    found: set[tuple[int, int]] = field(default_factory=set)
    witnesses: dict[tuple[int, int], set[Evidence]] = field(default_factory=dict)

    def add(self, other: "Notes", pages_before: int = 0) -> None:
        self.exact.update([(page + pages_before, pattern) for page, pattern in other.exact])
        self.found.update([(page + pages_before, pattern) for page, pattern in other.found])
        for (page, pattern), evidence in other.witnesses.items():
            self.witnesses.setdefault((page + pages_before, pattern), set()).update(evidence)


@dataclass(slots=True)
class Excerpt:
    """A `batch`, which stays pickled while it waits. One of a range is placed by the text `before` that.

    The last excerpt of a document or range has its `notes`, and tells of the lines that went ahead: how many
    `lines` they were, and the `pages` that they were on, each with a label that has a hit there.
    """

    origin: Origin
    batch: bytes = b""
    ends: Ends = Ends.NOTHING
    notes: Notes | None = None
    lines: int = 0
    pages: frozenset[tuple[int, str | None]] = frozenset()
    before: Position = TOP
    paged: bool = False
