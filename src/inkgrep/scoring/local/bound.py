"""The upper bound: a small model of a spelling alone, which turns most candidates away before any is weighed.

It sees nothing beyond white space, and one language, so its verdict holds wherever the spelling recurs. It is
rough, so it speaks only where a spelling is hopeless. The posterior is then capped by it, which makes it a
true bound.

A list of names meets a million spellings in 100 MB. They have few `Outline`s, so each of those is weighed
once, and tells how near a rival must be to matter. That keeps the search for one short.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from inkgrep.scoring.census import MOST_DOUBT_COUNTED
from inkgrep.scoring.languages.lexicon import spelling, weight
from inkgrep.scoring.local.hypotheses import EXPECTED, HEAVIEST_RIVAL
from inkgrep.scoring.local.languages import Language
from inkgrep.scoring.local.reading import FIRST_WIDE, parts_of
from inkgrep.scoring.local.words import Word
from inkgrep.scoring.model import Hypothesis, beyond, model_for

# In a longer pattern, no one word can rule a candidate out.
MOST_WORDS_BOUNDED = 3
_MOST_REMEMBERED = 1 << 16


class Outline(NamedTuple):
    """A reading in a few small numbers. `Reading` explains its whole, host and parts.

    `frequency` is that of the rarest part.
    """

    cost: float
    length: int
    support: int
    common: int
    capital_lost: bool
    shorter: float
    rests: int
    rest_length: int
    host_frequency: int
    is_broken: bool
    is_ascii: bool
    frequency: int
    name_frequency: int
    parts: int
    spaces: int
    stray_marks: int


def _hypotheses(outline: Outline) -> list[Hypothesis]:
    """All but the rival. The pattern is first."""
    length = outline.length / 5
    pattern = {
        "base": 1,
        "cost": outline.cost,
        "cost over 1": beyond(outline.cost, 1),
        "common": outline.common / 10,
        "broken": outline.is_broken,
        "capital lost": outline.capital_lost,
        "shorter": outline.shorter,
        "inside word": outline.rests,
        "rest": outline.rest_length / 3,
        "host": outline.host_frequency / 10,
        "in phrase": bool(outline.support),
        "support": outline.support / 6,
        "other letters": not outline.is_ascii,
    }
    apart = {"parts": outline.parts - 1, "spaces": outline.spaces, "stray marks": outline.stray_marks}
    hinges = {"length over 4": beyond(length, 0.8), "length over 7": beyond(length, 1.4)}
    found = [
        Hypothesis("pattern", pattern),
        Hypothesis("noise", {"base": 1, "length": length} | hinges | apart),
    ]
    for name, frequency in ("known word", outline.frequency), ("name", outline.name_frequency):
        if frequency:
            found.append(Hypothesis(name, {"base": 1, "frequency": frequency / 10, "length": length} | apart))
    return found


def _rival(rival_weight: int) -> Hypothesis:
    return Hypothesis("rival", {"base": 1, "weight": rival_weight / 1000})


class Bound:
    def __init__(self, language: Language) -> None:
        self._lexicon, self._names = language.lexicon, language.names
        self._model = model_for("bound")
        self._pattern_word = lru_cache(_MOST_REMEMBERED)(self._new_pattern_word)
        self._weighed = lru_cache(_MOST_REMEMBERED)(self._weigh)
        self._lightest_rival, heavier = (math.log(self._model.odds(*_rival(each)[:2])) for each in (0, 1000))
        self._per_thousand = heavier - self._lightest_rival

    def least_doubt(self, word: Word, before: str, read: str, after: str) -> float:
        """The least odds against a reading. `before` and `after` are the rest of the word that holds it."""
        outline, printed, whole = self._outline(word, before, read, after)
        in_favour, doubt, limit = self._weighed(outline)
        if doubt > MOST_DOUBT_COUNTED:
            return doubt
        if rival_weight := self._rival_weight(printed, whole, limit):
            return doubt + self._model.odds(*_rival(rival_weight)[:2]) / in_favour
        return 0.0

    def hypotheses(self, word: Word, before: str, read: str, after: str) -> list[Hypothesis]:
        """All that `least_doubt` stands for, without its short cuts."""
        outline, printed, whole = self._outline(word, before, read, after)
        rival_weight = self._rival_weight(printed, whole, HEAVIEST_RIVAL)
        return _hypotheses(outline) + [_rival(rival_weight)] * bool(rival_weight)

    def _outline(self, word: Word, before: str, read: str, after: str) -> tuple[Outline, str, str]:
        printed, length, common, is_capitalised = self._pattern_word(word.printed)
        whole, frequency = spelling(before + read + after), self._lexicon.frequency
        host, rests, rest_length, host_frequency = printed, 0, 0, 0
        if before or after:
            host, rests = spelling(before + word.printed + after), bool(before) + bool(after)
            rest_length, host_frequency = min(len(before) + len(after), 6), frequency(host) // 4 * 4
        if whole.isalnum():
            letters, rarest, parts, spaces, stray_marks = whole, frequency(whole), 1, 0, 0
        else:
            each, spaces = parts_of(whole), whole.count(" ")
            letters, rarest, parts = "".join(each), min(map(frequency, each), default=0), min(len(each), 3)
            stray_marks, spaces = min(len(whole) - len(letters) - spaces, 2), min(spaces, 2)
        facts = (
            round(word.cost, 1),
            length,
            min(word.support, 12),
            common,
            is_capitalised and read[:1].islower(),
            beyond(len(printed), len(read)),
            rests,
            rest_length,
            host_frequency,
            letters == host,
            printed.isascii() and whole.isascii(),
            rarest // 3 * 3,
            self._names.frequency(whole) // 5 * 5 if self._names else 0,
            parts,
            spaces,
            stray_marks,
        )
        return Outline(*facts), printed, whole

    def _new_pattern_word(self, typed: str) -> tuple[str, int, int, bool]:
        printed = spelling(typed)
        length = len(printed) * (1 if printed < FIRST_WIDE else 2)
        return (
            printed,
            length,
            max(self._lexicon.frequency(printed) - EXPECTED, 0) // 4 * 4,
            typed[:1].isupper(),
        )

    def _weigh(self, outline: Outline) -> tuple[float, float, int]:
        """The odds for the pattern, the doubt, and the weight under which a rival would settle it."""
        in_favour, *against = [self._model.odds(name, features) for name, features, _ in _hypotheses(outline)]
        room = MOST_DOUBT_COUNTED * in_favour - sum(against)
        limit = 1000 * (math.log(room) - self._lightest_rival) / self._per_thousand if room > 0 else 0
        return in_favour, sum(against) / in_favour, min(int(limit), HEAVIEST_RIVAL)

    def _rival_weight(self, printed: str, whole: str, limit: int) -> int:
        """That of the best explanation of the reading. 0 if it is the pattern, or not under `limit`."""
        found = self._lexicon.rival(whole, "", limit)
        return weight(*found[1:]) if found and printed not in found[0] else 0
