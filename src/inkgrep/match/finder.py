"""Finds and aligns the cheapest matches of graphs of spellings."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Protocol

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds, Compiler
from inkgrep.match.automaton.glyphs import GAP
from inkgrep.match.automaton.labels import Labels
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.backends.choice import new_scanner
from inkgrep.match.backends.reference import GlyphText
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, in_order
from inkgrep.match.options import MatchOptions
from inkgrep.match.trace import trace
from inkgrep.symbols import LONGEST_CLUSTER

# Enough text on either side of a match to tell the guards there, and the roles of its first and last glyphs.
_SURROUNDINGS = 4 * LONGEST_CLUSTER


class AnyFinder(Protocol):
    """`Matcher` explains these. A finder numbers its own expansions from 0."""

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates: ...

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]: ...

    def undecided_from(self, data: bytes) -> int: ...


class Finder:
    """One automaton for each expansion, all run in one pass. `confusions` is folded."""

    def __init__(
        self, expansions: Sequence[tuple[Spellings, Bounds]], confusions: Confusions, options: MatchOptions
    ) -> None:
        self._ignore_case = options.ignore_case
        self._labels = Labels(confusions, options)
        compiler = Compiler(self._labels)
        self._automata = [compiler.compile(spellings, bounds) for spellings, bounds in expansions]
        self._scanner = new_scanner(self._automata, self._labels, self._ignore_case)
        self._aligned = lru_cache(maxsize=1 << 14)(self._align)

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        return self._scanner.scan(data, rejects.table if rejects else None)

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        start, end, expansion, cost = candidate
        if steps := self._aligned(None, data[start:end], b"", expansion, cost):
            return steps
        first, last = start - _SURROUNDINGS, end + _SURROUNDINGS
        while first > 0 and data[first:start].isspace():
            first -= last - first
        while last < len(data) and data[end:last].isspace():
            last += last - first
        return self._aligned(data[max(first, 0) : start], data[start:end], data[end:last], expansion, cost)

    def _align(
        self, before: bytes | None, hit: bytes, after: bytes, expansion: int, cost: int
    ) -> tuple[Step, ...]:
        """Without what stands `before`, there are no steps unless the text around cannot matter."""
        automaton = self._automata[expansion]
        lead, read = (before or b"").decode(errors="ignore"), hit.decode(errors="replace")
        text = GlyphText(lead + read + after.decode(errors="ignore"), self._labels, self._ignore_case)
        # A letter that seems to stand alone at either end may be part of a longer word.
        if before is None and (automaton.needs_surroundings or GAP in text.glyphs[:3] + text.glyphs[-3:]):
            return ()
        start, end = text.glyph_at(len(lead)), text.glyph_at(len(lead) + len(read))
        return tuple(trace(automaton, self._labels, text, start, end, cost))

    def undecided_from(self, data: bytes) -> int:
        from inkgrep.match.undecided import undecided_bytes

        tail = data[-LONGEST_MATCH:].decode(errors="ignore")
        text = GlyphText(tail, self._labels, self._ignore_case)
        return len(data) - undecided_bytes(self._automata, text, self.scan(tail.encode()))


class Finders:
    """Several finders as one. Each is given with the number of its expansions."""

    def __init__(self, finders: Sequence[tuple[AnyFinder, int]]) -> None:
        self._finders = [finder for finder, _ in finders]
        self._firsts = [0, *accumulate(count for _, count in finders)]

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        candidates = in_order(
            Candidate(start, end, first + expansion, cost)
            for finder, first in zip(self._finders, self._firsts, strict=False)
            for start, end, expansion, cost in finder.scan(data)
        )
        return Candidates.of(rejects.sift(data, candidates) if rejects else candidates)

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        index = bisect_right(self._firsts, candidate.expansion) - 1
        own = candidate._replace(expansion=candidate.expansion - self._firsts[index])
        return self._finders[index].align(data, own)

    def undecided_from(self, data: bytes) -> int:
        return min((finder.undecided_from(data) for finder in self._finders), default=len(data))
