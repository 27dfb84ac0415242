"""Lets a match pass over asides: markup, footnote marks, line numbers, and the numbers and heads of pages.

The text is scanned as it stands, so an aside can still be found. Then the *running text*, from which the
asides have been cut, is scanned near those cuts, and a candidate there counts if it runs through one.
native/plain/asides.py says what an aside is.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import starmap
from typing import NamedTuple

from inkgrep.alignment import Step, merge_runs
from inkgrep.match.automaton.compiler import LONGEST_MATCH
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates
from inkgrep.match.finder import AnyFinder
from inkgrep.native import CHOSEN, kernel
from inkgrep.native.cuts import UNREAD, WIDEST_REACH, Cut, Cuts
from inkgrep.symbols import fold

# In thousandths, however many asides a match passes over. It is more than 0 so that plain text ranks first.
PASSING = 20
# In bytes: the text before and after a match that decides what is an aside within it.
_DECIDING = 2048


class Stride(NamedTuple):
    """What an expansion may run through. `size` is the most bytes of print that a match has.

    One `word` can only be parted, so the asides between words are nothing to it. One that is sought `whole`
    also counts where an aside only hid its edge, as in `_Penrose_`.
    """

    size: int
    word: bool
    whole: bool
    limit: int


class RunningText:
    """`first` is where the text from which it was cut begins in a larger one."""

    def __init__(self, text: bytes, cells: bytes, first: int = 0) -> None:
        self.text, self.cuts, self.first = text, Cuts(cells), first
        self._ats, self._untils = self.cuts.column("at"), self.cuts.column("until")

    def origin(self, at: int, is_end: bool = False) -> int:
        """The same place in the whole text. A span leaves out the asides at its ends."""
        if not (passed := (bisect_left(self._ats, at) if is_end else bisect_right(self._untils, at))):
            return self.first + at
        cut = self.cuts[passed - 1]
        return self.first + cut.end + at - cut.until

    def place_of(self, origin: int) -> int:
        """The reverse, for a place that is not inside a cut."""
        if not (passed := bisect_right(self.cuts.column("end"), origin - self.first)):
            return origin - self.first
        cut = self.cuts[passed - 1]
        return cut.until + origin - self.first - cut.end

    def cuts_within(self, start: int, end: int) -> list[Cut]:
        return [*self.cuts.between(bisect_right(self._untils, start), bisect_left(self._ats, end))]

    def is_touched(self, start: int, end: int) -> bool:
        """Whether there is a cut within the span, or at an end of it."""
        return bisect_left(self._untils, start) < bisect_right(self._ats, end)


class Passage(NamedTuple):
    """A candidate that passes over asides: as it is `found` in the text, and as it is `running`."""

    found: Candidate
    running: Candidate
    within: RunningText


class AsideFinder:
    """`strides` has one for each of the finder's expansions."""

    def __init__(self, finder: AnyFinder, strides: Sequence[Stride]) -> None:
        self._finder, self._strides = finder, strides
        self._reaches: dict[bool, int] = {}
        for size, word, _, limit in strides:
            if limit >= PASSING:
                self._reaches[word] = min(max(size, self._reaches.get(word, 0)), WIDEST_REACH)

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> list[Passage]:
        """They may overlap the candidates of the text as it stands. Then their scores decide."""
        passages: dict[Candidate, Passage] = {}
        for word, reach in self._reaches.items():
            for text, cells in _running_texts(data, reach, word):
                if candidates := self._finder.scan(text, rejects):
                    for passage in self._passages(RunningText(text, cells), candidates, word):
                        passages.setdefault(passage.found, passage)
        return [*passages.values()]

    def passage(self, data: bytes, candidate: Candidate) -> Passage | None:
        """None for a candidate of the text as it stands."""
        start, end, expansion, cost = candidate
        if cost < PASSING or (word := self._strides[expansion].word) not in self._reaches:
            return None
        first = max(start - _DECIDING, 0)
        for text, cells in _running_texts(data[first : end + _DECIDING], self._reaches[word], word):
            running = RunningText(text, cells, first)
            at, until = running.place_of(start), running.place_of(end)
            if running.is_touched(at, until):
                found = self._finder.scan(text)
                starts = found.column("start")
                near = found.between(bisect_left(starts, at), bisect_right(starts, at))
                for passage in self._passages(running, near, word):
                    if passage.found == candidate:
                        return passage
        return None

    def _passages(self, running: RunningText, candidates: Candidates, word: bool) -> Iterator[Passage]:
        for candidate in candidates:
            start, end, expansion, cost = candidate
            stride = self._strides[expansion]
            if not running.is_touched(start, end) or stride.word != word or cost + PASSING > stride.limit:
                continue
            cuts = running.cuts_within(start, end)
            if all(cut.kind != UNREAD for cut in cuts) and (cuts or (stride.whole and not cost)):
                found = Candidate(running.origin(start), running.origin(end, True), expansion, cost + PASSING)
                if found.end - found.start <= LONGEST_MATCH:
                    yield Passage(found, candidate, running)

    def align(self, data: bytes, passage: Passage) -> tuple[Step, ...]:
        """Each aside is a step that joins. The first of them bears the cost."""
        _, candidate, running = passage
        waiting, done, at = [*self._finder.align(running.text, candidate)][::-1], [], candidate.start
        cost = PASSING / UNIT
        for cut, aside in zip(running.cuts_within(*candidate[:2]), asides_of(data, passage), strict=True):
            while at + (size := len(waiting[-1].read.encode())) <= cut.at:
                done.append(waiting.pop())
                at += size
            step, stand_in = waiting.pop(), running.text[cut.at : cut.until].decode()
            read = step.read.encode()
            before, after = read[: cut.at - at].decode(), read[cut.until - at :].decode()
            if step.op in ("match", "join"):
                head, tail = (_printed_for(step.printed, part) for part in (before, before + stand_in))
                done += (
                    Step(step.op, step.printed[:head], before, 0.0),
                    Step("join", step.printed[head:tail], aside, cost),
                )
                waiting.append(Step(step.op, step.printed[tail:], after, step.cost))
                at = cut.until
            else:
                waiting.append(Step(step.op, step.printed, before + aside + after, step.cost + cost))
                at -= len(aside.encode()) - len(stand_in)
            cost = 0.0
        steps = [
            step
            for step in (*done, *waiting[::-1], Step("join", "", "", cost))
            if step.printed or step.read or step.cost
        ]
        return tuple(Step(s.op, s.printed, s.read, round(s.cost, 3)) for s in merge_runs(steps))

    def undecided_from(self, data: bytes) -> int:
        """As far as the running text goes."""
        texts = starmap(RunningText, _running_texts(data, WIDEST_REACH, False))
        return min((r.origin(self._finder.undecided_from(r.text)) for r in texts), default=len(data))


def asides_of(data: bytes, passage: Passage) -> list[str]:
    """The text that it passes over."""
    _, (start, end, _, _), running = passage
    cuts = running.cuts_within(start, end)
    return [
        data[running.first + cut.start : running.first + cut.end].decode(errors="replace") for cut in cuts
    ]


def _running_texts(data: bytes, reach: int, for_words: bool) -> list[tuple[bytes, bytes]]:
    """What looks like a running head may be the page's first words, so such a text is read both ways."""
    found = kernel.running_text(CHOSEN, data, reach, for_words, False)
    if found and found[2] and (with_heads := kernel.running_text(CHOSEN, data, reach, for_words, True)):
        return [found[:2], with_heads[:2]]
    return [found[:2]] if found else []


def _printed_for(printed: str, read: str) -> int:
    """How much of the printed side of a run of matches stands for this beginning of what was read."""
    symbols = len(fold(read))
    return next((size for size in range(len(printed)) if len(fold(printed[:size])) >= symbols), len(printed))
