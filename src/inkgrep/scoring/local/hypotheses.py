"""The ways in which a piece of text may have come about, each with the facts that speak for it.

Two accounts say that the page has the pattern's word; the others say that it has something else.
model.py weighs the facts. Frequencies are Zipf values, and chances are natural logarithms over ten.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from inkgrep.scoring.languages.lexicon import Lexicon, spelling, weight
from inkgrep.scoring.local.context import Side, Site
from inkgrep.scoring.local.words import Claim
from inkgrep.symbols import HYPHENS, unaccented

FOR_THE_PATTERN = ("pattern", "longer word")

# People search for what they expect to find, so no pattern counts as rarer than this frequency.
_EXPECTED = 40
# A rival that weighs this much more than the pattern's word, or than the word as read, changes no score.
_RIVAL_MARGIN, _LITERAL_MARGIN, _HEAVIEST_RIVAL = 500, 200, 3600
# How much less likely, in nats, a word is for being in no list.
_UNLISTED = 4.0
_NATS_PER_TENTH = math.log(10) / 10

_WORDS = re.compile(r"[^\W_]+(?:'[^\W_]+)*")
_PUNCTUATION = re.compile(r"[^\w\s'-]|_")
_JUNK = re.compile(r"[^\s.,;:'’\"“”()!?-]")
_MIXED_CASE = re.compile(r"[a-zà-ÿ][A-Z]|[A-Z][A-Z][a-z]")
_MARKS = ".,'-"
_PLAIN_MARKS = str.maketrans("", "", _MARKS)


class Account(NamedTuple):
    """`about` is the word that the account puts on the page, where it has one."""

    name: str
    facts: dict[str, float]
    about: str = ""


def _beyond(value: float, threshold: float) -> float:
    return value - threshold if value > threshold else 0.0


def _bare(word: str) -> str:
    return "".join(map(unaccented, word))


class Reading:
    """One claim at one site."""

    def __init__(self, claim: Claim, site: Site, lexicon: Lexicon) -> None:
        self._claim, self._site, self._lexicon = claim, site, lexicon
        self._word = spelling(claim.word)
        self._as_read = site.before.rest + site.read + site.after.rest
        self._whole = spelling(self._as_read)
        self._words = _WORDS.findall(self._whole)
        self._frequencies = [*map(lexicon.frequency, self._words)]
        self._rests = [spelling(side.rest) for side in (site.before, site.after) if side.rest]
        self._host = spelling(site.before.rest + claim.word + site.after.rest) if self._rests else self._word
        self._length = len(self._word) / 5
        self._is_broken = len(self._words) > 1 and "".join(self._words) == self._host

    def is_same_word(self) -> bool:
        """Whether only a stop, comma, apostrophe or hyphen sets the two apart, or in English an accent."""
        word, whole = self._word.translate(_PLAIN_MARKS), self._whole.translate(_PLAIN_MARKS)
        if self._lexicon.language == "en" and not (word + whole).isascii():
            return _bare(word) == _bare(whole)
        return word == whole and not self._word.isalnum()

    def for_pattern(self) -> Iterator[Account]:
        claim, site, frequency = self._claim, self._site, self._lexicon.frequency
        cost = claim.cost
        # Errors come in bursts, so the later ones are less surprising than the first.
        shared = {
            "base": 1,
            "cost": cost,
            "cost under 0.2": _beyond(0.2, cost),
            "cost over 1": _beyond(cost, 1),
            "cost over 2": _beyond(cost, 2),
            "spaces": _beyond(self._whole.count(" "), self._word.count(" ")),
            "broken": self._is_broken,
            "line end": "\n" in site.read,
            "accents only": not (self._whole + self._host).isascii()
            and _bare(self._whole) == _bare(self._host),
        }
        if claim.support:
            shared["in phrase"] = 1
            shared["support"] = math.sqrt(claim.support)
            shared["other cost"] = claim.other_cost
        facts = {
            **shared,
            "common": _beyond(frequency(self._word), _EXPECTED) / 10,
            "junk beside": bool(_JUNK.search(site.before.gap)) + bool(_JUNK.search(site.after.gap)),
            "word close by": bool(site.before.neighbour) + bool(site.after.neighbour),
            "start lost": self._word.endswith(self._whole),
            "end lost": self._word.startswith(self._whole),
            "same start": self._word[:1] == self._whole[:1],
            "same end": self._word[-1:] == self._whole[-1:],
            "longer": _beyond(len(self._whole), len(self._host)),
            "shorter": _beyond(len(self._host), len(self._whole)),
            "unlisted": not frequency(self._word),
            "ending differs in German": self._lexicon.language == "de"
            and self._word[-1:] != spelling(site.read)[-1:],
        }
        if self._rests:
            facts["inside word"] = len(self._rests)
            facts["broken inside word"] = self._is_broken
            facts["rest after"] = bool(site.after.rest)
            facts["rest in German"] = self._lexicon.language == "de"
            facts["rest"] = sum(min(len(rest), 6) for rest in self._rests) / 3
            facts["rest is a letter"] = sum(len(rest) == 1 for rest in self._rests)
            facts["rest is a word"] = sum(_beyond(frequency(r), 30) for r in self._rests if len(r) > 1) / 10
            facts["capital after rest"] = site.before.rest[-1:].islower() and site.read[:1].isupper()
            if host := frequency(self._host):
                yield Account("longer word", {**shared, "frequency": host / 10}, self._host)
        yield Account("pattern", facts, self._word)

    def as_it_stands(self) -> Iterator[Account]:
        """The text is right, or garbled beyond repair. The account that most often settles it comes first."""
        lexicon, whole, words, frequencies = self._lexicon, self._whole, self._words, self._frequencies
        looks = {
            "base": 1,
            "chance": sum(map(self._log_chance, words)) / 10,
            "length": self._length,
            "more words": len(words) - 1,
            "capital": self._as_read[:1].isupper(),
            "mixed case": bool(_MIXED_CASE.search(self._as_read)),
            "punctuation": _beyond(len(_PUNCTUATION.findall(whole)), len(_PUNCTUATION.findall(self._word))),
            "hyphens": _beyond(whole.count("-"), self._word.count("-")),
            "line end": "\n" in self._as_read,
        }
        if words and all(frequencies) and whole != self._host:
            looks["common"] = _beyond(min(frequencies), 30) / 10
            looks["very common"] = _beyond(min(frequencies), 45) / 10
            looks["number"] = whole.isdigit()
            looks["other ending"] = self._has_other_ending(whole)
            # Mr. fits before a name as well as Mrs. does, and a plural where the singular does.
            looks["fits the phrase"] = looks["other ending"] * math.sqrt(self._claim.support)
            looks["in phrase"] = bool(self._claim.support)
            yield Account("known word", looks, whole)
        letters = "".join(words)
        likeness = lexicon.likeness(letters) / 10
        if not all(frequencies) and whole != self._host:
            digits = sum(map(str.isdigit, whole))
            yield Account("unknown word", {**looks, "likeness": likeness, "digits": digits}, whole)
        yield Account(
            "noise",
            {
                "base": 1,
                "length": self._length,
                "length over 4": _beyond(self._length, 0.8),
                "length over 7": _beyond(self._length, 1.4),
                "length over 11": _beyond(self._length, 2.2),
                "likeness": likeness,
                "rest": sum(map(len, self._rests)) / 3,
                "number": self._word.isdigit(),
            },
        )
        stem = max(4, len(self._word) - 2, len(whole) - 3)
        if (
            whole.isalpha()
            and whole != self._host
            and whole[:stem] == self._word[:stem]
            and len(whole) >= stem
        ):
            facts = {
                "base": 1,
                "likeness": max(likeness - lexicon.likeness(self._word) / 10, -1),
                "listed": bool(frequencies[0]),
                "length": self._length,
                "shorter": len(whole) < len(self._word),
                "inflected language": lexicon.language != "en",
            }
            yield Account("other form", facts, whole)
        if len(words) == 1 and (halves := self._likeliest_halves(letters)):
            rarer, commoner = sorted(map(lexicon.frequency, halves))
            facts = {"base": 1, "rarer": rarer / 10, "commoner": commoner / 10, "length": self._length}
            yield Account("two words", facts, " ".join(halves))

    def rival(self) -> Iterator[Account]:
        """Another word was misread."""
        frequency = self._lexicon.frequency
        expected = max(frequency(self._word), frequency(self._host), _EXPECTED)
        bound = min(
            weight(expected, self._claim.cost) + _RIVAL_MARGIN * (1 + bool(self._rests)), _HEAVIEST_RIVAL
        )
        if len(self._words) == 1 and self._frequencies[0] and self._whole.isalpha():
            bound = min(bound, weight(self._frequencies[0], 0) + _LITERAL_MARGIN)
        found = self._lexicon.rival(self._whole, self._word.strip(_MARKS), bound)
        if found and self._word.translate(_PLAIN_MARKS) not in found[0].translate(_PLAIN_MARKS):
            word, tenths, cost = found
            facts = {
                "base": 1,
                "frequency": tenths / 10,
                "cost": cost,
                "cost over 1": _beyond(cost, 1),
                "length": self._length,
                "capital": self._as_read[:1].isupper(),
                "same letters": word == "".join(self._words),
                "spaces": self._whole.count(" "),
                "same start": word[:1] == self._whole[:1],
                "same end": word[-1:] == self._whole[-1:],
                "longer": _beyond(len(self._whole), len(word)),
                "shorter": _beyond(len(word), len(self._whole)),
                "other ending": self._has_other_ending(word),
                "fits the phrase": self._has_other_ending(word) * math.sqrt(self._claim.support),
            }
            yield Account("rival", facts, word)

    def as_a_fragment(self, site: Site) -> Iterator[Account]:
        """The text is part of a broken word. `site` reaches to the neighbouring words."""
        for side, is_before in ((site.before, True), (site.after, False)):
            if side.neighbour and len(side.gap) <= 2:
                yield from self._fragment(side, is_before)

    def _fragment(self, side: Side, is_before: bool) -> Iterator[Account]:
        neighbour = spelling(side.neighbour)
        joined = neighbour + self._whole if is_before else self._whole + neighbour
        hyphen = side.gap[0] in HYPHENS
        facts = {"base": 1, "hyphen": hyphen, "line end": "\n" in side.gap, "before": is_before}
        if self._word not in joined and (frequency := self._lexicon.frequency(joined)):
            chances = {"frequency": frequency / 10, "neighbour": self._log_chance(neighbour) / 10}
            yield Account("fragment", facts | chances, joined)
        elif hyphen or self._lexicon.frequency(neighbour) < 30:
            likeness = self._lexicon.likeness("".join(self._words)) / 10
            yield Account("stump", facts | {"likeness": likeness, "length": self._length}, joined)

    def _has_other_ending(self, word: str) -> bool:
        return word.startswith(self._word.rstrip(_MARKS)[:-1])

    def _log_chance(self, word: str) -> float:
        frequency = self._lexicon.frequency(word)
        return (frequency - 90) * _NATS_PER_TENTH if frequency else self._lexicon.likeness(word) - _UNLISTED

    def _likeliest_halves(self, letters: str) -> list[str]:
        frequency, own = self._lexicon.frequency, self._word.split()
        most, best = 0, []
        for cut in range(1, min(len(letters), 24)):
            halves = [letters[:cut], letters[cut:]]
            second = frequency(halves[1])
            first = second and halves != own and self._word not in halves and frequency(halves[0])
            if first and first + second > most:
                most, best = first + second, halves
        return best
