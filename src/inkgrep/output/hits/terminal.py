"""Hits for a reader: score, place, and the text around the hit, with the hits in one column.

1.00  a.txt:1:6  Mrs. Billington sang
0.98  a.txt:2:6  Mrs. Billmgton sang  [in→m]
"""

import os
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import quote

from inkgrep.alignment import Step
from inkgrep.corpus.names import as_bytes
from inkgrep.output.drawing import draw_alignment
from inkgrep.output.files import local_file
from inkgrep.output.hits.concordance import sides
from inkgrep.output.looks import BOLD, DIM, EDIT_COLOURS, cells, fitting, paint, visible, visible_part
from inkgrep.output.plain import printable
from inkgrep.pipeline.hit import Hit

_GAP = "  "
_INDENT = " " * len("0.00" + _GAP)
# With less room than this beside the place, the text goes below it.
_NARROWEST_TEXT = 36
_WIDEST_HIT = 20
_MOST_NOTES = 4
# A longer hit with no edits to show, such as a reprint, is set below its place, and only its opening.
_LONG_HIT, _OPENING_LINES = 50, 3
_PATH_LOOK = "35"


@dataclass(frozen=True)
class Screen:
    width: int = 80
    colour: bool = False
    links: bool = False


def score_text(score: float, colour: bool) -> str:
    # Only a certain hit may show as 1.00.
    shown = f"{score if score >= 1 else min(score, 0.99):.2f}"
    return paint(shown, "32" if score >= 0.8 else "33" if score >= 0.5 else "31", colour)


class HitView:
    """Draws hits a page at a time. Columns only ever widen, so that a stream of pages stays aligned."""

    def __init__(self, screen: Screen, explain: bool = False, name_patterns: bool = False) -> None:
        self._screen = screen
        self._explain = explain
        self._name_patterns = name_patterns
        self._place_width = 0
        self._lead = 0
        self._concordance = False

    def draw(self, hits: Sequence[Hit]) -> str:
        width = self._screen.width
        rows = [(hit, _place(hit), visible(sides(hit)[0].lstrip())) for hit in hits]
        for hit, place, before in rows:
            self._place_width = max(self._place_width, cells(printable(hit.path) + place))
            self._lead = max(self._lead, cells(before))
        room = width - len(_INDENT) - self._place_width - len(_GAP)
        # A concordance has as many words after a hit as before it, and was asked for to be read.
        self._concordance |= any(hit.left is not None for hit in hits)
        beside = room >= (2 * self._lead + _WIDEST_HIT if self._concordance else _NARROWEST_TEXT)
        if not beside:
            room = width - len(_INDENT)
        lines = []
        for hit, place, before in rows:
            head = score_text(hit.score, self._screen.colour) + _GAP + self._linked(hit.path)
            head += paint(place, DIM, self._screen.colour)
            padding = " " * (self._place_width - cells(printable(hit.path) + place)) + _GAP
            if not hit.cost and hit.left is None and len(hit.text) > max(room, _LONG_HIT):
                lines += [head, *_opening(hit.text, width - len(_INDENT))]
            else:
                lines.append(
                    head + (padding if beside else "\n" + _INDENT) + self._passage(hit, before, room)
                )
            if carried := _carried(hit):
                lines.append(
                    _INDENT + paint(fitting(visible(carried), width - len(_INDENT)), DIM, self._screen.colour)
                )
            if self._explain:
                lines += self._explanation(hit)
        return "".join([line + "\n" for line in lines])

    def rule(self, title: str) -> str:
        return self.remark(f"── {title} ".ljust(self._screen.width, "─"))

    def remark(self, text: str) -> str:
        return paint(text, DIM, self._screen.colour) + "\n"

    def _linked(self, path: str) -> str:
        shown = paint(printable(path), _PATH_LOOK, self._screen.colour)
        address = _address(path) if self._screen.links else None
        return f"\x1b]8;;{address}\x1b\\{shown}\x1b]8;;\x1b\\" if address else shown

    def _passage(self, hit: Hit, before: str, room: int) -> str:
        colour = self._screen.colour
        found, found_width = _marked(hit.alignment, colour)
        notes = self._notes(hit)
        notes_width = sum(cells(note) + 1 for note, _ in notes) + len(_GAP) + 1 if notes else 0
        share = max(room - _WIDEST_HIT, 0) // 2 if self._concordance else room // 3
        lead = max(min(self._lead, share, room - found_width - notes_width), 0)
        if cells(before) > lead:
            before = "…" + fitting(before, lead - 1, from_end=True) if lead else ""
        after = visible(sides(hit)[1].rstrip())
        rest = room - lead - found_width - notes_width
        if cells(after) > rest:
            after = fitting(after, rest - 1) + "…" if rest > 0 else ""
        passage = " " * (lead - cells(before)) + before + found + after
        if not notes:
            return passage
        return f"{passage}{_GAP}[{' '.join(paint(note, look, colour) for note, look in notes)}]"

    def _notes(self, hit: Hit) -> list[tuple[str, str]]:
        """The edits in short, so that they can be told apart without colour."""
        if self._explain:
            return []
        edits = [step for step in hit.alignment if step.op not in ("match", "join")]
        notes = [(_note(step), EDIT_COLOURS[step.op].rpartition(";")[2]) for step in edits[:_MOST_NOTES]]
        if len(edits) > _MOST_NOTES:
            notes.append(("…", DIM))
        if hit.label and (edits or hit.label.lower() != hit.text.lower()):
            notes.insert(0, (visible(hit.label) + ":" * bool(edits), BOLD))
        elif self._name_patterns and edits:
            notes.insert(0, (visible(hit.pattern) + ":", BOLD))
        return [*notes, ("reread", DIM)] if hit.reread else notes

    def _explanation(self, hit: Hit) -> list[str]:
        lines = draw_alignment(hit.alignment, self._screen.colour, self._screen.width - len(_INDENT))
        total = f"cost {round(hit.cost, 3):g} in all" if hit.cost else "no cost"
        labelled = [f"labelled {hit.label}"] if hit.label else []
        if hit.normalized is not None:
            total += f", {round(hit.normalized, 3):g} a step"
        lines += [
            paint(printable(line), DIM, self._screen.colour) for line in (total, *labelled, *hit.reasons)
        ]
        return [*(line and _INDENT + line for line in lines), ""]


