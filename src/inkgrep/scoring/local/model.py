"""An account's odds are e to the weighted sum of its facts. tools/fit_score.py fits the weights."""

import json
import math
import os
from functools import cache

from inkgrep.scoring.local.hypotheses import Account

WEIGHTS_FILE = os.path.join(os.path.dirname(__file__), "weights.json")


@cache
def _weights() -> dict[str, dict[str, float]]:
    with open(WEIGHTS_FILE, "rb") as file:
        weights: dict[str, dict[str, float]] = json.load(file)
    return weights


def odds(account: Account) -> float:
    weights, total = _weights()[account.name], 0.0
    for fact, value in account.facts.items():
        if value:
            total += weights[fact] * value
    return math.exp(min(max(total, -300), 300))
