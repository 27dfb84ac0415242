"""The likeliest edits behind one misread word."""

from math import inf

from rapidfuzz.distance import Postfix, Prefix

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.confusions.stated import Rule

LONGEST_LEARNED_SIDE = 3


def core(printed: str, read: str) -> Rule:
    """The part of a word that was misread, with one rightly read symbol on each side."""
    start = Prefix.similarity(printed, read)
    tail = max(Postfix.similarity(printed[start:], read[start:]) - 1, 0)
    start = max(start - 1, 0)
    return printed[start : len(printed) - tail], read[start : len(read) - tail]


def cheapest_edits(confusions: Confusions, printed: str, read: str) -> tuple[float, list[Rule]]:
    """The cost of reading `printed` as `read`, and its steps. A matching symbol is a step too."""
    costs = [[inf] * (len(read) + 1) for _ in range(len(printed) + 1)]
    costs[0][0] = 0.0
    last_step: dict[tuple[int, int], Rule] = {}
    parts = [_starting_at(read, j) for j in range(len(read) + 1)]
    for i in range(len(printed) + 1):
        for source in _starting_at(printed, i):
            listed = confusions.rules.get(source, {})
            if len(source) > 1 and not listed:
                continue
            row, next_row = costs[i], costs[i + len(source)]
            for j, targets in enumerate(parts):
                for target in targets:
                    cost = listed.get(target)
                    if cost is None:
                        if len(source) > 1 or len(target) > 1 or not (source or target):
                            continue
                        cost = edit_cost(confusions, source, target)
                    if row[j] + cost < next_row[j + len(target)]:
                        next_row[j + len(target)] = row[j] + cost
                        last_step[i + len(source), j + len(target)] = source, target
    steps, i, j = [], len(printed), len(read)
    while i or j:
        source, target = last_step[i, j]
        steps.append((source, target))
        i, j = i - len(source), j - len(target)
    return costs[-1][-1], steps[::-1]


def _starting_at(text: str, start: int) -> list[str]:
    """Shortest first, so that insertions finish a row of the table before anything leaves it."""
    return [text[start:end] for end in range(start, min(start + LONGEST_LEARNED_SIDE, len(text)) + 1)]
