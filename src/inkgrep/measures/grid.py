"""The dynamic-programming table that the edit distances fill, and the way back through it."""

from array import array
from collections.abc import Iterable, Sequence
from math import inf

from inkgrep.alignment import Step, edit_name, merge_runs
from inkgrep.measures.result import Measurement, Table

# One edit: how many symbols it takes from the end of x[:i], how many from the end of y[:j], and its cost.
Move = tuple[int, int, float]


class Grid:
    """D(i, j): the least cost of turning the first i symbols of x into the first j of y."""

    def __init__(self, x: str, y: str) -> None:
        self._x, self._y = x, y
        self._cells = [array("d", [inf]) * (len(y) + 1) for _ in range(len(x) + 1)]
        self._cells[0][0] = 0.0
        self._last_move: list[list[Move]] = [[(1, 1, inf)] * (len(y) + 1) for _ in range(len(x) + 1)]
        # Millions of cells share a few distinct moves.
        self._distinct: dict[Move, Move] = {}

    def settle(self, i: int, j: int, moves: Iterable[Move]) -> None:
        """D(i, j) = min of D(i - a, j - b) + cost, over the moves (a, b, cost). The first wins a tie."""
        cells = self._cells
        for move in moves:
            a, b, cost = move
            total = cells[i - a][j - b] + cost
            if total < cells[i][j]:
                cells[i][j] = total
                self._last_move[i][j] = self._distinct.setdefault(move, move)

    def measurement(self) -> Measurement:
        """The last cell, with the moves that led to it."""
        i, j = len(self._x), len(self._y)
        value = self._cells[i][j]
        path = []
        while (i or j) and value < inf:
            a, b, _ = move = self._last_move[i][j]
            path.append(move)
            i, j = i - a, j - b
        return along_path(self._x, self._y, value, path[::-1], self._cells)


def along_path(
    x: str, y: str, value: float, path: Iterable[Move], cells: Sequence[Sequence[float]]
) -> Measurement:
    """Spell out a path of moves that starts at the first cell."""
    i = j = 0
    steps, chosen = [], {(0, 0)}
    for a, b, cost in path:
        printed, read = x[i : i + a], y[j : j + b]
        steps.append(Step(edit_name(printed, read), printed, read, cost))
        i, j = i + a, j + b
        chosen.add((i, j))
    return Measurement(value, merge_runs(steps), Table(x, y, cells, frozenset(chosen)))
