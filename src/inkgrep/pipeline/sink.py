"""What an output tells a search, and what it is given in return."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.scan.lines import Stretch
from inkgrep.pipeline.searcher import Match

# What a sink makes of a line or a hit, to be ranked.
Record = bytes | Hit


class Needs(NamedTuple):
    """What a sink needs. A search works out nothing else."""

    # `Sink.lines` is to be called, with line numbers and columns if `positions`.
    lines: bool = False
    positions: bool = False
    # `Sink.hit` is to be called, with `Hit.reasons` if `reasons`.
    hits: bool = False
    reasons: bool = False
    # The tally is to count each spelling, and the languages in which matches were judged.
    spellings: bool = False
    languages: bool = False
    # The best so many hits that fell short of the least score are to be kept.
    doubtful: int = 0

    @property
    def records(self) -> bool:
        return self.lines or self.hits


NOTHING = Needs()


class Origin(NamedTuple):
    """The document that some text comes from. `path` is the name to show."""

    path: str
    record: int | None = None
    binary: bool = False


class Sink:
    """Makes records of what a search selects, in the process that selects it. This one passes hits on."""

    # What is printed before all records.
    header = b""

    def __init__(self, needs: Needs = NOTHING) -> None:
        self.needs = needs

    def lines(self, stretch: Stretch, origin: Origin) -> Iterable[tuple[Sequence[Match], bytes]]:
        """Records, each after the matches by the best of which it is ranked."""
        return ()

    def hit(self, hit: Hit) -> Record:
        return hit

    def summary(self, path: str, count: int) -> bytes:
        """What follows the records of a file in which so many lines were selected."""
        return b""
