"""The ways in which a reading may have come about, each with the features that speak for it.

Two hypotheses say that the page has the pattern's word, and the others that it has something else.
Frequencies are Zipf values, and likenesses are natural logarithms over ten. To add a piece of evidence, add a
feature here or in neighbours.py, and run tools/fit_score.py.
"""

import math
import re
from collections.abc import Iterator

from inkgrep.scoring.languages.lexicon import Lexicon, weight
from inkgrep.scoring.local import numbers
from inkgrep.scoring.local.languages import Language
from inkgrep.scoring.local.reading import MARKS, WITHOUT_MARKS, Reading
from inkgrep.scoring.model import FOR_THE_PATTERN, Features, Hypothesis, beyond

# People search for what they expect to find, so no pattern counts as rarer than this frequency.
EXPECTED = 40
SURCHARGE = "second opinion"
# A rival that weighs this much more than the pattern's word, or than the word as read, changes no score.
_RIVAL_MARGIN, _LITERAL_MARGIN, HEAVIEST_RIVAL = 500, 200, 3600
# How much less likely, in nats, a word is for being in no list.
_UNLISTED = 4.0
_NATS_PER_TENTH = math.log(10) / 10
# The other words of a phrase vouch for a word no more than this many letters would.
_MOST_SUPPORT = 16

# A letter or two is all that tells these people apart, and each fits where the others do.
_TITLES = {
    "mr",
    "mrs",
    "ms",
    "miss",
    "messrs",
    "dr",
    "m",
    "mm",
    "mme",
    "mlle",
    "hr",
    "fr",
    "frl",
    "sr",
    "sra",
}

_PUNCTUATION = re.compile(r"[^\w\s'-]|_")
_JUNK = re.compile(r"[^\s.,;:'’\"“”()!?-]")
_MIXED_CASE = re.compile(r"[a-zà-ÿ][A-Z]|[A-Z][A-Z][a-z]")


def hypotheses(reading: Reading, language: Language) -> list[Hypothesis]:
    """All that the reading's own stretch of text, between white space, gives ground for."""
    lexicon = language.lexicon
    found = [
        *_for_the_pattern(reading, lexicon),
        *_as_it_stands(reading, lexicon),
        *_another_word_misread(reading, lexicon),
    ]
    if language.names and reading.has_capital:
        found += _a_name(reading, language.names)
    if opinion := language.second_opinion:
        ours = opinion.surcharge(reading.word.printed, reading.context.read, reading.is_capitalised)
        for name, features, word in found:
            if name in FOR_THE_PATTERN:
                features[SURCHARGE] = ours
            elif "cost" in features:
                features[SURCHARGE] = opinion.surcharge(word, reading.as_read, name == "rival name")
    return found


def phrase_features(reading: Reading) -> Features:
    word = reading.word
    if not word.support:
        return {}
    other_cost = word.other_cost * min(_MOST_SUPPORT / word.support, 1)
    return {"in phrase": 1, "support": math.sqrt(min(word.support, _MOST_SUPPORT)), "other cost": other_cost}


