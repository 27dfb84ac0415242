"""Puts the lines of a page in reading order, column by column, by a recursive X-Y cut."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple


class Extent(NamedTuple):
    """Where a line starts and ends on a level page, the level of its middle, and its height."""

    left: float
    right: float
    middle: float
    height: float


_Runs = list[tuple[float, float]]


def reading_order(lines: Sequence[Extent]) -> list[int]:
    """The indexes of the lines. A line that spans columns ends those above it, and starts new ones."""
    ordered: list[int] = []
    next_of: dict[int, int] = {}
    waiting = [sorted(range(len(lines)), key=lambda index: lines[index].middle)]
    while waiting:
        group = waiting.pop()
        if len(group) < 2:
            ordered += group
            while group and ordered[-1] in next_of:
                ordered.append(next_of.pop(ordered[-1]))
            continue
        runs: _Runs = []
        for index in group:
            runs = _covered(runs, lines[index])
        if len(runs) > 1:
            parts = [[index for index in group if left <= lines[index].left <= right] for left, right in runs]
            # One line is no column. It is the rest of its row, as where a headline has wide spaces.
            for before, part in reversed(list(pairwise(parts))):
                line = lines[part[0]]
                level = [at for at in before if abs(lines[at].middle - line.middle) < line.height / 2]
                if len(part) == 1 and level and level[-1] not in next_of:
                    next_of[level[-1]] = part.pop()
            waiting += reversed(parts)
        else:
            waiting += reversed(list(_bands(lines, group)))
    return ordered


def _bands(lines: Sequence[Extent], group: list[int]) -> Iterator[list[int]]:
    """From the top, the longest stretches that a gutter runs through. Any other line is a band by itself."""
    band: list[int] = []
    runs: _Runs = []
    for index in group:
        runs = _covered(runs, lines[index])
        if band and len(runs) == 1:
            yield band
            band, runs = [], _covered([], lines[index])
        band.append(index)
    yield band


def _covered(runs: _Runs, line: Extent) -> _Runs:
    """The stretches of the page's width that are covered, once this line is added."""
    apart = [run for run in runs if run[1] < line.left or run[0] > line.right]
    lefts, rights = zip(line[:2], *(run for run in runs if run not in apart), strict=True)
    return sorted([*apart, (min(lefts), max(rights))])
