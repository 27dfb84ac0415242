"""The cheapest way to give each row of a sparse matrix its own column: the Hungarian method.

Rows are placed one at a time. Each takes the cheapest chain of displacements that ends in a free column.
Prices on the rows and columns keep every reduced cost, cost - row price - column price, at or above
zero, so that Dijkstra's search finds that chain. A row whose cheapest column is free takes it at once.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from heapq import heappop, heappush
from math import inf


def cheapest_assignment(costs: Sequence[Mapping[int, float]]) -> list[int] | None:
    """The column of each row, or None if there are too few to go round.

    A row gives the cost of each column that it may take. Costs are finite and not negative.
    """
    row_price = [0.0] * len(costs)
    column_price: defaultdict[int, float] = defaultdict(float)
    column_of: dict[int, int] = {}
    row_of: dict[int, int] = {}

    for new_row in range(len(costs)):
        known: dict[int, float] = {}
        frontier: list[tuple[float, int, int]] = []  # distance, column, from which row
        reached: dict[int, tuple[float, int]] = {}
        row, distance = new_row, 0.0
        while True:
            for column, cost in costs[row].items():
                if column not in reached:
                    through_row = distance + cost - row_price[row] - column_price[column]
                    if through_row < known.get(column, inf):
                        known[column] = through_row
                        heappush(frontier, (through_row, column, row))
            while frontier and frontier[0][1] in reached:
                heappop(frontier)
            if not frontier:
                return None
            distance, column, row = heappop(frontier)
            reached[column] = distance, row
            if column not in row_of:
                break
            row = row_of[column]

        row_price[new_row] += distance
        for passed, (nearer, _) in reached.items():
            if passed in row_of:
                row_price[row_of[passed]] += distance - nearer
                column_price[passed] -= distance - nearer

        # Back along the chain, each row moves to the column that it reached, and frees its own.
        while column >= 0:
            _, row = reached[column]
            row_of[column] = row
            column_of[row], column = column, column_of.get(row, -1)

    return [column_of[row] for row in range(len(costs))]
