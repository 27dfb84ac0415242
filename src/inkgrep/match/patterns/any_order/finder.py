"""Finds the words of a pattern in any order.

The whole text is scanned only for each pattern's longest word, and for the exact phrase. The other words,
which may be as common as "of", are sought only near the longest.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from inkgrep.alignment import Step, merge_runs
from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import LONGEST_MATCH, Bounds
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.backends.reject_cache import RejectCache
from inkgrep.match.candidate import Candidate, Candidates, in_order
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.any_order.placing import Placer, Placing
from inkgrep.match.patterns.literal import literal
from inkgrep.measures.idwp import words
from inkgrep.symbols import fold

DEFAULT_WITHIN = 1
MOST_WITHIN = 200
MOST_WORDS = 20
# In bytes. A stretch is scanned with this much around it, since a cut may fall inside a word.
_SURROUNDINGS = 128
# The longest word's number among the distinct words of its pattern.
_KEY_WORD = 0


class Phrase(NamedTuple):
    """`bounds.limit` is on the sum of the words' costs. `word` tells how each of them is sought."""

    text: str
    bounds: Bounds
    word: Callable[[str], tuple[Spellings, Bounds]]


class AnyOrderFinder:
    def __init__(self, phrases: Sequence[Phrase], confusions: Confusions, options: MatchOptions) -> None:
        if not 0 <= (options.within or 0) <= MOST_WITHIN:
            raise InkgrepError(f"--within takes from 0 to the limit of {MOST_WITHIN} words")
        self._phrases = [_Words(phrase, confusions, options) for phrase in phrases]
        self._keyed = [number for number, phrase in enumerate(self._phrases) if phrase.distinct]
        key_words = [self._phrases[number].sought(_KEY_WORD) for number in self._keyed]
        self._key_words = Finder(key_words, confusions, options)
        exact = [(literal(p.text, options.ignore_case), Bounds(0, 0, p.bounds.whole_words)) for p in phrases]
        self._exact = Finder(exact, confusions, options)
        self._placing = lru_cache(maxsize=1 << 12)(self._find_placing)

    def scan(self, data: bytes, rejects: RejectCache | None = None) -> Candidates:
        candidates = [*self._exact.scan(data)]
        exact = defaultdict(list)
        for candidate in candidates:
            exact[candidate.expansion].append(candidate)
        for number, keys in self._keys(data).items():
            phrase = self._phrases[number]
            placings = phrase.placer.placings(data, phrase.spans(data, keys), _KEY_WORD, exact[number])
            candidates += [Candidate(p.start, p.end, number, p.cost) for p in placings]
        return Candidates.of(in_order(rejects.sift(data, candidates) if rejects else candidates))

    def align(self, data: bytes, candidate: Candidate) -> tuple[Step, ...]:
        """In the order of the text. What stands between the words is inserted, at no cost."""
        start, _, number, cost = candidate
        if not cost and self._is_exact(data, candidate):
            return self._exact.align(data, candidate)
        steps: list[Step] = []
        for word in self._words_of(data, candidate):
            if gap := data[start : word.start].decode(errors="replace"):
                steps.append(Step("match", " ", gap, 0.0) if gap.isspace() else Step("insert", "", gap, 0.0))
            if word.expansion == _KEY_WORD:
                steps += self._key_words.align(data, word._replace(expansion=self._keyed.index(number)))
            else:
                steps += self._phrases[number].others.align(data, word._replace(expansion=word.expansion - 1))
            start = word.end
        return merge_runs(steps)

    def undecided_from(self, data: bytes) -> int:
        """Any word of a phrase may begin a match, if few enough words follow it. An exact hit is final."""
        first, _ = _widened(data, len(data), len(data), LONGEST_MATCH)
        tail = data[first:]
        settled = {candidate.expansion: candidate.end for candidate in self._exact.scan(tail)}
        starts = [self._exact.undecided_from(tail), self._key_words.undecided_from(tail)]
        keys = self._keys(tail)
        for number, phrase in enumerate(self._phrases):
            starts.append(phrase.others.undecided_from(tail))
            found = [*keys[number], *phrase.others.scan(tail)]
            pending = [word for word in found if word.start >= settled.get(number, 0)]
            starts += [word.start for word in phrase.placer.with_room_after(tail, pending)]
        return first + min(starts)

    def _keys(self, data: bytes) -> defaultdict[int, list[Candidate]]:
        """For each phrase, where its longest word stands."""
        keys = defaultdict(list)
        for start, end, key, cost in self._key_words.scan(data):
            keys[self._keyed[key]].append(Candidate(start, end, _KEY_WORD, cost))
        return keys

    def _is_exact(self, data: bytes, candidate: Candidate) -> bool:
        """Whether it is the phrase as typed. A hyphen just outside it may decide what its white space is."""
        spans = (_widened(data, candidate.start, candidate.end, margin) for margin in (0, _SURROUNDINGS))
        return any(candidate.moved(-first) in self._exact.scan(data[first:last]) for first, last in spans)

    def _words_of(self, data: bytes, candidate: Candidate) -> list[Candidate]:
        # The candidate alone nearly always settles it, and is quick to remember.
        for margin in (0, _SURROUNDINGS, len(data)):
            first, last = _widened(data, candidate.start, candidate.end, margin)
            if placing := self._placing(data[first:last], candidate.moved(-first)):
                return sorted(word.moved(first) for word in placing.spans)
        raise AssertionError("the scan reported a phrase whose words have no places")

    def _find_placing(self, data: bytes, candidate: Candidate) -> Placing | None:
        start, end, number, cost = candidate
        keys, phrase = self._keys(data)[number], self._phrases[number]
        found = (
            phrase.placer.placing_at(data, phrase.spans(data, keys), _KEY_WORD, start, end) if keys else None
        )
        return found if found and (found.start, found.end, found.cost) == (start, end, cost) else None


