"""A search, described so that it can be sent to another process."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from inkgrep.corpus.document import Document, ReadOptions
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.scan.lines import Stretch
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.searcher import Match, Searcher

# Bytes to print or keep, and the matches by the best of which they are ranked.
Record = tuple[Sequence[Match], bytes]


class Order(StrEnum):
    RANK = "rank"
    COST = "cost"
    FILE = "file"
    NORMALIZED = "normalized"


class Scene(NamedTuple):
    """What a form may ask about a stretch. `path` is the name to show."""

    path: str
    document: Document
    searcher: Searcher
    job: "Job"


class Sink:
    """Renders what a search selects, where it is found. This one renders nothing."""

    # Whether `records` is worth calling, and whether it needs lines, columns and pages to be counted.
    shows_lines = False
    positions = False
    # What is printed before all records.
    header = b""

    def records(self, stretch: Stretch, scene: Scene) -> Iterable[Record]:
        return ()

    def summary(self, path: str, count: int) -> bytes:
        """What follows the records of a file in which so many lines were selected."""
        return b""


@dataclass(frozen=True)
class Job:
    """`top` keeps only the first records of the order. `count_spellings` gathers the variants."""

    patterns: tuple[str, ...]
    match: MatchOptions = field(default_factory=MatchOptions)
    read: ReadOptions = field(default_factory=ReadOptions)
    selection: Selection = field(default_factory=Selection)
    form: Sink = field(default_factory=Sink)
    order: Order = Order.FILE
    top: int | None = None
    explain: bool = False
    count_spellings: bool = False

    @property
    def positions(self) -> bool:
        return self.form.positions or self.selection.context is not None
