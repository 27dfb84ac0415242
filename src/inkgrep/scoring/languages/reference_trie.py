"""kernel/lexicon.h in plain Python: what it must equal, and its stand-in where there was no compiler."""

from array import array
from bisect import bisect_left
from struct import Struct

LONGEST_WORD = 31
LONGEST_RULE = 4
MOST_RULES = 256
SYMBOLS = 256
HIGHEST_FREQUENCY = 80
DEAREST = 8000
# What is printed, its length, how many symbols are read, the cost, and where the reading ends.
RULE = Struct(f"={LONGEST_RULE}sBBhi")


class PlainTrie:
    """Sorted words, of which those with a common beginning form a node."""

    def __init__(self, lines: bytes) -> None:
        entries = (line.split(b"\t") for line in lines.split(b"\n")[:-1])
        self._frequencies = {w: min(int(n), HIGHEST_FREQUENCY) for w, n in entries if len(w) <= LONGEST_WORD}
        self._words = list(self._frequencies)
        self._in_order = bytes(self._frequencies.values())

    def frequency(self, word: bytes) -> int:
        return self._frequencies.get(word, 0)

    def nearest(
        self, read: bytes, barred: bytes, columns: bytes, drops: bytes, rules: bytes, rarity: int, bound: int
    ) -> tuple[int, bytes]:
        costs, dropping = array("h", columns), array("h", drops)
        misreadings = [(p[:size], end - n, end, cost) for p, size, n, cost, end in RULE.iter_unpack(rules)]
        first_row = [0]
        for speck in costs[::SYMBOLS]:
            first_row.append(first_row[-1] + speck)
        best = (bound, b"")

        def next_row(word: bytes, table: list[list[int]]) -> tuple[list[int], int]:
            above, symbol = table[-1], word[-1]
            row = [cell + dropping[symbol] for cell in above]
            for j in range(len(read)):
                row[j + 1] = min(row[j + 1], above[j] + costs[j * SYMBOLS + symbol])
            begun = []
            for printed, start, end, cost in misreadings:
                if word.endswith(printed):
                    row[end] = min(row[end], table[-len(printed)][start] + cost)
                begun += [
                    table[-n][start] + cost for n in range(1, len(printed)) if word.endswith(printed[:n])
                ]
            for j in range(len(read)):
                row[j + 1] = min(row[j + 1], row[j] + costs[j * SYMBOLS])
            return row, min(row + begun)

        def visit(first: int, last: int, table: list[list[int]]) -> None:
            nonlocal best
            while first < last:
                word = self._words[first][: len(table)]
                end = bisect_left(self._words, word + b"\xff" * (LONGEST_WORD + 1), first, last)
                row, least = next_row(word, table)
                least += rarity * (HIGHEST_FREQUENCY - max(self._in_order[first:end]))
                if least < best[0] and not (barred and word.endswith(barred)):
                    is_word = word == self._words[first]
                    cost = row[-1] + rarity * (HIGHEST_FREQUENCY - self._in_order[first])
                    if is_word and word != read and cost < best[0]:
                        best = (cost, word)
                    visit(first + is_word, end, [*table, row])
                first = end

        visit(0, len(self._words), [first_row])
        return best
