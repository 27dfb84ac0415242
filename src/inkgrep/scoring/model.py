"""The four small networks of the score, which tools/fit_score.py fits and data/model.json holds.

| Network | Gives the log odds | From |
|---|---|---|
| `sieve` | That a reading is its word, roughly | The features of the spelling |
| `word` | The same, in full | Those, and the features of the place |
| `phrase` | That several words are their phrase | The odds of each word |
| `pooled` | To add, once the whole search is known | The local odds, and the census |
"""

import json
import math
from array import array
from functools import cache
from itertools import chain
from typing import NamedTuple

from inkgrep.native import kernel
from inkgrep.native.features import FEATURES
from inkgrep.scoring.languages.stored import data_path

MODEL_FILE = data_path("model.json")
# Only an exact hit scores 1.
HIGHEST_INEXACT = 0.99
# Under this chance the sieve has the last word.
PASSING = 0.007

# The features that the later networks see of the most doubtful word. They lie together, so are one slice.
_FIRST, _LAST = FEATURES.index("cost"), FEATURES.index("unknown_share")
LOOKS, LOOKS_BYTES = FEATURES[_FIRST : _LAST + 1], slice(4 * _FIRST, 4 * _LAST + 4)

# Its biases, and then for each input its weight in every output.
Layer = list[list[float]]


class Model(NamedTuple):
    sieve: "kernel.Network"
    word: "kernel.Network"
    phrase: "kernel.Network"
    pooled: "kernel.Network"


def network(layers: list[Layer]) -> "kernel.Network":
    sizes = len(layers[0]) - 1, *(len(layer[0]) for layer in layers)
    return kernel.Network(sizes, array("d", chain.from_iterable(chain.from_iterable(layers))).tobytes())


@cache
def bundled_model() -> Model:
    with open(MODEL_FILE, "rb") as file:
        stored = json.load(file)
    return Model(*(network(stored[name]["layers"]) for name in Model._fields))


def chance(log_odds: float) -> float:
    return 1 / (1 + math.exp(-log_odds)) if log_odds > -50 else 0.0


def log_odds_of(chance: float) -> float:
    return -math.inf if chance <= 0 else math.inf if chance >= 1 else math.log(chance / (1 - chance))
