"""Packs automata and their prefilter into the arrays that kernel/kernel.h describes."""

from array import array
from collections.abc import Iterable, Sequence
from enum import IntEnum
from mmap import mmap

from inkgrep.match.automaton.compiler import Automaton
from inkgrep.match.automaton.glyphs import (
    EXTRA_BREAK,
    EXTRA_SPACE,
    GAP,
    HYPHEN_BREAK,
    LINE_BREAK,
    SPACE,
    Glyph,
    Role,
    flags_of,
    glyphs_of,
)
from inkgrep.match.automaton.labels import NEVER, Labels
from inkgrep.match.backends import _kernel
from inkgrep.match.candidate import Candidate
from inkgrep.match.prefilter.classes import FILLER, CharacterClasses
from inkgrep.match.prefilter.program import FIXED_STAGES, Prefilter
from inkgrep.symbols import HYPHENS, INVISIBLE, attaches

# The glyphs that the kernel gives to white space itself. They are its symbols from 1 on; 0 is the filler.
FIXED_GLYPHS = {
    "SPACE": SPACE,
    "EXTRA_SPACE": EXTRA_SPACE,
    "LINE_BREAK": LINE_BREAK,
    "HYPHEN_BREAK": HYPHEN_BREAK,
    "EXTRA_BREAK": EXTRA_BREAK,
    "GAP": GAP,
}


class ClusterKind(IntEnum):
    """What the kernel must know of a character to give it its role."""

    ORDINARY = 0
    MARK = 1
    BLANK = 2
    HYPHEN = 3
    INVISIBLE = 4


def _packed(numbers: Iterable[int]) -> bytes:
    return array("i", numbers).tobytes()


class _Alphabet:
    """Numbers glyphs as the kernel meets them. Those that no pattern tells apart share a number."""

    def __init__(
        self, labels: Labels, classes: CharacterClasses, entries: Sequence[int], ignore_case: bool
    ) -> None:
        self._labels = labels
        self._classes = classes
        self._entries = entries
        self._ignore_case = ignore_case
        self._rows = [_packed([0, entries[FILLER], *[NEVER] * len(labels.numbers)])]
        self._rows += [
            self._row(SPACE if g is GAP and not labels.lenient else g) for g in FIXED_GLYPHS.values()
        ]
        self._numbers = {row: number for number, row in enumerate(self._rows) if number}

    def describe(self, encoded: bytes, rows_known: int) -> tuple[int, int, bytes, bytes]:
        """A cluster's kind, its symbol at a line end, its symbols, and the rows that the kernel lacks."""
        cluster = encoded.decode(errors="replace")
        symbols = [self._number(glyph) for glyph in glyphs_of(cluster, self._ignore_case)]
        kind, at_line_end = ClusterKind.ORDINARY, symbols[0]
        if cluster.isspace():
            kind = ClusterKind.BLANK
        elif cluster in INVISIBLE:
            kind = ClusterKind.INVISIBLE
        elif attaches(cluster[0]):
            kind = ClusterKind.MARK
        elif cluster in HYPHENS:
            kind, at_line_end = ClusterKind.HYPHEN, self._number(Glyph(cluster, Role.BREAKING_HYPHEN))
        return kind, at_line_end, _packed(symbols), b"".join(self._rows[rows_known:])

    def _row(self, glyph: Glyph) -> bytes:
        entry = self._entries[self._classes.class_of(glyph)]
        return _packed([flags_of(glyph), entry, *self._labels.column(glyph)])

    def _number(self, glyph: Glyph) -> int:
        row = self._row(glyph)
        if row not in self._numbers:
            self._numbers[row] = len(self._rows)
            self._rows.append(row)
        return self._numbers[row]


def _pack_automata(automata: Sequence[Automaton]) -> tuple[bytes, bytes, bytes]:
    patterns, states, edges = array("i"), array("i"), array("i")
    for automaton in automata:
        first = len(states) // 3
        limit, reach, whole_words = automaton.bounds
        patterns.extend([first, first + automaton.accept, limit, reach])
        patterns.extend([automaton.loose_start, automaton.loose_end, whole_words])
        for hops in automaton.hops:
            states.append(len(edges) // 3)
            edges.extend(
                [n for hop in hops if hop.label < 0 for n in (first + hop.source, hop.cost, hop.guard)]
            )
            states.append(len(edges) // 3)
            edges.extend(
                [n for hop in hops if hop.label >= 0 for n in (first + hop.source, hop.cost, hop.label)]
            )
            states.append(len(edges) // 3)
    return patterns.tobytes(), states.tobytes(), edges.tobytes()


def _pack_prefilter(prefilter: Prefilter) -> tuple[bool, int, int, int, bytes, bytes, bytes, bytes]:
    """A stage's row of costs is reused once no later stage needs it, which keeps the rows in cache."""
    numbered = list(enumerate(prefilter.stages, FIXED_STAGES))
    last_use = {term.source: number for number, stage in numbered for term in stage.terms}
    row_of = {fixed: fixed for fixed in range(FIXED_STAGES)}
    rows = FIXED_STAGES
    free: list[int] = []
    stages, terms, checks = array("i"), array("i"), array("i")
    for number, stage in numbered:
        if not free:
            free.append(rows)
            rows += 1
        row_of[number] = free.pop()
        ending = prefilter.checks.get(number, [])
        stages.extend([row_of[number], stage.loop, len(terms) // 3, len(stage.terms)])
        stages.extend([len(checks) // 2, len(ending)])
        terms.extend([n for term in stage.terms for n in (row_of[term.source], term.table, term.skip)])
        checks.extend([n for check in ending for n in check])
        for used in (number, *(term.source for term in stage.terms)):
            if used >= FIXED_STAGES and last_use.get(used, number) == number:
                free.append(row_of[used])
    tables = b"".join(prefilter.tables)
    sizes = prefilter.is_merged, prefilter.run_up, prefilter.unit, rows
    return *sizes, tables, stages.tobytes(), terms.tobytes(), checks.tobytes()


class NativeScanner:
    """Any number of threads may scan at once: each borrows a kernel scanner, which holds working memory."""

    def __init__(self, automata: Sequence[Automaton], labels: Labels, ignore_case: bool, path: str) -> None:
        self._path = path
        self._labels = labels
        self._ignore_case = ignore_case
        self._classes = CharacterClasses(labels)
        self._automata = _pack_automata(automata)
        prefilter = Prefilter(automata, self._classes)
        self._prefilter, self._entries = _pack_prefilter(prefilter), prefilter.entries
        self._idle = [self._new_scanner()]

    def _new_scanner(self) -> _kernel.Scanner:
        describe = _Alphabet(self._labels, self._classes, self._entries, self._ignore_case).describe
        labels = len(self._labels.numbers)
        return _kernel.Scanner(self._path, Candidate, describe, labels, self._automata, self._prefilter)

    def scan(self, data: bytes, rejects: mmap | None) -> list[Candidate]:
        try:
            scanner = self._idle.pop()
        except IndexError:
            scanner = self._new_scanner()
        candidates = scanner.scan(data, rejects)
        self._idle.append(scanner)
        return candidates
