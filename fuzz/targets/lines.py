"""The kernel's work on tables of matches and lines: against Python on sound tables, and alone on any."""

from array import array
from contextlib import suppress

from choices import Choices, random_seeds

from inkgrep.native import _kernel, plain
from inkgrep.native.edges import tie
from inkgrep.native.rows import Ink, Line, Lines, Match, Matches

seeds = random_seeds

PIECES = [*"aZ9 -\n\n\x1béÉ漢😀", "x" * 300, "word " * 2000]
EXTREMES = [-(2**63), -1, 0, 1, 2, 3, 7, 2**31, 2**63 - 1]


def check(data):
    rng = Choices(data)
    pieces = [piece.encode() for piece in rng.choices(PIECES, k=rng.randint(1, 20))]
    text, offsets = b"".join(pieces), [sum(map(len, pieces[:at])) for at in range(len(pieces) + 1)]
    ink = Ink(*(rng.randbytes(rng.randrange(3)) for _ in range(8)), rng.chance(0.5), rng.chance(0.5))
    rng.choice([check_sound, check_any])(rng, text, offsets, ink)


def check_sound(rng, text, offsets, ink):
    spans = {tuple(sorted(rng.choices(offsets, k=2))) for _ in range(rng.randrange(12))}
    rows = [
        Match(*span, 0, rng.randrange(3), rng.randrange(2), 1000 - rng.randrange(2)) for span in sorted(spans)
    ]
    marks = [(rng.randrange(3), rng.randrange(8)) for _ in offsets]
    gaps, singly = rng.choice([0, len(text)]), rng.chance(0.5)

    def outcome(engine):
        matches = Matches.of(row for row in rows if row.start < row.end)
        engine.fill_ties(text, matches.cells, b"\1", tie)
        engine.fill_ranks(matches.cells, 100, 4)
        found = zip(Lines(engine.lines_of(text, matches.cells, 0, 1, gaps, len(text))), marks, strict=False)
        lines = Lines.of(line._replace(part=part, looks=looks) for line, (part, looks) in found)
        printed = engine.print_lines(text, lines.cells, matches.cells, ink, singly, None)
        return matches, engine.count_whole_words(matches.cells, 1000), lines, printed

    assert outcome(_kernel) == outcome(plain), (text, rows)


def check_any(rng, text, offsets, ink):
    values = offsets * 2 + EXTREMES
    matches, lines = (
        array("q", rng.choices(values, k=rng.randrange(3 * len(row._fields)))) for row in (Match, Line)
    )
    for call in (
        lambda: _kernel.fill_ties(text, matches, b"\1", lambda *_: 0),
        lambda: _kernel.fill_ranks(matches, 2**40, 2**20),
        lambda: _kernel.count_whole_words(matches, 0),
        lambda: _kernel.lines_of(
            text, matches, rng.choice(values), rng.randrange(2), *rng.choices(values, k=2)
        ),
        lambda: _kernel.print_lines(text, lines, matches, ink, rng.chance(0.5), bytes.upper),
    ):
        with suppress(ValueError):
            call()