def _for_the_pattern(reading: Reading, lexicon: Lexicon) -> Iterator[Hypothesis]:
    printed, whole, host, rests = reading.printed, reading.whole, reading.host, reading.rests
    (before, read, after), cost, frequency = reading.context, reading.word.cost, lexicon.frequency
    # Errors come in bursts, so the later ones are less surprising than the first.
    shared = {
        "base": 1,
        "cost": cost,
        "cost over 0.5": beyond(cost, 0.5),
        "cost over 1": beyond(cost, 1),
        "cost over 2": beyond(cost, 2),
        "spaces": beyond(whole.count(" "), printed.count(" ")),
        "broken": reading.is_broken,
        "line end": "\n" in read,
        **phrase_features(reading),
    }
    features = {
        **shared,
        "common": beyond(frequency(printed), EXPECTED) / 10,
        "rare": beyond(30, frequency(printed)) / 10,
        "unlisted": not frequency(printed),
        "junk beside": bool(_JUNK.search(before.gap)) + bool(_JUNK.search(after.gap)),
        "word close by": bool(before.neighbour) + bool(after.neighbour),
        "start lost": printed.endswith(whole),
        "end lost": printed.startswith(whole),
        "same start": printed[:1] == whole[:1],
        "same end": printed[-1:] == whole[-1:],
        "same length": len(whole) == len(host),
        "longer": beyond(len(whole), len(host)),
        "shorter": beyond(len(host), len(whole)),
        "capital lost": reading.is_capitalised and read[:1].islower(),
        "capital lost from the same letter": reading.is_capitalised and read[:1] == printed[:1],
        "capital kept": reading.is_capitalised and read[:1].isupper(),
        "number": reading.is_number,
        "number in phrase": reading.is_number and bool(reading.word.support),
    }
    if rests:
        features["inside word"] = len(rests)
        features["broken inside word"] = reading.is_broken
        features["rest after"] = bool(after.rest)
        features["rest"] = sum(min(len(rest), 6) for rest in rests) / 3
        features["rest is a letter"] = sum(len(rest) == 1 for rest in rests)
        features["rest is a word"] = sum(beyond(frequency(rest), 30) for rest in rests if len(rest) > 1) / 10
        features["capital after rest"] = before.rest[-1:].islower() and read[:1].isupper()
        if frequency(host):
            yield Hypothesis("longer word", {**shared, "frequency": frequency(host) / 10}, host)
    yield Hypothesis("pattern", features, printed)


def _as_it_stands(reading: Reading, lexicon: Lexicon) -> Iterator[Hypothesis]:
    """The text is right, or garbled beyond repair."""
    printed, whole, parts, length = reading.printed, reading.whole, reading.parts, reading.length
    frequencies, letters = [*map(lexicon.frequency, parts)], "".join(parts)
    likeness = lexicon.likeness(letters) / 10
    yield Hypothesis("noise", _noise_features(reading) | {"likeness": likeness})
    if whole == reading.host:
        return
    if reading.is_number and numbers.is_another_number(printed, whole):
        features = {"base": 1, "length": length, "letters": bool(numbers.without_numbers(whole))}
        yield Hypothesis("another number", features | phrase_features(reading), whole)
    looks = {
        "base": 1,
        "chance": sum(log_chance(part, lexicon) for part in parts) / 10,
        "length": length,
        "more words": len(parts) - 1,
        "capital": reading.has_capital,
        "mixed case": bool(_MIXED_CASE.search(reading.as_read)),
        "punctuation": beyond(len(_PUNCTUATION.findall(whole)), len(_PUNCTUATION.findall(printed))),
        "hyphens": beyond(whole.count("-"), printed.count("-")),
        "line end": "\n" in reading.as_read,
        **_as_an_alternative(reading, whole, lexicon),
    }
    if parts and all(frequencies):
        looks["common"] = beyond(min(frequencies), 30) / 10
        looks["very common"] = beyond(min(frequencies), 45) / 10
        looks["number"] = whole.isdigit()
        yield Hypothesis("known word", looks, whole)
    elif parts:
        looks["likeness"] = likeness
        looks["likeness beside the pattern's"] = max(likeness - lexicon.likeness(printed) / 10, -2)
        looks["digits"] = min(sum(map(str.isdigit, whole)), 2)
        yield Hypothesis("unknown word", looks, whole)
    stem = max(4, len(printed) - 2, len(whole) - 3)
    if whole.isalpha() and len(whole) >= stem and whole[:stem] == printed[:stem]:
        features = {
            "base": 1,
            "likeness": max(likeness - lexicon.likeness(printed) / 10, -1),
            "listed": bool(frequencies[0]),
            "length": length,
            "shorter": len(whole) < len(printed),
        }
        yield Hypothesis("other form", features, whole)
    if len(parts) == 1 and (halves := _likeliest_halves(letters, printed, lexicon)):
        rarer, commoner = sorted(map(lexicon.frequency, halves))
        features = {"base": 1, "rarer": rarer / 10, "commoner": commoner / 10, "length": length}
        yield Hypothesis("two words", features, " ".join(halves))


