"""Compiles automata into the programs of the prefilter, which may admit too much but never loses a match.

A program is a list of stages, each after those that it draws on. Every simplification here lowers a cost:
glyphs fall into classes, costs round down to 8 bits, a cycle becomes one state, and guards are ignored.

The first pass reads the whole text with a rough stage for each state, and patterns that begin alike share
their stages. Where there are many patterns, a second pass takes each end that the first admitted, and reads
the few bytes before it with the fine stages of that pattern alone.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from inkgrep.match.automaton.compiler import INSIDE_WORD, Automaton, Bounds, Edge
from inkgrep.match.automaton.labels import NEVER, UNIT
from inkgrep.match.prefilter.classes import CLASSES, CharacterClasses
from inkgrep.match.prefilter.components import components_in_order
from inkgrep.match.prefilter.stages import ITSELF, SATURATED, Arrival, Stage, StageMaker, Term

# Stages that need no work: a match may start here at the price of the place, or at no price at all.
START_ROW, ZERO, FIXED_STAGES = 0, 1, 2
# In bytes.
_SHORTEST_RUN_UP, LONGEST_RUN_UP = 16, 256
# With fewer patterns, the verifier's memo holds nearly all that the first pass admits.
SECOND_PASS_FROM = 8
# Past this limit 8 bits are so coarse that rough stages can let any text through, so the first pass is fine.
FINE_PAST = 40 * UNIT
_UNREACHABLE = (Term(ZERO, bytes([SATURATED] * CLASSES)),)


class Prefilter:
    """`stages` has the first pass, and then each pattern's second, which starts at its `second_passes`.

    `checks` gives the patterns that end at each stage, with their limits. `prices` are those of an edge
    between two glyphs of a class. `unit` is the cost that 1 stands for in a table. Each lane reads `run_up`
    bytes before its own stripe.
    """

    def __init__(self, automata: Sequence[Automaton], classes: CharacterClasses) -> None:
        price = _price(automata)
        limits = [_limit(automaton.bounds, price) for automaton in automata]
        self.unit = max(limits) // SATURATED + 1
        # A start from zeros lets a match pick the cheapest part of a long pattern, so it is slow to wear off.
        symbols = _symbols_to_exceed(max(limits))
        self.run_up = min(max(2 * symbols - _SHORTEST_RUN_UP, _SHORTEST_RUN_UP), LONGEST_RUN_UP)
        self._floors = classes.floors()
        self._prices = [price if classes.holds_only_letters(cls) else 0 for cls in range(CLASSES)]
        maker = StageMaker(self._floors, self.unit, automata[0].join_label)
        self.prices = maker.rounded(self._prices)
        # A stage's tables depend on the last few symbols only, so a long list has most of them already.
        self._rough, self._fine = cache(lambda shape, _: [maker.rough(shape)]), cache(maker.fine)
        self._specks_are_no_help = cache(self._weigh_specks)
        self._numbers: dict[frozenset[Arrival], int] = {}
        # For each stage of the first pass: those that it draws on, and its arrivals by their places there.
        self._origins: dict[int, tuple[list[int], frozenset[Arrival]]] = {}

        self.stages: list[Stage] = []
        self.checks: dict[int, list[tuple[int, int]]] = defaultdict(list)
        paths = {}
        # In this order, patterns that share stages run together, and few rows are alive at once.
        for pattern in sorted(range(len(automata)), key=lambda i: [e.reads for e in automata[i].edges[:16]]):
            paths[pattern] = self._add_first(automata[pattern])
            self.checks[paths[pattern][-1]].append((pattern, limits[pattern] // self.unit))
        self.second_passes = [len(self.stages)]
        for pattern, limit in enumerate(limits):
            if len(automata) >= SECOND_PASS_FROM:
                self.checks[self._add_second(paths[pattern])].append((pattern, limit // self.unit))
            self.second_passes.append(len(self.stages))

    def _add_first(self, automaton: Automaton) -> list[int]:
        """Returns the automaton's stages in order. The last is that of its accepting state."""
        arriving: list[list[Edge]] = [[] for _ in range(automaton.accept + 1)]
        for edge in automaton.edges:
            arriving[edge.target].append(edge)
        stage_of = dict.fromkeys(_far_states(automaton, arriving), ZERO)
        make = self._fine if automaton.bounds.limit > FINE_PAST else self._rough
        path = []
        for component in components_in_order([[edge.source for edge in edges] for edges in arriving]):
            if any(state in stage_of for state in component):
                stage_of.update(dict.fromkeys(component, ZERO))
                continue
            edges = [edge for state in component for edge in arriving[state]]
            arrivals = frozenset([(stage_of.get(e.source, ITSELF), e.reads, e.cost) for e in edges])
            if component == [0] and self._specks_are_no_help(arrivals):
                stage_of[0] = START_ROW
                continue
            if 0 in component:
                arrivals |= {(START_ROW, (), 0)}
            if arrivals not in self._numbers:
                sources = sorted({source for source, _, _ in arrivals} - {ITSELF})
                places = {source: place for place, source in enumerate(sources)} | {ITSELF: ITSELF}
                shape = frozenset([(places[source], reads, cost) for source, reads, cost in arrivals])
                number = self._numbers[arrivals] = self._append(make(shape, len(sources)), sources)
                self._origins[number] = sources, shape
            path.append(self._numbers[arrivals])
            stage_of.update(dict.fromkeys(component, path[-1]))
        return path

    def _add_second(self, path: list[int]) -> int:
        fine_of = {START_ROW: START_ROW, ZERO: ZERO}
        for number in path:
            earlier, shape = self._origins[number]
            sources = [fine_of[source] for source in earlier]
            fine_of[number] = self._append(self._fine(shape, len(sources)), sources)
        return fine_of[path[-1]]

    def _append(self, stages: list[Stage], sources: list[int]) -> int:
        """A term names its source by its place in `sources`, or then in `stages`. Returns the last stage."""
        first = FIXED_STAGES + len(self.stages)
        numbers = [*sources, *range(first, first + len(stages))]
        for loop, terms in stages:
            placed = tuple([Term(numbers[place], table, skip) for place, table, skip in terms])
            self.stages.append(Stage(loop, placed or _UNREACHABLE))
        return numbers[-1]

    def _weigh_specks(self, arrivals: frozenset[Arrival]) -> bool:
        """At the start: whether reading letters as specks costs more than starting inside the word does."""
        return all(
            cost + floor >= price
            for _, reads, cost in arrivals
            for floor, price in zip(self._floors[reads[-1]], self._prices, strict=True)
        )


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
