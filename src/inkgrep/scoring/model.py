"""A log-linear model: a hypothesis's odds are e to the weighted sum of its features.

tools/fit_score.py fits the weights. Each stage of the score has its own, in weights.json.
"""

import json
import os
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from inkgrep.native import kernel

WEIGHTS_FILE = os.path.join(os.path.dirname(__file__), "weights.json")
# The hypotheses that say that the page has the pattern. All others say that it has something else.
FOR_THE_PATTERN = ("pattern", "longer word")
# Only an exact hit scores 1.
HIGHEST_INEXACT = 0.99

Features = dict[str, float]


class Hypothesis(NamedTuple):
    """One way in which a piece of text may have come about. `word` is what it says that the page has."""

    name: str
    features: Features
    word: str = ""


class Model:
    """The weights of one stage. A feature that the fit never met weighs nothing."""

    def __init__(self, weights: dict[str, Features]) -> None:
        self._weights, self._odds = weights, kernel.odds

    def odds(self, name: str, features: Features) -> float:
        return self._odds(self._weights.get(name, {}), features)

    def weight(self, name: str, feature: str) -> float:
        return self._weights.get(name, {}).get(feature, 0.0)

    def doubts(self, hypotheses: Iterable[Hypothesis]) -> list[tuple[float, Hypothesis]]:
        """The odds of each hypothesis against the pattern, where those for it add up to 1."""
        weighed = [(self.odds(each.name, each.features), each) for each in hypotheses]
        in_favour = sum(odds for odds, each in weighed if each.name in FOR_THE_PATTERN)
        return [(odds / in_favour, each) for odds, each in weighed if each.name not in FOR_THE_PATTERN]


@cache
def stages() -> dict[str, dict[str, Features]]:
    with open(WEIGHTS_FILE, "rb") as file:
        weights: dict[str, dict[str, Features]] = json.load(file, parse_int=float)
    return weights


@cache
def model_for(stage: str) -> Model:
    return Model(stages()[stage])


def beyond(value: float, threshold: float) -> float:
    """A hinge, with which a linear model can bend."""
    return value - threshold if value > threshold else 0.0
