"""The local score of each candidate of a block."""

import math
import re
from functools import cached_property, lru_cache
from typing import NamedTuple

from inkgrep.confusions.verdicts import Verdicts
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.candidate import Candidate, Candidates
from inkgrep.match.matcher import Matcher
from inkgrep.native import kernel
from inkgrep.native.features import Verdict
from inkgrep.scoring import numbers, rules
from inkgrep.scoring.census import Evidence
from inkgrep.scoring.languages.known import Languages, describe
from inkgrep.scoring.languages.word_list import spelling
from inkgrep.scoring.model import (
    HIGHEST_INEXACT,
    LOOKS_BYTES,
    PASSING,
    Model,
    bundled_model,
    chance,
    log_odds_of,
)
from inkgrep.scoring.phrases import QUOTATION, Word, phrase_features, words_of
from inkgrep.scoring.rules import FREE, Limits

# The score of a candidate that is under the least.
UNLIKELY = -1
# What makes a pattern more than one plain word: digits, spaces and punctuation.
_NOT_PLAIN = re.compile(r"[\s\d\x00-@\[-`{-\xbf\u2000-\u206f]")
# What each way to write a word otherwise costs at most, unless the list's accent is dearer.
_RESPELLING = 0.25


class Weighing(NamedTuple):
    """How one candidate's chance comes about. `doubtful` has its misread words, the least likely first."""

    log_odds: float
    limits: Limits
    words: list[Word]
    doubtful: list[Verdict]


