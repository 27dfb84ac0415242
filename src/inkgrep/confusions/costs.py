"""What each edit costs under a confusion list."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from inkgrep.symbols import fold, unaccented

# A cost is minus the natural log of an edit's chance, over this: an unexplained edit is one in 22,000.
NATS_PER_COST = 10.0

_NO_RULES: Mapping[str, float] = {}


@dataclass(frozen=True)
class Confusions:
    """Confusion lists, merged and ready for use. `Confusions()` is plain edit distance.

    `rules[printed][read]` is the cost of one listed misreading; a combination stands there both ways.
    """

    description: str = ""
    language: str = "en"
    substitution: float = 1.0
    indel: float = 1.0
    accent: float = 1.0
    rules: Mapping[str, Mapping[str, float]] = field(default_factory=dict, repr=False)


def edit_cost(confusions: Confusions, printed: str, read: str) -> float:
    """The cost of reading `printed` as `read` in one step, where each is one symbol or none."""
    if printed == read:
        return 0.0
    listed = confusions.rules.get(printed, _NO_RULES).get(read)
    if listed is not None:
        return listed
    if not printed or not read:
        return confusions.indel
    if unaccented(printed) == unaccented(read):
        return min(confusions.accent, confusions.substitution)
    return confusions.substitution


def folded(confusions: Confusions, ignore_case: bool = True) -> Confusions:
    """The same list over folded symbols. Of rules that fall together, the cheapest stays."""
    rules: dict[str, dict[str, float]] = {}
    for written, readings in confusions.rules.items():
        printed = fold(written, ignore_case)
        costs = rules.setdefault(printed, {})
        for reading, cost in readings.items():
            read = fold(reading, ignore_case)
            if read != printed and cost < costs.get(read, float("inf")):
                costs[read] = cost
    return replace(confusions, rules={printed: costs for printed, costs in rules.items() if costs})


def is_single(printed: str, read: str) -> bool:
    return len(printed) <= 1 and len(read) <= 1
