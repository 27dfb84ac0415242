"""CSV that a spreadsheet opens as text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping

from inkgrep.output.hits.json_lines import json_boxes, json_value, short_number
from inkgrep.output.plain import printable
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.sink import NOTHING, Needs, Sink

_PLACE = ("pattern", "path", "line", "column", "end_line")
_FOUND = ("text", "context", "cost", "score")


def cell(text: str) -> str:
    """The text on one line. An apostrophe goes before what a spreadsheet would take for a formula."""
    text = printable(text.replace("\n", " ").replace("\t", " "))
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def csv_row(cells: Iterable[object]) -> bytes:
    row = io.StringIO()
    # Quoting all text keeps a semicolon, which some spreadsheets split at, from starting a new cell.
    csv.writer(row, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC).writerow(cells)
    return row.getvalue().encode()


def csv_header(names: Iterable[str]) -> bytes:
    return ",".join(names).encode() + b"\n"


def csv_number(value: float) -> float:
    number = short_number(value)
    return int(number) if number.isdigit() else float(number)


class CsvRows(Sink):
    def __init__(self, needs: Needs = NOTHING) -> None:
        super().__init__(needs._replace(hits=True, dates=True))
        own = [*_PLACE, *_FOUND, "page", "boxes", "record", "local_score"]
        own += ["left", "right"] * bool(needs.width) + ["image"] * needs.images
        kept = [f"fields.{name}" if name in own else name for name in needs.fields]
        # These came after the kept fields had their places and names.
        self._later = ["date", *["label"] * needs.labels, *["reread"] * needs.reread]
        later = [f"hit.{name}" if name in kept else name for name in self._later]
        quoted = [csv_row(map(cell, kept)).decode().removesuffix("\n")] if kept else []
        self.header = csv_header([*own, *quoted, *later])

    def hit(self, hit: Hit) -> bytes:
        place = (cell(hit.pattern), cell(hit.path), hit.line, hit.column, hit.end_line)
        found = (cell(hit.text), cell(hit.context), csv_number(hit.cost), csv_number(hit.score))
        boxes = json_boxes(hit.boxes) if hit.boxes else ""
        local = None if hit.local_score is None else csv_number(hit.local_score)
        asked = (hit.left, hit.right) * bool(self.needs.width) + (hit.image,) * self.needs.images
        rest = (*asked, *(hit.fields or {}).values(), *(getattr(hit, name) for name in self._later))
        return csv_row((*place, *found, hit.page, boxes, hit.record, local, *map(csv_value, rest)))


def csv_value(value: object) -> object:
    """A number stays one, and so does text that is only a negative number: it cannot be a formula."""
    if value is None or type(value) in (int, float):
        return value
    text = json_value(value) if isinstance(value, Mapping | list | tuple | bool) else str(value)
    return text if re.fullmatch(r"-[0-9]+(\.[0-9]+)?", text) else cell(text)
