"""A hit's cost per step, by Marzal and Vidal's measure, which ranks long and short patterns together."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice, product

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.match.automaton.glyphs import SOFT_HYPHEN
from inkgrep.match.automaton.labels import BARE_LINE_END
from inkgrep.match.options import MatchOptions
from inkgrep.measures.edrc import edrc
from inkgrep.measures.normalized import normalized
from inkgrep.symbols import HYPHENS, fold

# The measure is cubic, and a search may need it for thousands of hits. Longer ones get an estimate.
LONGEST_EXACT = 64
# Three hyphenated line ends, read in every way.
_MOST_READINGS = 64

_LINE_END = re.compile(rf"([{HYPHENS}]\s*\n\s*|(?<!\s)\s*\n\s*|{SOFT_HYPHEN})")


def words_alone(step: Step) -> Step:
    """What stands between the words of a search in any order counts as one space."""
    return Step("match", " ", " ", 0.0) if step.op == "insert" and not step.cost else step


def normalized_cost(printed: str, read: str, confusions: Confusions, options: MatchOptions) -> float:
    """`confusions` is folded. Line ends cost what they cost the search, and a free one is no step."""
    costs = _Costs(id(confusions), options.ignore_case, options.within_line, confusions)
    return _measure(printed, read, costs)


@dataclass(frozen=True)
class _Costs:
    """A key for the cache. It keeps the list alive, so the identity stays that list's."""

    identity: int
    ignore_case: bool
    within_line: bool
    confusions: Confusions = field(compare=False)


@lru_cache(maxsize=1 << 14)
def _measure(printed: str, read: str, costs: _Costs) -> float:
    printed = fold(printed, costs.ignore_case)
    readings = list(islice(_readings(read, costs), _MOST_READINGS))
    if printed in readings:
        return 0.0
    confusions = _with_line_ends(costs.confusions) if "\n" in read else costs.confusions
    if max(len(printed), len(readings[0])) > LONGEST_EXACT:
        return min(_estimate(printed, reading, confusions) for reading in readings)
    return min(normalized(printed, reading, confusions).value for reading in readings)


def _readings(read: str, costs: _Costs) -> Iterator[str]:
    """The folded text, with each hyphen at a line end as nothing, itself or a space. Bare line ends stay."""
    choices: list[tuple[str, ...]] = []
    for index, piece in enumerate([read] if costs.within_line else _LINE_END.split(read)):
        if index % 2 == 0:
            choices.append((fold(piece, costs.ignore_case),))
        elif piece[0] in HYPHENS:
            choices.append(("", piece[0], " ", piece[0] + " ") if "\n" in piece else ("", piece))
        else:
            choices.append(("\n",))
    return map("".join, product(*choices))


def _with_line_ends(confusions: Confusions) -> Confusions:
    rules = dict(confusions.rules)
    for printed, cost in ((" ", 0.0), ("", min(BARE_LINE_END, edit_cost(confusions, "", " ")))):
        rules[printed] = {**rules.get(printed, {}), "\n": cost}
    return replace(confusions, rules=rules)


def _estimate(printed: str, read: str, confusions: Confusions) -> float:
    """The cost of the stretches that differ, over the length of the longer text."""
    from rapidfuzz.distance import Levenshtein

    cost, i, j = 0.0, 0, 0
    for same in Levenshtein.editops(printed, read).as_matching_blocks():
        for offset in range(0, max(same.a - i, same.b - j), LONGEST_EXACT):
            stretch = slice(offset, offset + LONGEST_EXACT)
            cost += edrc(printed[i : same.a][stretch], read[j : same.b][stretch], confusions).value
        i, j = same.a + same.size, same.b + same.size
    return cost / max(len(printed), len(read))
