"""The lines that a match could cover, given where its head was found. See finder.py for heads."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from inkgrep.match.automaton.compiler import LONGEST_MATCH
from inkgrep.match.automaton.glyphs import LINE_BREAK
from inkgrep.match.automaton.labels import Kind, Label, Labels, thousandths
from inkgrep.match.automaton.paths import distances, reachable, turned
from inkgrep.match.automaton.spellings import Arc, Spellings, SymbolSet
from inkgrep.match.candidate import Candidate
from inkgrep.symbols import HYPHENS, INVISIBLE, is_unspaced

# A line end is free inside a word after a hyphen, even with blanks between. So it is surely bare only after
# a byte in which no hyphen or blank ends.
_WIDE_BLANKS = "\x1c\x1d\x1e\x1f\x85\xa0\u2028\u2029\u202f\u205f" + "".join(map(chr, range(0x2000, 0x200B)))
_LAST_BYTES = bytes(character.encode()[-1] for character in HYPHENS + INVISIBLE + _WIDE_BLANKS)
_BARE_LINE_END = re.compile(rb"[^\s%s][ \t]*\n" % re.escape(_LAST_BYTES))


class Reach(NamedTuple):
    """The most bare line ends that a match has on either side of a head that was found."""

    before: int
    after: int


def reach_of(head: Spellings, whole: Spellings, cuts: set[Arc], limit: int, labels: Labels) -> Reach:
    # A match's own head may have lost to a better reading that only just overlaps it.
    in_head = _free_line_ends(head.arcs, labels) + _paid_line_ends(head.arcs, limit, labels)
    return Reach(in_head, in_head + _line_ends_in_tail(whole, cuts, limit, labels))


def _line_ends_in_tail(spellings: Spellings, cuts: set[Arc], limit: int, labels: Labels) -> int:
    accept = spellings.states - 1
    after = reachable((arc.source for arc in cuts), spellings.arcs)
    tail = [arc for arc in spellings.arcs if arc.source in after]
    to_come = distances(accept, turned(tail), lambda arc: bool(arc.symbol or arc.guard))
    # A match that could have ended at no cost is better than one that pays for a line end.
    may_pay = any(to_come[arc.target] for arc in tail)
    return _free_line_ends(tail, labels) + (_paid_line_ends(tail, limit, labels) if may_pay else 1)


def _line_end_costs(arcs: Sequence[Arc], labels: Labels) -> dict[str | SymbolSet | None, int]:
    symbols = {arc.symbol for arc in arcs if arc.symbol}
    return {symbol: labels.cost(Label(Kind.READ_AS, symbol), LINE_BREAK) for symbol in symbols}


def _free_line_ends(arcs: Sequence[Arc], labels: Labels) -> int:
    """One for each arc that takes a line end, and any number if such an arc may lie on a loop."""
    costs = _line_end_costs(arcs, labels)
    takers = [arc for arc in arcs if costs.get(arc.symbol) == 0]
    backward = [arc for arc in arcs if arc.target <= arc.source and not _repeats_a_space(arc)]
    after = reachable((arc.target for arc in backward), arcs)
    before = reachable((arc.source for arc in backward), turned(arcs))
    return LONGEST_MATCH if any(a.source in after and a.target in before for a in takers) else len(takers)


def _repeats_a_space(arc: Arc) -> bool:
    """A run of white space holds one bare line end at most."""
    members = arc.symbol.members if isinstance(arc.symbol, SymbolSet) else {arc.symbol}
    return arc.source == arc.target and members == {" "}


def _paid_line_ends(arcs: Sequence[Arc], limit: int, labels: Labels) -> int:
    """As many as the limit buys, by reading one as something else, or by parting a run of white space."""
    confusions = labels.confusions
    costs = [*filter(None, _line_end_costs(arcs, labels).values())]
    unspaced = labels.lenient and any(isinstance(arc.symbol, str) and is_unspaced(arc.symbol) for arc in arcs)
    costs.append(labels.cost(Label(Kind.UNSPACED if unspaced else Kind.SPECK_OR_JOIN), LINE_BREAK))
    if any(map(_repeats_a_space, arcs)):
        parting = [cost for printed in ("", " ") for cost in confusions.rules.get(printed, {}).values()]
        costs += map(thousandths, [confusions.substitution, confusions.indel, *parting])
    for readings in confusions.rules.values():
        costs += [thousandths(cost) // read.count(" ") for read, cost in readings.items() if " " in read]
    return limit // min(costs) if min(costs) else LONGEST_MATCH


def lines_around(data: bytes, heads: list[Candidate], reach: Reach) -> Iterator[tuple[int, int]]:
    """Whole lines, from the first to the last that a match at each head could reach."""
    first = last = 0
    for start, end, _, _ in heads:
        stop = min(end + 2 * LONGEST_MATCH, len(data))
        stop = _lines_on(data, end - 1, reach.after + 1, stop)
        start = _lines_back(data, start, reach.before, max(start - 2 * LONGEST_MATCH, last))
        if start > last:
            if last:
                yield first, last
            first = start
        last = max(last, stop)
    yield first, last


def _lines_on(data: bytes, start: int, count: int, latest: int) -> int:
    """The place after the bare line end that has `count` others between `start` and it."""
    while end := data.find(b"\n", start, latest) + 1:
        if _BARE_LINE_END.search(data, start, end) and (count := count - 1) < 0:
            return end
        start = end
    return latest


def _lines_back(data: bytes, start: int, count: int, earliest: int) -> int:
    """The place of the bare line end that has `count` others between it and `start`."""
    line_end = data.rfind(b"\n", earliest, start)
    while line_end >= 0:
        previous = data.rfind(b"\n", earliest, line_end)
        if _BARE_LINE_END.search(data, max(previous, earliest), line_end + 1) and (count := count - 1) < 0:
            return line_end
        line_end = previous
    return earliest
