"""Spellings and confusions become a weighted automaton over what the OCR may have read.

A substitution is an edge with a cost for each glyph, a deletion an edge that reads nothing, an insertion or a
line end a loop. A split is a second path between two states, and a combination an edge that skips a state.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from operator import itemgetter
from typing import NamedTuple

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.labels import RESPELLING, Kind, Labels, thousandths
from inkgrep.match.automaton.spellings import WORD_EDGE, Arc, Respelling, Spellings, SymbolSet
from inkgrep.symbols import HYPHENS, INVISIBLE, is_unspaced

# What starting or ending inside a word adds to a cost, in the choice among overlapping matches.
INSIDE_WORD = 500
# In bytes. It lets a block of text be searched without the rest of its file.
LONGEST_MATCH = 4096
MOST_EDGES = 200_000
_LOOSE_SYMBOLS = " " + HYPHENS + INVISIBLE


class Edge(NamedTuple):
    """Reads one glyph for each label in `reads`, at `cost` plus the labels' own costs."""

    source: int
    target: int
    reads: tuple[int, ...]
    cost: int = 0
    guard: int = 0
    printed: str | SymbolSet = ""
    shown: str = ""


class Bounds(NamedTuple):
    """A match costs at most `limit`. Unless it is exact, it costs at most `reach` with INSIDE_WORD added."""

    limit: int
    reach: int
    whole_words: bool = False


class Hop(NamedTuple):
    """An edge of one glyph or none, seen from its target. `label` is -1 where it reads nothing."""

    source: int
    label: int
    cost: int
    guard: int
    edge: Edge


# The edges into a state, each as how many states back its source is, its labels, its cost and its guard.
# They depend on the last few symbols only, so a long list of patterns has few distinct ones.
Inflow = tuple[tuple[int, tuple[int, ...], int, int], ...]


@dataclass(frozen=True)
class Automaton:
    """Paths lead from state 0 to `accept`. `loose_start` and `loose_end` allow a blank or hyphen there."""

    accept: int
    edges: list[Edge]
    bounds: Bounds
    loose_start: bool
    loose_end: bool
    join_label: int

    @cached_property
    def needs_surroundings(self) -> bool:
        """Whether the alignment of a match can depend on the text around it."""
        return self.loose_start or self.loose_end or any(edge.guard for edge in self.edges)

    @cached_property
    def inflows(self) -> list[Inflow]:
        """That of each state."""
        inflows: list[list[tuple[int, tuple[int, ...], int, int]]] = [[] for _ in range(self.accept + 1)]
        for source, target, reads, cost, guard, _, _ in self.edges:
            inflows[target].append((target - source, reads, cost, guard))
        return [*map(tuple, inflows)]

    @cached_property
    def hops(self) -> list[list[Hop]]:
        """The hops into each state, cheapest first. An edge of several glyphs gets states past `accept`."""
        hops: list[list[Hop]] = [[] for _ in range(self.accept + 1)]
        for edge in self.edges:
            target, cost = edge.target, edge.cost
            # The cost falls on the last glyph, which a backward search meets first.
            for label in edge.reads[:0:-1]:
                hops[target].append(Hop(len(hops), label, cost, 0, edge))
                target, cost = len(hops), 0
                hops.append([Hop(target, self.join_label, 0, 0, edge)])
            hops[target].append(Hop(edge.source, edge.reads[0] if edge.reads else -1, cost, edge.guard, edge))
        for arriving in hops:
            arriving.sort(key=itemgetter(2))
        return hops


