"""What a measure answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from inkgrep.alignment import Step


@dataclass(frozen=True)
class Distance:
    """How far apart two strings are, and the steps that turn the first into the second.

    The costs of the steps add up to the value; for `normalized`, to the weight of the path.
    """

    value: float
    alignment: tuple[Step, ...]

    def __float__(self) -> float:
        return self.value


@dataclass(frozen=True)
class Table:
    """A measure's table. Row and column 0 stand for the empty string; `chosen` cells made the answer."""

    rows: Sequence[str]
    columns: Sequence[str]
    cells: Sequence[Sequence[float]]
    chosen: frozenset[tuple[int, int]]


@dataclass(frozen=True)
class Measurement(Distance):
    """A distance with its working."""

    table: Table = field(repr=False)
