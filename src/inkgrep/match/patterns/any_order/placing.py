"""Gives each word of a pattern its own place in the text, where the words may come in any order.

As in `measures.idwp`, words are paired by an optimal assignment. Here it is made for each stretch of the text
that has few enough other words, among the places where the scan found a word of the pattern.
"""

import re
from bisect import bisect_right, insort
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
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


class Placing(NamedTuple):
    """`spans` has one for each word, in the pattern's order. The preferred placing sorts first."""

    cost: int
    words_between: int
    length: int
    start: int
    spans: tuple[Candidate, ...]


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

    def placings(self, data: bytes, spans: Sequence[Candidate], key_word: int) -> set[Placing]:
        """All that hold no better one. `spans` are in order; only those near `key_word` are tried."""
        found: set[Placing] = set()
        for run in self._runs(data, spans, key_word):
            slots = _slots(run)
            gaps = [self._words_between(data, a.end, b.start) for a, b in pairwise(slots)]
            for first in range(len(slots) - len(self.wanted) + 1):
                found.update(self._placings_from(data, slots, gaps, first))
        return found

    def has_room_after(self, data: bytes, end: int) -> bool:
        """Whether a placing could start with a word that ends here, and go on past the end of the text."""
        # The last word may be broken, and go on too.
        return self._words_between(data, end, len(data)) < len(self.wanted) + self.within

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

    def _placings_from(
        self, data: bytes, slots: list[_Slot], gaps: list[int], first: int
    ) -> Iterator[Placing]:
        """The best placing in ever longer stretches from one slot, each time that it may have changed."""
        count = len(self.wanted)
        # Of a word's slots, one of the cheapest `count` is always left over by the other words.
        cheapest: dict[int, list[tuple[int, int]]] = {word: [] for word in self.wanted}
        in_gaps = 0
        for last in range(first, len(slots)):
            in_gaps += gaps[last - 1] if last > first else 0
            unused = max(last + 1 - first - count, 0)
            if in_gaps + unused > self.within or slots[last].start - slots[first].end > LONGEST_MATCH:
                return
            changed = False
            for word, span in slots[last].spans.items():
                if len(cheapest[word]) < count or span.cost < cheapest[word][-1][0]:
                    insort(cheapest[word], (span.cost, last))
                    del cheapest[word][count:]
                    changed = True
            if not changed or last + 1 - first < count or not all(cheapest.values()):
                continue
            offers = [cheapest[word] for word in self.wanted]
            chosen = _assigned(offers) if sum(offered[0][0] for offered in offers) <= self.limit else None
            if chosen is None:
                continue
            placing = self._placing(
                data, [slots[at].spans[w] for w, at in zip(self.wanted, chosen, strict=True)]
            )
            fits = placing.words_between <= self.within and placing.length <= LONGEST_MATCH
            if fits and placing.cost <= self.limit:
                yield placing
                if not placing.cost:
                    return

    def _placing(self, data: bytes, spans: list[Candidate]) -> Placing:
        in_order = sorted(spans)
        between = sum(self._words_between(data, a.end, b.start) for a, b in pairwise(in_order))
        start, end = in_order[0].start, in_order[-1].end
        return Placing(sum(span.cost for span in spans), between, end - start, start, tuple(spans))


def _slots(spans: Sequence[Candidate]) -> list[_Slot]:
    """Spans that overlap share a slot. A span that would unite the slots of two cheaper ones is dropped."""
    slots: list[_Slot] = []
    for span in sorted(spans, key=lambda span: (span.cost, span.end - span.start)):
        start, end, word, _ = span
        at = bisect_right(slots, start, key=lambda slot: slot.end)
        touched = [slot for slot in slots[at : at + 2] if slot.start < end]
        if not touched:
            slots.insert(at, _Slot(start, end, {word: span}))
        elif len(touched) == 1 and word not in touched[0].spans:
            slot = touched[0]
            slot.start, slot.end, slot.spans[word] = min(slot.start, start), max(slot.end, end), span
    return slots


def _assigned(offers: list[list[tuple[int, int]]]) -> list[int] | None:
    """A different slot for each word, at the least cost. Offers are costs and slots, cheapest first."""
    favourites = [offered[0][1] for offered in offers]
    if len(set(favourites)) == len(offers):
        return favourites
    slots = sorted({slot for offered in offers for _, slot in offered})
    if len(slots) < len(offers):
        return None
    prices = [{slot: cost for cost, slot in offered} for offered in offers]
    costs = [[price.get(slot, NEVER) for slot in slots] for price in prices]
    columns = cheapest_assignment(costs + [[0] * len(slots)] * (len(slots) - len(offers)))
    chosen = [slots[column] for column in columns[: len(offers)]]
    return chosen if all(slot in price for slot, price in zip(chosen, prices, strict=True)) else None
