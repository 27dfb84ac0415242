"""What a misreading costs in one language, from a finer model of its OCR than a confusion list is.

A list must be short, to keep the scan quick, and it ignores case. A channel has twice the rules and knows
capitals: R is often read as H, and r never as h. The score adds its difference from a bundled list to the
cost, so that whatever a user has changed in their own list still counts in full.

tools/make_channels.py learns the channels, from the same tables as the confusion lists of the same names.
"""

import json
from functools import cache

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions
from inkgrep.native import kernel
from inkgrep.scoring.languages.stored import data_path

LANGUAGES = {
    "english": "en",
    "french": "fr",
    "fraktur": "de",
    "icelandic": "is",
    "greek": "el grc",
    "early-modern": "cs es la nl pl sl",
}
_CHANNELS = {language: name for name, languages in LANGUAGES.items() for language in languages.split()}


def costs_of(confusions: Confusions) -> "kernel.Costs":
    """A folded list, in the form that the kernel reads."""
    rules = [(side, read, cost) for side, reads in confusions.rules.items() for read, cost in reads.items()]
    return kernel.Costs(confusions.substitution, confusions.indel, confusions.accent, rules)


def channel_and_baseline(
    language: str | None, confusions: Confusions
) -> "tuple[kernel.Costs, kernel.Costs] | tuple[None, None]":
    """For a search with these lists. A list for one language is taken to stem from that language's own."""
    name = _CHANNELS.get(language or "")
    if name is None or not confusions.rules:
        return None, None
    return _channel(name), _bundled(DEFAULT_LIST if confusions.detect_language else name)


def channel_path(name: str) -> str:
    return data_path("channels", f"{name}.json")


@cache
def _channel(name: str) -> "kernel.Costs":
    with open(channel_path(name), "rb") as file:
        return costs_of(Confusions(**json.load(file)))


@cache
def _bundled(name: str) -> "kernel.Costs":
    return costs_of(folded(load_confusions(name)))
