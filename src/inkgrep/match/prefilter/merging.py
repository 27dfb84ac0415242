"""A vector shuffle looks up 16 entries at once, so the prefilter runs faster if its 32 classes merge into 16.

A merged class costs what its cheapest part costs, so any merger is safe. A good one admits little more.
"""

from collections.abc import Sequence

from inkgrep.match.prefilter.classes import CLASSES

MERGED = 16
# With more letters than this in the patterns, the verifier would lose more time than the prefilter gains.
_MOST_NAMED = 14
# Roughly how many in a hundred bytes of Western European text fall in each class.
_SHARES = (1, 15, 3, 1, 6, 1, 6, 1, 2, 3, 10, 2, 2, 5, 5, 1, 1, 3, 2, 5, 6, 2, 1, 5, 5, 7, 2, 1, 2, 1, 2, 1)
# In thousandths: so much more cost about halves the number of places that pass.
_HALVING = 400


def merged_entries(tables: Sequence[bytes], unit: int) -> list[int] | None:
    """The entry of each class, or None if they had better stay apart. One unit in a table costs `unit`.

    The classes that let most through each get an entry, and the others join where they do least harm.
    """
    columns = [*zip(*tables[1:], strict=True)]
    if sum(0 in column for column in columns) > _MOST_NAMED:
        return None
    ease = [2 ** (-cost * unit / _HALVING) for cost in range(256)]
    passing = [[ease[cost] for cost in column] for column in zip(*tables, strict=True)]
    order = sorted(range(CLASSES), key=lambda cls: (0 not in columns[cls], -_SHARES[cls] * sum(passing[cls])))
    entries = [0] * CLASSES
    shares, merged = [], []
    for number, cls in enumerate(order):
        share, own = _SHARES[cls], passing[cls]
        if number < MERGED:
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
        entries[cls] = number
    return entries


def merged_table(table: bytes, entries: Sequence[int]) -> bytes:
    costs = bytearray([255] * CLASSES)
    for number, cost in zip(entries, table, strict=True):
        costs[number] = min(costs[number], cost)
    return bytes(costs)
