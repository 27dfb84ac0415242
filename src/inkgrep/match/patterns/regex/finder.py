"""A finder for expressions that end in a long run of wildcards, such as `Billington.*`.

The scan tries each place where a match could end, and works backwards. Such a pattern could end nearly
anywhere. So its *head*, the part before those wildcards, is sought first, and the whole only around the head.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import INSIDE_WORD, Bounds, Compiler
from inkgrep.match.automaton.labels import UNIT, Labels
from inkgrep.match.automaton.paths import is_wildcard, reachable, symbols_to_come, turned
from inkgrep.match.automaton.spellings import Arc, Spellings, SymbolSet
from inkgrep.match.backends.reference import GlyphText, run_backwards
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, in_order
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.regex.building import tidied
from inkgrep.match.patterns.regex.reach import Reach, lines_around, reach_of

# The prefilter copes with fewer wildcards than this in a row.
_LONG_RUN = 6

_ANYTHING = SymbolSet("anything", bool)


class _Head(NamedTuple):
    spellings: Spellings
    bounds: Bounds
    reach: Reach


class RegexFinder:
    """Takes what `Finder` takes, and gives the same candidates."""

    def __init__(
        self, patterns: Sequence[tuple[Spellings, Bounds]], confusions: Confusions, options: MatchOptions
    ) -> None:
        heads = [_head(*pattern, Labels(confusions, options)) for pattern in patterns]
        first_pass = [head[:2] if head else pattern for head, pattern in zip(heads, patterns, strict=True)]
        self._first_pass = Finder(first_pass, confusions, options)
        self._wholes = {
            number: (Finder([patterns[number]], confusions, options), head.reach)
            for number, head in enumerate(heads)
            if head
        }

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        if not self._wholes:
            return self._first_pass.scan(data, rejects)
        candidates: list[Candidate] = []
        heads: defaultdict[int, list[Candidate]] = defaultdict(list)
        for found in self._first_pass.scan(data):
            (heads[found.expansion] if found.expansion in self._wholes else candidates).append(found)
        for number, own_heads in heads.items():
            whole, reach = self._wholes[number]
            for first, last in lines_around(data, own_heads, reach):
                matches = whole.scan(data[first:last])
                candidates += [Candidate(first + m.start, first + m.end, number, m.cost) for m in matches]
        return Candidates.of(in_order(rejects.sift(data, candidates) if rejects else candidates))

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        if candidate.expansion in self._wholes:
            return self._wholes[candidate.expansion][0].align(data, candidate._replace(expansion=0))
        return self._first_pass.align(data, candidate)

    def undecided_from(self, data: bytes) -> int:
        finders = [self._first_pass, *(whole for whole, _ in self._wholes.values())]
        return min(finder.undecided_from(data) for finder in finders)


def _head(spellings: Spellings, bounds: Bounds, labels: Labels) -> _Head | None:
    """Every path, cut at the first wildcard that too little follows. No rule reaches across a wildcard."""
    accept = spellings.states - 1
    to_come = symbols_to_come(spellings)
    too_little = 2 + 2 * bounds.limit // UNIT
    cuts = {arc for arc in spellings.arcs if is_wildcard(arc.symbol) and to_come[arc.target] <= too_little}
    # Wildcards that come before most of the symbols belong to the head.
    cuts = {arc for arc in cuts if 2 * to_come[arc.target] < to_come[0]}
    if len(cuts) < _LONG_RUN and all(arc.source < arc.target for arc in cuts):
        return None
    arcs = [Arc(a.source, accept, None) if a in cuts else a._replace(guard=0) for a in spellings.arcs]
    head = _with_room_to_end(tidied(_without_idle_tail(arcs, accept), accept))
    if any(arc.guard for arc in spellings.arcs):
        head = _with_room_to_start(head)
    # Where the head ends, the whole match need not.
    head_bounds = Bounds(bounds.limit, bounds.reach + INSIDE_WORD)
    automaton = Compiler(labels).compile(head, head_bounds)
    _, frontier = next(run_backwards(automaton, GlyphText("", labels, False), 0, bounds.limit))
    if 0 in frontier:  # the whole head may be dropped, and would then leave no trace
        return None
    return _Head(head, head_bounds, reach_of(head, spellings, cuts, bounds.limit, labels))


def _with_room_to_end(head: Spellings) -> Spellings:
    """No match ends on a line end, but a head may. So it can take the next symbol too."""
    last = head.states - 1
    return Spellings(last + 2, (*head.arcs, Arc(last, last + 1, None), Arc(last, last + 1, _ANYTHING)))


def _with_room_to_start(head: Spellings) -> Spellings:
    """After an anchor, a match may pass over a hyphen before its first symbol, which may be the line end."""
    moved = (arc._replace(source=arc.source + 1, target=arc.target + 1) for arc in head.arcs)
    return Spellings(head.states + 1, (Arc(0, 1, None), *moved))


def _without_idle_tail(arcs: list[Arc], accept: int) -> list[Arc]:
    """Of a run of optional wildcards only empty arcs are left. One of them will do."""
    printing = [arc.source for arc in arcs if arc.symbol is not None]
    busy = reachable([accept, *printing], turned(arc for arc in arcs if arc.target != accept))
    return [arc if arc.target in busy else arc._replace(target=accept) for arc in arcs]
