"""What an output tells a search, and what it is given in return."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from inkgrep.native.rows import Lines
from inkgrep.pipeline.batch import Batch
from inkgrep.pipeline.hit import Hit

# What a sink makes of a line or a hit, to be ranked.
Record = bytes | Hit


class Period(StrEnum):
    DAY = "day"
    MONTH = "month"
    YEAR = "year"

    def of(self, date: str) -> str:
        """The period in which an ISO date lies, as the start of that. Empty if the date is less exact."""
        length = len({"day": "1916-01-02", "month": "1916-01", "year": "1916"}[self])
        return date[:length] if len(date) >= length else ""


class Needs(NamedTuple):
    """What a sink needs. A search works out nothing else."""

    # `Sink.lines` is to be called, with line numbers and columns if `positions`.
    lines: bool = False
    positions: bool = False
    # A line is printed alike wherever its matches are.
    unmarked: bool = False
    # `Sink.hit` is to be called: with reasons, so many words on each side, these fields, the scan's path.
    hits: bool = False
    reasons: bool = False
    width: int = 0
    fields: tuple[str, ...] = ()
    images: bool = False
    # The tally is to count each spelling, and the languages in which matches were judged.
    spellings: bool = False
    languages: bool = False
    # It is to count hits and pages by these keys: periods, `label`, `source`, or fields of the records.
    count_by: tuple[str, ...] = ()
    # The regular expression that finds the source in a path.
    source: str | None = None
    # Hits are to have their dates, and the labels of their queries. Dates come from paths, or this field.
    dates: bool = False
    labels: bool = False
    date_field: str | None = None
    # The best so many hits that fell short of the least score are to be kept.
    doubtful: int = 0
    # Some matches may be only in the new reading of a scan, and are to be shown as they are there.
    reread: bool = False

    @property
    def records(self) -> bool:
        return self.lines or self.hits

    @property
    def periods(self) -> list[Period]:
        """Those to count by, the shortest first."""
        return [period for period in Period if period in self.count_by]

    @property
    def counted_fields(self) -> list[str]:
        """`fields.year` is the field that `year` would hide."""
        own = {*Period, "label", *["source"] * (self.source is not None)}
        return [key.removeprefix("fields.") for key in self.count_by if key not in own]

    @property
    def kept(self) -> tuple[str, ...]:
        """The fields that must be read from each record."""
        dated = () if self.date_field is None else (self.date_field,)
        return tuple(dict.fromkeys((*self.fields, *dated, *self.counted_fields)))


NOTHING = Needs()


class Sink:
    """Makes records of what a search selects, in the process that selects it. This one passes hits on."""

    # What is printed before all records.
    header = b""

    def __init__(self, needs: Needs = NOTHING) -> None:
        self.needs = needs

    def lines(self, batch: Batch, lines: Lines, singly: bool) -> Iterable[tuple[int, int, bytes]]:
        """Records, each after its rank and its start. Lines of one rank may be joined, unless `singly`."""
        return ()

    def hit(self, hit: Hit) -> Record:
        return hit

    def summary(self, path: str, count: int) -> bytes:
        """What follows the records of a file in which so many lines were selected."""
        return b""
