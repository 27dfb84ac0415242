"""Draws a measure's table, with the cells that made the answer marked.

        b   r   o   w   n
    0*  1   2   3   4   5
b   1   0*  1*  2   3   4
"""

from collections.abc import Iterator

from inkgrep.measures.result import Table
from inkgrep.output.looks import BOLD, EDIT_COLOURS, cells, pad, paint, visible

_GAP = "  "


def draw_table(table: Table, colour: bool, mark: str) -> Iterator[str]:
    """The lines of the table. `mark` follows each chosen cell."""
    rows, columns = (["", *map(_label, labels)] for labels in (table.rows, table.columns))
    widths = [
        max(cells(label), *(len(_number(row[j])) for row in table.cells)) for j, label in enumerate(columns)
    ]
    margin, unmarked = max(map(cells, rows)), " " * len(mark)

    heading = " " * margin
    for label, width in zip(columns, widths, strict=True):
        heading += _GAP + " " * (width - cells(label)) + paint(label, BOLD, colour) + unmarked
    yield heading.rstrip()
    for i, row in enumerate(table.cells):
        line = paint(pad(rows[i], margin), BOLD, colour)
        for j, width in enumerate(widths):
            number = _number(row[j]).rjust(width)
            chosen = (i, j) in table.chosen
            line += _GAP + (
                paint(number + mark, EDIT_COLOURS["match"], colour) if chosen else number + unmarked
            )
        yield line.rstrip()


def _label(symbols: str) -> str:
    shown = visible(symbols).replace(" ", "␣")
    return shown if cells(shown) else "◌" + shown


def _number(value: float) -> str:
    return f"{round(value, 3):.10g}"
