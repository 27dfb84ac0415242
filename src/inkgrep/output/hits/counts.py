"""Hits by label, date, source or field: a tidy table, with a header."""

from collections.abc import Iterator
from functools import cache

from inkgrep.output.hits.json_lines import json_value
from inkgrep.output.hits.spreadsheet import csv_row, csv_value
from inkgrep.output.hits.terminal import Screen
from inkgrep.output.looks import DIM, cells, paint, visible
from inkgrep.pipeline.summaries import COUNTED, CountTable

UNKNOWN = "unknown"


def as_tsv(table: CountTable) -> Iterator[bytes]:
    @cache
    def written(value: object) -> str:
        text = "" if value is None else str(csv_value(value))
        # A bare quotation mark would swallow the rows after it, in pandas and in R.
        return '"{}"'.format(text.replace('"', '""')) if '"' in text else text

    for row in (table.columns, *table.rows):
        yield "\t".join(map(written, row)).encode() + b"\n"


def as_csv(table: CountTable) -> Iterator[bytes]:
    written = cache(csv_value)
    for row in (table.columns, *table.rows):
        yield csv_row(map(written, row))


def as_json(table: CountTable) -> Iterator[bytes]:
    for row in table.rows:
        yield json_value(dict(zip(table.columns, row, strict=True))).encode() + b"\n"


def as_text(table: CountTable, screen: Screen) -> Iterator[str]:
    """Laid out here, since rich takes a minute over the rows of a gazetteer. Those with no hit are dim."""
    keys = len(table.columns) - len(COUNTED)
    lines = [[*map(visible, table.columns[:keys]), "hits", "pages with a hit", "pages searched"]]
    for row in table.rows:
        named = (UNKNOWN if value is None else visible(str(value)) for value in row[:keys])
        lines.append([*named, *(f"{count:,}" for count in row[keys:])])
    widths = [max(map(cells, set(column))) for column in zip(*lines, strict=True)]
    for line in lines if table.rows else ():
        padded = [
            text + " " * (width - cells(text)) if place < keys else text.rjust(width)
            for place, (text, width) in enumerate(zip(line, widths, strict=True))
        ]
        yield paint("  ".join(padded), DIM, screen.colour and line[keys] in ("0", "hits")) + "\n"
