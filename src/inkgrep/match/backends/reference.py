"""The reference back end: what the kernel must equal, and its stand-in where there was no compiler."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from mmap import mmap

from inkgrep.match.automaton.compiler import INSIDE_WORD, LONGEST_MATCH, Automaton, Hop
from inkgrep.match.automaton.glyphs import LETTER, LOOSE, NEWLINE, WORD, flags_of, read_glyphs
from inkgrep.match.automaton.labels import Labels
from inkgrep.match.automaton.spellings import LINE_END, LINE_START, NO_WORD_EDGE, WORD_EDGE
from inkgrep.match.candidate import Candidate, Candidates, in_order

# For each live state: its cost to the end of the match, the hop that it takes, and where that leads.
Frontier = dict[int, tuple[int, Hop | None, int]]


class GlyphText:
    """A text with what the automata need of each glyph."""

    def __init__(self, text: str, labels: Labels, ignore_case: bool) -> None:
        self.glyphs, self.pieces = read_glyphs(text, ignore_case, labels.lenient)
        self.columns = [labels.column(glyph) for glyph in self.glyphs]
        # The extra entry serves index -1 too: a text starts and ends as a line does.
        self.flags = [*map(flags_of, self.glyphs), NEWLINE]

    def glyph_at(self, offset: int) -> int:
        """The first glyph of the cluster that starts at this character."""
        for at, piece in enumerate(self.pieces):
            if piece and offset <= 0:
                return at
            offset -= len(piece)
        return len(self.pieces)

    def guards(self, at: int) -> int:
        before, after = self.flags[at - 1], self.flags[at]
        lines = (LINE_START if before & NEWLINE else 0) | (LINE_END if after & NEWLINE else 0)
        return lines | (WORD_EDGE if (before ^ after) & WORD else NO_WORD_EDGE)

    def price(self, at: int) -> int:
        return INSIDE_WORD if self.flags[at - 1] & self.flags[at] & LETTER else 0


def run_backwards(
    automaton: Automaton, text: GlyphText, end: int, limit: int, last_states: dict[int, int] | None = None
) -> Iterator[tuple[int, Frontier]]:
    """Each place from `end` back, with the states from which `end` is reached within the limit.

    A path ends in the accepting state, or else in one of `last_states` at the cost given there.
    """
    hops = automaton.hops
    last_states = last_states or {automaton.accept: 0}
    frontier: Frontier = {state: (cost, None, 0) for state, cost in last_states.items()}
    for at in range(end, -1, -1):
        guards = text.guards(at)
        waiting = list(frontier)
        for target in waiting:
            spent = frontier[target][0]
            for hop in hops[target]:
                if hop.label < 0 and spent + hop.cost <= limit and not hop.guard & ~guards:
                    known = frontier.get(hop.source)
                    if known is None or spent + hop.cost < known[0]:
                        frontier[hop.source] = (spent + hop.cost, hop, target)
                        waiting.append(hop.source)
        yield at, frontier
        if not at:
            return
        column = text.columns[at - 1]
        earlier: Frontier = {}
        for target, (spent, _, _) in frontier.items():
            for hop in hops[target]:
                if hop.label >= 0 and (cost := spent + hop.cost + column[hop.label]) <= limit:
                    known = earlier.get(hop.source)
                    if known is None or cost < known[0]:
                        earlier[hop.source] = (cost, hop, target)
        if not earlier:
            return
        frontier = earlier


class ReferenceScanner:
    def __init__(self, automata: Sequence[Automaton], labels: Labels, ignore_case: bool) -> None:
        self._automata = automata
        self._labels = labels
        self._ignore_case = ignore_case

    def scan(self, data: bytes, rejects: mmap | None) -> Candidates:
        """It reports rejected candidates again, which is only slower."""
        text = GlyphText(data.decode(errors="surrogateescape"), self._labels, self._ignore_case)
        sizes = [len(piece.encode(errors="surrogateescape")) for piece in text.pieces]
        ends = list(accumulate(sizes))
        # A candidate covers whole clusters, though it may match only part of a ligature.
        starts: list[int] = []
        offsets: list[int] = []
        for end, size in zip(ends, sizes, strict=True):
            starts.append(end - size if size else starts[-1])
            offsets.append(end - size if size else offsets[-1] + 1)
        offsets.append(len(data))

        candidates = []
        for expansion, automaton in enumerate(self._automata):
            taken = bytearray(len(data))
            for *_, first, negated_end, cost in sorted(_matches(automaton, text, offsets)):
                start, end = starts[first], ends[-negated_end - 1]
                if taken.find(1, start, end) < 0:
                    taken[start:end] = b"\1" * (end - start)
                    candidates.append(Candidate(start, end, expansion, cost))
        return Candidates.of(in_order(candidates))


def _matches(automaton: Automaton, text: GlyphText, offsets: list[int]) -> Iterator[tuple[int, ...]]:
    """Every match within the bounds, as a tuple that sorts the preferred one first.

    Exact ones come first, then the cheapest with INSIDE_WORD counted. Ties go to a match on one line, then
    to the leftmost, then to the longest.
    """
    limit, reach, whole_words = automaton.bounds
    flags = text.flags
    barred_outside = WORD if whole_words else 0
    barred_first = NEWLINE if automaton.loose_start else LOOSE
    barred_last = NEWLINE if automaton.loose_end else LOOSE
    for end in range(1, len(text.glyphs) + 1):
        if flags[end - 1] & barred_last or flags[end] & barred_outside:
            continue
        crosses = 0
        for start, frontier in run_backwards(
            automaton, text, end, max(min(limit, reach - text.price(end)), 0)
        ):
            if offsets[end] - offsets[start] > LONGEST_MATCH:
                break
            if start == end:
                continue
            crosses |= flags[start] & NEWLINE
            if 0 not in frontier:
                continue
            cost = frontier[0][0]
            priced = cost and cost + text.price(start) + text.price(end)
            if priced <= reach and not (flags[start] & barred_first or flags[start - 1] & barred_outside):
                yield priced, crosses, start, -end, cost
