"""Weighs the hypotheses for one reading, in one language."""

from typing import NamedTuple

from inkgrep.scoring.languages.lexicon import Lexicon
from inkgrep.scoring.local.hypotheses import hypotheses
from inkgrep.scoring.local.languages import Language
from inkgrep.scoring.local.neighbours import Neighbours
from inkgrep.scoring.local.reading import Reading
from inkgrep.scoring.model import FOR_THE_PATTERN, Hypothesis

# Beside the likeliest hypothesis, one with these odds is not worth asking the neighbours about.
_NEGLIGIBLE = 1e-3
# From this frequency on, a word is called common: ten times in a million words.
_COMMON = 40

# The hypotheses that take the text to be rightly read.
AS_READ = ("known word", "unknown word", "name", "other form", "another number")

_REASONS = {
    "another number": "is another number",
    "fragment": "may be part of {}",
    "name": "is a name of its own",
    "noise": "too garbled to tell",
    "other form": "may be another form of the word",
    "other text": "too much of it differs",
    "rival": "closer to {}",
    "stump": "may be part of a broken word",
    "two words": "may be “{}” run together",
    "unknown word": "looks like a word or name of its own",
}


class Doubt(NamedTuple):
    """The odds of a hypothesis against the pattern, where the odds for the pattern are 1."""

    odds: float
    hypothesis: Hypothesis


def total(doubts: list[Doubt]) -> float:
    return sum([doubt.odds for doubt in doubts])


class Posterior:
    """The part that depends on the spelling alone is worked out once, for all its occurrences."""

    def __init__(self, reading: Reading, language: Language) -> None:
        self._language = language
        odds = language.model.odds
        found = hypotheses(reading, language.lexicon, language.names)
        weighed = [(odds(each.name, each.features), each) for each in found]
        least = _NEGLIGIBLE * max(odds for odds, each in weighed if each.name not in FOR_THE_PATTERN)
        self._weighed = [(o, each) for o, each in weighed if o >= least or each.name in FOR_THE_PATTERN]

    def doubts(self, neighbours: Neighbours) -> list[Doubt]:
        odds = self._language.model.odds
        weighed = [
            (alone * odds(each.name, neighbours.features(each)), each) for alone, each in self._weighed
        ]
        weighed += [
            (odds(each.name, each.features), each) for each in neighbours.fragments(self._language.lexicon)
        ]
        in_favour = sum(odds for odds, each in weighed if each.name in FOR_THE_PATTERN)
        return [Doubt(odds / in_favour, each) for odds, each in weighed if each.name not in FOR_THE_PATTERN]


def reason(hypothesis: Hypothesis, lexicon: Lexicon) -> str:
    """The hypothesis in a few words, for --explain. One that the model does not know is its own reason."""
    name, features, word = hypothesis
    if name == "rival name":
        return f"closer to {word.title()}"
    if name != "known word":
        return _REASONS[name].format(word) if name in _REASONS else name
    if features["number"]:
        return _REASONS["another number"]
    if features["more words"]:
        return "reads as words of its own"
    return "is a common word" if lexicon.frequency(word) >= _COMMON else "is itself a word"
