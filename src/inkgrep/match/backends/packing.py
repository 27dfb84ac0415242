"""Packs automata into the arrays that the kernel's verifier reads. native/scan/scan.h describes them.

The verifier reads one glyph at a time, so an edge of several gets states to wait in. These stand just before
its target, and make a block with it. An edge names its source by its distance, so like blocks share edges.
"""

from array import array
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import accumulate

from inkgrep.match.automaton.compiler import Automaton, Inflow


def packed(numbers: Iterable[int]) -> bytes:
    return array("i", numbers).tobytes()


class _Block:
    """`edges` has those into each state, the target first, as (reads, cost, label or guard, source).

    A source is given as how many blocks back it is, and its place in that block's `edges`.
    """

    def __init__(self, inflow: Inflow, join_label: int) -> None:
        self.backs = sorted({back for back, _, _, _ in inflow})
        edges: list[list[tuple[bool, int, int, tuple[int, int]]]] = [[]]
        waiting: dict[tuple[int, tuple[int, ...]], int] = {}
        for back, reads, cost, guard in inflow:
            source = back, 0
            for count in range(1, len(reads)):
                state = waiting.setdefault((back, reads[:count]), len(edges))
                if state == len(edges):
                    edges.append([(True, 0, reads[count - 1], source), (True, 0, join_label, (0, state))])
                source = 0, state
            # The cost falls on the last glyph, which a backward search meets first.
            edges[0].append((bool(reads), cost, reads[-1] if reads else guard, source))
        self.edges = [*map(sorted, edges)]


def pack_automata(automata: Sequence[Automaton]) -> tuple[bytes, bytes, bytes]:
    """The patterns, the states and the edges."""
    patterns: list[int] = []
    states: list[bytes] = []
    edges: list[int] = []
    block_of = cache(lambda inflow: _Block(inflow, automata[0].join_label))

    @cache
    def states_of(block: _Block, *distances: int) -> bytes:
        distance_of = dict(zip(block.backs, distances, strict=True)) | {0: 0}
        bounds: list[int] = []
        for target in reversed(range(len(block.edges))):
            first, arriving = len(edges) // 3, block.edges[target]
            bounds += first, first + sum(not reads for reads, _, _, _ in arriving), first + len(arriving)
            for _, cost, label, (back, inner) in arriving:
                edges.extend((distance_of[back] + inner - target, cost, label))
        return packed(bounds)

    first_state = 0
    for automaton in automata:
        blocks = [*map(block_of, automaton.inflows)]
        ends = [*accumulate([len(block.edges) for block in blocks])]
        for state, block in enumerate(blocks):
            states.append(states_of(block, *[ends[state] - ends[state - back] for back in block.backs]))
        limit, reach, whole_words = automaton.bounds
        patterns += first_state, ends[0] - 1, ends[-1] - 1, limit, reach
        patterns += automaton.loose_start, automaton.loose_end, whole_words
        first_state += ends[-1]
    return packed(patterns), b"".join(states), packed(edges)
