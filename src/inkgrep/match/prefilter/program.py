"""Compiles automata into the programs of the prefilter, which may admit too much but never loses a match.

A program is a list of stages, each after those that it draws on. Every simplification here lowers a cost:
glyphs fall into classes, costs round down to 8 bits, a cycle becomes one state, and guards are ignored.

The first pass reads the whole text with a rough stage for each state, and patterns that begin alike share
their stages. Of a long pattern it runs only the end. A second pass takes each end that the first admitted,
and reads the few bytes before it for that pattern alone: with fine stages where there are many patterns, and
with those that the first pass left out of a phrase.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from inkgrep.match.automaton.compiler import INSIDE_WORD, Automaton, Bounds, Edge, Inflow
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
_UNREACHABLE = (Term(0, bytes([SATURATED] * CLASSES)),)
# In bytes: what the second pass reads besides the pattern's own length, and the longest phrase that it takes.
_SPARE, _LONGEST_PHRASE = 3, 120


class Check(NamedTuple):
    """A pattern ends at a stage, within this limit. The second pass reads `window` bytes before an end."""

    pattern: int
    limit: int
    window: int


class _Shape(NamedTuple):
    """The edges into some states. They come from so many states back, and name those by their places here."""

    backs: list[int]
    arrivals: frozenset[Arrival]


# The states that share a stage, its arrivals, and the states that they come from.
_Node = tuple[list[int], frozenset[Arrival], list[int]]
_Make = Callable[[frozenset[Arrival], int], list[Stage]]


class Prefilter:
    """`stages` has the first pass, and then each pattern's second, which starts at its `second_passes`.

    A stage's terms name their sources by their places in its list of `sources`. `checks` gives the patterns
    that end at each stage. `prices` are those of an edge between two glyphs of a class. `unit` is the cost
    that 1 stands for in a table. Each lane reads `run_up` bytes before its own stripe.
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
        self._shape_of = cache(_shape)

        self.stages: list[Stage] = []
        self.sources: list[list[int]] = []
        self.checks: dict[int, list[Check]] = defaultdict(list)
        nodes = [self._nodes(automaton) for automaton in automata]
        far = [*map(_far_states, automata)]
        shared: dict[object, int] = {}
        # In this order, patterns that share stages run together, and few rows are alive at once.
        for pattern in sorted(range(len(automata)), key=lambda i: [e.reads for e in automata[i].edges[:16]]):
            make = self._fine if automata[pattern].bounds.limit > FINE_PAST else self._rough
            last = self._add(nodes[pattern], far[pattern], make, shared)
            self.checks[last].append(Check(pattern, limits[pattern] // self.unit, 0))
        self.second_passes = [len(self.stages)]
        is_list = len(automata) >= SECOND_PASS_FROM
        for pattern, automaton in enumerate(automata):
            window = _size(automaton) + _SPARE
            is_phrase = far[pattern] and window <= _LONGEST_PHRASE
            if is_list or is_phrase:
                left_out = set() if is_phrase else far[pattern]
                last = self._add(nodes[pattern], left_out, self._fine if is_list else self._rough, {})
                window = window if is_phrase else min(window, self.run_up - 1)
                self.checks[last].append(Check(pattern, limits[pattern] // self.unit, window))
            self.second_passes.append(len(self.stages))

    def _nodes(self, automaton: Automaton) -> list[_Node]:
        """Each after those that it draws on. The last is the accepting state's."""
        inflows = automaton.inflows
        shapes = [*map(self._shape_of, inflows)]
        needs = [[state - back for back in shape.backs] for state, shape in enumerate(shapes)]
        nodes = []
        for states in components_in_order(needs):
            first = states[0]
            arrivals, sources = shapes[first].arrivals, needs[first]
            if len(states) > 1:
                backs, arrivals = _shape(_merged(states, inflows))
                sources = [first - back for back in backs]
            nodes.append((states, arrivals, sources))
        return nodes

    def _add(self, nodes: list[_Node], far: set[int], make: _Make, shared: dict[object, int]) -> int:
        """Adds the stages that are not among the `shared` ones, and returns the last."""
        stage_of = dict.fromkeys(far, ZERO)
        for states, arrivals, origins in nodes:
            if far and not far.isdisjoint(states):
                number = ZERO
            elif states == [0] and self._specks_are_no_help(arrivals):
                number = START_ROW
            else:
                sources = [stage_of[origin] for origin in origins]
                if 0 in states:
                    arrivals |= {(len(sources), (), 0)}
                    sources.append(START_ROW)
                number = shared.get(key := (arrivals, *sources), 0)
                if not number:
                    number = shared[key] = self._append(make(arrivals, len(sources)), sources)
            for state in states:
                stage_of[state] = number
        return number

    def _append(self, stages: list[Stage], sources: list[int]) -> int:
        """A term names its source by its place in `sources`, or then in `stages`. Returns the last stage."""
        if not stages[-1].terms:
            stages, sources = [Stage(stages[-1].loop, _UNREACHABLE)], [ZERO]
        for stage in stages:
            sources.append(FIXED_STAGES + len(self.stages))
            self.stages.append(stage)
            self.sources.append(sources)
        return sources[-1]

    def _weigh_specks(self, arrivals: frozenset[Arrival]) -> bool:
        """At the start: whether reading letters as specks costs more than starting inside the word does."""
        return all(
            cost + floor >= price
            for _, reads, cost in arrivals
            for floor, price in zip(self._floors[reads[-1]], self._prices, strict=True)
        )


def _shape(inflow: Inflow) -> _Shape:
    backs = sorted({back for back, _, _, _ in inflow} - {0})
    places = {back: place for place, back in enumerate(backs)} | {0: ITSELF}
    return _Shape(backs, frozenset([(places[back], reads, cost) for back, reads, cost, _ in inflow]))


def _merged(cycle: list[int], inflows: list[Inflow]) -> Inflow:
    """As if all the states of a cycle were the first."""
    inside = set(cycle)
    return tuple(
        (0 if state - back in inside else cycle[0] - (state - back), reads, cost, guard)
        for state in cycle
        for back, reads, cost, guard in inflows[state]
    )


def _size(automaton: Automaton) -> int:
    """About how many bytes a match has. A graph with many paths gets too many, which only takes longer."""
    printed = "".join(
        [edge.printed for edge in automaton.edges if not edge.reads and type(edge.printed) is str]
    )
    return max(len(printed.encode(errors="replace")), automaton.accept)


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


def _far_states(automaton: Automaton) -> set[int]:
    """The states that a long pattern can do without: its tail alone already filters out nearly everything."""
    enough = _symbols_to_exceed(automaton.bounds.limit)
    if automaton.accept <= enough:
        return set()
    arriving: list[list[Edge]] = [[] for _ in range(automaton.accept + 1)]
    for edge in automaton.edges:
        arriving[edge.target].append(edge)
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
