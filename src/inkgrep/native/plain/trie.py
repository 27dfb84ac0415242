"""The twin of lexicon/lexicon.c and lexicon/nearest.c."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cache, cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from inkgrep.native.limits import (
    DEAREST,
    HIGHEST_FREQUENCY,
    LETTERS,
    LONGEST_WORD,
    NODE,
    PARTS,
    RARITY,
)
from inkgrep.native.plain.costs import Costs

_FIRST_BOUND, _WIDENING = 1700, 500


def trie_nodes(alphabet: str, entries: str, frequencies: bytes) -> bytes:
    places = {symbol: place for place, symbol in enumerate(alphabet)}
    # Each node, by its depth: its first child's place in the next level, then its other fields.
    levels: list[list[list[int]]] = [[[0, 0, 0, 0]], *([] for _ in range(LONGEST_WORD + 1))]
    last = ""
    for entry, frequency in zip(re.findall("[\0-\x1f][^\0-\x1f]*", entries), frequencies, strict=False):
        word = last[: ord(entry[0])] + entry[1:]
        frequency = min(frequency, HIGHEST_FREQUENCY)
        for depth in range(1, len(word) + 1):
            if word[:depth] != last[:depth]:
                levels[depth].append([len(levels[depth + 1]), places[word[depth - 1]], 0, 0])
            levels[depth][-1][3] = max(levels[depth][-1][3], frequency)
        levels[len(word)][-1][2] = frequency
        last = word
    nodes: list[bytes] = []
    for level in levels:
        next_level = len(nodes) + len(level)
        nodes += [NODE.pack(next_level + first_child, *rest) for first_child, *rest in level]
    return b"".join(nodes) + NODE.pack(len(nodes), 0, 0, 0)


class _Node(NamedTuple):
    at: int
    symbol: int
    frequency: int
    best_below: int


_ROOT = _Node(0, 0, 0, 0)


class Trie:
    """It walks only forwards."""

    def __init__(self, alphabet: str, bare: str, nodes: bytes | memoryview, _backward_nodes: object) -> None:
        self._alphabet, self._bare, self._nodes = alphabet, bare, nodes
        self._children = cache(self._read_children)

    def _read_children(self, parent: _Node) -> dict[str, _Node]:
        first, end = (NODE.unpack_from(self._nodes, at * NODE.size)[0] for at in (parent.at, parent.at + 1))
        nodes = (_Node(at, *NODE.unpack_from(self._nodes, at * NODE.size)[1:]) for at in range(first, end))
        return {self._alphabet[node.symbol]: node for node in nodes}

    def frequency(self, word: str) -> int:
        node = _ROOT
        for symbol in word:
            if symbol not in (children := self._children(node)):
                return 0
            node = children[symbol]
        return node.frequency

    def nearest(
        self, costs: Costs, read: str, bare: str, barred: str, bound: int, memo: object = None
    ) -> tuple[str, int, float] | None:
        """The kernel keeps its answers in `memo`."""
        return self._remembered(costs, read, bare, barred, bound)

    @cached_property
    def _remembered(self) -> Callable[[Costs, str, str, str, int], tuple[str, int, float] | None]:
        return lru_cache(1 << 16)(self._nearest)

    def _nearest(
        self, costs: Costs, read: str, bare: str, barred: str, bound: int
    ) -> tuple[str, int, float] | None:
        if len(read) > LONGEST_WORD:
            return None
        misreadings = [
            (printed, end - len(reading), end, cost)
            for printed, reading, cost in costs.longer
            if printed and reading in read
            for end in range(len(read) + 1)
            if read.endswith(reading, 0, end)
        ]
        specks = [costs.single("", symbol) for symbol in read]
        best: tuple[str, int, float] | None = None
        limit = 0

        @cache
        def misread(place: int) -> list[int]:
            symbol, letter = self._alphabet[place], self._bare[place]
            return [costs.single(symbol, read[j], same_letter=letter == bare[j]) for j in range(len(read))]

        def next_row(word: str, node: _Node, table: list[list[int]]) -> tuple[list[int], int]:
            above, drop = table[-1], costs.single(word[-1], "")
            row = [cell + drop for cell in above]
            for j, cost in enumerate(misread(node.symbol)):
                row[j + 1] = min(row[j + 1], above[j] + cost)
            begun = []
            for printed, start, end, cost in misreadings:
                if word[-1] not in printed:
                    continue
                if word.endswith(printed):
                    row[end] = min(row[end], table[-len(printed)][start] + cost)
                begun += [
                    table[-n][start] + cost for n in range(1, len(printed)) if word.endswith(printed[:n])
                ]
            for j, cost in enumerate(specks):
                row[j + 1] = min(row[j + 1], row[j] + cost)
            return row, min(row + begun)

        def visit(parent: _Node, stem: str, table: list[list[int]]) -> None:
            nonlocal best, limit
            for symbol, node in self._children(parent).items():
                word = stem + symbol
                row, least = next_row(word, node, table)
                least += RARITY * (HIGHEST_FREQUENCY - node.best_below)
                if least < limit and not (barred and word.endswith(barred)):
                    weight = row[-1] + RARITY * (HIGHEST_FREQUENCY - node.frequency)
                    if node.frequency and word != read and weight < limit:
                        best, limit = (word, node.frequency, row[-1] / 1000), weight
                    visit(node, word, [*table, row])

        bound = min(bound, DEAREST)
        for step in (*range(_FIRST_BOUND, bound, _WIDENING), bound):
            limit = step
            visit(_ROOT, "", [[sum(specks[:j]) for j in range(len(read) + 1)]])
            if best:
                break
        return best

    def letter_table(self, letters: bytes) -> bytes:
        """Trigrams, each context smoothed towards the next shorter one (Witten and Bell)."""
        followers: dict[tuple[int, ...], Counter[int]] = defaultdict(Counter)
        for word in self._words(_ROOT, ()):
            run = (0, 0, *(letters[symbol] for symbol in word), 0)
            for at, length in product(range(2, len(run)), range(3)):
                followers[run[at - length : at]][run[at]] += 1

        @cache
        def chances(context: tuple[int, ...]) -> list[float]:
            shorter = chances(context[1:]) if context else [1 / LETTERS] * LETTERS
            seen = followers[context]
            kinds, total = len(seen), seen.total()
            return (
                [(seen[i] + kinds * shorter[i]) / (total + kinds) for i in range(LETTERS)]
                if seen
                else shorter
            )

        contexts = product(range(LETTERS), repeat=2)
        return bytes(min(round(-PARTS * math.log(chance)), 255) for c in contexts for chance in chances(c))

    def _words(self, node: _Node, word: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        if node.frequency:
            yield word
        for child in self._read_children(node).values():
            yield from self._words(child, (*word, child.symbol))
