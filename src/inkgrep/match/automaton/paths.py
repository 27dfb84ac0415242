"""How little a pattern can print, and where its arcs lead."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from heapq import heappop, heappush

from inkgrep.match.automaton.spellings import Arc, Spellings, SymbolSet
from inkgrep.symbols import INVISIBLE, is_optional_mark


def fewest_symbols(spellings: Spellings) -> int:
    """The fewest symbols that a spelling names. A wildcard names none, so it earns no room for errors."""
    return symbols_to_come(spellings)[0]


def needed_symbols(chain: Spellings) -> int:
    """The length of a single spelling, without the symbols that text may well lack."""
    printed = [arc.symbol for arc in chain.arcs]
    return sum(not (isinstance(s, str) and (s in INVISIBLE or is_optional_mark(s))) for s in printed)


def shortest_length(spellings: Spellings) -> int:
    """The length of the shortest spelling, wildcards included."""
    return distances(spellings.states - 1, turned(spellings.arcs), lambda arc: arc.symbol is not None)[0]


def symbols_to_come(spellings: Spellings) -> dict[int, int]:
    """For each state, the fewest symbols that are named on the way to the last."""
    return distances(
        spellings.states - 1,
        turned(spellings.arcs),
        lambda arc: bool(arc.symbol) and not is_wildcard(arc.symbol),
    )


def is_wildcard(symbol: str | SymbolSet | None) -> bool:
    return isinstance(symbol, SymbolSet) and symbol.members is None


def turned(arcs: Iterable[Arc]) -> list[Arc]:
    return [Arc(arc.target, arc.source, *arc[2:]) for arc in arcs]


def arcs_by_source(arcs: Iterable[Arc]) -> defaultdict[int, list[Arc]]:
    leaving = defaultdict(list)
    for arc in arcs:
        leaving[arc.source].append(arc)
    return leaving


def reachable(starts: Iterable[int], arcs: Iterable[Arc]) -> set[int]:
    """These states, and all that they lead to."""
    outside = -1
    return distances(outside, [*arcs, *(Arc(outside, start, None) for start in starts)]).keys() - {outside}


def distances(start: int, arcs: Iterable[Arc], counts: Callable[[Arc], bool] = bool) -> dict[int, int]:
    """Each state that can be reached, with the fewest arcs that count on the way there. Dijkstra's search."""
    leaving = arcs_by_source(arcs)
    found: dict[int, int] = {}
    waiting = [(0, start)]
    while waiting:
        length, state = heappop(waiting)
        if state not in found:
            found[state] = length
            for arc in leaving[state]:
                heappush(waiting, (length + counts(arc), arc.target))
    return found
