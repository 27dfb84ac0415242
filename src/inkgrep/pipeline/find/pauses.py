"""How much of a stream can be answered while its writer pauses."""

from dataclasses import replace
from functools import cached_property

from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MARGIN
from inkgrep.native.edges import line_end
from inkgrep.native.rows import Match, Matches
from inkgrep.pipeline.batch import Batch, character_start
from inkgrep.symbols import HYPHENS

_HYPHENS = tuple(hyphen.encode() for hyphen in HYPHENS)


class Pauses:
    """A line waits if it may end in the start of a hit.

    Badly enough misread, one line in four could. So a line that has a hit already waits only for what a
    person would expect to go on: a broken word, or the pattern's own beginning.
    """

    def __init__(self, matcher: Matcher, width: int) -> None:
        self._width = width
        self._matcher = matcher

    def trim(self, batch: Batch) -> None:
        """Cut a batch, which ends with the last whole line, down to what is to be answered now."""
        text = batch.text
        tail = character_start(text, max(len(text) - MARGIN, 0))
        undecided = tail + self._matcher.undecided_from(text[tail:])
        if self._width:
            short = (m.start for m in batch.matches if m.start >= tail and not self._has_context(text, m))
            undecided = min([undecided, *short])
        line = text.rfind(b"\n", 0, undecided) + 1
        has_hit = any(line <= match.start < undecided for match in batch.matches)
        if has_hit and not self._goes_on(text, undecided):
            batch.stop = line_end(text, undecided) + 1
        else:
            batch.stop = undecided = max(line, batch.start)
        batch.matches = Matches.of(match for match in batch.matches if match.start < undecided)

    def _has_context(self, text: bytes, match: Match) -> bool:
        """The last word to be shown is whole once another has begun."""
        from inkgrep.pipeline.find.concordance import words_around

        shown, more = (words_around(text, match.start, match.end, self._width + extra)[1] for extra in (0, 1))
        return shown != more

    def _goes_on(self, text: bytes, undecided: int) -> bool:
        while text[undecided - 1 : undecided + 1].isalnum() or text[undecided] & 0xC0 == 0x80:
            undecided += 1
        words = text[undecided:].rstrip()
        return text.rstrip().endswith(_HYPHENS) or any(
            self._exact.undecided_from(words + end) < len(words) for end in (b"\n", b"-\n")
        )

    @cached_property
    def _exact(self) -> Matcher:
        return Matcher(self._matcher.patterns, replace(self._matcher.options, max_cost=0, whole_words=True))
