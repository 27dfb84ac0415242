"""The upper bound: a small model of a spelling alone, which turns most candidates away before any is weighed.

It sees nothing beyond white space, and one language, so its verdict holds wherever the spelling recurs. It is
rough, so it speaks only where a spelling is hopeless. The posterior is then capped by it, which makes it a
true bound.

A list of names meets a million spellings in 100 MB. They have few `Outline`s, so each of those is weighed
once, and tells how near a rival must be to matter. That keeps the search for one short.
"""

import math
from functools import lru_cache

from inkgrep.quick_tuples import NamedTuple
from inkgrep.scoring.census import MOST_DOUBT_COUNTED
from inkgrep.scoring.languages.lexicon import spelling, weight
from inkgrep.scoring.local.hypotheses import EXPECTED, HEAVIEST_RIVAL
from inkgrep.scoring.local.languages import Language
from inkgrep.scoring.local.reading import parts_of
from inkgrep.scoring.local.words import Word
from inkgrep.scoring.model import Hypothesis, beyond, model_for

# In a longer pattern, no one word can rule a candidate out.
MOST_WORDS_BOUNDED = 3
_MOST_REMEMBERED = 1 << 16


class Outline(NamedTuple):
    """A reading in a few small numbers. `Reading` explains its whole, host and parts."""

    cost: float
    length: int
    support: int
    common: int
    capital_lost: bool
    shorter: int
    rests: int
    rest_length: int
    host_frequency: int
    is_broken: bool
    is_ascii: bool
    token: "Token"


class Token(NamedTuple):
    """What the whole of a reading is by itself. `frequency` is that of its rarest part."""

    frequency: int
    name_frequency: int
    parts: int
    spaces: int
    stray_marks: int


def _hypotheses(outline: Outline) -> list[Hypothesis]:
    """All but the rival. The pattern is first."""
    token, length = outline.token, outline.length / 5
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
    apart = {"parts": token.parts - 1, "spaces": token.spaces, "stray marks": token.stray_marks}
    hinges = {"length over 4": beyond(length, 0.8), "length over 7": beyond(length, 1.4)}
    found = [
        Hypothesis("pattern", pattern),
        Hypothesis("noise", {"base": 1, "length": length} | hinges | apart),
    ]
    for name, frequency in ("known word", token.frequency), ("name", token.name_frequency):
        if frequency:
            found.append(Hypothesis(name, {"base": 1, "frequency": frequency / 10, "length": length} | apart))
    return found


def _rival(rival_weight: int) -> Hypothesis:
    return Hypothesis("rival", {"base": 1, "weight": rival_weight / 1000})


class Bound:
    def __init__(self, language: Language) -> None:
        self._lexicon, self._names = language.lexicon, language.names
        self._model = model_for("bound")
        self._token = lru_cache(_MOST_REMEMBERED)(self._new_token)
        self._weighed = lru_cache(_MOST_REMEMBERED)(self._weigh)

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
        printed, whole = spelling(word.printed), spelling(before + read + after)
        frequency, (token, letters) = self._lexicon.frequency, self._token(whole)
        rest_length = len(before) + len(after)
        host = spelling(before + word.printed + after) if rest_length else printed
        facts = (
            round(word.cost, 1),
            len(printed) + (0 if printed < "\u2e80" else len(printed)),
            min(word.support, 12),
            max(frequency(printed) - EXPECTED, 0) // 4 * 4,
            word.printed[:1].isupper() and read[:1].islower(),
            max(len(printed) - len(read), 0),
            bool(before) + bool(after),
            min(rest_length, 6),
            frequency(host) // 4 * 4 if rest_length else 0,
            letters == host,
            printed.isascii() and whole.isascii(),
            token,
        )
        return tuple.__new__(Outline, facts), printed, whole

    def _new_token(self, whole: str) -> tuple[Token, str]:
        """With its letters, run together."""
        parts = parts_of(whole)
        letters, spaces = "".join(parts), whole.count(" ")
        frequency = min(map(self._lexicon.frequency, parts), default=0)
        name = self._names.frequency(whole) if self._names else 0
        stray = min(len(whole) - len(letters) - spaces, 2)
        return Token(frequency // 3 * 3, name // 5 * 5, min(len(parts), 3), min(spaces, 2), stray), letters

    def _weigh(self, outline: Outline) -> tuple[float, float, int]:
        """The odds for the pattern, the doubt, and the weight under which a rival would settle it."""
        odds = self._model.odds
        in_favour, *against = (odds(name, features) for name, features, _ in _hypotheses(outline))
        room = MOST_DOUBT_COUNTED * in_favour - sum(against)
        lightest, heavier = (math.log(odds(*_rival(each)[:2])) for each in (0, 1000))
        limit = 1000 * (math.log(room) - lightest) / (heavier - lightest) if room > 0 else 0
        return in_favour, sum(against) / in_favour, min(int(limit), HEAVIEST_RIVAL)

    def _rival_weight(self, printed: str, whole: str, limit: int) -> int:
        """That of the best explanation of the reading. 0 if it is the pattern, or not under `limit`."""
        found = self._lexicon.rival(whole, "", limit)
        return weight(*found[1:]) if found and printed not in found[0] else 0
