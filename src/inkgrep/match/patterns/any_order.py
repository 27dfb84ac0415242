"""Finds the words of a pattern in any order.

The whole text is scanned only for each pattern's longest word, and for the exact phrase. The other words,
which may be as common as "of", are sought only near the longest.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache

from inkgrep.alignment import Step, merge_runs
from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds
from inkgrep.match.automaton.spellings import Spellings, literal
from inkgrep.match.backends.reference import Span
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.word_placing import Placer, Placing
from inkgrep.measures.idwp import words
from inkgrep.symbols import fold

DEFAULT_WITHIN = 1
MOST_WITHIN = 200
MOST_WORDS = 20
# In bytes. A stretch is scanned with this much around it, since a cut may fall inside a word.
_SURROUNDINGS = 128
# The longest word's number among the distinct words of its pattern.
_KEY_WORD = 0


class AnyOrderFinder:
    """A pattern's `Bounds.limit` is on the sum of its words' costs, and `word_bounds` gives each its own."""

    def __init__(
        self,
        patterns: Sequence[tuple[str, Bounds]],
        confusions: Confusions,
        options: MatchOptions,
        word_bounds: Callable[[str], Bounds],
    ) -> None:
        if not 0 <= (options.within or 0) <= MOST_WITHIN:
            raise InkgrepError(f"--within takes from 0 to the limit of {MOST_WITHIN} words")
        self._phrases = [_Phrase(text, bounds, confusions, options, word_bounds) for text, bounds in patterns]
        self._keyed = [number for number, phrase in enumerate(self._phrases) if phrase.words]
        key_words = [self._phrases[number].sought(_KEY_WORD) for number in self._keyed]
        self._key_words = Finder(key_words, confusions, options)
        exact = [(literal(text, options.ignore_case), Bounds(0, 0, b.whole_words)) for text, b in patterns]
        self._exact = Finder(exact, confusions, options)
        self._placing = lru_cache(maxsize=1 << 12)(self._find_placing)

    def scan(self, data: bytes) -> list[Span]:
        """The hits of every pattern, by start and then by pattern."""
        hits = self._exact.scan(data)
        keys: defaultdict[int, list[Span]] = defaultdict(list)
        for start, end, number, cost in self._key_words.scan(data):
            keys[self._keyed[number]].append((start, end, _KEY_WORD, cost))
        placed = {pattern: self._phrases[pattern].placings(data, spans) for pattern, spans in keys.items()}
        if not any(placed.values()):
            return hits
        exact = defaultdict(list)
        for hit in hits:
            exact[hit[2]].append(hit)
        for pattern, placings in placed.items():
            best_first = [(p.start, p.start + p.length, pattern, p.cost) for p in sorted(placings)]
            hits += _without_overlaps(exact[pattern], best_first)
        return sorted(hits, key=lambda hit: (hit[0], hit[2]))

    def undecided_from(self, data: bytes) -> int:
        """Any word of a pattern may begin a match, if few enough words follow it. An exact hit is final."""
        first, _ = _widened(data, len(data), len(data), LONGEST_MATCH)
        tail = data[first:]
        exact = self._exact.scan(tail)
        starts = [self._exact.undecided_from(tail), self._key_words.undecided_from(tail)]
        keys = self._key_words.scan(tail)
        for key, pattern in enumerate(self._keyed):
            phrase = self._phrases[pattern]
            settled = max((hit[1] for hit in exact if hit[2] == pattern), default=0)
            found = [span[:2] for span in keys if span[2] == key]
            found += [span[:2] for span in phrase.other_words.scan(tail)]
            unfinished = phrase.other_words.undecided_from(tail)
            starts.append(unfinished)
            starts += [
                start for start, end in found if start >= settled and phrase.placer.has_room_after(tail, end)
            ]
        return first + min(starts)

    def parts(self, data: bytes, span: Span) -> list[tuple[str, Span]]:
        """Each word of the pattern, in the pattern's order, with where it stands and what it costs."""
        phrase = self._phrases[span[2]]
        found = self._word_spans(data, span)
        if found is None:
            return [(word, span) for word in phrase.words]
        return [(word, (s[0], s[1], span[2], s[3])) for word, s in zip(phrase.words, found, strict=True)]

    def align(self, data: bytes, span: Span) -> tuple[Step, ...]:
        """In the order of the text. What stands between the words is inserted, at no cost."""
        start, end, pattern, cost = span
        if not cost and (0, end - start, pattern, 0) in self._exact.scan(data[start:end]):
            return self._exact.align(data, span)
        steps: list[Step] = []
        for first, last, word, cost in sorted(self._word_spans(data, span) or ()):
            if gap := data[start:first].decode(errors="replace"):
                steps.append(Step("match", " ", gap, 0.0) if gap.isspace() else Step("insert", "", gap, 0.0))
            if word == _KEY_WORD:
                steps += self._key_words.align(data, (first, last, self._keyed.index(pattern), cost))
            else:
                steps += self._phrases[pattern].other_words.align(data, (first, last, word - 1, cost))
            start = last
        return merge_runs(steps)

    def _word_spans(self, data: bytes, span: Span) -> list[Span] | None:
        """None for an exact phrase whose words cannot be told apart, as where it starts inside a ligature."""
        start, end, pattern, cost = span
        # The hit alone nearly always settles it, and is quick to remember.
        for margin in (0, _SURROUNDINGS, len(data)) if cost else (0, _SURROUNDINGS):
            first, last = _widened(data, start, end, margin)
            if placing := self._placing(data[first:last], (start - first, end - first, pattern, cost)):
                return [(first + s[0], first + s[1], s[2], s[3]) for s in placing.spans]
        return None

    def _find_placing(self, data: bytes, hit: Span) -> Placing | None:
        start, end, pattern, cost = hit
        spans = self._key_words.scan(data)
        keys = [(s[0], s[1], _KEY_WORD, s[3]) for s in spans if self._keyed[s[2]] == pattern]
        inside = [
            placing
            for placing in (self._phrases[pattern].placings(data, keys) if keys else ())
            if placing.cost == cost and start <= placing.start <= end - placing.length
        ]
        # Only an exact phrase, with punctuation at an end, is longer than its words.
        fitting = [placing for placing in inside if placing.length == end - start]
        return min(fitting if fitting or cost else inside, default=None)


