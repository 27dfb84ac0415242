"""Runs the kernel, and packs the prefilter for it into the arrays that native/scan/scan.h describes."""

from collections.abc import Sequence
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
from inkgrep.match.backends.packing import pack_automata, packed
from inkgrep.match.candidate import Candidates
from inkgrep.match.prefilter.classes import FILLER, CharacterClasses
from inkgrep.match.prefilter.program import FIXED_STAGES, Prefilter
from inkgrep.match.prefilter.views import Views, as_viewed, views_for
from inkgrep.native import _kernel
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


class _Alphabet:
    """Numbers glyphs as the kernel meets them. Those that no pattern tells apart share a number."""

    def __init__(self, labels: Labels, classes: CharacterClasses, ignore_case: bool) -> None:
        self._labels = labels
        self._classes = classes
        self._ignore_case = ignore_case
        self._rows = [packed([0, FILLER, *[NEVER] * len(labels.numbers)])]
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
        return kind, at_line_end, packed(symbols), b"".join(self._rows[rows_known:])

    def _row(self, glyph: Glyph) -> bytes:
        return packed([flags_of(glyph), self._classes.class_of(glyph), *self._labels.column(glyph)])

    def _number(self, glyph: Glyph) -> int:
        row = self._row(glyph)
        if row not in self._numbers:
            self._numbers[row] = len(self._rows)
            self._rows.append(row)
        return self._numbers[row]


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

    placed = list(enumerate(zip(prefilter.stages, prefilter.sources, strict=True), FIXED_STAGES))
    last_use = {sources[term[0]]: number for number, (stage, sources) in placed for term in stage.terms}
    last_use |= dict.fromkeys(range(FIXED_STAGES), -1)
    row_of = [*range(FIXED_STAGES)]
    rows = FIXED_STAGES
    free: list[int] = []
    stages: list[int] = []
    terms: list[int] = []
    checks: list[int] = []
    for (number, (stage, sources)), view in zip_longest(placed, views.of_stage):
        if not free:
            free.append(rows)
            rows += 1
        row_of.append(row := free.pop())
        ending = prefilter.checks.get(number, ())
        stages += row, view or 0, table_number(stage.loop, view), len(terms) // 3, len(stage.terms)
        stages += len(checks) // 3, len(ending)
        for check in ending:
            checks += check
        for place, table, skip in stage.terms:
            source = sources[place]
            terms += row_of[source], table_number(table, view), skip
            if last_use[source] == number:
                last_use[source] = -1
                free.append(row_of[source])
        if number not in last_use:
            free.append(row)
    sizes = prefilter.run_up, prefilter.unit, rows, len(views.entries)
    arrays = packed(stages), packed(terms), packed(checks), packed(prefilter.second_passes)
    return *sizes, b"".join(tables), *arrays


class NativeScanner:
    """Any number of threads may scan at once: each borrows a kernel scanner, which holds working memory."""

    def __init__(self, automata: Sequence[Automaton], labels: Labels, ignore_case: bool, path: str) -> None:
        self._path = path
        self._labels = labels
        self._ignore_case = ignore_case
        self._classes = CharacterClasses(labels)
        self._automata = pack_automata(automata)
        self._prefilter = _pack_prefilter(Prefilter(automata, self._classes), path in VIEWED_PATHS)
        self._idle = [self._new_scanner()]

    def _new_scanner(self) -> _kernel.Scanner:
        describe = _Alphabet(self._labels, self._classes, self._ignore_case).describe
        labels = len(self._labels.numbers)
        return _kernel.Scanner(self._path, describe, labels, self._automata, self._prefilter)

    def scan(self, data: bytes, rejects: mmap | None) -> Candidates:
        try:
            scanner = self._idle.pop()
        except IndexError:
            scanner = self._new_scanner()
        cells = scanner.scan(data, rejects)
        self._idle.append(scanner)
        return Candidates(cells)
