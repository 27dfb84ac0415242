"""Weighs the hypotheses for one reading, in one language."""

from typing import NamedTuple

from inkgrep.scoring.languages.lexicon import Lexicon
from inkgrep.scoring.local.context import Context
from inkgrep.scoring.local.hypotheses import hypotheses
from inkgrep.scoring.local.languages import Language
from inkgrep.scoring.local.neighbours import FITS_AFTER, FITS_BEFORE, Setting, fragments, in_brief, neighbours
from inkgrep.scoring.local.reading import Reading, parts_of
from inkgrep.scoring.local.word_pairs import between_words
from inkgrep.scoring.model import FOR_THE_PATTERN, Hypothesis

# Beside the likeliest hypothesis, one with these odds is not worth asking the neighbours about.
_NEGLIGIBLE = 3e-3
# From this frequency on, a word is called common: ten times in a million words.
_COMMON = 40

# The hypotheses that take the text to be rightly read.
_AS_READ = ("known word", "unknown word", "name", "other form", "another number")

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


class Posterior:
    """The part that depends on the spelling alone is worked out once, for all its occurrences."""

    def __init__(self, reading: Reading, language: Language) -> None:
        self.reading, self._lexicon, self._model = reading, language.lexicon, language.model
        odds = self._model.odds
        weighed = [(odds(each.name, each.features), in_brief(each)) for each in hypotheses(reading, language)]
        in_favour = [pair for pair in weighed if pair[1].name in FOR_THE_PATTERN]
        against = [pair for pair in weighed if pair[1].name not in FOR_THE_PATTERN]
        least = _NEGLIGIBLE * max(odds for odds, _ in against)
        as_read = [pair for pair in against if pair[0] >= least and pair[1].name in _AS_READ]
        garbled = [pair for pair in against if pair[0] >= least and pair[1].name not in _AS_READ]
        self._alone, self._hypotheses = zip(*in_favour, *as_read, *garbled, strict=True)
        self._first_against, self._first_garbled = len(in_favour), len(in_favour) + len(as_read)
        self._in_settings: dict[Setting, list[tuple[float, str, float, float]]] = {}
        self._limits = reading.doubt_limits()

    def totals(self, context: Context, unknown: float | None) -> tuple[float, float]:
        """The doubts, summed: that the text was read rightly, and that it is something else garbled."""
        odds, _ = self._weighed(context, unknown)
        against, garbled = self._first_against, self._first_garbled
        in_favour = self._in_favour(odds)
        return sum(odds[against:garbled]) / in_favour, sum(odds[garbled:]) / in_favour

    def doubts(self, context: Context, unknown: float | None) -> list[Doubt]:
        odds, more = self._weighed(context, unknown)
        in_favour = self._in_favour(odds)
        doubts = map(Doubt, [each / in_favour for each in odds], [*self._hypotheses, *more])
        return [*doubts][self._first_against :]

    def _in_favour(self, odds: list[float]) -> float:
        in_favour = sum(odds[: self._first_against])
        if self._limits:
            against, (least, most) = sum(odds[self._first_against :]), self._limits
            return against / min(max(against / in_favour, least), most)
        return in_favour

    def _weighed(self, context: Context, unknown: float | None) -> tuple[list[float], list[Hypothesis]]:
        """The odds of all hypotheses, and the last few of those, which only this context suggests."""
        before, setting, after = neighbours(self.reading, context, unknown)
        odds = between_words(before, self._in_settings.get(setting) or self._in_setting(setting), after)
        if more := fragments(self.reading, context, self._lexicon):
            odds += [self._model.odds(name, features) for name, features, _ in more]
        return odds, more

    def _in_setting(self, setting: Setting) -> list[tuple[float, str, float, float]]:
        """The hypotheses as `between_words` takes them."""
        words = []
        odds, weight = self._model.odds, self._model.weight
        for alone, hypothesis in zip(self._alone, self._hypotheses, strict=True):
            (features, token), name = setting.features(hypothesis, self.reading), hypothesis.name
            words.append(
                (alone * odds(name, features), token, weight(name, FITS_BEFORE), weight(name, FITS_AFTER))
            )
        # Only now, since another thread may look.
        self._in_settings[setting] = words
        return words


def reason(hypothesis: Hypothesis, lexicon: Lexicon) -> str:
    """The hypothesis in a few words, for --explain. One that the model does not know is its own reason."""
    name, _, word = hypothesis
    if name == "rival name":
        return f"closer to {word.title()}"
    if name != "known word":
        return _REASONS[name].format(word) if name in _REASONS else name
    if word.isdigit():
        return _REASONS["another number"]
    if len(parts_of(word)) > 1:
        return "reads as words of its own"
    return "is a common word" if lexicon.frequency(word) >= _COMMON else "is itself a word"
