"""Matches in what a document says otherwise than its text: by escapes and tags, or in second readings."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property

from inkgrep.corpus.document import Alternative, PageMap
from inkgrep.corpus.escapes import spellings
from inkgrep.match.options import MARGIN
from inkgrep.native.edges import is_whole_word
from inkgrep.pipeline.scan.block import Block, OtherText, character_start
from inkgrep.pipeline.searcher import Match, Searcher

# The engine or the editor preferred another reading, so this ranks under any exact hit.
SECOND_READING_SCORE = 0.95
_PUNCTUATION = "!\"'(),.:;?[]‘’“”„«»"

_Found = Iterator[tuple[Match, OtherText]]


class OtherTexts:
    """Finds such matches in the blocks of one document. They keep the span that they have in its text."""

    def __init__(self, searcher: Searcher, least_score: float, syntax: str | None, layout: PageMap | None):
        self._searcher = searcher
        self._syntax = syntax
        self._layout = layout if least_score <= SECOND_READING_SCORE else None

    def add_to(self, block: Block) -> None:
        """Where two matches of a pattern overlap the better stays, and of equals the text's own."""
        found = [*self._in_unescaped(block), *self._in_second_readings(block)]
        by_pattern: dict[int, list[Match]] = {}
        for match in block.matches:
            by_pattern.setdefault(match.pattern, []).append(match)
        for match, other in found:
            if not block.start <= match.start < block.stop or match.end - match.start > MARGIN:
                continue
            known = by_pattern.setdefault(match.pattern, [])
            first = last = bisect_left(known, match.start + 1, key=lambda rival: rival.end)
            while last < len(known) and known[last].start < match.end:
                last += 1
            # The very same match is taken too, for its words of context are free of markup.
            if all(rival == match or _is_better(match, rival, other) for rival in known[first:last]):
                known[first:last] = [match]
                block.readings[match.start, match.pattern] = other
        if block.readings:
            matches = (match for known in by_pattern.values() for match in known)
            block.matches = sorted(matches, key=lambda match: (match.start, match.pattern))

    def _in_unescaped(self, block: Block) -> _Found:
        if self._syntax is None:
            return
        first = character_start(block.text, max(block.start - MARGIN, 0))
        last = character_start(block.text, block.stop + MARGIN)
        for plain in spellings(block.text[first:last], self._syntax):
            for match in self._searcher.find(plain.text):
                start, end = plain.origin(match.start, match.end)
                yield match._replace(start=first + start, end=first + end), OtherText(plain.text, match)

    def _in_second_readings(self, block: Block) -> _Found:
        """Each reading is put in place of its word, so that a phrase may run through it."""
        text, readings = block.text, self._second_readings
        reach = 2 * max(len(pattern.encode(errors="replace")) for pattern in self._searcher.patterns)
        for start, end, reading in readings[bisect_left(readings, (block.offset + block.start,)) :]:
            start, end, word = start - block.offset, end - block.offset, reading.encode(errors="replace")
            if start >= block.stop + reach:
                return
            first = character_start(text, max(start - reach, 0))
            other = text[first:start] + word + text[end : character_start(text, end + reach)]
            since, until = start - first, start - first + len(word)
            for match in self._searcher.find(other):
                touches = match.start < until and match.end > since
                if touches and match.score == 1 and is_whole_word(other, match.start, match.end):
                    span = first + min(match.start, since), end + max(match.end - until, 0)
                    placed = match._replace(start=span[0], end=span[1], score=SECOND_READING_SCORE)
                    yield placed, OtherText(other, match, reading)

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


def _is_better(match: Match, rival: Match, other: OtherText) -> bool:
    return match.score > rival.score if other.second_reading else match.cost < rival.cost
