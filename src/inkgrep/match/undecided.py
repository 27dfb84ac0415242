"""Where a text that has paused at a line end may hold the beginning of a match.

With room for errors, nearly any letter could begin one. A beginning counts only if it could win: it must
cost no more than dropping that much of the pattern would, and less than a candidate that it overlaps.
"""

from collections.abc import Sequence
from heapq import heappop, heappush

from inkgrep.match.automaton.compiler import INSIDE_WORD, Automaton
from inkgrep.match.automaton.glyphs import LOOSE, NEWLINE, WORD
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.backends.reference import GlyphText, run_backwards
from inkgrep.match.candidate import Candidates


def undecided_bytes(automata: Sequence[Automaton], text: GlyphText, candidates: Candidates) -> int:
    """How much of the end of a text is undecided, given its candidates."""
    data = "".join(text.pieces).encode()
    latest = {candidate.expansion: candidate for candidate in candidates}
    first = len(text.glyphs)
    for expansion, automaton in enumerate(automata):
        last = None
        if candidate := latest.get(expansion):
            start, end = (text.glyph_at(len(data[:at].decode())) for at in (candidate.start, candidate.end))
            last = range(start, end), candidate.cost
        first = min(first, _first_undecided(automaton, text, last))
    while first < len(text.pieces) and not text.pieces[first]:
        first -= 1
    return len("".join(text.pieces[first:]).encode())


def _first_undecided(automaton: Automaton, text: GlyphText, last: tuple[range, int] | None) -> int:
    """The index of a glyph, or their number. `last` has the glyphs and the cost of the last candidate."""
    limit, reach, _ = automaton.bounds
    most = min(reach, limit + INSIDE_WORD)
    dropping = _costs_of_dropping(automaton)
    starts = _beginnings(automaton, text, dropping, most)
    if last is not None and starts:
        glyphs, cost = last
        rank = cost and cost + text.price(glyphs.start) + text.price(glyphs.stop)
        wins_ties = not any(text.flags[at] & NEWLINE for at in glyphs)
        rivals = _beginnings(automaton, text, dropping, min(most, rank - wins_ties))
        starts = [at for at in starts if at >= glyphs.stop]
        starts += [min(at, glyphs.start) for at in rivals if at < glyphs.stop]
    return min(starts, default=len(text.glyphs))


def _beginnings(automaton: Automaton, text: GlyphText, dropping: dict[int, int], most: int) -> list[int]:
    """The glyphs from which the rest of the text leads to some state, at a cost of at most `most`."""
    if most < 0:
        return []
    end, states = len(text.glyphs), range(len(automaton.hops))
    barred_first = NEWLINE if automaton.loose_start else LOOSE
    barred_before = WORD if automaton.bounds.whole_words else 0
    # A state that is cheap to reach by dropping symbols starts out with the rest of `most` already spent.
    handicaps = {state: max(most - dropping.get(state, NEVER), 0) for state in states}
    inexact = run_backwards(automaton, text, end, most, handicaps)
    exact = run_backwards(automaton, text, end, 0, dict.fromkeys(states, 0))
    starts = [at for at, frontier in inexact if 0 in frontier and frontier[0][0] + text.price(at) <= most]
    starts += [at for at, frontier in exact if 0 in frontier]
    return [at for at in starts if not (text.flags[at] & barred_first or text.flags[at - 1] & barred_before)]


def _costs_of_dropping(automaton: Automaton) -> dict[int, int]:
    """What it costs to reach each state without reading anything, by Dijkstra's search."""
    leaving: list[list[tuple[int, int]]] = [[] for _ in range(automaton.accept + 1)]
    for edge in automaton.edges:
        if not edge.reads and not edge.guard:
            leaving[edge.source].append((edge.cost, edge.target))
    costs: dict[int, int] = {}
    waiting = [(0, 0)]
    while waiting:
        spent, state = heappop(waiting)
        if state not in costs:
            costs[state] = spent
            for cost, target in leaving[state]:
                heappush(waiting, (spent + cost, target))
    return costs
