"""A finder for expressions that end in a long run of wildcards, such as `Billington.*`.

The scan tries each place where a match could end, and works backwards. Such a pattern could end nearly
anywhere. So its *head*, the part before those wildcards, is sought first, and the whole only around the head.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton import INSIDE_WORD, LONGEST_MATCH, Bounds, Compiler
from inkgrep.match.finder import Finder
from inkgrep.match.glyphs import LINE_BREAK
from inkgrep.match.labels import UNIT, Kind, Label, Labels
from inkgrep.match.measure_spellings import distances, is_wildcard, symbols_to_come, turned
from inkgrep.match.options import MatchOptions
from inkgrep.match.plain import GlyphText, Span, run_backwards
from inkgrep.match.regex.building import tidied
from inkgrep.match.spellings import Arc, Spellings, SymbolSet

# The sieve copes with fewer wildcards than this in a row.
_LONG_RUN = 6
# The last byte of a hyphen is one of those left out, so these line ends are never free inside a word.
_BARE_LINE_END = re.compile(rb"[^\s\-\x80\x85\x90\x97\x9f\xa0\xac\xad][ \t]*\n")

_ANYTHING = SymbolSet("anything", bool)


class _Head(NamedTuple):
    """`line_ends` is the most that a match has after its head."""

    spellings: Spellings
    bounds: Bounds
    line_ends: int


class RegexFinder:
    """Takes what `Finder` takes, and gives the same hits.

    They could differ only where one reading of a head starts over two lines before a better one.
    """

    def __init__(
        self, patterns: Sequence[tuple[Spellings, Bounds]], confusions: Confusions, options: MatchOptions
    ) -> None:
        heads = [_head(*pattern, Labels(confusions, options.within_line)) for pattern in patterns]
        first_pass = [head[:2] if head else pattern for head, pattern in zip(heads, patterns, strict=True)]
        self._first_pass = Finder(first_pass, confusions, options)
        self._wholes = {
            number: (Finder([patterns[number]], confusions, options), head.line_ends)
            for number, head in enumerate(heads)
            if head
        }

    def scan(self, data: bytes) -> list[Span]:
        """The hits of every pattern, by start and then by pattern."""
        spans = self._first_pass.scan(data)
        if not self._wholes:
            return spans
        hits: list[Span] = []
        heads: defaultdict[int, list[Span]] = defaultdict(list)
        for span in spans:
            (heads[span[2]] if span[2] in self._wholes else hits).append(span)
        for number, found in heads.items():
            whole, line_ends = self._wholes[number]
            for first, last in _lines_around(data, found, line_ends):
                hits += [(first + s[0], first + s[1], number, s[3]) for s in whole.scan(data[first:last])]
        return sorted(hits, key=lambda hit: (hit[0], hit[2]))

    def align(self, data: bytes, span: Span) -> tuple[Step, ...]:
        start, end, number, cost = span
        if number in self._wholes:
            return self._wholes[number][0].align(data, (start, end, 0, cost))
        return self._first_pass.align(data, span)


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
    # Where the head ends, the whole match need not.
    head_bounds = Bounds(bounds.limit, bounds.reach + INSIDE_WORD)
    automaton = Compiler(labels).compile(head, head_bounds)
    _, frontier = next(run_backwards(automaton, GlyphText("", labels, False), 0, bounds.limit))
    if 0 in frontier:  # the whole head may be dropped, and would then leave no trace
        return None
    return _Head(head, head_bounds, _line_ends_in_tail(spellings, cuts, bounds.limit, labels))


def _with_room_to_end(head: Spellings) -> Spellings:
    """No match ends on a line end, but a head may. So it can take the next symbol too."""
    last = head.states - 1
    return Spellings(last + 2, (*head.arcs, Arc(last, last + 1, None), Arc(last, last + 1, _ANYTHING)))


def _without_idle_tail(arcs: list[Arc], accept: int) -> list[Arc]:
    """Of a run of optional wildcards only empty arcs are left. One of them will do."""
    printing = [Arc(accept, arc.source, None) for arc in arcs if arc.symbol is not None]
    busy = distances(accept, printing + turned(arc for arc in arcs if arc.target != accept))
    return [arc if arc.target in busy else arc._replace(target=accept) for arc in arcs]


def _line_ends_in_tail(spellings: Spellings, cuts: set[Arc], limit: int, labels: Labels) -> int:
    accept = spellings.states - 1
    after = distances(-1, [*spellings.arcs, *(Arc(-1, arc.source, None) for arc in cuts)])
    tail = [arc for arc in spellings.arcs if arc.source in after]
    if any(isinstance(arc.symbol, SymbolSet) and arc.symbol.takes_line_end for arc in tail):
        return LONGEST_MATCH
    to_come = distances(accept, turned(tail), lambda arc: bool(arc.symbol or arc.guard))
    # A match that could have ended at no cost is better than one that pays for a line end.
    if not any(to_come[arc.target] for arc in tail):
        return 1
    kinds = [Label(Kind.SPECK_OR_JOIN), *(Label(Kind.READ_AS, arc.symbol) for arc in tail if arc.symbol)]
    cheapest = min(labels.cost(label, LINE_BREAK) for label in set(kinds))
    return limit // cheapest if cheapest else LONGEST_MATCH


def _lines_around(data: bytes, heads: list[Span], line_ends: int) -> Iterator[tuple[int, int]]:
    """Whole lines, from two before each head up to the last that its match could reach."""
    first = last = 0
    for start, end, _, _ in heads:
        reach = min(end + 2 * LONGEST_MATCH, len(data))
        for count, line_end in enumerate(_BARE_LINE_END.finditer(data, end - 1, reach)):
            if count > line_ends:
                reach = line_end.end()
                break
        start = _two_lines_back(data, start)
        if start > last:
            if last:
                yield first, last
            first = start
        last = reach
    yield first, last


def _two_lines_back(data: bytes, start: int) -> int:
    earliest = max(start - 2 * LONGEST_MATCH, 0)
    for _ in range(3):
        start = data.rfind(b"\n", earliest, start)
        if start < 0:
            return earliest
    return start
