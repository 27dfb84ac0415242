"""One confusion list as its file states it, before `extends` is followed."""

from dataclasses import dataclass, field

from inkgrep.confusions.yaml_nodes import Node, quoted, read_yaml
from inkgrep.symbols import fold

LONGEST_SIDE = 16

_KEYS = ("description", "extends", "language", "costs", "combinations", "misreadings")
_COSTS = ("substitution", "indel", "combination", "accent")

Rule = tuple[str, str]
"""What was printed, and what the OCR read."""


@dataclass
class ListFile:
    """None, or an absent entry, means that the file does not say.

    A rule whose cost is None is a combination: it takes `costs.combination` of the merged lists.
    """

    description: str | None = None
    language: str | None = None
    extends: list[Node] = field(default_factory=list)
    costs: dict[str, float] = field(default_factory=dict)
    rules: dict[Rule, float | None] = field(default_factory=dict)


def read_list(path: str) -> ListFile:
    entries = read_yaml(path).as_mapping("a confusion list", _KEYS, "misreadings: {h: {b: 0.5}}")
    stated = ListFile()
    for key, node in entries.items():
        if node.value is None:
            continue
        if key == "description":
            stated.description = node.as_text("the description").strip()
        elif key == "language":
            stated.language = node.as_text("the language").strip().lower()
        elif key == "extends":
            stated.extends = node.as_list("extends")
        elif key == "costs":
            costs = node.as_mapping("costs", _COSTS, "{substitution: 1, indel: 1}")
            stated.costs = {name: cost.as_cost(f"the {name} cost") for name, cost in costs.items()}
        elif key == "combinations":
            # A misreading says more than a combination, so it wins wherever it stands in the file.
            stated.rules = {**_combinations(node), **stated.rules}
        else:
            stated.rules.update(_misreadings(node))
    return stated


def _combinations(section: Node) -> dict[Rule, None]:
    rules: dict[Rule, None] = {}
    for symbol, parts in section.as_mapping("combinations", example="m: [rn, in]").items():
        for node in parts.as_list(f"the combinations of {quoted(symbol)}"):
            part = node.as_text(f"a combination of {quoted(symbol)}")
            if not symbol or not part:
                raise node.mistake('a combination cannot be ""; put drops and specks under misreadings')
            if node is parts and "," in part[1:-1]:
                raise node.mistake(f"{quoted(part)} has no brackets; write the list as [rn, in]")
            _check(symbol, part, node)
            rules[symbol, part] = rules[part, symbol] = None
    return rules


def _misreadings(section: Node) -> dict[Rule, float]:
    rules = {}
    for printed, readings in section.as_mapping("misreadings", example="h: {b: 0.5}").items():
        what = f"the readings of {quoted(printed)}"
        for read, node in readings.as_mapping(what, example="{b: 0.5, li: 0.7}, each with its cost").items():
            _check(printed, read, node)
            rules[printed, read] = node.as_cost(f"the cost of {quoted(printed)} read as {quoted(read)}")
    return rules


def _check(printed: str, read: str, node: Node) -> None:
    if printed == read:
        raise node.mistake(f"{quoted(printed)} read as itself is no misreading; remove the entry")
    for side in (printed, read):
        if len(side) > LONGEST_SIDE and len(fold(side[: 100 * LONGEST_SIDE])) > LONGEST_SIDE:
            raise node.mistake(
                f"{quoted(side)} is longer than the limit of {LONGEST_SIDE} symbols for one side of a rule; "
                "list only the part that is misread"
            )
