"""Reads one confusion list from its YAML, and places each mistake in it."""

from inkgrep.confusions.remedies import quoted
from inkgrep.confusions.stated import OFF, ListFile, Mention, Rule, Verdict
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.confusions.yaml_nodes import Node, read_yaml
from inkgrep.symbols import fold

LONGEST_SIDE = 16

_KEYS = (
    "description",
    "extends",
    "language",
    "costs",
    "combinations",
    "misreadings",
    "accept",
    "reject",
    "adjustments",
    "unseen",
)
_COSTS = ("substitution", "indel", "combination", "accent")
# To most YAML tools a bare `off` is a truth value, which they write back as `false`.
_OFF = ("off", "false")


def read_list(path: str) -> ListFile:
    return stated_by(read_yaml(path))


def stated_by(root: Node) -> ListFile:
    entries = root.as_mapping("a confusion list", _KEYS, "misreadings: {h: {b: 0.5}}")
    description, extends, language, costs, combinations, misreadings, accept, reject, adjustments, unseen = (
        entries.get(key) or Node(root.path, root.line, None) for key in _KEYS
    )
    rules: dict[str, dict[str, float | None]] = {}
    # A misreading says more than a combination, so it wins wherever it stands in the file.
    for (printed, read), cost in (_combinations(combinations) | _misreadings(misreadings)).items():
        rules.setdefault(printed, {})[read] = cost
    general = costs.as_mapping("costs", _COSTS, "{substitution: 1, indel: 1}")
    code = "" if language.value is None else language.as_text("the language").strip().lower()
    bases = [Mention(base.as_text("the name of a list"), base.line) for base in extends.as_list("extends")]
    return ListFile(
        description=None if description.value is None else description.as_text("the description").strip(),
        language=Mention(code, language.line) if code else None,
        extends=None if extends.value is None else bases,
        costs={name: cost.as_cost(f"the {name} cost") for name, cost in general.items()},
        rules=rules,
        verdicts=_verdicts(accept, reject),
        adjustments=_adjustments(adjustments),
        unseen={
            printed: cost.as_cost(f"the unseen cost of {quoted(printed)}")
            for printed, cost in unseen.as_mapping("unseen", example="e: 0.9").items()
        },
    )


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
            off = isinstance(node.value, str) and node.value.lower() in _OFF
            what = f"the cost of {quoted(printed)} read as {quoted(read)}"
            rules[printed, read] = OFF if off else node.as_cost(what)
    return rules


def _adjustments(section: Node) -> dict[str, dict[str, float]]:
    changes: dict[str, dict[str, float]] = {}
    for printed, readings in section.as_mapping("adjustments", example="i: {l: -0.1}").items():
        for read, node in readings.as_mapping(
            f"the readings of {quoted(printed)}", example="{l: -0.1}"
        ).items():
            _check(printed, read, node)
            what = f"the adjustment of {quoted(printed)} read as {quoted(read)}"
            changes.setdefault(printed, {})[read] = node.as_cost(what, signed=True)
    return changes


def _verdicts(accept: Node, reject: Node) -> list[Verdict]:
    verdicts: dict[tuple[str, str], Verdict] = {}
    for key, section in (("accept", accept), ("reject", reject)):
        for pattern, listed in section.as_mapping(key, example="{Billington: [Bullington]}").items():
            for node in listed.as_list(f"the spellings of {quoted(pattern)}"):
                spelling = node.as_text(f"a spelling of {quoted(pattern)}")
                if not spelling_key(pattern) or not spelling_key(spelling):
                    raise node.mistake(f"a pattern or a spelling under {key} is empty; remove it")
                if node is listed and "," in spelling[1:-1]:
                    raise node.mistake(f"{quoted(spelling)} has no brackets; write the spellings as [a, b]")
                verdict = Verdict(pattern, spelling, key == "accept")
                first = verdicts.setdefault((spelling_key(pattern), spelling_key(spelling)), verdict)
                if first.accepted != verdict.accepted:
                    raise node.mistake(
                        f"{quoted(spelling)} is both accepted and rejected for {quoted(pattern)}; remove one"
                    )
    return list(verdicts.values())


def _check(printed: str, read: str, node: Node) -> None:
    if printed == read:
        raise node.mistake(f"{quoted(printed)} read as itself is no misreading; remove the entry")
    for side in (printed, read):
        if len(side) > LONGEST_SIDE and len(fold(side[: 100 * LONGEST_SIDE])) > LONGEST_SIDE:
            raise node.mistake(
                f"{quoted(side)} is longer than the limit of {LONGEST_SIDE} symbols for one side of a rule; "
                "list only the part that is misread"
            )
