"""Turns a parsed expression into spellings, after Thompson. Every state costs scan time, so few are made."""

from collections import Counter
from itertools import count, pairwise

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.paths import arcs_by_source, distances, is_wildcard, turned
from inkgrep.match.automaton.spellings import WORD_EDGE, Arc, Spellings
from inkgrep.match.patterns.regex.classes import word_symbols
from inkgrep.match.patterns.regex.tree import (
    WORD_END,
    WORD_START,
    Anchor,
    Choice,
    Node,
    Repeat,
    Series,
    Symbol,
)

_START, _ACCEPT = 0, 1


def build(tree: Node) -> Spellings:
    graph = _Graph()
    graph.add(tree, _START, _ACCEPT)
    arcs = graph.demand_word_after(graph.arcs, WORD_START)
    return tidied(turned(graph.demand_word_after(turned(arcs), WORD_END)), _ACCEPT)


def tidied(arcs: list[Arc], accept: int) -> Spellings:
    """The paths from state 0 to `accept`, without the states that they do not need, and numbered afresh."""
    useful = distances(_START, arcs).keys() & distances(accept, turned(arcs)).keys()
    if not useful:
        raise InkgrepError("the regular expression can never match")
    arcs = [arc for arc in arcs if arc.source in useful and arc.target in useful]
    arcs = turned(_without_idle_states(turned(_without_idle_states(arcs, _START)), accept))

    inner = dict.fromkeys(arc.target for arc in arcs if arc.target != accept)
    number = {state: index for index, state in enumerate([_START, *inner, accept])}
    return Spellings(len(number), tuple(Arc(number[a.source], number[a.target], *a[2:]) for a in arcs))


class _Graph:
    def __init__(self) -> None:
        self.arcs: list[Arc] = []
        self._new_state = count(_ACCEPT + 1).__next__

    def add(self, node: Node, source: int, target: int) -> None:
        """Add the node's paths. None enters `source` or leaves `target`, so branches can share both."""
        if isinstance(node, Symbol):
            self.arcs.append(Arc(source, target, node.symbol, node.shown))
        elif isinstance(node, Anchor):
            self.arcs.append(Arc(source, target, None, guard=node.guard))
        elif isinstance(node, Choice):
            for branch in node.branches:
                self.add(branch, source, target)
        elif isinstance(node, Series):
            self._add_series(node.parts, source, target)
        else:
            self._add_repeat(node, source, target)

    def _add_series(self, parts: tuple[Node, ...], source: int, target: int) -> list[int]:
        """Returns the state before each part."""
        if not parts:
            self.arcs.append(Arc(source, target, None))
            return []
        states = [source, *(self._new_state() for _ in parts[1:]), target]
        for part, (before, after) in zip(parts, pairwise(states), strict=True):
            self.add(part, before, after)
        return states[:-1]

    def _add_repeat(self, repeat: Repeat, source: int, target: int) -> None:
        body, least, most = repeat
        if most is None:
            entry, loop = self._new_state(), self._new_state()
            self._add_series((body,) * least, source, entry)
            self.arcs.append(Arc(entry, loop, None))
            self.add(body, loop, loop)
            self.arcs.append(Arc(loop, target, None))
            return
        optional = [*self._add_series((body,) * most, source, target)[least:], target]
        # An empty arc beside a symbol's own is free in the prefilter. But a rule of several symbols can reach
        # across any number of them, so only a wildcard, which is in no such rule, may have a row of them.
        in_a_row = isinstance(body, Symbol) and is_wildcard(body.symbol)
        self.arcs += [Arc(state, after if in_a_row else target, None) for state, after in pairwise(optional)]

    def demand_word_after(self, arcs: list[Arc], guard: int) -> list[Arc]:
        """Make each such guard a word's edge, and lead it to a copy of its target that only starts words."""
        leaving = arcs_by_source(arcs)
        copies = {_START: _START, _ACCEPT: _ACCEPT}
        waiting = list(arcs)
        result = []
        for index, arc in enumerate(waiting):
            if arc.guard == guard or (index >= len(arcs) and arc.symbol is None):
                if arc.target not in copies:
                    copy = copies[arc.target] = self._new_state()
                    for onward in leaving[arc.target]:
                        symbol = onward.symbol and word_symbols(onward.symbol)
                        if symbol or not onward.symbol:
                            waiting.append(onward._replace(source=copy, symbol=symbol))
                arc = arc._replace(
                    target=copies[arc.target], guard=WORD_EDGE if arc.guard == guard else arc.guard
                )
            result.append(arc)
        return result


def _without_idle_states(arcs: list[Arc], start: int) -> list[Arc]:
    """Merge each state whose only way on is an empty arc into the state that it leads to."""
    ways_on = Counter(arc.source for arc in arcs)
    idle = {
        arc.source: arc.target
        for arc in arcs
        if arc.symbol is None and not arc.guard and ways_on[arc.source] == 1 and arc.source != start
    }
    for state in idle:
        passed = [state]
        while passed[-1] in idle:
            passed.append(idle[passed[-1]])
        idle.update(dict.fromkeys(passed[:-1], passed[-1]))
    kept = (arc._replace(target=idle.get(arc.target, arc.target)) for arc in arcs if arc.source not in idle)
    return [arc for arc in dict.fromkeys(kept) if arc.symbol is not None or arc.source != arc.target]
