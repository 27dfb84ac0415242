"""What each edit costs under a confusion list."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from inkgrep.symbols import fold, unaccented

# A cost is minus the natural log of an edit's chance, over this: an unexplained edit is one in 22,000.
NATS_PER_COST = 10.0
# How far evidence can raise a starting list's cost: other pages will have errors that these lack.
_MOST_RISE = 0.35
# A rule this cheap says that two spellings are one, and no count of errors bears on that.
_EQUIVALENT = 0.1

_OFF = float("inf")
_NO_RULES: Mapping[str, float] = {}
# The thousands of rules in a list have a few hundred sides between them.
_fold = lru_cache(maxsize=1 << 12)(fold)


@dataclass(frozen=True)
class Confusions:
    """Confusion lists, merged and ready for use. `Confusions()` is plain edit distance.

    `rules[printed][read]` is the cost of one listed misreading; a combination stands there both ways.
    `language` applies unless `detect_language` leaves it to be told from the text. `accept` and `reject`
    map a pattern to spellings. `origins[printed][read]` names the list that last spoke of a rule, even to
    switch it off. `warnings` are sentences for the user about probable slips in the lists.
    """

    description: str = ""
    language: str = "en"
    substitution: float = 1.0
    indel: float = 1.0
    accent: float = 1.0
    rules: Mapping[str, Mapping[str, float]] = field(default_factory=dict, repr=False)
    detect_language: bool = True
    accept: Mapping[str, Sequence[str]] = field(default_factory=dict, repr=False)
    reject: Mapping[str, Sequence[str]] = field(default_factory=dict, repr=False)
    origins: Mapping[str, Mapping[str, str]] = field(default_factory=dict, repr=False, compare=False)
    warnings: tuple[str, ...] = field(default=(), repr=False, compare=False)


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
    unfolded = {
        side for side in set[str]().union(*confusions.rules.values()) if _fold(side, ignore_case) != side
    }
    for written, readings in confusions.rules.items():
        printed = _fold(written, ignore_case)
        # Nearly all of a learned list is folded already.
        is_clean = unfolded.isdisjoint(readings) and printed not in readings and _OFF not in readings.values()
        if is_clean and printed not in rules:
            rules[printed] = dict(readings)
            continue
        costs = rules.setdefault(printed, {})
        for reading, cost in readings.items():
            read = _fold(reading, ignore_case)
            if read != printed and cost < costs.get(read, _OFF):
                costs[read] = cost
    return replace(confusions, rules={printed: costs for printed, costs in rules.items() if costs})


def origin(confusions: Confusions, printed: str, read: str, ignore_case: bool = True) -> str | None:
    """The name or path of the list whose rule prices this edit. None if no rule does."""
    printed, read = fold(printed, ignore_case), fold(read, ignore_case)
    rules = [
        (cost, confusions.origins.get(side, {}).get(reading, ""))
        for side, readings in confusions.rules.items()
        if fold(side, ignore_case) == printed
        for reading, cost in readings.items()
        if fold(reading, ignore_case) == read
    ]
    return min(rules)[1] or None if rules else None


def ceiling(confusions: Confusions, printed: str, read: str, cost: float) -> float:
    """The most that evidence against a rule of this cost can make it cost."""
    if is_equivalence(printed, read, cost):
        return cost
    return min(cost + _MOST_RISE, confusions.substitution if printed and read else confusions.indel)


def is_equivalence(printed: str, read: str, cost: float) -> bool:
    """A difference of accents alone is one too: it must stay a hit, however rarely the OCR makes it."""
    return cost <= _EQUIVALENT or (len(read) == len(printed) == 1 and unaccented(printed) == unaccented(read))


def is_single(printed: str, read: str) -> bool:
    return len(printed) <= 1 and len(read) <= 1
