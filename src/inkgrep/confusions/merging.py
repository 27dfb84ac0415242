"""Follows `extends`, and lays each list over those before it."""

import os
from collections.abc import Iterable

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.finding import NO_LIST, find_list
from inkgrep.confusions.listfile import ListFile, Rule, read_list
from inkgrep.confusions.yaml_nodes import Node, quoted
from inkgrep.errors import InkgrepError
from inkgrep.symbols import fold

DEFAULT_COSTS = {"substitution": 1.0, "indel": 1.0, "combination": 0.3, "accent": 0.25}
# Both count all that one load meets, through `extends` too. A combination is two rules.
MOST_LISTS = 100
MOST_RULES = 50_000


def merge(names: Iterable[str | os.PathLike[str]]) -> Confusions:
    merger = None
    for name in names:
        if name == NO_LIST:
            merger = None
        else:
            merger = merger or _Merger()
            merger.add(find_list(name))
    return merger.confusions() if merger else Confusions()


class _Merger:
    def __init__(self) -> None:
        self.merged = ListFile(costs=dict(DEFAULT_COSTS))
        self.layers: list[dict[Rule, float | None]] = []
        self.applied: set[str] = set()
        self.open: dict[str, str] = {}
        self.lists = self.rules = 0

    def add(self, path: str) -> None:
        stated, identity = read_list(path), os.path.realpath(path)
        self.rules += len(stated.rules)
        if self.rules > MOST_RULES:
            raise InkgrepError(f"{path}: more than the limit of {MOST_RULES:,} rules; remove the dearest")
        self.open[identity] = path
        for node in stated.extends:
            self.extend(node)
        del self.open[identity]
        self.applied.add(identity)
        self.layers.append(stated.rules)
        self.merged.costs.update(stated.costs)
        self.merged.description = stated.description
        self.merged.language = stated.language or self.merged.language

    def extend(self, node: Node) -> None:
        name = node.as_text("the name of a list")
        self.lists += 1
        if self.lists > MOST_LISTS:
            raise node.mistake(f"extends more than the limit of {MOST_LISTS} lists in all; merge some")
        if name == NO_LIST:
            return
        try:
            # Beside the file itself, where the list was reached through a link.
            beside = os.path.realpath(node.path) if os.path.islink(node.path) else node.path
            path = find_list(name, os.path.dirname(beside))
        except InkgrepError as error:
            raise node.mistake(f"extends: {error}") from None
        if not os.path.isfile(path):
            raise node.mistake(f"extends: {path} is not a regular file; name a YAML file")
        identity = os.path.realpath(path)
        if identity in self.open:
            loop = " -> ".join([*self.open.values(), path])
            raise node.mistake(f"extends makes a loop ({loop}); remove {quoted(name)} here")
        # A second helping of a shared base would undo what the lists in between changed.
        if identity not in self.applied:
            self.add(path)

    def confusions(self) -> Confusions:
        costs = self.merged.costs
        merged: dict[Rule, float] = {}
        for layer in self.layers:
            rules = {rule: costs["combination"] if cost is None else cost for rule, cost in layer.items()}
            if merged:
                _overrule(merged, rules)
            merged.update(rules)
        nested: dict[str, dict[str, float]] = {}
        for (printed, read), cost in merged.items():
            nested.setdefault(printed, {})[read] = cost
        return Confusions(
            description=self.merged.description or "",
            language=self.merged.language or Confusions.language,
            substitution=costs["substitution"],
            indel=costs["indel"],
            accent=costs["accent"],
            rules=nested,
        )


def _overrule(earlier: dict[Rule, float], later: dict[Rule, float]) -> None:
    """Keep an earlier `H: {B: 0.3}` from undercutting a later `h: {b: 0.9}` once case is folded."""
    floors: dict[Rule, float] = {}
    for (printed, read), cost in later.items():
        rule = fold(printed), fold(read)
        floors[rule] = min(cost, floors.get(rule, cost))
    for (printed, read), cost in earlier.items():
        floor = floors.get((fold(printed), fold(read)), cost)
        if floor > cost:
            earlier[printed, read] = floor
