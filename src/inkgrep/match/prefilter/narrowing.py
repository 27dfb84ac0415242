"""A vector shuffle looks up 16 entries at once, so a sieve runs faster if its 32 groups become 16 classes.

A class costs what its cheapest group costs, so any classes are safe. Good ones admit little more than before.
"""

from collections.abc import Sequence

from inkgrep.match.prefilter.classes import GROUPS

CLASSES = 16
# With more letters than this in the patterns, the exact pass would lose more time than the sieve gains.
_MOST_NAMED = 14
# Roughly how many in a hundred bytes of Western European text fall in each group.
_SHARES = (1, 15, 3, 1, 6, 1, 6, 1, 2, 3, 10, 2, 2, 5, 5, 1, 1, 3, 2, 5, 6, 2, 1, 5, 5, 7, 2, 1, 2, 1, 2, 1)
# In thousandths: so much more cost about halves the number of places that pass.
_HALVING = 400


def classes_for(tables: Sequence[bytes], step: int) -> list[int] | None:
    """The class of each group, or None if the groups had better stay apart. One unit in a table costs `step`.

    The groups that let most through each found a class, and the others join where they do least harm.
    """
    columns = [*zip(*tables[1:], strict=True)]
    if sum(0 in column for column in columns) > _MOST_NAMED:
        return None
    ease = [2 ** (-cost * step / _HALVING) for cost in range(256)]
    passing = [[ease[cost] for cost in column] for column in zip(*tables, strict=True)]
    order = sorted(
        range(GROUPS), key=lambda group: (0 not in columns[group], -_SHARES[group] * sum(passing[group]))
    )
    classes = [0] * GROUPS
    shares, merged = [], []
    for number, group in enumerate(order):
        share, own = _SHARES[group], passing[group]
        if number < CLASSES:
            shares.append(share)
            merged.append(own)
        else:
            harms = [
                (share + theirs) * sum(map(max, own, other)) - theirs * sum(other)
                for theirs, other in zip(shares, merged, strict=True)
            ]
            number = harms.index(min(harms))
            shares[number] += share
            merged[number] = [*map(max, own, merged[number])]
        classes[group] = number
    return classes


def narrowed(table: bytes, classes: Sequence[int]) -> bytes:
    costs = bytearray([255] * GROUPS)
    for number, cost in zip(classes, table, strict=True):
        costs[number] = min(costs[number], cost)
    return bytes(costs)
