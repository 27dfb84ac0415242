"""The cheapest way to give each row of a square matrix its own column: the Hungarian method, O(n³).

Rows are placed one at a time. Each takes the cheapest chain of displacements that ends in a free column.
Prices on the rows and columns keep every reduced cost, cost - row price - column price, at or above
zero, so that Dijkstra's search finds that chain.
"""

from collections.abc import Sequence


def cheapest_assignment(costs: Sequence[Sequence[float]]) -> list[int]:
    """The column of each row. Costs are finite and not negative."""
    size = len(costs)
    row_price, column_price = [0.0] * size, [0.0] * size
    column_of: dict[int, int] = {}
    row_of: dict[int, int] = {}

    for new_row in range(size):
        open_columns = {column: (float("inf"), new_row) for column in range(size)}  # distance, from which row
        reached: dict[int, tuple[float, int]] = {}
        row, distance = new_row, 0.0
        while True:
            for column, (known, _) in open_columns.items():
                through_row = distance + costs[row][column] - row_price[row] - column_price[column]
                if through_row < known:
                    open_columns[column] = (through_row, row)
            column = min(open_columns, key=open_columns.__getitem__)
            distance, _ = reached[column] = open_columns.pop(column)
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

    return [column_of[row] for row in range(size)]
