"""Tables for a terminal, drawn by rich."""

import io
from collections.abc import Iterable, Sequence

from rich.console import Console, RenderableType
from rich.table import Column, Table
from rich.text import Text


def drawn_table(
    headings: Sequence[str], rows: Iterable[Sequence[RenderableType]], width: int, colour: bool
) -> str:
    """A heading that starts with `>` is set to the right. Text may be painted, and is never markup."""
    columns = [
        Column(heading.lstrip(">"), justify="right" if heading.startswith(">") else "left", overflow="fold")
        for heading in headings
    ]
    table = Table(*columns, box=None, pad_edge=False, header_style="dim")
    for row in rows:
        table.add_row(*(Text.from_ansi(cell) if isinstance(cell, str) else cell for cell in row))
    drawn = io.StringIO()
    console = Console(
        file=drawn, width=width, force_terminal=colour, color_system="standard" if colour else None
    )
    console.print(table)
    return "".join(line.rstrip() + "\n" for line in drawn.getvalue().splitlines())
