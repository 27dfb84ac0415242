"""An alignment: the steps that turn what was printed into what was read."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Step:
    """One edit, or one stretch of matching text.

    `op` is one of match, substitute, insert, delete, combine, split, recombine and join.
    """

    op: str
    printed: str
    read: str
    cost: float


def edit_name(printed: str, read: str) -> str:
    """The `op` of the step that turns these printed symbols into these read ones."""
    if printed == read:
        return "match"
    if not printed:
        return "insert"
    if not read:
        return "delete"
    if len(printed) == 1:
        return "substitute" if len(read) == 1 else "split"
    return "combine" if len(read) == 1 else "recombine"


def merge_runs(steps: Iterable[Step]) -> tuple[Step, ...]:
    """Make one step of neighbouring matches, and of neighbouring joins. Edits stay apart."""
    merged: list[Step] = []
    for step in steps:
        if merged and step.op == merged[-1].op and step.op in ("match", "join"):
            last = merged.pop()
            step = Step(step.op, last.printed + step.printed, last.read + step.read, last.cost + step.cost)
        merged.append(step)
    return tuple(merged)