class Scorer:
    """`least` is the score under which a candidate is of no interest. It never changes a score."""

    def __init__(self, matcher: Matcher, least: float, model: Model | None = None) -> None:
        self._matcher, self._least, self._model = matcher, least, model or bundled_model()
        options, expansions = matcher.options, matcher.expansions
        self.languages = Languages(options)
        # A chance a little under the least may still round up to it.
        self._least_odds, self._passing = log_odds_of(least - 0.001), log_odds_of(PASSING)
        self._verdicts = {
            number: verdicts
            for number, pattern in enumerate(matcher.patterns if options.confusions.reject else ())
            if (verdicts := Verdicts(options.confusions, pattern))
        }
        # The kernel weighs these by the table. The candidates of other expansions are taken one by one.
        self._plain_words = tuple(
            each.literal if each.literal and each.prior == 1 and not _NOT_PLAIN.search(each.literal) else None
            for each in expansions
        )
        self._whole = [
            options.whole_words or matcher.patterns[e.pattern] in options.of_pattern(e.pattern).people
            for e in expansions
        ]
        self._all_plain, self._any_whole = all(self._plain_words), any(self._whole)
        self._respelling = lru_cache(1 << 14)(rules.of_a_respelling)

    @cached_property
    def judge(self) -> "kernel.Judge":
        languages, accent = self.languages, max(self._matcher.options.confusions.accent, _RESPELLING)
        known = languages.load, languages.detector, languages.stated
        return kernel.Judge(
            describe, *known, round(min(accent, 1) * UNIT), self._model.sieve, self._model.word
        )

    def warm(self) -> None:
        _ = self.judge, self.languages.load(self.languages.stated)

    def score(self, text: bytes, candidates: Candidates) -> tuple[list[int], dict[int, Evidence]]:
        """Each score in thousandths, or `UNLIKELY`. With them, by row, the evidence of those to be pooled."""
        costs, words, evidence = candidates.column("cost"), self._plain_words, {}
        scores = [UNLIKELY if cost else UNIT for cost in costs]
        weighed: list[tuple[int, Candidate, Weighing]] = []
        if any(costs):
            limits = self._passing, self._least_odds, self._matcher.rejects
            own_words = self.languages.own_words
            for verdict in self.judge.weigh(text, candidates.cells, words, *limits):
                candidate = candidates[verdict.row]
                ruled = (
                    self._of_a_word(text, candidate, verdict) if verdict.may_be_respelt or own_words else FREE
                )
                weighed.append((verdict.row, candidate, Weighing(verdict.log_odds, ruled, [], [verdict])))
        if not self._all_plain:
            expansions = self._matcher.expansions
            for row, (number, cost) in enumerate(zip(candidates.column("expansion"), costs, strict=True)):
                if words[number] is None and (cost or expansions[number].prior < 1):
                    weighed.append((row, candidates[row], self.weigh(text, candidates[row], quickly=True)))
        if self._any_whole:
            for row in rules.at_line_ends(text, candidates):
                if scores[row] == UNIT and not self._matcher.expansions[candidates[row].expansion].prior < 1:
                    weighed.append((row, candidates[row], Weighing(math.inf, FREE, [], [])))
        for row, candidate, weighing in weighed:
            scores[row], seen = self._settle(text, candidate, weighing)
            if seen:
                evidence[row] = seen
        return scores, evidence

    def limits(self, text: bytes, candidate: Candidate) -> Limits:
        """The rules that look at a candidate as a whole."""
        start, end, number, cost = candidate
        expansion, limits = self._matcher.expansions[number], FREE
        verdicts = self._verdicts.get(expansion.pattern)
        may_be_rejected = not expansion.accepted and (cost or expansion.prior < 1)
        if verdicts and may_be_rejected and verdicts.on(text[start:end].decode(errors="ignore")) is False:
            return rules.REJECTED
        if expansion.prior < 1 and not expansion.accepted and any(rules.rests(text, start, end)):
            limits = rules.INSIDE_WORD
        if self._whole[number]:
            limits = limits.within(rules.of_a_whole_word(text, start, end, self.languages))
        return limits

    def _settle(self, text: bytes, candidate: Candidate, weighing: Weighing) -> tuple[int, Evidence | None]:
        log_odds, limits, words, doubtful = weighing
        expansion = self._matcher.expansions[candidate.expansion]
        if self._verdicts or self._any_whole or expansion.prior < 1:
            limits = self.limits(text, candidate).within(limits)
        least, most, _ = limits
        likely = expansion.prior * min(max(chance(log_odds), least), most)
        score = round(min(likely, HIGHEST_INEXACT if candidate.cost else 1) * UNIT)
        if score < self._least * UNIT - 1e-6 and not (expansion.accepted and most == 1):
            return UNLIKELY, None
        # The sieve leaves the features that pooling needs unknown.
        if not doubtful or doubtful[0].language < 0 or least == most or len(words) >= QUOTATION:
            return score, None
        worst = doubtful[0]
        looks = worst.features[LOOKS_BYTES]
        return score, Evidence(log_odds, worst.whole, looks, len(words) or 1, least, most, expansion.prior)

    def weigh(self, text: bytes, candidate: Candidate, quickly: bool = False) -> Weighing:
        """Word by word. `quickly`, the sieve may decide on a single word, as it does for a score."""
        start, end, number, cost = candidate
        if not cost:
            return Weighing(math.inf, FREE, [], [])
        literal = self._matcher.expansions[number].literal
        if literal and len(literal.split()) == 1:
            words = [Word(literal, start, end, cost)]
        else:
            words = words_of(self._matcher.align(text, candidate), start)
        table = Candidates.of(Candidate(w.start, w.end, at, w.cost) for at, w in enumerate(words))
        passing = self._passing if quickly and len(words) == 1 else -math.inf
        printed = tuple(word.printed for word in words)
        limits, doubtful = FREE, []
        for verdict in self.judge.weigh(text, table.cells, printed, passing, -math.inf, None):
            ruled = self._of_a_word(text, table[verdict.row], verdict, printed[verdict.row], len(words) > 1)
            if len(words) == 1:
                is_final = (
                    verdict.language < 0 and max(chance(verdict.log_odds), ruled.least) < self._least - 0.001
                )
                if quickly and (
                    is_final or (ruled is rules.ANOTHER_NUMBER and ruled.most < self._least - 0.001)
                ):
                    self._matcher.reject(text, candidate)
                return Weighing(verdict.log_odds, ruled, words, [verdict])
            if len(words) < QUOTATION or ruled.least == ruled.most > 0.5:
                limits = limits.within(ruled._replace(least=0))
            if ruled.least != ruled.most:
                likely = min(max(chance(verdict.log_odds), ruled.least), ruled.most)
                doubtful.append(verdict._replace(log_odds=log_odds_of(likely)))
        if not doubtful:
            return Weighing(math.inf, limits, words, [])
        doubtful.sort(key=lambda verdict: verdict.log_odds)
        return Weighing(
            self._model.phrase.log_odds(phrase_features(words, doubtful)), limits, words, doubtful
        )

    def _of_a_word(
        self, text: bytes, place: Candidate, verdict: Verdict, printed: str = "", in_phrase: bool = False
    ) -> Limits:
        start, end, number, thousandths = place
        printed = printed or self._plain_words[number] or ""
        before, after = rules.rests(text, start, end, printed)
        read, cost = text[start:end].decode(errors="ignore"), thousandths / UNIT
        if numbers.has_digits(printed):
            return rules.of_a_number(printed, before + read + after, cost, in_phrase)
        if in_phrase and (title := rules.of_a_title(printed, read, before + read + after)) is not FREE:
            return title
        if not verdict.may_be_respelt and spelling(verdict.whole) in self.languages.own_words:
            return rules.OWN_WORD
        if not verdict.may_be_respelt and printed.isalpha():
            return FREE
        column = verdict.language if verdict.language >= 0 else self.languages.stated
        ignore_case = self._matcher.options.ignore_case
        return self._respelling(printed, (before, read, after), cost, ignore_case, self.languages, column)

    def language(self, text: bytes, candidate: Candidate) -> str | None:
        return self.languages.codes[self.languages.column_near(text, candidate.start, candidate.end)]

    def reasons(self, text: bytes, candidate: Candidate) -> list[str]:
        """What speaks for and against a candidate."""
        from inkgrep.scoring.reasons import reasons_of

        weighing = self.weigh(text, candidate)
        ruled = self.limits(text, candidate).reason, weighing.limits.reason
        told = [self._matcher.expansions[candidate.expansion].note, *ruled, *reasons_of(weighing)]
        return [*filter(None, dict.fromkeys(told))]
