"""One confusion list as its file states it, before `extends` is followed."""

from collections.abc import Mapping
from typing import NamedTuple

OFF = float("inf")
"""The cost of a rule that a list switches off."""

Rule = tuple[str, str]
"""What was printed, and what the OCR read."""


class Mention(NamedTuple):
    """A name in a list, and the line on which it stands."""

    name: str
    line: int


class Verdict(NamedTuple):
    pattern: str
    spelling: str
    accepted: bool


class ListFile(NamedTuple):
    """None, or an absent entry, means that the file does not say.

    `rules[printed][read]` is a cost, or None for a combination: that takes `costs.combination` of the
    merged lists. `adjustments[printed][read]` is added to the cost that the rule has without it.
    `unseen[printed]` is the cost towards which the inherited rules for that string rise.
    """

    description: str | None
    language: Mention | None
    extends: list[Mention] | None
    costs: dict[str, float]
    rules: dict[str, dict[str, float | None]]
    verdicts: list[Verdict]
    adjustments: dict[str, dict[str, float]]
    unseen: Mapping[str, float] = {}
