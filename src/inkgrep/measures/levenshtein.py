"""Plain and weighted edit distance: Wagner and Fischer's recurrence.

    d(i, j) = min( d(i-1, j-1) + match(s[i], t[j]),    substitute, or match at no cost
                   d(i-1, j)   + 1,                    delete s[i]
                   d(i, j-1)   + 1 )                   insert t[j]

A confusion list replaces each 1 by its own cost. Its rules of several symbols play no part.
"""

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.measures.grid import Grid, Move
from inkgrep.measures.limits import check_table_size
from inkgrep.measures.result import Measurement


def levenshtein(s: str, t: str, confusions: Confusions) -> Measurement:
    """The least cost of the substitutions, deletions and insertions that turn s into t."""
    check_table_size("levenshtein", s, t)
    d = Grid(s, t)
    for i in range(len(s) + 1):
        for j in range(len(t) + 1):
            d.settle(i, j, single_edits(s, t, i, j, confusions))
    return d.measurement()


def single_edits(s: str, t: str, i: int, j: int, confusions: Confusions) -> list[Move]:
    """The three ways into cell (i, j); the first row and column have one."""
    moves: list[Move] = []
    if i and j:
        moves.append((1, 1, edit_cost(confusions, s[i - 1], t[j - 1])))
    if i:
        moves.append((1, 0, edit_cost(confusions, s[i - 1], "")))
    if j:
        moves.append((0, 1, edit_cost(confusions, "", t[j - 1])))
    return moves
