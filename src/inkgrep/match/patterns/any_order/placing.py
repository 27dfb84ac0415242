"""Gives each word of a pattern its own place in the text, where the words may come in any order.

As in `measures.idwp`, words are paired by an optimal assignment. The places where the scan found a word of
the pattern are *slots*. From each slot, one assignment is made in the longest stretch that has few enough
other words. Of equally cheap ones it is the one that ends first, so no shorter stretch has a better. These
placings are taken best first, and a stretch is assigned again only when its end has been cut off.
"""

import re
from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from heapq import heappop, heappush
from itertools import accumulate, islice, pairwise
from math import inf
from operator import attrgetter
from typing import NamedTuple

from inkgrep.match.automaton.compiler import LONGEST_MATCH
from inkgrep.match.automaton.glyphs import SOFT_HYPHEN
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.candidate import Candidate
from inkgrep.measures.assignment import cheapest_assignment
from inkgrep.measures.idwp import words
from inkgrep.symbols import HYPHENS, INVISIBLE

_SURE_END_OF_WORD = re.compile(rb"[A-Za-z0-9] ")
_FREE_JOIN = re.compile(rf"[{HYPHENS}]\s*\n\s*|[{SOFT_HYPHEN}{INVISIBLE}]")
_START, _END = attrgetter("start"), attrgetter("end")


class Placing(NamedTuple):
    """`spans` has one for each word, in the pattern's order. The preferred placing sorts first."""

    cost: int
    words_between: int
    length: int
    start: int
    spans: tuple[Candidate, ...]

    @property
    def end(self) -> int:
        return self.start + self.length


@dataclass
class _Slot:
    """A word of the text, with a span for each word of the pattern that it could be."""

    start: int
    end: int
    spans: dict[int, Candidate]


@dataclass(frozen=True)
class Placer:
    """`wanted` has the expansion that stands for each word of the pattern. A repeated word repeats it."""

    wanted: tuple[int, ...]
    limit: int
    within: int
    within_line: bool

    def placings(
        self, data: bytes, spans: Sequence[Candidate], key_word: int, exact: Sequence[Candidate]
    ) -> Iterator[Placing]:
        """Those that overlap no better one and no `exact` hit. `spans` are in order, as those hits are."""
        for run in self._runs(data, spans, key_word):
            yield from _Run(self, run, partial(self._words_between, data)).best_first(exact)

    def placing_at(
        self, data: bytes, spans: Sequence[Candidate], key_word: int, start: int, end: int
    ) -> Placing | None:
        """The best placing in the slots that these bytes touch."""
        for run in self._runs(data, spans, key_word):
            if run[0].start <= start <= run[-1].start:
                return _Run(self, run, partial(self._words_between, data)).best_between(start, end)
        return None

    def with_room_after(self, data: bytes, spans: Sequence[Candidate]) -> list[Candidate]:
        """The words with which a placing could start, and go on past the end of the text."""

        def has_room(span: Candidate) -> bool:
            # The last word may be broken, and go on too.
            return self._words_between(data, span.end, len(data)) < len(self.wanted) + self.within

        by_end = sorted(spans, key=_END)
        return by_end[bisect_left(by_end, True, key=has_room) :]

    def _runs(self, data: bytes, spans: Sequence[Candidate], key_word: int) -> Iterator[Sequence[Candidate]]:
        """Spans that follow each other closely, and have the key word and all others among them."""
        end = 0
        for index in [index for index, span in enumerate(spans) if span.expansion == key_word]:
            if index < end:
                continue
            start, earliest = index, end
            while start > earliest and self._are_close(data, spans[start - 1].end, spans[start].start):
                start -= 1
            end, reached = index + 1, spans[index].end
            while end < len(spans) and self._are_close(data, reached, spans[end].start):
                end, reached = end + 1, max(reached, spans[end].end)
            if end - start >= len(self.wanted):
                run = spans[start:end]
                if {span.expansion for span in run}.issuperset(self.wanted):
                    yield run

    def _are_close(self, data: bytes, end: int, start: int) -> bool:
        """A quick test, which may say yes too often."""
        beyond = islice(_SURE_END_OF_WORD.finditer(data, end, start), self.within + 1, None)
        return start - end < LONGEST_MATCH and next(beyond, None) is None

    def _words_between(self, data: bytes, end: int, start: int) -> int:
        gap = data[end:start]
        if self.within_line and b"\n" in gap:
            return NEVER
        return 0 if gap.isspace() else len(words(_FREE_JOIN.sub("", gap.decode(errors="replace"))))


