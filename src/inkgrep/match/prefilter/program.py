"""Compiles automata into the program of the prefilter, which may admit too much but never loses a match.

The program is a list of stages, one for each state, each after those that it draws on. Every simplification
here lowers a cost: glyphs fall into classes, costs round down to 8 bits, a cycle becomes one state, guards
are ignored, and a rule that reads several glyphs is spread over an edge and the loop after it.
Patterns that begin alike share their stages.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.match.automaton.compiler import INSIDE_WORD, Automaton, Bounds, Edge
from inkgrep.match.automaton.labels import NEVER, UNIT
from inkgrep.match.prefilter.classes import CLASSES, FILLER, CharacterClasses
from inkgrep.match.prefilter.components import components_in_order
from inkgrep.match.prefilter.merging import merged_entries, merged_table

# Stages that need no work: a match may start here at the price of the place, or at no price at all.
START_ROW, ZERO, FIXED_STAGES = 0, 1, 2
SATURATED = 255
# In bytes.
_SHORTEST_RUN_UP, LONGEST_RUN_UP = 16, 256


class Term(NamedTuple):
    """From an earlier stage: read a glyph at the table's cost, or read nothing at `skip`."""

    source: int
    table: int
    skip: int


class Stage(NamedTuple):
    loop: int
    terms: tuple[Term, ...]


# An edge as a stage sees it: the stage that it leaves (-1 for its own), its labels, its cost.
_Arrival = tuple[int, tuple[int, ...], int]


