"""Scores matches, and remembers its verdict on each spelling."""

from collections.abc import Sequence
from functools import cached_property

from inkgrep.confusions.costs import folded
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.scoring.evidence import Evidence
from inkgrep.scoring.languages.lexicon import Lexicon, spelling
from inkgrep.scoring.languages.words import listed_language
from inkgrep.scoring.local.context import decoded, decoded_around, site_of, site_within, unspaced_around
from inkgrep.scoring.local.posterior import Judge, Verdict, by_cost_and_length, is_latin, verdict_of
from inkgrep.scoring.local.words import Claim, claims_of
from inkgrep.symbols import fold

# Only an exact hit scores 1.
HIGHEST_INEXACT = 0.99
_MOST_REMEMBERED = 1 << 15
# --explain names the doubts that are at least this large beside the pattern's own odds.
_WORTH_TELLING = 0.15

_Verdicts = Sequence[tuple[Claim, Verdict]]


class Scorer:
    def __init__(
        self,
        matcher: Matcher,
        least: float,
    ) -> None:
        options = matcher.options
        self._expansions, self._align, self._options = matcher.expansions, matcher.align, options
        self._patterns = [matcher.patterns[expansion.pattern] for expansion in matcher.expansions]
        # A chance a little under the least may still round up to it.
        self._least = least - 0.001
        self._language = listed_language(options.confusions.language)
        self._one_spelling = not (options.regex or options.sounds_like or options.any_order)
        self._own_words = {word for entry in options.words for word in spelling(entry).split()}
        self._remembered: dict[tuple[int, int, bytes, bytes, bytes], _Verdicts] = {}

    @cached_property
    def lexicon(self) -> Lexicon | None:
        if self._language is None:
            return None
        return Lexicon(self._language, folded(self._options.confusions), self._own_words)

    @cached_property
    def _judge(self) -> Judge | None:
        return Judge(self.lexicon, self._least) if self.lexicon else None

    def warm(self) -> None:
        _ = self.lexicon

    def language(self, text: bytes, span: Candidate) -> str | None:
        return self._language

    def upper_bound(self, text: bytes, span: Candidate) -> float:
        """The most that the posterior can be, whatever stands beyond the white space around the candidate."""
        return 0.0 if self._verdicts(text, span) is _HOPELESS else 1.0

    def posterior(self, text: bytes, span: Candidate) -> tuple[float, Evidence | None]:
        """The local score, and the evidence for the pooled one unless the corpus has no say."""
        verdicts = self._verdicts(text, span)
        chance = min((verdict.chance for verdict in self._in_place(verdicts, text, span)), default=1.0)
        score = round(min(chance, HIGHEST_INEXACT) if span[3] else chance, 3)
        read = spelling(decoded(text[span.start : span.end]))
        return score, Evidence(score / (1 - score), read) if span.cost else None

    def reasons(self, text: bytes, span: Candidate) -> list[str]:
        verdicts = self._in_place(self._verdicts(text, span), text, span)
        doubts = sorted((doubt for verdict in verdicts for doubt in verdict.doubts), reverse=True)
        worth = max(_WORTH_TELLING, doubts[0][0] / 10) if doubts else 0
        return list(dict.fromkeys(reason for doubt, reason in doubts if doubt >= worth))

    def claims(self, text: bytes, span: Candidate) -> list[Claim]:
        start, end, pattern, cost = span
        if self._one_spelling and " " not in self._patterns[pattern]:
            return [Claim(self._patterns[pattern], 0, len(decoded(text[start:end])), cost / UNIT)]
        return claims_of(self._align(text, span))

    def _verdicts(self, text: bytes, span: Candidate) -> _Verdicts:
        start, end, pattern, cost = span
        before, after = unspaced_around(text, start, end)
        key = pattern, cost, before, text[start:end], after
        verdicts = self._remembered.get(key)
        if verdicts is None:
            if len(self._remembered) >= _MOST_REMEMBERED:
                self._remembered.clear()
            verdicts = self._remembered[key] = self._weigh(text, span, decoded(before), decoded(after))
        return verdicts

    def _weigh(self, text: bytes, span: Candidate, before: str, after: str) -> _Verdicts:
        read = decoded(text[span[0] : span[1]])
        verdicts = []
        for claim in self.claims(text, span):
            site = site_within(claim, before, read, after, unspaced=True)
            if not self._options.ignore_case and fold(site.read) == fold(claim.word):
                verdict = verdict_of([(20.0, "differs in case")])
            elif is_latin(claim.word) and self._judge:
                verdict = self._judge.alone(claim, site)
            elif spelling(site.before.rest + site.read + site.after.rest) in self._own_words:
                verdict = verdict_of([(20.0, "is itself a word")])
            else:
                verdict = by_cost_and_length(claim, site)
            if verdict.chance < self._least:
                return _HOPELESS
            verdicts.append((claim, verdict))
        if self._options.sounds_like:
            verdicts.append((Claim("", 0, 0, 0), self._sound_alike(text, span, before, after)))
        return verdicts

    def _sound_alike(self, text: bytes, span: Candidate, before: str, after: str) -> Verdict:
        """Another spelling of a name is nearly as good as the name, unless it is part of a longer word."""
        printed = "".join(step.printed for step in self._align(text, span))
        if sorted(fold(printed).split()) == sorted(fold(self._patterns[span[2]]).split()):
            return verdict_of([])
        site = site_of(before, "", after)
        if site.before.rest or site.after.rest:
            return verdict_of([(9.0, "sounds alike, but inside a longer word")])
        return verdict_of([(0.15, "is another spelling of the same sounds")])

    def _in_place(self, verdicts: _Verdicts, text: bytes, span: Candidate) -> list[Verdict]:
        if not any(verdict.reading for _, verdict in verdicts):
            return [verdict for _, verdict in verdicts]
        assert self._judge
        start, end = span[:2]
        read, (before, after) = decoded(text[start:end]), decoded_around(text, start, end)
        return [
            self._judge.among_neighbours(verdict, site_within(claim, before, read, after, unspaced=False))
            for claim, verdict in verdicts
        ]


_HOPELESS: _Verdicts = []