class _Words:
    """The words of one phrase, longest first, and the search for the others around the longest."""

    def __init__(self, phrase: Phrase, confusions: Confusions, options: MatchOptions) -> None:
        written = words(phrase.text)
        if len(written) > MOST_WORDS:
            raise InkgrepError(f"a pattern passes the limit of {MOST_WORDS} words for --any-order")
        self._word, self._confusions, self._options = phrase.word, confusions, options
        folded = [fold(word, options.ignore_case) for word in written]
        distinct = sorted(dict.fromkeys(folded), key=len, reverse=True)
        self.distinct = [written[folded.index(word)] for word in distinct]
        within = DEFAULT_WITHIN if options.within is None else options.within
        wanted = tuple(map(distinct.index, folded))
        self.placer = Placer(wanted, phrase.bounds.limit, within, options.within_line)

    def sought(self, number: int) -> tuple[Spellings, Bounds]:
        spellings, bounds = self._word(self.distinct[number])
        limit = min(bounds.limit, self.placer.limit)
        return spellings, Bounds(limit, limit, whole_words=True)

    @cached_property
    def others(self) -> Finder:
        """Compiled when first needed: of a long list of names, most never occur."""
        return Finder([*map(self.sought, range(1, len(self.distinct)))], self._confusions, self._options)

    def spans(self, data: bytes, keys: list[Candidate]) -> list[Candidate]:
        """The keys, and the other words near them, in order."""
        found = list(keys)
        if len(self.distinct) > 1:
            for first, last in _stretches_near(data, keys):
                for start, end, word, cost in self.others.scan(data[first:last]):
                    found.append(Candidate(first + start, first + end, word + 1, cost))
        return sorted(found)


def _stretches_near(data: bytes, keys: list[Candidate]) -> Iterator[tuple[int, int]]:
    """All that a match with one of the keys could cover."""
    margin = LONGEST_MATCH + _SURROUNDINGS
    first, last = keys[0].start, keys[0].end
    for key in keys:
        if key.start - last > 2 * (margin + _SURROUNDINGS):
            yield _widened(data, first, last, margin)
            first = key.start
        last = key.end
    yield _widened(data, first, last, margin)


def _widened(data: bytes, start: int, end: int, margin: int) -> tuple[int, int]:
    """By the margin, less any part of a character."""
    first, last = max(start - margin, 0), min(end + margin, len(data))
    while first < start and data[first] & 0xC0 == 0x80:
        first += 1
    while end < last < len(data) and data[last] & 0xC0 == 0x80:
        last -= 1
    return first, last
