"""The two tables that a search hands to the kernel. lines/rows.h has the same fields, in the same order."""

from typing import NamedTuple

from inkgrep.native.table import Table

# The score of an exact match.
CERTAIN = 1000

# Which `part` of a line a row is: its first, a further one of a very long line, or none, since the line is
# counted and printed at another time.
FIRST, FURTHER, ELSEWHERE = 0, 1, 2
# The `looks` of a printed line, as bits: it is context, it follows a separator, it has no line end.
CONTEXT, OPENS, UNENDED = 1, 2, 4


class Match(NamedTuple):
    """A candidate, and all that a search learns of it. Costs and scores are in thousandths."""

    start: int = 0
    end: int = 0
    expansion: int = 0
    cost: int = 0
    pattern: int = 0
    score: int = CERTAIN
    # The score before pooling, or -1 if that left it alone.
    local_score: int = -1
    page: int = 1
    # What ranks it among those of equal score and cost, and then its whole rank. Less is better.
    tie: int = 0
    rank: int = 0
    # Its numbers in the lists of its batch, from 1. Without evidence, pooling cannot change its score.
    evidence: int = 0
    details: int = 0


class Line(NamedTuple):
    """A span of text without its last line end, in which `matches` matches start, from number `first` on.

    It takes in the lines that they run on into, and has the best of their ranks.
    """

    start: int
    end: int
    first: int = 0
    matches: int = 0
    # How many of those score less than `CERTAIN`.
    uncertain: int = 0
    rank: int = 0
    # Where it starts, in lines and characters. A 0 is not printed.
    number: int = 0
    column: int = 1
    part: int = FIRST
    looks: int = 0


class Matches(Table[Match], row=Match):
    """In the order of their starts."""

    __slots__ = ()

    def on(self, line: Line) -> "Matches":
        return self.between(line.first, line.first + line.matches)


class Lines(Table[Line], row=Line):
    __slots__ = ()


class Ink(NamedTuple):
    """What is printed around the parts of a line, and whether those take in its number and column."""

    separator: bytes
    prefix: bytes
    context_prefix: bytes
    before_number: bytes
    after_number: bytes
    context_after_number: bytes
    before_match: bytes
    after_match: bytes
    numbers: bool
    columns: bool
