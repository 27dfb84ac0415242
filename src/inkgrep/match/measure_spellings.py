"""How little a pattern can print, and where its arcs lead."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from heapq import heappop, heappush

from inkgrep.match.spellings import Arc, Spellings


def fewest_symbols(spellings: Spellings) -> int:
    """The fewest symbols that a spelling names. A wildcard names none, so it earns no room for errors."""
    return _lightest(
        spellings, lambda arc: bool(arc.symbol and (isinstance(arc.symbol, str) or arc.symbol.members))
    )


def shortest_length(spellings: Spellings) -> int:
    """The length of the shortest spelling, wildcards included."""
    return _lightest(spellings, lambda arc: arc.symbol is not None)


def arcs_by_source(arcs: Iterable[Arc]) -> defaultdict[int, list[Arc]]:
    leaving = defaultdict(list)
    for arc in arcs:
        leaving[arc.source].append(arc)
    return leaving


def reachable(start: int, arcs: Iterable[Arc]) -> set[int]:
    leaving = arcs_by_source(arcs)
    seen, waiting = {start}, [start]
    while waiting:
        targets = {arc.target for arc in leaving[waiting.pop()]} - seen
        seen |= targets
        waiting += targets
    return seen


def _lightest(spellings: Spellings, counts: Callable[[Arc], bool]) -> int:
    """Dijkstra's search. Each state's arcs are taken once."""
    leaving = arcs_by_source(spellings.arcs)
    waiting = [(0, 0)]
    while True:
        length, state = heappop(waiting)
        if state == spellings.states - 1:
            return length
        for arc in leaving.pop(state, ()):
            heappush(waiting, (length + counts(arc), arc.target))