class _Phrase:
    """One pattern: its words, and the search for them around its longest."""

    def __init__(
        self,
        text: str,
        bounds: Bounds,
        confusions: Confusions,
        options: MatchOptions,
        word_bounds: Callable[[str], Bounds],
    ) -> None:
        self.words = words(text)
        if len(self.words) > MOST_WORDS:
            raise InkgrepError(f"a pattern passes the limit of {MOST_WORDS} words for --any-order")
        self._confusions, self._options, self._word_bounds = confusions, options, word_bounds
        folded = [fold(word, options.ignore_case) for word in self.words]
        distinct = sorted(dict.fromkeys(folded), key=len, reverse=True)
        self._distinct = [self.words[folded.index(word)] for word in distinct]
        within = DEFAULT_WITHIN if options.within is None else options.within
        self.placer = Placer(tuple(map(distinct.index, folded)), bounds.limit, within, options.within_line)

    def sought(self, number: int) -> tuple[Spellings, Bounds]:
        word = self._distinct[number]
        limit = min(self._word_bounds(word).limit, self.placer.limit)
        bounds = Bounds(limit, limit, whole_words=True)
        if not self._options.sounds_like:
            return literal(word, self._options.ignore_case), bounds
        from inkgrep.match.patterns.phonetic import sound_alikes

        return sound_alikes(word, self._options.ignore_case), bounds

    @cached_property
    def other_words(self) -> Finder:
        """Compiled when first needed: of a long list of names, most never occur."""
        return Finder([*map(self.sought, range(1, len(self._distinct)))], self._confusions, self._options)

    def placings(self, data: bytes, keys: list[Span]) -> set[Placing]:
        spans = list(keys)
        if len(self._distinct) > 1:
            for first, last in _stretches_near(data, keys):
                found = self.other_words.scan(data[first:last])
                spans += [(first + start, first + end, word + 1, cost) for start, end, word, cost in found]
        return self.placer.placings(data, sorted(spans), _KEY_WORD)


def _stretches_near(data: bytes, spans: list[Span]) -> Iterator[tuple[int, int]]:
    """All that a hit with one of the spans could cover."""
    margin = LONGEST_MATCH + _SURROUNDINGS
    first, last = spans[0][:2]
    for start, end, _, _ in spans:
        if start - last > 2 * (margin + _SURROUNDINGS):
            yield _widened(data, first, last, margin)
            first = start
        last = end
    yield _widened(data, first, last, margin)


def _widened(data: bytes, start: int, end: int, margin: int) -> tuple[int, int]:
    """By the margin, less any part of a character."""
    first, last = max(start - margin, 0), min(end + margin, len(data))
    while first < start and data[first] & 0xC0 == 0x80:
        first += 1
    while end < last < len(data) and data[last] & 0xC0 == 0x80:
        last -= 1
    return first, last


def _without_overlaps(taken: list[Span], best_first: Iterable[Span]) -> Iterator[Span]:
    covered = {byte for start, end, _, _ in taken for byte in range(start, end)}
    for span in best_first:
        if covered.isdisjoint(range(span[0], span[1])):
            covered.update(range(span[0], span[1]))
            yield span
