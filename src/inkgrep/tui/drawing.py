"""The text of the screen's rows and of its passage.

All of it is rich `Text`, never markup, and whatever comes from a corpus has passed through `visible`.
"""

import os

from rich.console import Group
from rich.table import Column, Table
from rich.text import Text

from inkgrep.output.drawing import draw_alignment
from inkgrep.output.hits.terminal import score_text
from inkgrep.output.looks import EDIT_COLOURS, cells, fitting, pad, paint, visible
from inkgrep.output.plain import printable
from inkgrep.pipeline.hit import Hit
from inkgrep.tui.findings import VariantHits

# Characters of the passage on each side of the hit.
_AROUND = 300
# With less room than this for the text, a row leaves out the place of its hit.
_NARROWEST_TEXT = 44
_NARROWEST_REASONS = 30


def variant_row(variant: VariantHits, verdict: bool | None, width: int, name_pattern: bool) -> Text:
    """A mark, the spelling, its count and its best score. One that a plain search leaves out is dim."""
    reported = variant.count > 0
    mark = {True: ("✓", "bold green"), False: ("✗", "bold red"), None: (" " if reported else "?", "yellow")}
    hits = variant.count + variant.doubtful
    figures = f" {hits:,} " if hits else " "
    room = width - len(figures) - len("✓ 0.00")
    text = visible(variant.text) + f" ({visible(variant.pattern)})" * (name_pattern and not variant.exact)
    score = Text.from_ansi(score_text(variant.score, True)) if hits and verdict is not False else "    "
    look = "strike dim" if verdict is False else "" if reported else "dim"
    shown = _cut(text, room)
    return Text.assemble(mark[verdict], " ", (shown, look), pad(shown, room)[len(shown) :], figures, score)


def hit_row(hit: Hit, doubtful: bool, width: int) -> Text:
    """The score, the hit amid its line, and its place. The hits of a list stand in one column."""
    room = width - len("0.00? ")
    place_room = min(room - _NARROWEST_TEXT, room // 3)
    place = ""
    if place_room >= 12:
        place = " " + _cut(_place(hit, short=True), place_room - 1, from_end=True)
        room -= place_room
    before, found, after = _parts(hit)
    lead = max((room - found.cell_len) * 2 // 5, 0)
    before = _cut(before, lead, from_end=True)
    passage = Text.assemble(" " * (lead - cells(before)), before, found, after)
    passage.truncate(room, overflow="ellipsis", pad=True)
    score = Text.from_ansi(score_text(hit.score, True))
    return Text.assemble(score, ("? " if doubtful else "  ", "yellow"), passage, (place, "magenta"))


def passage(hit: Hit, width: int) -> Group:
    """The hit in its surroundings; then its alignment, with the reasons for its score beside it or below."""
    total = f"cost {round(hit.cost, 3):g} in all" if hit.cost else "no cost"
    reasons = Text("\n".join(map(visible, (total, *hit.reasons))), "dim")
    text = Text.assemble(*_parts(hit), "\n")
    if not hit.cost:
        return Group(text, reasons)
    lines = list(map(Text.from_ansi, draw_alignment(hit.alignment, True, width)))
    alignment, breadth = Text("\n").join(lines), max(line.cell_len for line in lines)
    if width - breadth < _NARROWEST_REASONS:
        return Group(text, alignment, reasons)
    both = Table.grid(Column(width=breadth), Column(), padding=(0, 3))
    both.add_row(alignment, reasons)
    return Group(text, both)


def title(hit: Hit, width: int) -> Text:
    return Text(_cut(_place(hit, short=False), width, from_end=True))


def _parts(hit: Hit) -> tuple[str, Text, str]:
    start, end = hit.context_offset, hit.context_offset + len(hit.text)
    found = "".join(paint(visible(step.read), EDIT_COLOURS[step.op], True) for step in hit.alignment)
    before, after = hit.context[max(start - _AROUND, 0) : start], hit.context[end : end + _AROUND]
    return visible(before.lstrip()), Text.from_ansi(found), visible(after.rstrip())


def _place(hit: Hit, short: bool) -> str:
    path = printable(hit.path).replace("\t", " ")
    if short:
        return f"{os.path.splitext(path)[0]}:{hit.line}"
    within = f" record {hit.record}" if hit.record is not None else f" p.{hit.page}" if hit.page else ""
    return f"{path}:{hit.line}:{hit.column}{within}"


def _cut(text: str, width: int, from_end: bool = False) -> str:
    if cells(text) <= width:
        return text
    kept = fitting(text, width - 1, from_end)
    return "" if width < 1 else "…" + kept if from_end else kept + "…"
