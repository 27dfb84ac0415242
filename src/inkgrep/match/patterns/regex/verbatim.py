"""Matches an expression as grep does: character by character, on one line, with nothing folded but case."""

from collections.abc import Mapping
from functools import lru_cache

from inkgrep.match.automaton.paths import arcs_by_source
from inkgrep.match.automaton.spellings import Arc, SymbolSet
from inkgrep.match.patterns.regex.building import build
from inkgrep.match.patterns.regex.parser import parse
from inkgrep.symbols import fold_cluster


def matches_verbatim(pattern: str, read: str, ignore_case: bool) -> bool:
    """Whether the expression matches all of the text. Its anchors are taken as met."""
    if "\n" in read:
        return False
    leaving, accept = _graph(pattern, ignore_case)
    seen, waiting = {(0, 0)}, [(0, 0)]
    while waiting:
        state, at = waiting.pop()
        for arc in leaving[state]:
            length = _length_read(arc, read, at, ignore_case)
            if length is not None and (place := (arc.target, at + length)) not in seen:
                seen.add(place)
                waiting.append(place)
    return (accept, len(read)) in seen


@lru_cache(maxsize=1 << 10)
def _graph(pattern: str, ignore_case: bool) -> tuple[Mapping[int, list[Arc]], int]:
    spellings = build(parse(pattern, ignore_case))
    return arcs_by_source(spellings.arcs), spellings.states - 1


def _length_read(arc: Arc, read: str, at: int, ignore_case: bool) -> int | None:
    """How many characters the arc takes here, or None if it cannot be taken."""
    if isinstance(arc.symbol, SymbolSet) and not arc.shown:
        if at == len(read):
            return None
        symbol = fold_cluster(read[at], ignore_case)
        if arc.symbol.members is None:
            return 1 if arc.symbol.contains(symbol[0]) else None
        return (
            1 if symbol in arc.symbol.members and (symbol == " " or _same(read[at], symbol, True)) else None
        )
    # `shown` is the expression's own text, and the later symbols of a ligature have none.
    return len(arc.shown) if _same(read[at : at + len(arc.shown)], arc.shown, ignore_case) else None


def _same(read: str, written: str, ignore_case: bool) -> bool:
    return read == written or (ignore_case and read.lower() == written.lower())
