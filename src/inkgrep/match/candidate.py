"""What the matcher yields: places where a pattern may stand, with their costs and no scores."""

from collections.abc import Iterable
from operator import attrgetter
from typing import NamedTuple

from inkgrep.native.table import Table


class Expansion(NamedTuple):
    """One way in which a pattern is sought. A plain pattern has one; a name with its sound-alikes has two.

    `literal` is the text that is sought, where that is one text. `prior` is the chance that the pattern is
    meant where this expansion was printed, and `note` says why that is less than 1. One that a list
    has `accepted` is a hit wherever it stands.
    """

    pattern: int
    literal: str | None = None
    prior: float = 1.0
    note: str = ""
    accepted: bool = False


class Candidate(NamedTuple):
    """A span of UTF-8 text in bytes, the index of the expansion that it matches, and a cost in thousandths.

    The candidates of one expansion never overlap. Those of one pattern may, and their scores decide.
    """

    start: int
    end: int
    expansion: int
    cost: int

    def moved(self, distance: int) -> "Candidate":
        return Candidate(self.start + distance, self.end + distance, self.expansion, self.cost)


class Candidates(Table[Candidate], row=Candidate):
    __slots__ = ()


def in_order(candidates: Iterable[Candidate]) -> list[Candidate]:
    """As every finder gives them: by start, and then by expansion."""
    return sorted(candidates, key=attrgetter("start", "expansion"))
