"""Packs automata and their prefilter into the arrays that kernel/kernel.h describes."""

from array import array
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import cache
from itertools import zip_longest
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
from inkgrep.match.prefilter.views import Views, as_viewed, views_for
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
# The vector paths that look up 16 entries sooner than 32.
VIEWED_PATHS = {"avx2", "neon"}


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

    def __init__(self, labels: Labels, classes: CharacterClasses, ignore_case: bool) -> None:
        self._labels = labels
        self._classes = classes
        self._ignore_case = ignore_case
        self._rows = [_packed([0, FILLER, *[NEVER] * len(labels.numbers)])]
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
        return _packed([flags_of(glyph), self._classes.class_of(glyph), *self._labels.column(glyph)])

    def _number(self, glyph: Glyph) -> int:
        row = self._row(glyph)
        if row not in self._numbers:
            self._numbers[row] = len(self._rows)
            self._rows.append(row)
        return self._numbers[row]


def _pack_automata(automata: Sequence[Automaton]) -> tuple[bytes, bytes, bytes]:
    patterns: list[int] = []
    states: list[int] = []
    edges: list[int] = []
    for automaton in automata:
        first = len(states) // 3
        limit, reach, whole_words = automaton.bounds
        patterns += first, first + automaton.accept, limit, reach
        patterns += automaton.loose_start, automaton.loose_end, whole_words
        for hops in automaton.hops:
            first_edge, reading = len(edges) // 3, list[int]()
            for source, label, cost, guard, _ in hops:
                if label < 0:
                    edges += first + source, cost, guard
                else:
                    reading += first + source, cost, label
            states += first_edge, len(edges) // 3, (len(edges) + len(reading)) // 3
            edges += reading
    return _packed(patterns), _packed(states), _packed(edges)


def _pack_prefilter(
    prefilter: Prefilter, is_viewed: bool
) -> tuple[int, int, int, int, bytes, bytes, bytes, bytes, bytes]:
    """A stage's row of costs is reused once no later stage needs it, which keeps the rows in cache."""
    views = (
        views_for(prefilter.stages[: prefilter.second_passes[0]], prefilter.unit)
        if is_viewed
        else Views([], [])
    )
    tables = [prefilter.prices, *views.entries]

    @cache
    def table_number(table: bytes, view: int | None) -> int:
        tables.append(table if view is None else as_viewed(table, views.entries[view]))
        return len(tables) - 1

    numbered = list(enumerate(prefilter.stages, FIXED_STAGES))
    last_use = {term.source: number for number, stage in numbered for term in stage.terms}
    row_of = {fixed: fixed for fixed in range(FIXED_STAGES)}
    rows = FIXED_STAGES
    free: list[int] = []
    stages: list[int] = []
    terms: list[int] = []
    checks: list[int] = []
    for (number, stage), view in zip_longest(numbered, views.of_stage):
        if not free:
            free.append(rows)
            rows += 1
        row_of[number] = free.pop()
        ending = prefilter.checks.get(number, ())
        stages += row_of[number], view or 0, table_number(stage.loop, view), len(terms) // 3, len(stage.terms)
        stages += len(checks) // 2, len(ending)
        for check in ending:
            checks += check
        for source, table, skip in stage.terms:
            terms += row_of[source], table_number(table, view), skip
        for used in {number, *(term.source for term in stage.terms)}:
            if used >= FIXED_STAGES and last_use.get(used, number) == number:
                free.append(row_of[used])
    sizes = prefilter.run_up, prefilter.unit, rows, len(views.entries)
    arrays = _packed(stages), _packed(terms), _packed(checks), _packed(prefilter.second_passes)
    return *sizes, b"".join(tables), *arrays


class NativeScanner:
    """Any number of threads may scan at once: each borrows a kernel scanner, which holds working memory."""

    def __init__(self, automata: Sequence[Automaton], labels: Labels, ignore_case: bool, path: str) -> None:
        self._path = path
        self._labels = labels
        self._ignore_case = ignore_case
        self._classes = CharacterClasses(labels)
        self._automata = _pack_automata(automata)
        self._prefilter = _pack_prefilter(Prefilter(automata, self._classes), path in VIEWED_PATHS)
        self._idle = [self._new_scanner()]

    def _new_scanner(self) -> _kernel.Scanner:
        describe = _Alphabet(self._labels, self._classes, self._ignore_case).describe
        labels = len(self._labels.numbers)
        return _kernel.Scanner(self._path, Candidate, describe, labels, self._automata, self._prefilter)

    def scan(self, data: bytes, rejects: mmap | None) -> list[Candidate]:
        scanner = self._borrowed()
        candidates = scanner.scan(data, rejects)
        self._idle.append(scanner)
        return candidates

    def exact_apart(self, data: bytes, rejects: mmap | None) -> tuple[bytes, list[Candidate]]:
        scanner = self._borrowed()
        candidates = scanner.exact_apart(data, rejects)
        self._idle.append(scanner)
        return candidates

    def _borrowed(self) -> _kernel.Scanner:
        try:
            return self._idle.pop()
        except IndexError:
            return self._new_scanner()
