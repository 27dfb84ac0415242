"""Edit distance with single-symbol combinations and splits.

This is Algorithm 7 of Christodoulakis and Brey, "Edit Distance with Single-Symbol Combinations and
Splits"; the numbers in the margin are its lines. Their d_sub, d_indel and d_comb are constants, while a
confusion list may price each rule, and each direction, by itself. So `out` holds a cost beside each
length, and a symbol has one automaton for its combinations and one for its splits.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import ahocorasick

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.measures.grid import Grid, Move
from inkgrep.measures.limits import check_table_size
from inkgrep.measures.result import Measurement

_Lists = defaultdict[str, dict[str, float]]
_Walk = Iterator[list[tuple[int, float]]]


def edssc(x: str, y: str, confusions: Confusions) -> Measurement:
    """The least cost of turning x into y by single edits, combinations (rn to m) and splits (m to rn)."""
    check_table_size("edssc", x, y)
    n, m = len(x), len(y)  # 2
    combinations, splits = _combination_lists(confusions)
    T_comb = {alpha: _aho_corasick(combinations[alpha]) for alpha in set(y)}  # 3-9
    T_split = {alpha: _aho_corasick(splits[alpha]) for alpha in set(x)}

    deletion = [(1, 0, edit_cost(confusions, alpha, "")) for alpha in x]
    insertion = [(0, 1, edit_cost(confusions, "", beta)) for beta in y]
    D = Grid(x, y)
    for i in range(1, n + 1):  # 10-11
        D.settle(i, 0, [deletion[i - 1]])
    for j in range(1, m + 1):  # 12-13
        D.settle(0, j, [insertion[j - 1]])
    t = [_walk(T_comb[beta], x) for beta in y]  # 14

    for i, alpha in enumerate(x, 1):  # 15
        u = _walk(T_split[alpha], y)  # 16
        for j, beta in enumerate(y, 1):  # 17
            sub = (1, 1, edit_cost(confusions, alpha, beta))  # 20-24
            moves = [sub, insertion[j - 1], deletion[i - 1], *_comb(t[j - 1]), *_split(u)]
            D.settle(i, j, moves)  # 18
    return D.measurement()  # 19


def _comb(v: _Walk) -> list[Move]:
    """Lines 25-31: D(i - r, j - 1) + d_comb, for each suffix of x[1..i] that combines into y[j]."""
    return [(r, 1, d_comb) for r, d_comb in next(v)]


def _split(v: _Walk) -> list[Move]:
    """Lines 32-38: D(i - 1, j - r) + d_comb, for each suffix of y[1..j] that x[i] splits into."""
    return [(1, r, d_comb) for r, d_comb in next(v)]


def _walk(automaton: ahocorasick.Automaton | None, text: str) -> _Walk:
    """Algorithm 6, from the root: each `next` moves on by one symbol and gives `out` of the node reached."""
    # The library's own way to feed one symbol at a time, `set`, can crash the interpreter.
    found = automaton.iter(text) if automaton else iter(())
    keyword = next(found, None)
    for position in range(len(text)):
        out = []
        while keyword and keyword[0] == position:
            out.append(keyword[1])
            keyword = next(found, None)
        yield out


def _aho_corasick(keywords: Mapping[str, float]) -> ahocorasick.Automaton | None:
    """Lines 4-9: an automaton whose `out` gives lengths, not keywords. An empty list has none."""
    if not keywords:
        return None
    automaton = ahocorasick.Automaton()
    for keyword, cost in keywords.items():
        automaton.add_word(keyword, (len(keyword), cost))
    automaton.make_automaton()
    return automaton


def _combination_lists(confusions: Confusions) -> tuple[_Lists, _Lists]:
    """C_alpha for every symbol, once for each direction: what is read as alpha, and what alpha is read as."""
    combinations: _Lists = defaultdict(dict)
    splits: _Lists = defaultdict(dict)
    for printed, readings in confusions.rules.items():
        for read, cost in readings.items():
            if len(printed) > 1 and len(read) == 1:
                combinations[read][printed] = cost
            elif len(printed) == 1 and len(read) > 1:
                splits[printed][read] = cost
    return combinations, splits
