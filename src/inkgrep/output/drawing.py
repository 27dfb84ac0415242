"""Draws an alignment: what was printed above what was read, edit by edit, with costs.

printed  Bill  in       gton
read     Bill  m        gton
edit           combine
cost           0.3
"""

from collections.abc import Iterator, Sequence

from inkgrep.alignment import Step
from inkgrep.output.looks import DIM, EDIT_COLOURS, cells, fitting, pad, paint, visible_part
from inkgrep.symbols import clusters

_LABELS = ("printed", "read", "edit", "cost")
_GAP = "  "
_LABEL_WIDTH = max(map(len, _LABELS))
_NOTHING = "·"
_NARROWEST = 12

# A look, and one cell for each label.
_Column = tuple[str, tuple[str, ...]]


def draw_alignment(steps: Sequence[Step], colour: bool, width: int) -> list[str]:
    """The lines of the drawing. One that is wider than `width` goes on below, after an empty line."""
    room = max(width - _LABEL_WIDTH, _NARROWEST)
    bands: list[list[_Column]] = [[]]
    used = 0
    for step in steps:
        for column in _columns(step, room - len(_GAP)):
            needed = len(_GAP) + max(map(cells, column[1]))
            if bands[-1] and used + needed > room:
                bands.append([])
                used = 0
            bands[-1].append(column)
            used += needed
    return [line for band in bands for line in ("", *_draw_band(band, colour))][1:]


def _columns(step: Step, room: int) -> Iterator[_Column]:
    look = EDIT_COLOURS[step.op]
    printed, read = visible_part(step, step.printed), visible_part(step, step.read)
    if step.op != "match":
        yield look, (printed or _NOTHING, read or _NOTHING, step.op, f"{round(step.cost, 3):g}")
        return
    while printed or read:
        above, below = (fitting(side, room) or next(clusters(side), "") for side in (printed, read))
        yield look, (above, below, "", "")
        printed, read = printed[len(above) :], read[len(below) :]


def _draw_band(band: list[_Column], colour: bool) -> Iterator[str]:
    for row, label in enumerate(_LABELS):
        if row >= 2 and not any(texts[row] for _, texts in band):
            continue
        line = paint(label, DIM, colour) + " " * (_LABEL_WIDTH - len(label))
        for look, texts in band:
            text = texts[row]
            padding = pad(text, max(map(cells, texts)))[len(text) :]
            line += _GAP + paint(text, look, colour and row < 2) + padding
        yield line.rstrip()
