"""Matches in what a document says otherwise than its text: by escapes, in second readings, or on its scan."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from inkgrep.corpus.document import Alternative, Document
from inkgrep.corpus.escapes import spellings
from inkgrep.match.options import MARGIN
from inkgrep.native.edges import is_whole_word, line_end
from inkgrep.native.rows import CERTAIN, Match, Matches
from inkgrep.pipeline.batch import Batch, Quote, character_start, thousandths
from inkgrep.pipeline.find.details import OtherText, Readings
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.scoring.census import Evidence

if TYPE_CHECKING:
    from inkgrep.scans.rereading import NewReading

# The engine or the editor preferred another reading, so this ranks under any exact hit.
SECOND_READING_SCORE = 950
# For a part of the scan that may belong to another file, which is just too low to be reported unasked.
BEYOND_SCORE = 300
_PUNCTUATION = "!\"'(),.:;?[]‘’“”„«»"

_Found = Iterator[tuple[Match, Evidence | None, OtherText]]


class OtherTexts:
    """Finds such matches in the batches of one document. They keep the span that they have in its text.

    `least` is the score that a hit needs. `beyond` counts those that fell short only by where they stand.
    """

    def __init__(self, searcher: Searcher, least: float, document: Document, reading: "NewReading | None"):
        self.beyond = 0
        self._searcher = searcher
        self._least = thousandths(least)
        self._syntax = document.syntax
        self._layout = document.layout if thousandths(searcher.least) <= SECOND_READING_SCORE else None
        self._reading = reading

    def add_to(self, batch: Batch) -> Readings:
        """Where two matches of a pattern overlap the better stays, and of equals the text's own."""
        readings: Readings = {}
        found = [*self._in_unescaped(batch), *self._in_second_readings(batch), *self._in_new_reading(batch)]
        if self._reading:
            # The lines that the file lacks are searched where they stand among the others, in the new
            # reading.
            own = bisect_left(batch.matches.column("start"), self._reading.added - batch.offset)
            batch.matches = batch.matches.between(0, own)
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
            rivals = known[first:last]
            if other.quote and (best := self._best_own(rivals, readings)):
                if agreed := _agreed(batch.text, best, match, other.quote):
                    known[known.index(best, first)], readings[best.start, best.pattern] = agreed
            elif all(_replaces(match, rival, other) for rival in rivals):
                batch.evidence += [evidence] if evidence else []
                known[first:last] = [match._replace(evidence=len(batch.evidence) if evidence else 0)]
                readings[match.start, match.pattern] = other
        if readings:
            matches = (match for known in by_pattern.values() for match in known)
            batch.matches = Matches.of(sorted(matches, key=lambda match: (match.start, match.pattern)))
        return readings

    def take_beyond(self) -> str:
        """What to say of them, once."""
        count, self.beyond = self.beyond, 0
        matches, them = ("1 match stands", "it") if count == 1 else (f"{count:,} matches stand", "them")
        flag = f"--min-score {BEYOND_SCORE / CERTAIN:g}"
        return f"{matches} on a part of the scan that this file leaves out; {flag} shows {them}"

    def _best_own(self, rivals: list[Match], readings: Readings) -> Match | None:
        """The likeliest of these that is a hit by the file's text alone."""
        own = (rival for rival in rivals if (rival.start, rival.pattern) not in readings)
        return max(
            (rival for rival in own if rival.score >= self._least),
            key=lambda rival: rival.score,
            default=None,
        )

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

    def _in_new_reading(self, batch: Batch) -> _Found:
        if (reading := self._reading) is None:
            return
        found, spans = self._found_anew
        first, last = (bisect_left(spans, (batch.offset + at,)) for at in (batch.start, batch.stop))
        for since, until, index in spans[first:last]:
            match, start, end = found.matches[index], since - batch.offset, until - batch.offset
            score, evidence = match.score, found.evidence[match.evidence - 1] if match.evidence else None
            reason = "the file has no text here; this was read from the scan"
            if since < reading.added:
                score, reason = min(score, SECOND_READING_SCORE), "only the new reading of the scan has this"
            elif since >= reading.beyond:
                self.beyond += score >= self._least > BEYOND_SCORE
                score, evidence = min(score, BEYOND_SCORE), None
                reason = "this was read from a part of the scan that the file leaves out"
            if score >= thousandths(self._searcher.least):
                start, end, quote = _quoted(reading.text, match, batch.text, start, end)
                boxes = reading.boxes(match.start, match.end)
                other = OtherText(reading.text, match, None, reason, quote, boxes)
                yield match._replace(start=start, end=end, score=score), evidence, other

    @cached_property
    def _found_anew(self) -> tuple[Batch, list[tuple[int, int, int]]]:
        """The matches in the new reading, and in the order of the document, the span and index of each."""
        assert self._reading
        found, origin = self._searcher.find(self._reading.text), self._reading.origin
        return found, sorted((*origin(match.start, match.end), n) for n, match in enumerate(found.matches))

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
    return match.score > rival.score if other.second_reading or other.quote else match.cost < rival.cost


def _quoted(new: bytes, match: Match, own: bytes, start: int, end: int) -> tuple[int, int, Quote]:
    """The span is of whole words. It is narrowed by what the two texts share on either side of the match."""
    before = new[new.rfind(b"\n", 0, match.start) + 1 : match.start]
    after = new[match.end : line_end(new, max(match.end - 1, match.start))]
    lead, trail = before.rpartition(b" ")[2], after.partition(b" ")[0]
    if len(lead) < end - start and own.startswith(lead, start):
        start, lead = start + len(lead), b""
    if len(trail) < end - start and own.endswith(trail, 0, end):
        end, trail = end - len(trail), b""
    texts = before.decode(), new[match.start : match.end].decode(), after.decode()
    return start, end, Quote(*texts, len(lead.decode()), len(trail.decode()))


def _agreed(text: bytes, own: Match, new: Match, quote: Quote) -> tuple[Match, OtherText] | None:
    """A hit that both texts have is surer. Not so by the same spelling, which may be the printer's."""
    if own.score == CERTAIN or (
        new.cost and _words(text[own.start : own.end].decode()) == _words(quote.text)
    ):
        return None
    doubt = (CERTAIN - own.score) * (CERTAIN - new.score) // CERTAIN
    reason = f"the new reading of the scan has “{' '.join(quote.text.split())}” here"
    return own._replace(score=CERTAIN - max(doubt, 1), evidence=0), OtherText(text, own, reason=reason)
