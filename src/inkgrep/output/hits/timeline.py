"""Hits by date: as data, and as a bar chart."""

from collections.abc import Iterator, Sequence

from inkgrep.output.hits.spreadsheet import csv_header, csv_row
from inkgrep.output.hits.terminal import Screen
from inkgrep.output.looks import DIM, paint
from inkgrep.pipeline.summaries import TimelineRow

UNDATED = "undated"


def as_tsv(rows: Sequence[TimelineRow]) -> Iterator[bytes]:
    for period, hits, with_hit, searched in rows:
        yield f"{period or UNDATED}\t{hits}\t{with_hit}\t{searched}\n".encode()


def as_csv(rows: Sequence[TimelineRow]) -> Iterator[bytes]:
    yield csv_header(TimelineRow._fields)
    for period, *counts in rows:
        yield csv_row((period or UNDATED, *counts))


def as_json(rows: Sequence[TimelineRow]) -> Iterator[bytes]:
    import json

    for row in rows:
        yield json.dumps(row._asdict()).encode() + b"\n"


def as_chart(rows: Sequence[TimelineRow], screen: Screen) -> str:
    """A bar is as long as the hits. The share of pages beside it tells a busy day from a thick paper."""
    from rich.bar import Bar

    from inkgrep.output.tables import drawn_table

    most = max((row.hits for row in rows), default=0)
    cells = [
        (
            paint(period or UNDATED, DIM, screen.colour and not searched),
            f"{hits:,}" if searched else "",
            f"{with_hit:,} of {searched:,}" if searched else "none",
            Bar(most or 1, 0, hits, color="cyan"),
        )
        for period, hits, with_hit, searched in rows
    ]
    return drawn_table(("period", ">hits", ">pages", "*"), cells, screen.width, screen.colour) if rows else ""