def _noise_features(reading: Reading) -> Features:
    return {
        "base": 1,
        "length": reading.length,
        "length over 4": beyond(reading.length, 0.8),
        "length over 7": beyond(reading.length, 1.4),
        "length over 11": beyond(reading.length, 2.2),
        "rest": min(sum(map(len, reading.rests)), 9) / 3,
        "number": reading.is_number,
        "capital": reading.has_capital,
    }


def _another_word_misread(reading: Reading, lexicon: Lexicon) -> Iterator[Hypothesis]:
    if rival := nearest_rival(reading, lexicon):
        word, frequency, cost = rival
        whole = reading.whole
        features = {
            "base": 1,
            "frequency": frequency / 10,
            "cost": cost,
            "cost over 0.5": beyond(cost, 0.5),
            "cost over 1": beyond(cost, 1),
            "length": reading.length,
            "same letters": word == "".join(reading.parts),
            "spaces": whole.count(" "),
            "same start": word[:1] == whole[:1],
            "same end": word[-1:] == whole[-1:],
            "longer": beyond(len(whole), len(word)),
            "shorter": beyond(len(word), len(whole)),
            **_as_an_alternative(reading, word, lexicon),
        }
        yield Hypothesis("rival", features, word)


def _a_name(reading: Reading, names: Lexicon) -> Iterator[Hypothesis]:
    """Another surname or place, read rightly or not."""
    whole = reading.whole
    features = {
        "base": 1,
        "length": reading.length,
        "pattern is a name": bool(names.frequency(reading.printed)),
    }
    features |= {"in phrase": bool(reading.word.support)}
    if whole != reading.host and whole.isalpha() and names.frequency(whole):
        yield Hypothesis("name", features | {"frequency": names.frequency(whole) / 10}, whole)
    if rival := nearest_rival(reading, names):
        word, frequency, cost = rival
        features |= {"frequency": frequency / 10, "cost": cost, "cost over 1": beyond(cost, 1)}
        yield Hypothesis("rival name", features, word)


def _as_an_alternative(reading: Reading, word: str, lexicon: Lexicon) -> Features:
    """Mr. fits before a name as well as Mrs. does, and a plural where the singular does."""
    other_ending = word.startswith(reading.printed.rstrip(MARKS)[:-1])
    features: Features = {"other ending": other_ending}
    if support := phrase_features(reading).get("support"):
        ours, theirs = reading.printed.strip(MARKS), word.strip(MARKS)
        features["in phrase"] = 1
        features["fits the phrase"] = other_ending * support
        if word == reading.whole:
            features["fits the name"] = reading.is_capitalised * support
            features["commoner than the pattern"] = (lexicon.frequency(theirs) - lexicon.frequency(ours)) / 10
        features["another title"] = ours in _TITLES and theirs in _TITLES
    return features


def nearest_rival(reading: Reading, lexicon: Lexicon) -> tuple[str, int, float] | None:
    """The other word that best explains the reading, with its frequency and cost."""
    frequency, printed, whole = lexicon.frequency, reading.printed, reading.whole
    expected = max(frequency(printed), frequency(reading.host), EXPECTED)
    margin = _RIVAL_MARGIN * (1 + bool(reading.rests or reading.word.support))
    limit = min(weight(expected, reading.word.cost) + margin, HEAVIEST_RIVAL)
    if whole.isalpha() and frequency(whole):
        limit = min(limit, weight(frequency(whole), 0) + _LITERAL_MARGIN)
    found = lexicon.rival(whole, printed.strip(MARKS), limit)
    if found and printed.translate(WITHOUT_MARKS) not in found[0].translate(WITHOUT_MARKS):
        return found
    return None


def log_chance(word: str, lexicon: Lexicon) -> float:
    frequency = lexicon.frequency(word)
    return (frequency - 90) * _NATS_PER_TENTH if frequency else lexicon.likeness(word) - _UNLISTED


def _likeliest_halves(letters: str, printed: str, lexicon: Lexicon) -> list[str]:
    frequency, own = lexicon.frequency, printed.split()
    most, best = 0, []
    for cut in range(1, min(len(letters), 24)):
        halves = [letters[:cut], letters[cut:]]
        second = frequency(halves[1])
        first = second and halves != own and printed not in halves and frequency(halves[0])
        if first and first + second > most:
            most, best = first + second, halves
    return best
