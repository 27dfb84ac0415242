"""Matches in what a document says otherwise than its text: by escapes and tags, or in second readings."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property

from inkgrep.corpus.document import Alternative, PageMap
from inkgrep.corpus.escapes import spellings
from inkgrep.match.options import MARGIN
from inkgrep.native.edges import is_whole_word
from inkgrep.native.rows import CERTAIN, Match, Matches
from inkgrep.pipeline.batch import Batch, character_start, thousandths
from inkgrep.pipeline.find.details import OtherText, Readings
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.scoring.evidence import Evidence

# The engine or the editor preferred another reading, so this ranks under any exact hit.
SECOND_READING_SCORE = 950
_PUNCTUATION = "!\"'(),.:;?[]‘’“”„«»"

_Found = Iterator[tuple[Match, Evidence | None, OtherText]]


class OtherTexts:
    """Finds such matches in the batches of one document. They keep the span that they have in its text."""

    def __init__(self, searcher: Searcher, syntax: str | None, layout: PageMap | None):
        self._searcher = searcher
        self._syntax = syntax
        self._layout = layout if thousandths(searcher.least) <= SECOND_READING_SCORE else None

    def add_to(self, batch: Batch) -> Readings:
        """Where two matches of a pattern overlap the better stays, and of equals the text's own."""
        readings: Readings = {}
        found = [*self._in_unescaped(batch), *self._in_second_readings(batch)]
        by_pattern: dict[int, list[Match]] = {}
        for match in batch.matches if found else ():
            by_pattern.setdefault(match.pattern, []).append(match)
        for match, evidence, other in found:
            if not batch.start <= match.start < batch.stop or match.end - match.start > MARGIN:
                continue
            known = by_pattern.setdefault(match.pattern, [])
            first = last = bisect_left(known, match.start + 1, key=lambda rival: rival.end)
            while last < len(known) and known[last].start < match.end:
                last += 1
            if all(_replaces(match, rival, other) for rival in known[first:last]):
                batch.evidence += [evidence] if evidence else []
                known[first:last] = [match._replace(evidence=len(batch.evidence) if evidence else 0)]
                readings[match.start, match.pattern] = other
        if readings:
            matches = (match for known in by_pattern.values() for match in known)
            batch.matches = Matches.of(sorted(matches, key=lambda match: (match.start, match.pattern)))
        return readings

    def _in_unescaped(self, batch: Batch) -> _Found:
        if self._syntax is None:
            return
        for plain in spellings(batch.text[: character_start(batch.text, batch.stop + MARGIN)], self._syntax):
            found = self._searcher.find(plain.text)
            for match in found.matches:
                start, end = plain.origin(match.start, match.end)
                evidence = found.evidence[match.evidence - 1] if match.evidence else None
                yield match._replace(start=start, end=end), evidence, OtherText(plain.text, match)

    def _in_second_readings(self, batch: Batch) -> _Found:
        """Each reading is put in place of its word, so that a phrase may run through it."""
        text, readings = batch.text, self._second_readings
        reach = 2 * max(len(pattern.encode(errors="replace")) for pattern in self._searcher.patterns)
        for start, end, reading in readings[bisect_left(readings, (batch.offset + batch.start,)) :]:
            start, end, word = start - batch.offset, end - batch.offset, reading.encode(errors="replace")
            if start >= batch.stop + reach:
                return
            first = character_start(text, max(start - reach, 0))
            other = text[first:start] + word + text[end : character_start(text, end + reach)]
            since, until = start - first, start - first + len(word)
            for match in self._searcher.find(other).matches:
                touches = match.start < until and match.end > since
                if touches and match.score == CERTAIN and is_whole_word(other, match.start, match.end):
                    span = first + min(match.start, since), end + max(match.end - until, 0)
                    placed = match._replace(start=span[0], end=span[1], score=SECOND_READING_SCORE)
                    yield placed, None, OtherText(other, match, reading)

    @cached_property
    def _second_readings(self) -> list[Alternative]:
        """Only those that hold a pattern or one of its words, since placing them is slow."""
        if self._layout is None or not self._layout.has_alternatives:
            return []
        words = {word for pattern in self._searcher.patterns for word in _words(pattern)}
        candidates = self._searcher.matcher.candidates
        return self._layout.alternatives(
            lambda reading: (
                not words.isdisjoint(_words(reading))
                or any(not candidate.cost for candidate in candidates(reading.encode(errors="replace")))
            )
        )


def _words(text: str) -> list[str]:
    return [word.strip(_PUNCTUATION) for word in text.casefold().split()]


def _replaces(match: Match, rival: Match, other: OtherText) -> bool:
    """The very same match is taken too, for its words of context are free of markup."""
    if match._replace(evidence=0) == rival._replace(evidence=0):
        return True
    return match.score > rival.score if other.second_reading else match.cost < rival.cost