class Compiler:
    """Compiles any number of patterns under one list, with shared labels."""

    def __init__(self, labels: Labels) -> None:
        self.labels = labels
        rules = labels.confusions.rules
        self._long_rules = {
            printed: [(read, cost) for read, cost in readings.items() if len(printed) > 1 or len(read) > 1]
            for printed, readings in rules.items()
        }
        # For each beginning of a rule's printed side, the symbols that may come next.
        self._followers: defaultdict[str, set[str]] = defaultdict(set)
        for printed in rules:
            for end, symbol in enumerate(printed):
                self._followers[printed[:end]].add(symbol)
        self._readings: dict[str, list[tuple[tuple[int, ...], int]]] = {}
        self._reading = cache(lambda *label: (labels.number(*label),))
        self._dropping = cache(labels.dropping)

    def compile(self, spellings: Spellings, bounds: Bounds) -> Automaton:
        accept = spellings.states - 1
        leaving: list[list[Arc]] = [[] for _ in range(spellings.states)]
        entering: list[list[Arc]] = [[] for _ in range(spellings.states)]
        for arc in spellings.arcs:
            leaving[arc.source].append(arc)
            entering[arc.target].append(arc)
        unspaced = [arc for arc in spellings.arcs if self.labels.lenient and _prints_unspaced(arc)]
        after_unspaced, before_unspaced = {arc.target for arc in unspaced}, {arc.source for arc in unspaced}
        edges: list[Edge] = []
        for arc in spellings.arcs:
            is_between = arc.source in after_unspaced and arc.target in before_unspaced
            edges += self._single_edits(arc, is_needless=is_between and arc.symbol == " ")
        for state in range(spellings.states):
            loop = Kind.SPECK_OR_JOIN if 0 < state < accept else Kind.SPECK
            if state in after_unspaced and state in before_unspaced:
                loop = Kind.UNSPACED
            edges.append(Edge(state, state, self._reading(loop), 0, 0, "", ""))
            for target, printed, shown, cost in self._stretches(state, leaving):
                for reads, price in self._rule_readings(printed):
                    edges.append(Edge(state, target, reads, price + cost, 0, printed, shown))
                if len(edges) > MOST_EDGES:
                    raise InkgrepError(
                        f"the pattern and its confusions need more than the limit of {MOST_EDGES:,} edges"
                    )
        loose_start, loose_end = _has_loose_edge(0, leaving), _has_loose_edge(accept, entering)
        if spellings.respellings:
            edges, accept = self._with_respellings(edges, accept, spellings.respellings)
        edges = [edge for edge in edges if edge.cost <= bounds.limit]
        return Automaton(accept, edges, bounds, loose_start, loose_end, self.labels.number(Kind.JOIN))

    def _with_respellings(
        self, edges: list[Edge], accept: int, respellings: Iterable[Respelling]
    ) -> tuple[list[Edge], int]:
        """A guard needs a state of its own. The accepting state then moves, so as to stay the last."""
        last = accept
        for source, target, printed, shown, read, cost, is_word, _ in respellings:
            if is_word and read[0].isalnum():
                edges.append(Edge(source, source := (last := last + 1), (), 0, WORD_EDGE))
            if is_word and read[-1].isalnum():
                edges.append(Edge(last := last + 1, target, (), 0, WORD_EDGE))
                target = last
            reads = tuple(self.labels.number(Kind.EXACTLY, symbol) for symbol in read)
            edges.append(Edge(source, target, reads, thousandths(cost), 0, printed, shown))
        if last > accept:
            swap = {accept: last, last: accept}
            edges = [Edge(swap.get(e.source, e.source), swap.get(e.target, e.target), *e[2:]) for e in edges]
        return edges, last

    def _single_edits(self, arc: Arc, is_needless: bool) -> list[Edge]:
        source, target, symbol, shown, cost, guard = arc
        if symbol is None:
            return [Edge(source, target, (), thousandths(cost), guard)]
        dropped = RESPELLING if is_needless else self._dropping(symbol)
        return [
            Edge(source, target, self._reading(Kind.READ_AS, symbol), thousandths(cost), 0, symbol, shown),
            Edge(source, target, (), thousandths(cost + dropped), 0, symbol, shown),
        ]

    def _stretches(self, start: int, leaving: list[list[Arc]]) -> Iterator[tuple[int, str, str, int]]:
        """The paths from a state that print the start of some rule: target, symbols, as shown, and cost."""
        cheapest = {(start, ""): 0}
        waiting = [(start, "", "", 0, True)]
        while waiting:
            state, printed, shown, cost, just_printed = waiting.pop()
            if just_printed:
                yield state, printed, shown, cost
            for arc in leaving[state] if self._followers[printed] else ():
                total = cost + thousandths(arc.cost)
                for symbol, as_shown in _choices(arc, self._followers[printed], inside_rule=bool(printed)):
                    place = (arc.target, printed + symbol)
                    if total < cheapest.get(place, total + 1):
                        cheapest[place] = total
                        waiting.append((*place, shown + as_shown, total, bool(symbol)))

    def _rule_readings(self, printed: str) -> list[tuple[tuple[int, ...], int]]:
        if printed not in self._readings:
            self._readings[printed] = [
                (tuple(self.labels.number(Kind.EXACTLY, symbol) for symbol in read), thousandths(cost))
                for read, cost in self._long_rules.get(printed, ())
            ]
        return self._readings[printed]


def _prints_unspaced(arc: Arc) -> bool:
    return isinstance(arc.symbol, str) and is_unspaced(arc.symbol)


def _choices(arc: Arc, wanted: set[str], inside_rule: bool) -> list[tuple[str, str]]:
    if isinstance(arc.symbol, SymbolSet):
        return [
            (member, arc.shown or member) for member in sorted(wanted.intersection(arc.symbol.members or ()))
        ]
    if arc.symbol is not None:
        return [(arc.symbol, arc.shown)] if arc.symbol in wanted else []
    return [("", "")] if inside_rule and not arc.guard else []


def _has_loose_edge(start: int, arcs: list[list[Arc]]) -> bool:
    """`arcs` are those that leave each state, or else those that enter it."""
    seen, waiting = {start}, [start]
    while waiting:
        for arc in arcs[waiting.pop()]:
            if isinstance(arc.symbol, SymbolSet):
                if any(map(arc.symbol.contains, _LOOSE_SYMBOLS)):
                    return True
            elif arc.symbol is not None:
                if arc.symbol in _LOOSE_SYMBOLS:
                    return True
            else:
                waiting += {arc.source, arc.target} - seen
                seen.update(waiting)
    return False
