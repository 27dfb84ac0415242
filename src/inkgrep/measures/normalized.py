"""Normalized edit distance: the least weight per step, W(P) / L(P), over all editing paths P.

This is section IV of Marzal and Vidal, "Computation of Normalized Edit Distance and Applications". The
lightest path need not be the answer, since a heavier one may have more steps. So D(i, j, k) keeps the
least weight for each length k (Definition 4.1), and the division comes last.

A match is a step. So is a rule of several symbols, which the paper does not have; paths may then be
shorter than Lemma 4.1 allows, so each cell holds just the lengths that reach it.
"""

from math import inf

from inkgrep.confusions.costs import Confusions
from inkgrep.measures.edrc import Edits
from inkgrep.measures.grid import Move, along_path
from inkgrep.measures.limits import check_size, check_table_size
from inkgrep.measures.result import Measurement

# |X| * |Y| * min(|X|, |Y|), the order of both time and memory.
MAX_VOLUME = 250**3

_Weights = list[list[dict[int, float]]]


def normalized(X: str, Y: str, confusions: Confusions) -> Measurement:
    """The least mean cost of a step, over all ways to turn X into Y. Two empty strings are 0 apart."""
    volume = len(X) * len(Y) * min(len(X), len(Y))
    check_size("normalized", "the product of their lengths and the shorter length", volume, MAX_VOLUME)
    check_table_size("normalized", X, Y)
    edits = Edits(X, Y, confusions)

    D: _Weights = [[{} for _ in range(len(Y) + 1)] for _ in range(len(X) + 1)]
    D[0][0][0] = 0.0
    for i in range(len(X) + 1):
        for j in range(len(Y) + 1):
            # Theorem 4.2, and on the edges 4.3: D(i, j, k) = min of D(i - a, j - b, k - 1) + gamma
            cell = D[i][j]
            for a, b, gamma in edits.ending_at(i, j):
                for k, weight in D[i - a][j - b].items():
                    if weight + gamma < cell.get(k + 1, inf):
                        cell[k + 1] = weight + gamma

    ratios = [[_least_ratio(cell)[0] for cell in row] for row in D]
    value, length = _least_ratio(D[-1][-1])
    return along_path(X, Y, value, _path(D, edits, length), ratios)


def _least_ratio(cell: dict[int, float]) -> tuple[float, int]:
    """Theorem 4.1: the least D(i, j, k) / k, and its k."""
    return min(((weight / k if k else 0.0, k) for k, weight in cell.items()), default=(inf, 0))


def _path(D: _Weights, edits: Edits, length: int) -> list[Move]:
    """The lightest path of this length, found from its end."""
    i, j = len(D) - 1, len(D[0]) - 1
    path = []
    for k in range(length, 0, -1):
        a, b, gamma = next(
            (a, b, gamma)
            for a, b, gamma in edits.ending_at(i, j)
            if D[i - a][j - b].get(k - 1, inf) + gamma == D[i][j][k]
        )
        path.append((a, b, gamma))
        i, j = i - a, j - b
    return path[::-1]
