"""Tables for a terminal, drawn by rich."""

import io
from collections.abc import Iterable, Sequence

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Column, Table
from rich.text import Text

_INDENT = 2


def drawn_table(
    headings: Sequence[str], rows: Iterable[Sequence[RenderableType]], width: int, colour: bool
) -> str:
    """A heading that starts with `>` is set to the right, and `*` is a column that takes what room is left.

    Text may be painted, and is never markup.
    """
    columns = [
        Column(ratio=1)
        if heading == "*"
        else Column(heading.lstrip(">"), justify="right" if heading[0] == ">" else "left", overflow="fold")
        for heading in headings
    ]
    table = Table(*columns, box=None, pad_edge=False, header_style="dim", expand="*" in headings)
    for row in rows:
        table.add_row(*(Text.from_ansi(cell) if isinstance(cell, str) else cell for cell in row))
    return _drawn([table], width, colour)


def drawn_terms(
    title: str, terms: Iterable[tuple[str, str]], term_width: int, width: int, colour: bool
) -> str:
    """Terms beside their meanings. One that is too long stands above its meaning."""
    parts: list[RenderableType] = []
    for term, meaning in terms:
        name = Text(term.strip(), "cyan")
        if len(name) > term_width:
            parts.append(name)
            name = Text()
        parts.append(row := Table.grid(Column(width=term_width + _INDENT), Column()))
        row.add_row(name, Text(meaning))
    return _drawn(
        [Text(title + ":", "bold"), *(Padding.indent(part, _INDENT) for part in parts)], width, colour
    )


def _drawn(parts: Iterable[RenderableType], width: int, colour: bool) -> str:
    drawn = io.StringIO()
    colours = "standard" if colour else None
    console = Console(file=drawn, width=width, force_terminal=colour, color_system=colours)  # type: ignore[arg-type]
    for part in parts:
        console.print(part)
    return "".join(line.rstrip() + "\n" for line in drawn.getvalue().splitlines())
