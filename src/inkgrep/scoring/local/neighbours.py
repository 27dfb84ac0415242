"""What the words on either side of a reading say: for and against each hypothesis, and of their own."""

import math
import re
from collections.abc import Iterator

from inkgrep.scoring.languages.lexicon import Lexicon, spelling
from inkgrep.scoring.local import word_pairs
from inkgrep.scoring.local.context import Context, Side, decoded
from inkgrep.scoring.local.hypotheses import SAVING, log_chance
from inkgrep.scoring.local.reading import MARKS, Reading
from inkgrep.scoring.model import Features, Hypothesis
from inkgrep.symbols import HYPHENS

# In bytes: the text that shows how well a word list knows a page. The language is told from no less.
_BEFORE, _AFTER = 300, 100
_LONG_WORDS = re.compile(r"[^\W\d_]{4,}")
# The share of capitals that is assumed of a word too rare to have been counted.
_RARE_WORD, _RARE_NAME = 0.5, 0.95


def unknown_share(text: bytes, start: int, end: int, lexicon: Lexicon) -> float:
    """Of the words around a candidate, those that the list lacks: a sign of bad OCR, or of old spelling."""
    around = decoded(text[max(start - _BEFORE, 0) : start] + b" " + text[end : end + _AFTER])
    words = _LONG_WORDS.findall(around)
    # One word in five, unless there are enough to say otherwise.
    return (1 + sum(not lexicon.frequency(spelling(word)) for word in words)) / (5 + len(words))


class Neighbours:
    """`unknown` is the `unknown_share` of the text, or None in English, where word pairs serve instead."""

    def __init__(self, reading: Reading, context: Context, unknown: float | None) -> None:
        before, _, after = context
        self._reading, self._context, self._unknown = reading, context, unknown
        self._has_capital = reading.as_read[:1].isupper()
        self._inside_sentence = before.gap.isspace() and before.neighbour.islower()
        if unknown is None:
            self._before = _token(before, before.neighbour)
            self._after = _token(after, reading.as_read)

    def features(self, hypothesis: Hypothesis) -> Features:
        """What is to be added to the features of a hypothesis."""
        name, word = hypothesis.name, hypothesis.word.strip(MARKS)
        features: Features = {"capital inside sentence": self._has_capital and self._inside_sentence}
        if self._unknown is not None:
            features["unknown words"] = math.log(self._unknown / 0.2)
            if name == "pattern":
                features["cost among unknown words"] = features["unknown words"] * self._reading.word.cost
                features["saving among unknown words"] = features["unknown words"] * hypothesis.features.get(
                    SAVING, 0
                )
        elif word.isalpha():
            is_name = name in ("name", "rival name") or (name == "pattern" and self._reading.is_capitalised)
            token = word_pairs.token_of(word.title() if is_name or self._has_capital else word)
            features["fits the word before"] = (
                self._before and word_pairs.affinity(self._before, token)
            ) or 0
            features["fits the word after"] = (self._after and word_pairs.affinity(token, self._after)) or 0
            features["count in newspapers"] = math.log1p(word_pairs.count(word)) / 5
            if self._inside_sentence or not self._has_capital:
                share = word_pairs.capital_share(word, _RARE_NAME if is_name else _RARE_WORD)
                features["usual case"] = math.log(share if self._has_capital else 1 - share)
        return features

    def fragments(self, lexicon: Lexicon) -> Iterator[Hypothesis]:
        """The reading is part of a broken word."""
        reading = self._reading
        for side, is_before in ((self._context.before, True), (self._context.after, False)):
            if not side.neighbour or len(side.gap) > 2:
                continue
            neighbour = spelling(side.neighbour)
            joined = neighbour + reading.whole if is_before else reading.whole + neighbour
            hyphen = side.gap[0] in HYPHENS
            features: Features = {
                "base": 1,
                "hyphen": hyphen,
                "line end": "\n" in side.gap,
                "before": is_before,
            }
            if reading.printed not in joined and (frequency := lexicon.frequency(joined)):
                features |= {"frequency": frequency / 10, "neighbour": log_chance(neighbour, lexicon) / 10}
                yield Hypothesis("fragment", features, joined)
            elif hyphen or lexicon.frequency(neighbour) < 30:
                likeness = lexicon.likeness("".join(reading.parts)) / 10
                features |= {"likeness": likeness, "length": reading.length, "capital": self._has_capital}
                yield Hypothesis("stump", features, joined)


def _token(side: Side, word_before_gap: str) -> str:
    if side.gap != " " and (mark := word_pairs.mark_in(side.gap, word_before_gap)):
        return mark
    return side.neighbour and word_pairs.token_of(side.neighbour)
