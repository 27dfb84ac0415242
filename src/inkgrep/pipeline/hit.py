"""One place where a pattern was found."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box


@dataclass(slots=True)
class Hit:
    """A match with its place, cost and score. Lines and columns count from 1, columns in characters.

    `context` is the line or lines that hold `text`, cut short where they are very long;
    `text` stands in it at `context_offset`. Line ends inside either are kept.
    `record` numbers the record in a JSON Lines or CSV file. `normalized` is set when hits are sorted by it,
    and `reasons` when they are explained. `local_score` is the score by the text near the hit alone.

    `left` and `right` are the words on either side, `fields` the kept fields of the record, and `image` the
    path of the scan, each if it was asked for. `start` and `end` are offsets in a string that was searched.

    `reread` says that only the new reading of the scan has the hit. `text` and `context` are then that
    reading's. `date` is as much of an ISO date as is known, and `label` is that of a row of the queries.
    """

    pattern: str
    path: str
    line: int
    column: int
    end_line: int
    text: str
    context: str
    context_offset: int
    cost: float
    score: float
    alignment: tuple[Step, ...]
    page: int | None = None
    boxes: tuple[Box, ...] = ()
    record: int | None = None
    normalized: float | None = None
    reasons: tuple[str, ...] = ()
    local_score: float | None = None
    left: str | None = None
    right: str | None = None
    fields: Mapping[str, object] | None = None
    image: str | None = None
    start: int | None = None
    end: int | None = None
    reread: bool = False
    date: str | None = None
    label: str | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        # Several times as fast as a dataclass's own way, and hits travel between processes by the million.
        return Hit, _values(self)


_values = attrgetter(*Hit.__match_args__)
