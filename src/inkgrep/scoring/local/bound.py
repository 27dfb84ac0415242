"""The upper bound: a small model of a spelling alone, which turns most candidates away before any is weighed.

It sees nothing beyond white space, and one language, so its verdict holds wherever the spelling recurs. It is
rough, so it speaks only where a spelling is hopeless. The posterior is then capped by it, which makes it a
true bound.
"""

from collections.abc import Iterator

from inkgrep.scoring.census import MOST_DOUBT_COUNTED
from inkgrep.scoring.languages.lexicon import Lexicon
from inkgrep.scoring.local.hypotheses import EXPECTED, nearest_rival
from inkgrep.scoring.local.reading import Reading
from inkgrep.scoring.model import Hypothesis, Model, beyond

# In a longer pattern, no one word can rule a candidate out.
MOST_WORDS_BOUNDED = 3


def hypotheses(reading: Reading, lexicon: Lexicon) -> Iterator[Hypothesis]:
    """The pattern first, and the one that is dearest to find last."""
    cost, length, rests = reading.word.cost, reading.length, reading.rests
    pattern = {
        "base": 1,
        "cost": cost,
        "cost over 1": beyond(cost, 1),
        "common": beyond(lexicon.frequency(reading.printed), EXPECTED) / 10,
        "broken": reading.is_broken,
        "capital lost": reading.is_capitalised and reading.context.read[:1].islower(),
        "shorter": beyond(len(reading.printed), len(reading.context.read)),
    }
    if rests:
        pattern["inside word"] = len(rests)
        pattern["rest"] = min(sum(map(len, rests)), 6) / 3
        pattern["host"] = lexicon.frequency(reading.host) / 10
    if reading.word.support:
        pattern["in phrase"] = 1
        pattern["support"] = min(reading.word.support, 12) / 6
    yield Hypothesis("pattern", pattern)
    frequency = min(map(lexicon.frequency, reading.parts), default=0)
    if frequency and reading.whole != reading.host:
        spaces = reading.whole.count(" ")
        stray = len(reading.whole) - sum(map(len, reading.parts)) - spaces
        features = {"base": 1, "frequency": frequency / 10, "spaces": spaces, "stray marks": min(stray, 2)}
        yield Hypothesis("known word", features | {"parts": len(reading.parts) - 1, "length": length})
    hinges = {"length over 4": beyond(length, 0.8), "length over 7": beyond(length, 1.4)}
    yield Hypothesis("noise", {"base": 1, "length": length, "plain": reading.whole.isalpha(), **hinges})
    if rival := nearest_rival(reading, lexicon):
        yield Hypothesis("rival", {"base": 1, "frequency": rival[1] / 10, "cost": rival[2]})


def least_doubt(reading: Reading, lexicon: Lexicon, model: Model, enough: float) -> float:
    """The least odds against the reading. Adding up stops once they pass `enough`."""
    enough = max(enough, MOST_DOUBT_COUNTED)
    odds = (model.odds(name, features) for name, features, _ in hypotheses(reading, lexicon))
    in_favour, doubt = next(odds), 0.0
    for against in odds:
        if (doubt := doubt + against / in_favour) > enough:
            break
    return doubt if doubt > MOST_DOUBT_COUNTED else 0.0
