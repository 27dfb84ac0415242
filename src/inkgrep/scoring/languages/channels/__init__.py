"""A second opinion on what a misreading costs, from a finer model of the OCR of one language.

A confusion list must be short, to keep the scan quick, and it ignores case. A channel has twice the rules and
knows capitals: R is often read as H, and r never as h. Its opinion is the difference from a bundled list, so
that whatever a user has changed in their own list still counts in full.

tools/make_channels.py learns the files here, from the same tables as the confusion lists of the same names.
"""

import json
import os
from functools import cache

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions
from inkgrep.scoring.languages.edit_costs import EditCosts
from inkgrep.symbols import fold

LANGUAGES = {
    "english": "en",
    "french": "fr",
    "fraktur": "de",
    "icelandic": "is",
    "greek": "el grc",
    "early-modern": "cs es la nl pl sl",
}
_CHANNELS = {language: name for name, languages in LANGUAGES.items() for language in languages.split()}
# The cost of a name in lower case, of another word with a capital, and of either all in capitals.
_LOWER_CASE, _CAPITALISED, _ALL_CAPITALS = 0.25, 0.15, 0.3
# The two models are not asked about anything longer, nor believed where they differ by more.
_LONGEST, _MOST_DIFFERENCE = 40, 1.5


class SecondOpinion:
    def __init__(self, channel: EditCosts, bundled_list: EditCosts) -> None:
        self._channel, self._list = channel, bundled_list

    def surcharge(self, word: str, read: str, is_name: bool) -> float:
        """What the channel adds to the cost of reading a word, however it was cased, as `read`."""
        word, read, between = fold(word[:_LONGEST]), fold(read[:_LONGEST], False), self._channel.between
        finer = between(word, read) + _LOWER_CASE * is_name
        if is_name or not read.islower():
            finer = min(finer, between(word.title(), read) + _CAPITALISED * (not is_name))
        if not read[1:].islower():
            finer = min(finer, between(word.upper(), read) + _ALL_CAPITALS)
        return min(max(finer - self._list.between(word, fold(read)), -_MOST_DIFFERENCE), _MOST_DIFFERENCE)


def second_opinion(language: str | None, confusions: Confusions) -> SecondOpinion | None:
    """For a search with these lists. A list for one language is taken to stem from that language's own."""
    name = _CHANNELS.get(language or "")
    if name is None or not confusions.rules:
        return None
    return SecondOpinion(_channel(name), _bundled(DEFAULT_LIST if confusions.detect_language else name))


def channel_path(name: str) -> str:
    return os.path.join(os.path.dirname(__file__), f"{name}.json")


@cache
def _channel(name: str) -> EditCosts:
    with open(channel_path(name), "rb") as file:
        return EditCosts(Confusions(**json.load(file)))


@cache
def _bundled(name: str) -> EditCosts:
    return EditCosts(folded(load_confusions(name)))