def _opening(text: str, width: int) -> list[str]:
    lines = textwrap.wrap(
        printable(" ".join(text.split())), max(width, 10), max_lines=_OPENING_LINES, placeholder=" …"
    )
    return [_INDENT + line for line in lines]


def _place(hit: Hit) -> str:
    place = f":{hit.line}:{hit.column}"
    if hit.record is not None:
        return f"{place} record {hit.record}"
    return place if hit.page is None else f"{place} p.{hit.page}"


def _carried(hit: Hit) -> str:
    """The kept fields, the scan, and a date that the path does not show."""
    named = [*(hit.fields or {}).items(), ("image", hit.image), ("date", hit.record and hit.date)]
    return ", ".join(f"{name}: {value}" for name, value in named if value is not None)


def _note(step: Step) -> str:
    printed, read = visible_part(step, step.printed), visible_part(step, step.read)
    return f"{printed}→{read}" if printed and read else f"+{read}" if read else f"-{printed}"


@lru_cache(maxsize=1 << 12)
def _marked(steps: tuple[Step, ...], colour: bool) -> tuple[str, int]:
    """The text of a hit with each edit in its own look, and its width."""
    parts = [(visible(step.read), EDIT_COLOURS[step.op]) for step in steps]
    return "".join(paint(text, look, colour) for text, look in parts), sum(cells(text) for text, _ in parts)


@lru_cache(maxsize=1 << 10)
def _address(path: str) -> str | None:
    """The URL of a local file, or of the archive that holds it."""
    file = local_file(path)
    return file and "file://" + quote(as_bytes(os.path.abspath(file)))
