"""Rules, verdicts and suggestions, in words."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from inkgrep.confusions.stated import Rule
from inkgrep.fitting.own_list import Change
from inkgrep.output.lists import table
from inkgrep.output.plain import printable

if TYPE_CHECKING:
    from inkgrep.fitting.suggestions import Suggestion

NO_SUGGESTION = "No change to one rule would clearly help on these pages. More of them may show one."
_MOST_RULES_NAMED = 3


def of_rule(rule: Rule) -> str:
    printed, read = (side.replace(" ", "␣") for side in rule)
    return f"{printed}→{read}" if printed and read else f"+{read}" if read else f"-{printed}"


def of_verdict(change: Change, accepted: bool | None, path: str) -> str:
    done = {True: "Accepted", False: "Rejected", None: "Took back the verdict on"}[accepted]
    moves = sorted(change.costs.items(), key=lambda item: -abs(item[1][0] - item[1][1]))[:_MOST_RULES_NAMED]
    learned = ", ".join(f"{of_rule(rule)} now costs {new:g} (was {old:g})" for rule, (old, new) in moves)
    learned += f", and {len(change.costs) - len(moves)} more" * (len(change.costs) > len(moves))
    return f"{done} {change.spelling} in {path}" + f"; {learned}" * bool(learned)


def of_suggestion(suggestion: "Suggestion") -> str:
    _, old_cost, _, seen, example = _cells(suggestion)
    return f"was {old_cost}; seen {seen}; {example}"


def suggestion_table(suggestions: Iterable["Suggestion"], width: int) -> list[str]:
    headings = ["rule", "costs", "should cost", "seen", "example"]
    return table(headings, map(_cells, suggestions), width, numbers=(1, 2, 3))


def _cells(suggestion: "Suggestion") -> list[str]:
    rule, old_cost, (cost, seen, printed), case = suggestion
    example = f"{case.read} is {'not ' * (case.really is not None)}{case.query}"
    return [
        printable(of_rule(rule)),
        f"{old_cost:.2f}",
        f"{cost:.2f}",
        f"{seen:,} of {printed:,}",
        printable(example),
    ]