class _Run:
    """The slots of spans that stand close together. A stretch is the slots from `first` up to `stop`."""

    def __init__(
        self, placer: Placer, spans: Sequence[Candidate], words_between: Callable[[int, int], int]
    ) -> None:
        self._placer, self._words_between = placer, cache(words_between)
        self._slots = _slots(spans)
        self._demand = Counter(placer.wanted)
        # An offer is a cost and a slot in one number. The cost outweighs any sum of slots.
        self._scale = len(placer.wanted) * len(self._slots)
        self._places: dict[int, list[int]] = {word: [] for word in self._demand}
        self._offers: dict[int, list[int]] = {word: [] for word in self._demand}
        for at, slot in enumerate(self._slots):
            for word, span in slot.spans.items():
                self._places[word].append(at)
                self._offers[word].append(span.cost * self._scale + at)
        self._solved: dict[tuple[int, int], Placing | None] = {}

    def best_first(self, exact: Sequence[Candidate]) -> Iterator[Placing]:
        slots = self._slots
        near = exact[
            bisect_right(exact, slots[0].start, key=_END) : bisect_left(exact, slots[-1].end, key=_START)
        ]
        taken: list[Candidate | Placing] = [*near]
        queue: list[tuple[Placing, int]] = []

        def free_until(offset: int) -> float:
            following = bisect_right(taken, offset, key=_END)
            return taken[following].start if following < len(taken) else inf

        def enqueue(first: int, stop: int) -> None:
            stop = min(stop, bisect_left(slots, free_until(slots[first].end - 1), key=_START))
            if placing := self._best(first, stop):
                heappush(queue, (placing, first))

        for first, stop in enumerate(self._longest_stretches()):
            enqueue(first, stop)
        while queue:
            placing, first = heappop(queue)
            fits = placing.words_between <= self._placer.within and placing.length <= LONGEST_MATCH
            if fits and placing.end <= free_until(placing.start):
                insort(taken, placing, key=_START)
                yield placing
            # Any placing that ends sooner costs more, so its turn has not passed.
            enqueue(first, bisect_left(slots, placing.end, key=_END))

    def best_between(self, start: int, end: int) -> Placing | None:
        return self._best(
            bisect_right(self._slots, start, key=_END), bisect_left(self._slots, end, key=_START)
        )

    def _longest_stretches(self) -> Iterator[int]:
        """For each first slot, the stop. A slot that the pattern does not need counts as a word between."""
        slots, count, stop = self._slots, len(self._placer.wanted), 0
        in_gaps = [0, *accumulate(self._words_between(a.end, b.start) for a, b in pairwise(slots))]
        for first in range(len(slots) - count + 1):
            while (
                stop < len(slots)
                and in_gaps[stop] - in_gaps[first] + max(stop + 1 - first - count, 0) <= self._placer.within
                and slots[stop].start - slots[first].end <= LONGEST_MATCH
            ):
                stop += 1
            yield stop

    def _best(self, first: int, stop: int) -> Placing | None:
        """The cheapest placing in a stretch, if it is within the limit."""
        if stop - first < len(self._placer.wanted):
            return None
        if (first, stop) not in self._solved:
            chosen = self._assigned(first, stop)
            if chosen is None:
                return None
            # Ties are broken in the stretch that the placing fills, so that `best_between` finds it again.
            filled = min(chosen), max(chosen) + 1
            self._solved[first, stop] = (
                self._placing(chosen) if filled == (first, stop) else self._best(*filled)
            )
        return self._solved[first, stop]

    def _assigned(self, first: int, stop: int) -> list[int] | None:
        """A different slot for each word: the cheapest choice, and of those the earliest."""
        wanted, scale = self._placer.wanted, self._scale
        offers: dict[int, list[int]] = {}
        for word, places in self._places.items():
            in_stretch = self._offers[word][bisect_left(places, first) : bisect_left(places, stop)]
            if len(in_stretch) < self._demand[word]:
                return None
            # However the other words are placed, they leave one of so many.
            offers[word] = sorted(in_stretch)[: len(wanted)]
        in_turn = {word: iter(offered) for word, offered in offers.items()}
        favourites = [next(in_turn[word]) for word in wanted]
        if sum(favourites) // scale > self._placer.limit:
            return None
        chosen = [offer % scale for offer in favourites]
        if len(set(chosen)) == len(wanted):
            return chosen
        costs = {word: {offer % scale: offer for offer in offered} for word, offered in offers.items()}
        return cheapest_assignment([costs[word] for word in wanted])

    def _placing(self, chosen: list[int]) -> Placing | None:
        spans = tuple(
            self._slots[at].spans[word] for word, at in zip(self._placer.wanted, chosen, strict=True)
        )
        cost = sum(span.cost for span in spans)
        if cost > self._placer.limit:
            return None
        in_order = sorted(spans)
        between = sum(self._words_between(a.end, b.start) for a, b in pairwise(in_order))
        start, end = in_order[0].start, in_order[-1].end
        return Placing(cost, between, end - start, start, spans)


def _slots(spans: Sequence[Candidate]) -> list[_Slot]:
    """Spans that overlap share a slot. A span that would unite the slots of two cheaper ones is dropped."""
    slots: list[_Slot] = []
    for span in sorted(spans, key=lambda span: (span.cost, span.end - span.start)):
        start, end, word, _ = span
        at = bisect_right(slots, start, key=_END)
        touched = [slot for slot in slots[at : at + 2] if slot.start < end]
        if not touched:
            slots.insert(at, _Slot(start, end, {word: span}))
        elif len(touched) == 1 and word not in touched[0].spans:
            slot = touched[0]
            slot.start, slot.end, slot.spans[word] = min(slot.start, start), max(slot.end, end), span
    return slots