class Prefilter:
    """`checks` gives the patterns that end at each stage, with their limits. Table 0 holds the prices.

    `unit` is the cost that 1 stands for in a table. Each lane reads `run_up` bytes before its own stripe.
    `entries` gives the entry of each class in the tables. Merged classes share the first 16.
    """

    def __init__(self, automata: Sequence[Automaton], classes: CharacterClasses) -> None:
        self._floors = classes.floors()
        self.stages: list[Stage] = []
        self.checks: dict[int, list[tuple[int, int]]] = defaultdict(list)
        self._built: dict[frozenset[_Arrival], int] = {}
        self._shapes: dict[frozenset[_Arrival], Stage] = {}
        self._cells = [[cls for cls in range(CLASSES) if floor[cls] < NEVER] for floor in self._floors]

        price = _price(automata)
        limits = [_limit(automaton.bounds, price) for automaton in automata]
        self.unit = max(limits) // SATURATED + 1
        self.run_up = min(max(_symbols_to_exceed(max(limits)), _SHORTEST_RUN_UP), LONGEST_RUN_UP)
        self._prices = [price if classes.holds_only_letters(cls) else 0 for cls in range(CLASSES)]
        self.tables = [self._rounded(self._prices)]
        self._table_numbers: dict[bytes, int] = {}
        # In this order, patterns that share stages run together, and few rows are alive at once.
        for pattern in sorted(range(len(automata)), key=lambda i: [e.reads for e in automata[i].edges[:16]]):
            self.checks[self._add(automata[pattern])].append((pattern, limits[pattern] // self.unit))
        merged = merged_entries(self.tables, self.unit)
        self.is_merged = merged is not None
        self.entries = merged or [*range(CLASSES)]
        if merged:
            self.tables = [merged_table(table, merged) for table in self.tables]

    def _add(self, automaton: Automaton) -> int:
        arriving: list[list[Edge]] = [[] for _ in range(automaton.accept + 1)]
        for edge in automaton.edges:
            arriving[edge.target].append(edge)
        stage_of = dict.fromkeys(_far_states(automaton, arriving), ZERO)
        for component in components_in_order([[edge.source for edge in edges] for edges in arriving]):
            if any(state in stage_of for state in component):
                stage_of.update(dict.fromkeys(component, ZERO))
                continue
            arrivals = {
                (stage_of.get(edge.source, -1), edge.reads, edge.cost)
                for state in component
                for edge in arriving[state]
            }
            if any(len(reads) > 1 for _, reads, _ in arrivals):
                arrivals.add((-1, (automaton.join_label,), 0))
            if component == [0] and self._specks_are_no_help(arrivals):
                stage_of[0] = START_ROW
                continue
            if 0 in component:
                arrivals.add((START_ROW, (), 0))
            key = frozenset(arrivals)
            if key not in self._built:
                self._built[key] = FIXED_STAGES + len(self.stages)
                self.stages.append(self._stage(key))
            stage_of.update(dict.fromkeys(component, self._built[key]))
        return stage_of[automaton.accept]

    def _specks_are_no_help(self, arrivals: set[_Arrival]) -> bool:
        """At the start: whether reading letters as specks costs more than starting inside the word does."""
        return all(
            cost + floor >= price
            for _, reads, cost in arrivals
            for floor, price in zip(self._floors[reads[-1]], self._prices, strict=True)
        )

    def _stage(self, arrivals: frozenset[_Arrival]) -> Stage:
        """Its tables depend on the last few symbols only, so a long list has most of them already."""
        sources = sorted({source for source, _, _ in arrivals} - {-1})
        renumbered = {source: index for index, source in enumerate(sources)} | {-1: -1}
        shape = frozenset([(renumbered[source], reads, cost) for source, reads, cost in arrivals])
        if shape not in self._shapes:
            self._shapes[shape] = self._new_stage(shape)
        loop, terms = self._shapes[shape]
        if not terms:
            return Stage(loop, (Term(ZERO, self._table([NEVER] * CLASSES), SATURATED),))
        return Stage(loop, tuple([Term(sources[source], table, skip) for source, table, skip in terms]))

    def _new_stage(self, arrivals: frozenset[_Arrival]) -> Stage:
        tables: dict[int, list[int]] = defaultdict(lambda: [NEVER] * CLASSES)
        skips: dict[int, int] = {}
        loop = tables[-1]
        for source, reads, cost in sorted(arrivals, key=lambda arrival: (len(arrival[1]), arrival)):
            table = tables[source]
            if not reads:
                skips[source] = min(cost, skips.get(source, NEVER))
            elif len(reads) == 1:
                table[:] = [
                    min(old, cost + new) for old, new in zip(table, self._floors[reads[0]], strict=True)
                ]
            else:
                self._spread(cost, reads, [table] + [loop] * (len(reads) - 1))
        loop[FILLER] = 0
        terms = [
            Term(source, self._table(table), min(skips.get(source, NEVER) // self.unit, SATURATED))
            for source, table in sorted(tables.items())
            if source >= 0
        ]
        # The kernel is quickest where the term that has a skip comes first.
        return Stage(self._table(loop), tuple(sorted(terms, key=lambda term: term.skip)))

    def _spread(self, cost: int, reads: tuple[int, ...], tables: list[list[int]]) -> None:
        """Lower the entries that read a rule's glyphs, as little as makes their sum no more than its cost."""
        entries = []
        for table, label in zip(tables, reads, strict=True):
            cells = self._cells[label]
            entries.append((max((table[cell] for cell in cells), default=0), cells, table))
        entries.sort(key=lambda entry: entry[0])
        for index, (present, cells, table) in enumerate(entries):
            share = min(present, cost // (len(entries) - index))
            cost -= share
            for cell in cells:
                table[cell] = min(table[cell], share)

    def _rounded(self, costs: list[int]) -> bytes:
        unit = self.unit
        return bytes([cost // unit if cost < SATURATED * unit else SATURATED for cost in costs])

    def _table(self, costs: list[int]) -> int:
        table = self._rounded(costs)
        if table not in self._table_numbers:
            self._table_numbers[table] = len(self.tables)
            self.tables.append(table)
        return self._table_numbers[table]


def _price(automata: Sequence[Automaton]) -> int:
    """The charge for an edge inside a word: what suits most patterns. `_limit` allows for the others."""
    bounds = [automaton.bounds for automaton in automata if not automaton.bounds.whole_words]
    prices = sorted(min(INSIDE_WORD, reach // 2) if reach <= limit else 0 for limit, reach, _ in bounds)
    return prices[len(prices) // 2] if prices else NEVER


def _limit(bounds: Bounds, price: int) -> int:
    """The most that a match can cost here. An exact one must pass with both its edges charged."""
    if bounds.whole_words:
        return bounds.limit
    return max(min(bounds.limit + 2 * price, bounds.reach), 2 * price)


def _symbols_to_exceed(limit: int) -> int:
    """So many symbols of a pattern hardly ever match unrelated text within the limit, in newspapers."""
    return 7 + (5 * limit // 2 + max(limit - 3 * UNIT, 0)) // UNIT


def _far_states(automaton: Automaton, arriving: list[list[Edge]]) -> set[int]:
    """The states that a long pattern can do without: its tail alone already filters out nearly everything."""
    enough = _symbols_to_exceed(automaton.bounds.limit)
    if automaton.accept <= enough:
        return set()
    distance = {automaton.accept: 0}
    waiting = [automaton.accept]
    for state in waiting:
        for edge in arriving[state]:
            # Only symbols of the pattern's own limit the search; a wildcard does not.
            further = distance[state] + (len(edge.printed) if isinstance(edge.printed, str) else 0)
            if further < distance.get(edge.source, NEVER):
                distance[edge.source] = further
                waiting.append(edge.source)
    return {state for state, symbols in distance.items() if symbols >= enough}
