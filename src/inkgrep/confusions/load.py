"""Finds confusion lists, follows `extends`, and merges them."""

import os

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.listfile import ListFile, Rule, read_list
from inkgrep.confusions.yaml_nodes import Node, quoted, suggestion
from inkgrep.errors import InkgrepError
from inkgrep.symbols import fold

DEFAULT_LIST = "english"
NO_LIST = "none"
DEFAULT_COSTS = {"substitution": 1.0, "indel": 1.0, "combination": 0.3, "accent": 0.25}
# Both count all that one load meets, through `extends` too. A combination is two rules.
MOST_LISTS = 100
MOST_RULES = 50_000

_SUFFIX = ".yaml"


def load_confusions(*lists: str | os.PathLike[str]) -> Confusions:
    """Load confusion lists, each a bundled name or a YAML file. With none given, load the default.

    Later lists override earlier ones, rule by rule. "none" stands for plain edit distance.
    A mistake raises `InkgrepError`, which names the file and the line.
    """
    merger = None
    for name in lists or (DEFAULT_LIST,):
        if name == NO_LIST:
            merger = None
        else:
            merger = merger or _Merger()
            merger.add(find_list(name))
    return merger.confusions() if merger else Confusions()


def bundled_folder() -> str:
    """Inside the package once installed; at the top of the repository in a checkout."""
    here = os.path.dirname(os.path.realpath(__file__))
    installed = os.path.join(here, "bundled")
    return installed if os.path.isdir(installed) else os.path.normpath(f"{here}/../../../confusions")


def bundled_names() -> list[str]:
    files = os.listdir(bundled_folder())
    return sorted(file.removesuffix(_SUFFIX) for file in files if file.endswith(_SUFFIX))


def find_list(name: str | os.PathLike[str], folder: str = "") -> str:
    """The path of a list. A bundled name wins over a file of that name, which `./name` still reaches."""
    names = bundled_names()
    if name in names:
        return os.path.join(bundled_folder(), f"{name}{_SUFFIX}")
    written = os.fspath(name)
    path = os.path.join(folder, os.path.expanduser(written) if written.isprintable() else written)
    if written and os.path.exists(path):
        return path
    if os.path.exists(path + _SUFFIX):
        remedy = f"did you mean {written + _SUFFIX!r}?"
    elif written.endswith((_SUFFIX, ".yml")) or os.sep in written:
        raise InkgrepError(f"{path}: no such confusion list; check the path")
    else:
        remedy = suggestion(written, [*names, NO_LIST])
    raise InkgrepError(f"{quoted(written)} is neither a bundled confusion list nor a file; {remedy}")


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
