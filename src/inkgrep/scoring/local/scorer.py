"""The two questions that a search asks of a candidate: its upper bound, and its posterior."""

from typing import NamedTuple

from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.scoring.evidence import Evidence
from inkgrep.scoring.local import phrases
from inkgrep.scoring.local.context import Context, full_context
from inkgrep.scoring.local.languages import ENGLISH, Language, Languages
from inkgrep.scoring.local.neighbours import unknown_share
from inkgrep.scoring.local.posterior import Doubt, Posterior, reason
from inkgrep.scoring.local.spellings import Spelling, Spellings
from inkgrep.scoring.model import HIGHEST_INEXACT, Hypothesis, model_for

# --explain names the doubts that are at least this large beside the pattern's own odds.
_WORTH_TELLING = 0.15
# A difference of accents is always a hit, but a doubtful one where both spellings are words: marche, marché.
_IN_USE, _BOTH_ARE_WORDS = 30, Doubt(0.7, Hypothesis("is itself a word", {}))


class Occurrence(NamedTuple):
    """A spelling where it stands. `unknown` is as in `Evidence`, and `words` follows its readings."""

    language: Language
    unknown: float | None
    words: list[tuple[Posterior, Context]]

    def totals(self) -> list[tuple[float, float]]:
        return [posterior.totals(context, self.unknown) for posterior, context in self.words]


class Scorer:
    """`spellings.of` applies the upper bound, and gives what `posterior` needs. `least` is as there."""

    def __init__(self, matcher: Matcher, least: float) -> None:
        self.matcher = matcher
        self.languages = Languages(matcher.options)
        self.spellings = Spellings(matcher, self.languages, least)

    def warm(self) -> None:
        _ = self.spellings.bound

    def posterior(
        self, text: bytes, candidate: Candidate, spelling: Spelling
    ) -> tuple[float, Evidence | None]:
        """The local score, and the evidence for the pooled one unless the corpus has no say."""
        prior, evidence = self.matcher.expansions[candidate.expansion].prior, None
        doubt = sum(odds for odds, _ in self._settled(text, candidate, spelling)) if spelling.settled else 0.0
        if spelling.readings:
            evidence = _evidence(spelling, self.occurrence(text, candidate, spelling), doubt, prior)
            doubt = evidence.as_read + evidence.garbled
        return round(min(prior / (1 + doubt), HIGHEST_INEXACT), 3), evidence

    def reasons(self, text: bytes, candidate: Candidate) -> list[str]:
        """Why the score is not higher, the weightiest first."""
        spelling = self.spellings.of(text, candidate)
        if spelling is None:
            return []
        language, unknown, words = here = self.occurrence(text, candidate, spelling)
        doubts = [doubt for posterior, context in words for doubt in posterior.doubts(context, unknown)]
        if len(spelling.words) > 1 and words:
            doubts += _as_a_phrase(spelling, [*map(sum, here.totals())])[-1:]
        doubts.sort(key=lambda doubt: -doubt.odds)
        worth = max(_WORTH_TELLING, doubts[0].odds / 10) if doubts else 0
        told = [
            *self._settled(text, candidate, spelling),
            *(doubt for doubt in doubts if doubt.odds >= worth),
        ]
        reasons = [reason(doubt.hypothesis, language.lexicon) for doubt in told]
        return [*filter(None, dict.fromkeys([self.matcher.expansions[candidate.expansion].note, *reasons]))]

    def _settled(self, text: bytes, candidate: Candidate, spelling: Spelling) -> list[Doubt]:
        if spelling.respelt:
            frequency = self.languages.near(text, candidate.start, candidate.end).lexicon.frequency
            if any(
                ours != read and min(map(frequency, (ours, read))) >= _IN_USE
                for ours, read in spelling.respelt
            ):
                return [*spelling.settled, _BOTH_ARE_WORDS]
        return spelling.settled

    def language(self, text: bytes, candidate: Candidate) -> str | None:
        return self.languages.code_near(text, candidate.start, candidate.end)

    def occurrence(self, text: bytes, candidate: Candidate, spelling: Spelling) -> Occurrence:
        start, end, _, _ = candidate
        language, readings = self.languages.near(text, start, end), spelling.readings
        unknown = None if language.code == ENGLISH else unknown_share(text, start, end, language.lexicon)
        posteriors = spelling.posteriors.get(language.code)
        if posteriors is None:
            posteriors = spelling.posteriors[language.code] = [Posterior(each, language) for each in readings]
        words = [(each, full_context(each.reading.word, text, start, end)) for each in posteriors]
        return Occurrence(language, unknown, words)


def _evidence(spelling: Spelling, here: Occurrence, settled: float, prior: float) -> Evidence:
    by_word, words, worst = here.totals(), len(spelling.words), 0
    as_read, garbled = by_word[0]
    doubt = as_read + garbled
    if words > 1:
        doubts = [*map(sum, by_word)]
        as_read, garbled = by_word[worst := doubts.index(max(doubts))]
        doubt = sum(odds for odds, _ in _as_a_phrase(spelling, doubts))
    share, reading = as_read / (as_read + garbled), spelling.readings[worst]
    doubt = max(doubt, spelling.least_doubt) + settled
    return Evidence(
        doubt * share,
        doubt * (1 - share),
        reading.printed,
        reading.whole,
        reading.word.cost,
        words,
        here.unknown,
        prior,
        reading.is_capitalised and not reading.has_capital,
    )


def _as_a_phrase(spelling: Spelling, doubts: list[float]) -> list[Doubt]:
    """That one word is another, and that all of it is."""
    return [*map(Doubt._make, model_for("phrase").doubts(phrases.hypotheses(doubts, spelling.words)))]
