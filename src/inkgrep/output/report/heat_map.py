"""The report's heat map of a table of counts: its last key across, and the others down."""

from collections.abc import Iterator
from html import escape
from math import sqrt
from typing import cast

from inkgrep.output.hits.counts import UNKNOWN
from inkgrep.output.plain import printable
from inkgrep.output.quantities import counted
from inkgrep.pipeline.summaries import COUNTED, CountTable, in_order

MOST_ROWS, MOST_COLUMNS = 300, 120
# With more columns, a cell has no room for its number, and the headings stand upright.
_ROOMY = 14


def heat_map(table: CountTable) -> Iterator[str]:
    keys = table.columns[: -len(COUNTED)]
    down = max(len(keys) - 1, 1)
    grid: dict[tuple[object, ...], dict[tuple[object, ...], tuple[int, ...]]] = {}
    for row in table.rows:
        grid.setdefault(row[:down], {})[row[down : len(keys)]] = cast(tuple[int, ...], row[len(keys) :])
    if not grid:
        return
    across = sorted({column for counts in grid.values() for column in counts}, key=in_order)
    busiest = set(sorted(grid, key=lambda name: -sum(hits for hits, *_ in grid[name].values()))[:MOST_ROWS])
    most = max(hits for counts in grid.values() for hits, *_ in counts.values())
    columns = across[:MOST_COLUMNS]
    yield f'<section class="heat{" dense" * (len(columns) > _ROOMY)}">'
    yield f"<h2>By {_named(keys)} <small>at most {counted(most, 'hit')} a cell</small></h2>\n<div><table>"
    yield "<thead><tr><th></th>" + "".join(
        f"<th><span>{_named(name) or 'hits'}</span></th>" for name in columns
    )
    yield "</tr></thead>\n<tbody>"
    for name in filter(busiest.__contains__, grid):
        row_cells = (_cell(_named(name + column), grid[name].get(column), most) for column in columns)
        yield f"<tr><th>{_named(name)}</th>{''.join(row_cells)}</tr>"
    yield "</tbody>\n</table></div>"
    if any(len(counts) < len(across) for counts in grid.values()):
        yield '<p class="place">No pages were searched where the ground is hatched.</p>'
    if len(grid) > MOST_ROWS or len(across) > MOST_COLUMNS:
        yield f'<p class="place">Only the {MOST_ROWS} busiest rows and the first {MOST_COLUMNS} columns'
        yield "are shown. Use --csv or --json for the whole table.</p>"
    yield "</section>"


def _cell(name: str, counts: tuple[int, ...] | None, most: int) -> str:
    if counts is None:
        return '<td class="gap"></td>'
    hits, with_hit, searched = counts
    # By the root, so that a rare name still shows beside a common one.
    heat = 0.08 + 0.92 * sqrt(hits / most) if hits else 0
    said = f"{name}: {counted(hits, 'hit')} on {with_hit:,} of {counted(searched, 'page')}"
    look = ' class="hot"' * (heat > 0.6)
    return f'<td{look} style="--heat:{heat:.2f}" title="{said}"><span>{hits:,}</span></td>'


def _named(values: tuple[object, ...]) -> str:
    return " · ".join(UNKNOWN if value is None else escape(printable(str(value))) for value in values)
