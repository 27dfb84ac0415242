"""What the words on either side of a reading say: for and against each hypothesis, and of their own.

Each side is boiled down to a small `Clue`, whose features depend on nothing else around it. The model is
log-linear, so a clue is a factor on the odds, which is worked out once for each spelling that it meets.
"""

import math
import re

from inkgrep.quick_tuples import NamedTuple
from inkgrep.scoring.languages.lexicon import Lexicon, spelling
from inkgrep.scoring.local import word_pairs
from inkgrep.scoring.local.context import Context, Side, decoded
from inkgrep.scoring.local.hypotheses import SURCHARGE, log_chance
from inkgrep.scoring.local.reading import MARKS, Reading
from inkgrep.scoring.model import Features, Hypothesis
from inkgrep.symbols import HYPHENS

# In bytes: the text that shows how well a word list knows a page. The language is told from no less.
_BEFORE, _AFTER = 300, 100
_LONG_WORDS = re.compile(r"[^\W\d_]{4,}")
# The share of capitals that is assumed of a word too rare to have been counted.
_RARE_WORD, _RARE_NAME = 0.5, 0.95


class Before(NamedTuple):
    """The `token` of the word pairs, which is empty outside English and at the start of a text."""

    token: str
    inside_sentence: bool

    def features(self, hypothesis: Hypothesis, reading: Reading) -> Features:
        features: Features = {"capital inside sentence": reading.has_capital and self.inside_sentence}
        if self.token and (word := _listed_as(hypothesis, reading)):
            features["fits the word before"] = word_pairs.affinity(self.token, word_pairs.token_of(word))
            features["cost beside a rare word"] = _is_rare(self.token) * hypothesis.features.get("cost", 0)
            if self.inside_sentence or not reading.has_capital:
                assumed = _RARE_NAME if _is_name(hypothesis, reading) else _RARE_WORD
                share = word_pairs.capital_share(word.lower(), assumed)
                features["usual case"] = math.log(share if reading.has_capital else 1 - share)
        return features


class After(NamedTuple):
    token: str

    def features(self, hypothesis: Hypothesis, reading: Reading) -> Features:
        if not (word := _listed_as(hypothesis, reading)):
            return {}
        features = {"count in newspapers": math.log1p(word_pairs.count(word.lower())) / 5}
        if self.token:
            features["fits the word after"] = word_pairs.affinity(word_pairs.token_of(word), self.token)
            features["cost beside a rare word"] = _is_rare(self.token) * hypothesis.features.get("cost", 0)
        return features


class Around(NamedTuple):
    """Outside English there are no word pairs, and the `unknown_share` of the text serves instead."""

    unknown: float

    def features(self, hypothesis: Hypothesis, reading: Reading) -> Features:
        unknown = math.log(self.unknown / 0.2)
        features = {"unknown words": unknown}
        if hypothesis.name == "pattern":
            features["cost among unknown words"] = unknown * reading.word.cost
            features["opinion among unknown words"] = unknown * hypothesis.features.get(SURCHARGE, 0)
        return features


Clue = Before | After | Around


def clues(reading: Reading, context: Context, unknown: float | None) -> tuple[Clue, Clue]:
    """`unknown` is None in English."""
    before, _, after = context
    inside_sentence = before.gap.isspace() and before.neighbour.islower()
    if unknown is not None:
        return Before("", inside_sentence), Around(unknown)
    return Before(_token(before, before.neighbour), inside_sentence), After(_token(after, reading.as_read))


def unknown_share(text: bytes, start: int, end: int, lexicon: Lexicon) -> float:
    """Of the words around a candidate, those that the list lacks: a sign of bad OCR, or of old spelling."""
    around = decoded(text[max(start - _BEFORE, 0) : start] + b" " + text[end : end + _AFTER])
    known = [*map(lexicon.knows, _LONG_WORDS.findall(around))]
    # One word in five, unless there are enough to say otherwise.
    return round((1 + known.count(False)) / (5 + len(known)), 2)


def fragments(reading: Reading, context: Context, lexicon: Lexicon) -> list[Hypothesis]:
    """The reading is part of a broken word."""
    found = []
    for (_, gap, neighbour), is_before in (context.before, True), (context.after, False):
        if not neighbour or len(gap) > 2:
            continue
        neighbour, hyphen = spelling(neighbour), gap[0] in HYPHENS
        joined = neighbour + reading.whole if is_before else reading.whole + neighbour
        frequency = 0 if reading.printed in joined else lexicon.words.trie.frequency(joined)
        if not (frequency or hyphen or lexicon.frequency(neighbour) < 30):
            continue
        features: Features = {"base": 1, "hyphen": hyphen, "line end": "\n" in gap, "before": is_before}
        if frequency:
            features |= {"frequency": frequency / 10, "neighbour": log_chance(neighbour, lexicon) / 10}
        else:
            likeness = lexicon.likeness("".join(reading.parts)) / 10
            features |= {"likeness": likeness, "length": reading.length, "capital": reading.has_capital}
        found.append(Hypothesis("fragment" if frequency else "stump", features, joined))
    return found


def _is_name(hypothesis: Hypothesis, reading: Reading) -> bool:
    return hypothesis.name in ("name", "rival name") or (
        hypothesis.name == "pattern" and reading.is_capitalised
    )


def _listed_as(hypothesis: Hypothesis, reading: Reading) -> str:
    """The word that the hypothesis puts on the page, if it is one word."""
    word = hypothesis.word.strip(MARKS)
    if not word.isalpha():
        return ""
    return word.title() if reading.has_capital or _is_name(hypothesis, reading) else word


def _is_rare(token: str) -> bool:
    """Most such words are misread too, and errors come in bursts."""
    return token in (word_pairs.WORD, word_pairs.NAME)


def _token(side: Side, word_before_gap: str) -> str:
    if side.gap != " " and (mark := word_pairs.mark_in(side.gap, word_before_gap)):
        return mark
    return side.neighbour and word_pairs.token_of(side.neighbour)
