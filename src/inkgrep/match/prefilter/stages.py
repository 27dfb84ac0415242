"""The edges into one state of an automaton become tables of 8-bit costs, with an entry for each class.

A stage reads one glyph at a step. So a rule that reads several, as m read as rn does, needs a place to wait.
A *rough* stage has none: the edge takes the first glyph and the loop after it the rest, each at a share of
the cost, which also cheapens r alone and a stray n. A *fine* stage has another before it to wait in. Fine
stages take twice the time, and admit a sixth as much.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.prefilter.classes import CLASSES, FILLER

SATURATED = 255
ITSELF = -1


class Term(NamedTuple):
    """From an earlier stage: read a glyph at the table's cost, or read nothing at `skip`."""

    source: int
    table: bytes
    skip: int = SATURATED


class Stage(NamedTuple):
    """`loop` is the cost of reading a glyph and staying."""

    loop: bytes
    terms: tuple[Term, ...]


# An edge as a stage sees it: the stage that it leaves or else ITSELF, its labels, and its cost.
Arrival = tuple[int, tuple[int, ...], int]


class StageMaker:
    """`floors` has each label's least cost in each class. `unit` is the cost that 1 stands for in a table."""

    def __init__(self, floors: Sequence[Sequence[int]], unit: int, join_label: int) -> None:
        self._floors, self._unit, self._join_label = floors, unit, join_label
        self._cells = [[cls for cls in range(CLASSES) if floor[cls] < NEVER] for floor in floors]

    def rough(self, arrivals: frozenset[Arrival]) -> Stage:
        tables: dict[int, list[int]] = defaultdict(lambda: [NEVER] * CLASSES)
        skips: dict[int, int] = {}
        loop = tables[ITSELF]
        if any(len(reads) > 1 for _, reads, _ in arrivals):
            loop[:] = self._floors[self._join_label]
        for source, reads, cost in sorted(arrivals, key=lambda arrival: (len(arrival[1]), arrival)):
            table = tables[source]
            if not reads:
                skips[source] = min(cost, skips.get(source, NEVER))
            elif len(reads) == 1:
                table[:] = map(min, table, [cost + floor for floor in self._floors[reads[0]]])
            else:
                self._spread(cost, reads, [table] + [loop] * (len(reads) - 1))
        loop[FILLER] = 0
        terms = [
            Term(source, self.rounded(table), min(skips.get(source, NEVER) // self._unit, SATURATED))
            for source, table in sorted(tables.items())
            if source != ITSELF
        ]
        # The kernel is quickest where the term that has a skip comes first.
        return Stage(self.rounded(loop), tuple(sorted(terms, key=lambda term: term.skip)))

    def fine(self, arrivals: frozenset[Arrival], first_number: int) -> list[Stage]:
        """The stages to wait in, which are numbered from `first_number`, and last the state's own."""
        rules = {arrival for arrival in arrivals if len(arrival[1]) > 1 and arrival[0] != ITSELF}
        own = self.rough(arrivals - rules)
        stages: list[Stage] = []
        for source in sorted({source for source, _, _ in rules}):
            first, last, waiting = [NEVER] * CLASSES, [NEVER] * CLASSES, [*self._floors[self._join_label]]
            for cost, reads in sorted((cost, reads) for start, reads, cost in rules if start == source):
                self._spread(cost, reads, [first, *[waiting] * (len(reads) - 2), last])
            waiting[FILLER] = 0
            own = Stage(own.loop, (*own.terms, Term(first_number + len(stages), self.rounded(last))))
            stages.append(Stage(self.rounded(waiting), (Term(source, self.rounded(first)),)))
        return [*stages, own]

    def rounded(self, costs: Sequence[int]) -> bytes:
        unit = self._unit
        return bytes([cost // unit if cost < SATURATED * unit else SATURATED for cost in costs])

    def _spread(self, cost: int, reads: tuple[int, ...], tables: list[list[int]]) -> None:
        """Lower the entries that read a rule's glyphs, as little as makes their sum no more than its cost."""
        entries = []
        for table, label in zip(tables, reads, strict=True):
            cells = self._cells[label]
            entries.append((max([table[cell] for cell in cells], default=0), cells, table))
        entries.sort(key=lambda entry: entry[0])
        for index, (present, cells, table) in enumerate(entries):
            share = min(present, cost // (len(entries) - index))
            cost -= share
            for cell in cells:
                table[cell] = min(table[cell], share)
