"""Where a vector shuffle looks up only 16 entries, a stage of the first pass sees 32 classes merged into 16.

Such a merger is a *view*. A merged class costs what its cheapest part costs, so any view is safe. One view
can keep apart what matters to a dozen letters. With more, the stages are shared out by letter among views.
"""

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from math import dist, sqrt
from operator import mul
from typing import NamedTuple

from inkgrep.match.prefilter.classes import CLASSES, FIRST_LETTER
from inkgrep.match.prefilter.stages import Stage

_ENTRIES = 16
# Past so many letters in one view, the verifier loses more time than a second view takes.
MOST_IN_ONE_VIEW, _LETTERS_A_VIEW = 12, 3
# Neighbours here are misread alike, and so do well in one view.
_BY_SHAPE = [*range(FIRST_LETTER), *(FIRST_LETTER + ord(c) - ord("a") for c in "iltfjrnmuhkbdpaeocsgzqvwyx")]
# Roughly how many in a hundred bytes of Western European text fall in each class.
_SHARES = (1, 15, 3, 1, 6, 1, 6, 1, 2, 3, 10, 2, 2, 5, 5, 1, 1, 3, 2, 5, 6, 2, 1, 5, 5, 7, 2, 1, 2, 1, 2, 1)
# In thousandths: so much more cost about halves the number of places that pass.
_HALVING = 400


class Views(NamedTuple):
    """For each view, the entry of each class; and for each stage, its view."""

    entries: list[bytes]
    of_stage: list[int]


def views_for(stages: Sequence[Stage], unit: int) -> Views:
    """One unit in a table costs `unit`."""
    letters = [(table := stage.terms[0].table).index(min(table)) for stage in stages]
    distinct = sorted(set(letters), key=_BY_SHAPE.index)
    count = 1 if len(distinct) <= MOST_IN_ONE_VIEW else -(-len(distinct) // _LETTERS_A_VIEW)
    view_of = {letter: at * count // len(distinct) for at, letter in enumerate(distinct)}
    uses = [Counter[bytes]() for _ in range(count)]
    for letter, stage in zip(letters, stages, strict=True):
        uses[view_of[letter]].update([stage.loop, *(term.table for term in stage.terms)])
    return Views([_merged(tables, unit) for tables in uses], [view_of[letter] for letter in letters])


class _Group(NamedTuple):
    """Classes that share an entry. `passing` tells, for each table, how readily it lets them through."""

    classes: list[int]
    share: int
    passing: list[float]


def _merged(uses: Counter[bytes], unit: int) -> bytes:
    """Ward's clustering: the two groups that are most alike, or rarest, merge first."""
    ease = [2 ** (-cost * unit / _HALVING) for cost in range(256)]
    weights = [*map(sqrt, uses.values())]
    groups: dict[int, _Group] = {}
    pairs: list[tuple[float, int, int]] = []

    def add(number: int, new: _Group) -> None:
        _, share, passing = new
        for other, (_, theirs, own) in groups.items():
            heappush(pairs, (dist(passing, own) ** 2 * share * theirs / (share + theirs), other, number))
        groups[number] = new

    for cls, column in enumerate(zip(*uses, strict=True)):
        add(cls, _Group([cls], _SHARES[cls], [*map(mul, weights, map(ease.__getitem__, column))]))
    for number in range(CLASSES, 2 * CLASSES - _ENTRIES):
        while not ((pair := heappop(pairs))[1] in groups and pair[2] in groups):
            pass
        a, b = groups.pop(pair[1]), groups.pop(pair[2])
        add(number, _Group(a.classes + b.classes, a.share + b.share, [*map(max, a.passing, b.passing)]))
    entry_of = {cls: entry for entry, group in enumerate(groups.values()) for cls in group.classes}
    return bytes([entry_of[cls] for cls in range(CLASSES)])


def as_viewed(table: bytes, entries: bytes) -> bytes:
    costs = bytearray([255] * CLASSES)
    for entry, cost in zip(entries, table, strict=True):
        costs[entry] = min(costs[entry], cost)
    return bytes(costs)
