"""What inkgrep-distance prints: a drawing on a terminal, the number in a pipe, or JSON."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from math import isinf

from inkgrep.measures.cross_domain import Transcribed
from inkgrep.measures.result import Measurement
from inkgrep.output.drawing import draw_alignment
from inkgrep.output.looks import BOLD, DIM, paint, visible
from inkgrep.output.measures.table import draw_table


@dataclass(frozen=True)
class DistanceReport:
    """Turns measurements into lines."""

    metric: str
    as_json: bool
    table: bool
    terminal: bool
    colour: bool
    width: int

    def alone(self, a: str, b: str, result: Measurement) -> Iterator[str]:
        if self.as_json or not self.terminal:
            yield from self.among_many(a, b, result)
            return
        yield f"{paint(_number(result.value), BOLD, self.colour)}  {self._remark(result)}"
        if result.alignment:
            yield ""
            yield from draw_alignment(result.alignment, self.colour, self.width)
        if isinstance(result, Transcribed) and result.alignment:
            yield ""
            for label, (first, second) in (("mended", result.mended), ("sounds", result.sounds)):
                yield f"{paint(label, DIM, self.colour)}   {visible(first)}  /  {visible(second)}"
        if self.table:
            yield ""
            yield from self._table(result)

    def among_many(self, a: str, b: str, result: Measurement) -> Iterator[str]:
        if self.as_json:
            yield self._json(a, b, self._fields(result))
            return
        if self.table:
            yield from self._table(result)
        number = _number(result.value)
        yield f"{number:<12} {visible(a)}  →  {visible(b)}" if self.terminal else number

    def refused(self, a: str, b: str, reason: str) -> str:
        return self._json(a, b, {"distance": None, "alignment": [], "error": reason}) if self.as_json else ""

    def _remark(self, result: Measurement) -> str:
        if isinf(result.value):
            return f"{self.metric}: the edits that are allowed cannot make the two sound alike"
        if self.metric == "normalized" and result.value:
            weight = sum(step.cost for step in result.alignment)
            length = round(weight / result.value)
            return f"{self.metric}: a weight of {_number(weight)} over a path of length {length}"
        return self.metric

    def _table(self, result: Measurement) -> Iterator[str]:
        # In a pipe the cells stay plain numbers, for a script to read.
        return draw_table(result.table, self.colour, "*" if self.terminal else "")

    def _fields(self, result: Measurement) -> dict[str, object]:
        fields: dict[str, object] = {
            "distance": _finite(result.value),
            "alignment": [asdict(step) for step in result.alignment],
        }
        if isinstance(result, Transcribed):
            fields |= {"mended": result.mended, "sounds": result.sounds}
        if self.table:
            fields["table"] = [[_finite(round(cell, 9)) for cell in row] for row in result.table.cells]
        return fields

    def _json(self, a: str, b: str, fields: dict[str, object]) -> str:
        # Escaped to ASCII, so that it is valid and harmless whatever the strings and the locale.
        return json.dumps({"metric": self.metric, "printed": a, "read": b, **fields})


def _number(value: float) -> str:
    return f"{value:.10g}"


def _finite(value: float) -> float | None:
    """JSON has no infinity."""
    return None if isinf(value) else value
