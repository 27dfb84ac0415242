"""Letters that may also be written as two, such as ü and ue. To the automaton they are a few more rules."""

from dataclasses import replace

from inkgrep.confusions.costs import Confusions
from inkgrep.symbols import DIGRAPHS, SMALL_E

# What an accent costs in the bundled lists.
_COST = 0.25


def with_digraphs(confusions: Confusions, ignore_case: bool) -> Confusions:
    """The folded list, in which each way to write such a letter may be read as each other way."""
    rules = dict(confusions.rules)
    for letter, digraph in DIGRAPHS.items():
        ways = [letter, digraph, digraph.replace("e", SMALL_E)]
        capitals = [*map(str.capitalize, ways), digraph.upper()]
        for alike in [ways] if ignore_case else [ways, capitals]:
            for printed in alike:
                costs = rules.get(printed, {})
                cheaper = {read: _COST for read in alike if read != printed and costs.get(read, 1) > _COST}
                rules[printed] = {**costs, **cheaper}
    return replace(confusions, rules=rules)
