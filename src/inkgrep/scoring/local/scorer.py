"""The two questions that a search asks of a candidate: its upper bound, and its posterior."""

from typing import NamedTuple

from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.scoring.evidence import Evidence
from inkgrep.scoring.local import phrases
from inkgrep.scoring.local.context import full_context
from inkgrep.scoring.local.languages import ENGLISH, Language, Languages
from inkgrep.scoring.local.neighbours import Neighbours, unknown_share
from inkgrep.scoring.local.posterior import AS_READ, Doubt, Posterior, reason, total
from inkgrep.scoring.local.spellings import Spelling, Spellings
from inkgrep.scoring.model import HIGHEST_INEXACT, model_for

# --explain names the doubts that are at least this large beside the pattern's own odds.
_WORTH_TELLING = 0.15


class Surroundings(NamedTuple):
    """Of one occurrence. `unknown` is as in `Evidence`, and each reading has its `neighbours`."""

    language: Language
    unknown: float | None
    neighbours: list[Neighbours]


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
        prior, doubt = self.matcher.expansions[candidate.expansion].prior, total(spelling.settled)
        evidence = None
        if spelling.readings:
            evidence = _evidence(spelling, self.surroundings(text, candidate, spelling), prior)
            doubt = evidence.as_read + evidence.garbled
        return round(min(prior / (1 + doubt), HIGHEST_INEXACT), 3), evidence

    def reasons(self, text: bytes, candidate: Candidate) -> list[str]:
        """Why the score is not higher, the weightiest first."""
        spelling = self.spellings.of(text, candidate)
        if spelling is None:
            return []
        around = self.surroundings(text, candidate, spelling)
        by_word = doubts_by_word(spelling, around)
        doubts = [doubt for doubts in by_word for doubt in doubts]
        if len(spelling.words) > 1 and by_word:
            doubts += [
                doubt for doubt in _as_a_phrase(spelling, by_word) if doubt.hypothesis.name == "other text"
            ]
        doubts.sort(key=lambda doubt: -doubt.odds)
        worth = max(_WORTH_TELLING, doubts[0].odds / 10) if doubts else 0
        told = [*spelling.settled, *(doubt for doubt in doubts if doubt.odds >= worth)]
        reasons = [reason(doubt.hypothesis, around.language.lexicon) for doubt in told]
        return [*filter(None, dict.fromkeys([self.matcher.expansions[candidate.expansion].note, *reasons]))]

    def language(self, text: bytes, candidate: Candidate) -> str | None:
        return self.languages.code_near(text, candidate.start, candidate.end)

    def surroundings(self, text: bytes, candidate: Candidate, spelling: Spelling) -> Surroundings:
        start, end, _, _ = candidate
        language = self.languages.near(text, start, end)
        unknown = None if language.code == ENGLISH else unknown_share(text, start, end, language.lexicon)
        beside = [
            Neighbours(each, full_context(each.word, text, start, end), unknown) for each in spelling.readings
        ]
        return Surroundings(language, unknown, beside)


def doubts_by_word(spelling: Spelling, around: Surroundings) -> list[list[Doubt]]:
    language = around.language
    if language.code not in spelling.posteriors:
        spelling.posteriors[language.code] = [Posterior(reading, language) for reading in spelling.readings]
    return [*map(Posterior.doubts, spelling.posteriors[language.code], around.neighbours)]


def _evidence(spelling: Spelling, around: Surroundings, prior: float) -> Evidence:
    by_word = doubts_by_word(spelling, around)
    totals = [*map(total, by_word)]
    doubt, words = max(totals), len(spelling.words)
    worst = totals.index(doubt)
    share = min(sum(odds for odds, each in by_word[worst] if each.name in AS_READ) / doubt, 1)
    if words > 1:
        doubt = total(_as_a_phrase(spelling, by_word))
    doubt, reading = max(doubt, spelling.least_doubt) + total(spelling.settled), spelling.readings[worst]
    as_read, garbled = doubt * share, doubt * (1 - share)
    return Evidence(
        as_read, garbled, reading.printed, reading.whole, reading.word.cost, words, around.unknown, prior
    )


def _as_a_phrase(spelling: Spelling, by_word: list[list[Doubt]]) -> list[Doubt]:
    hypotheses = phrases.hypotheses([*map(total, by_word)], spelling.words)
    return [*map(Doubt._make, model_for("phrase").doubts(hypotheses))]
