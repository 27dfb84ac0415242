"""Finds and aligns the cheapest matches of compiled spellings. It knows costs, and nothing of scores."""

from collections.abc import Sequence
from functools import lru_cache

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds, Compiler
from inkgrep.match.automaton.labels import Labels
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.backends.choice import new_scanner
from inkgrep.match.backends.reference import GlyphText, Span
from inkgrep.match.options import MatchOptions
from inkgrep.match.trace import trace
from inkgrep.symbols import LONGEST_CLUSTER

# Enough text on either side of a hit to tell the guards there, and the roles of its first and last glyphs.
_SURROUNDINGS = 4 * LONGEST_CLUSTER


class Finder:
    """`confusions` is folded."""

    def __init__(
        self, patterns: Sequence[tuple[Spellings, Bounds]], confusions: Confusions, options: MatchOptions
    ) -> None:
        self._ignore_case = options.ignore_case
        self._labels = Labels(confusions, options.within_line)
        compiler = Compiler(self._labels)
        self._automata = [compiler.compile(spellings, bounds) for spellings, bounds in patterns]
        self._needs_surroundings = [
            automaton.loose_start or automaton.loose_end or any(edge.guard for edge in automaton.edges)
            for automaton in self._automata
        ]
        scanner = new_scanner(self._automata, self._labels, self._ignore_case)
        self.scan, self.dismiss = scanner.scan, scanner.dismiss
        self._aligned = lru_cache(maxsize=1 << 14)(self._align)

    def align(self, data: bytes, span: Span) -> tuple[Step, ...]:
        start, end, pattern, cost = span
        if not self._needs_surroundings[pattern]:
            return self._aligned(b"", data[start:end], b"", pattern, cost)
        first, last = start - _SURROUNDINGS, end + _SURROUNDINGS
        while first > 0 and data[first:start].isspace():
            first -= last - first
        while last < len(data) and data[end:last].isspace():
            last += last - first
        return self._aligned(data[max(first, 0) : start], data[start:end], data[end:last], pattern, cost)

    def undecided_from(self, data: bytes) -> int:
        """See `Matcher.undecided_from`. The text ends with a line end."""
        from inkgrep.match.undecided import first_undecided

        tail = data[-LONGEST_MATCH:].decode(errors="ignore")
        text = GlyphText(tail, self._labels, self._ignore_case)
        encoded = tail.encode()
        last = {pattern: (start, end, cost) for start, end, pattern, cost in self.scan(encoded)}
        first = len(text.glyphs)
        for pattern, automaton in enumerate(self._automata):
            candidate = None
            if pattern in last:
                start, end = (text.glyph_at(len(encoded[:at].decode())) for at in last[pattern][:2])
                candidate = range(start, end), last[pattern][2]
            first = min(first, first_undecided(automaton, text, candidate))
        while first < len(text.pieces) and not text.pieces[first]:
            first -= 1
        return len(data) - len("".join(text.pieces[first:]).encode())

    def _align(self, before: bytes, hit: bytes, after: bytes, pattern: int, cost: int) -> tuple[Step, ...]:
        lead, read = before.decode(errors="ignore"), hit.decode(errors="replace")
        text = GlyphText(lead + read + after.decode(errors="ignore"), self._labels, self._ignore_case)
        start, end = text.glyph_at(len(lead)), text.glyph_at(len(lead) + len(read))
        return tuple(trace(self._automata[pattern], self._labels, text, start, end, cost))
