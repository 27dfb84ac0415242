"""Edit distance with recombinations: Christodoulakis and Brey's Definition 4, which they leave open.

The recurrence is that of `edssc`, with one term for every rule p -> r whose sides end the two prefixes:

    D(i, j) = min( the three single edits,
                   D(i - |p|, j - |r|) + cost(p -> r)   where x[1..i] ends with p and y[1..j] with r )

A list C_bl = {lol, ld} pairs bl with each member. It does not pair lol with ld: that takes two rules,
one after the other, which is `edtc`.
"""

from inkgrep.confusions.costs import Confusions
from inkgrep.measures.grid import Grid, Move
from inkgrep.measures.levenshtein import single_edits
from inkgrep.measures.limits import check_table_size
from inkgrep.measures.result import Measurement


def edrc(x: str, y: str, confusions: Confusions) -> Measurement:
    """The least cost of turning x into y by single edits and by rules of any length on either side."""
    check_table_size("edrc", x, y)
    edits = Edits(x, y, confusions)
    D = Grid(x, y)
    for i in range(len(x) + 1):
        for j in range(len(y) + 1):
            D.settle(i, j, edits.ending_at(i, j))
    return D.measurement()


class Edits:
    """Every edit that the list allows between two strings."""

    def __init__(self, x: str, y: str, confusions: Confusions) -> None:
        self._x, self._y, self._confusions = x, y, confusions
        longer_rules = [
            (printed, read, cost)
            for printed, readings in confusions.rules.items()
            if printed in x
            for read, cost in readings.items()
            if (len(printed) > 1 or len(read) > 1) and read in y
        ]
        self._rules_ending = [
            [(printed, read, cost) for printed, read, cost in longer_rules if x.endswith(printed, 0, i)]
            for i in range(len(x) + 1)
        ]

    def ending_at(self, i: int, j: int) -> list[Move]:
        """The ways into cell (i, j)."""
        moves = single_edits(self._x, self._y, i, j, self._confusions)
        for printed, read, cost in self._rules_ending[i]:
            if self._y.endswith(read, 0, j):
                moves.append((len(printed), len(read), cost))
        return moves
