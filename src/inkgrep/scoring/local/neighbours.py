"""What the words on either side of a reading say: for and against each hypothesis, and of their own.

The model is log-linear, so what they say is a factor on the odds. It has two parts. A `Setting` is a few
small facts, so its factor is worked out once for a spelling. How well the words fit together is looked up
each time, by the kernel.
"""

import math
import re
from typing import NamedTuple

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
FITS_BEFORE, FITS_AFTER = "fits the word before", "fits the word after"
# Most such words are misread too, and errors come in bursts.
_RARE = (word_pairs.WORD, word_pairs.NAME)


class Setting(NamedTuple):
    """Outside English there are no word pairs, and the `unknown_share` of the text serves instead."""

    inside_sentence: bool
    has_word_before: bool = False
    rare_neighbours: int = 0
    unknown: float | None = None

    def features(self, hypothesis: Hypothesis, reading: Reading) -> tuple[Features, str]:
        """With the token of the word that the hypothesis puts on the page, if that is one English word."""
        (name, own, word), has_capital = hypothesis, reading.has_capital
        features: Features = {"capital inside sentence": has_capital and self.inside_sentence}
        if self.unknown is not None:
            features["unknown words"] = unknown = math.log(self.unknown / 0.2)
            if name == "pattern":
                features["cost among unknown words"] = unknown * reading.word.cost
                features["opinion among unknown words"] = unknown * own.get(SURCHARGE, 0)
            return features, ""
        if not (word := word.strip(MARKS)).isalpha():
            return features, ""
        is_name = name in ("name", "rival name") or (name == "pattern" and reading.is_capitalised)
        word = word.title() if has_capital or is_name else word
        times = word_pairs.count(lower := word.lower())
        features["count in newspapers"] = math.log1p(times) / 5
        features["cost beside a rare word"] = self.rare_neighbours * own.get("cost", 0)
        if self.has_word_before and (self.inside_sentence or not has_capital):
            share = word_pairs.capital_share(lower, _RARE_NAME if is_name else _RARE_WORD)
            features["usual case"] = math.log(share if has_capital else 1 - share)
        return features, lower if times else word_pairs.class_of(word)


def in_brief(hypothesis: Hypothesis) -> Hypothesis:
    """With only the features that a `Setting` reads. All of them would fill the memory."""
    name, features, word = hypothesis
    return Hypothesis(name, {"cost": features.get("cost", 0), SURCHARGE: features.get(SURCHARGE, 0)}, word)


def neighbours(reading: Reading, context: Context, unknown: float | None) -> tuple[str, Setting, str]:
    """The setting, between the tokens on either side. `unknown` is None in English."""
    before, _, after = context
    inside_sentence = before.gap.isspace() and before.neighbour.islower()
    if unknown is not None:
        return "", Setting(inside_sentence, unknown=unknown), ""
    first, last = _token(before, before.neighbour), _token(after, reading.as_read)
    return first, Setting(inside_sentence, first != "", (first in _RARE) + (last in _RARE)), last


def all_features(
    hypothesis: Hypothesis, reading: Reading, context: Context, unknown: float | None
) -> Features:
    """Both parts, as the fit needs them."""
    before, setting, after = neighbours(reading, context, unknown)
    features, token = setting.features(hypothesis, reading)
    fits = {FITS_BEFORE: word_pairs.affinity(before, token), FITS_AFTER: word_pairs.affinity(token, after)}
    return features | fits if token else features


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


def _token(side: Side, word_before_gap: str) -> str:
    if side.gap != " " and (mark := word_pairs.mark_in(side.gap, word_before_gap)):
        return mark
    return word_pairs.token_of(side.neighbour)
