"""Puts a candidate plainly: without its asides, and with its words spelt as the pattern spells them.

The score is of the plain form, so it needs to know of neither. Where nothing else differs the plain form is
exact, and the candidate is a hit whatever the score would have made of it.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.confusions.verdicts import spelling_key, unbroken
from inkgrep.match.automaton.labels import NEVER, RESPELLING, thousandths
from inkgrep.match.automaton.spellings import Spellings
from inkgrep.match.candidate import Candidate, Candidates
from inkgrep.match.running import Passage
from inkgrep.native.edges import is_whole_word

# The most that a restated candidate scores: that of the best misreading, which it then leads by its cost.
RESTATED_SCORE = 0.99
# In bytes: the text on either side that a score may look at, and the part of it that an alignment may.
_CONTEXT, _BESIDE = 512, 12
# After a word of so many letters any ending is the same word's, as in `harboured`.
_STEM = 5
_RESPELLING = thousandths(RESPELLING)
_SPACED = re.compile(r"(\S*)(\s(?:.*\s)?)(\S*)", re.DOTALL)
_IN_NUMBER = re.compile(rb"\d[.,]\d")


class Plain(NamedTuple):
    """A candidate in a short text of its own. `notes` tell what was changed."""

    text: bytes
    candidate: Candidate
    notes: tuple[str, ...] = ()


class Restated(NamedTuple):
    """Some candidates as they were `found`, and row for row their `plain` forms, all in one `text`."""

    found: Candidates
    plain: Candidates
    text: bytes

    @classmethod
    def of(cls, pairs: Sequence[tuple[Candidate, Plain]]) -> "Restated":
        texts, rows, size = [], [], 0
        for _, (text, candidate, _) in pairs:
            start, end, _, cost = candidate
            # An exact match needs little context, and in Markdown there may be thousands.
            context = _CONTEXT if cost else _BESIDE
            first, last = _widened(text, start, end, context)
            # No context reaches into the next text, though a document's end cut this one short.
            before, after = b"\n" * (context - start + first), b"\n" * (context - last + end)
            texts.append(before + text[first:last] + after)
            rows.append(candidate.moved(size + len(before) - first))
            size += len(texts[-1])
        return cls(Candidates.of(found for found, _ in pairs), Candidates.of(rows), b"".join(texts))


def without_asides(data: bytes, passage: Passage) -> Plain:
    _, candidate, running = passage
    first, last = _widened(running.text, candidate.start, candidate.end, _BESIDE)
    plain = _spliced(
        data, running.origin(first), running.origin(last, True), running.text[first:last], candidate
    )
    return Plain(plain.text, candidate.moved(plain.candidate.start - first))


class Respeller:
    """Knows the other ways to write the words of one expansion."""

    def __init__(self, spellings: Spellings) -> None:
        self._pairs = {(spelling_key(one.printed), spelling_key(one.read)) for one in spellings.respellings}
        self._hints = {one.hint for one in spellings.respellings}
        self._is_ascii = all(isinstance(s := arc.symbol, str) and s.isascii() for arc in spellings.arcs)
        self._most_for_characters = _RESPELLING * 2 * len(spellings.arcs)
        # The rest of a phrase may be misread, but a single word is put otherwise whole or not at all.
        self.most = self._most_for_characters + sum(thousandths(one.cost) for one in spellings.respellings)
        if spellings.respellings and any(arc.symbol == " " for arc in spellings.arcs):
            self.most = NEVER

    def may_apply(self, read: bytes, cost: int) -> bool:
        """A quick test, which spares most candidates an alignment."""
        if (
            cost <= self._most_for_characters
            and not cost % _RESPELLING
            and not (self._is_ascii and read.isalnum())
        ):
            return True
        return any(map(spelling_key(read.decode(errors="replace")).__contains__, self._hints))

    def respelt(self, data: bytes, candidate: Candidate, steps: Sequence[Step]) -> Plain | None:
        """Only whole words that are not misread are put otherwise: `Peter` is no garbled `meter`."""
        start, end, expansion, cost = candidate
        words, pieces, notes = [*_words(steps)], [], []
        for word in words:
            edits = [step for step in word if step.cost]
            is_whole = (word is not words[0] or _starts_word(data, start)) and (
                word is not words[-1] or _ends_word(data, start, end)
            )
            if not (is_whole and all(map(self._is_respelling, edits))):
                edits = []
            pieces += [step.printed if step in edits else step.read for step in word]
            cost -= sum(thousandths(step.cost) for step in edits)
            if edits:
                printed, read = (
                    "".join(getattr(step, side) for step in word) for side in ("printed", "read")
                )
                notes.append(f"“{unbroken(read)}” is another way to write “{printed.strip()}”")
        if not notes:
            return None
        plain = _spliced(data, start, end, "".join(pieces).encode(), Candidate(0, 0, expansion, cost))
        return plain._replace(notes=tuple(notes))

    def _is_respelling(self, step: Step) -> bool:
        if step.cost == RESPELLING:
            return step.op != "join"
        return (spelling_key(step.printed), spelling_key(step.read)) in self._pairs


def _words(steps: Iterable[Step]) -> Iterator[list[Step]]:
    """They part at the spaces of the pattern that were read as spaces. What lies between is a word too."""
    word: list[Step] = []
    for step in steps:
        printed, read = _SPACED.fullmatch(step.printed), _SPACED.fullmatch(step.read)
        if step.op == "match" and printed and read:
            ending, between, beginning = (Step("match", printed[n], read[n], 0.0) for n in (1, 2, 3))
            yield from ([*word, ending], [between])
            word = [beginning]
        else:
            word.append(step)
    yield word


def _starts_word(data: bytes, start: int) -> bool:
    first, _ = _widened(data, start, start, _BESIDE)
    _, last = _widened(data, start, start + 1, 0)
    text = data[first:last] + b" "
    return is_whole_word(text, start - first, last - first) and not _IN_NUMBER.search(text[-4:])


def _ends_word(data: bytes, start: int, end: int) -> bool:
    if _IN_NUMBER.match(data, end - 1):
        return False
    if end - start >= _STEM and data[end - _STEM : end].isalpha():
        return True
    first, _ = _widened(data, end - 1, end, 0)
    is_plural = data[end - 1 : end].isalpha() and data[end : end + 1] in (b"s", b"S")
    return is_whole_word(data[first : end + _BESIDE], 0, end - first + is_plural)


def _spliced(data: bytes, start: int, end: int, middle: bytes, like: Candidate) -> Plain:
    """The text around a span, with `middle` in its place as the candidate."""
    first, last = _widened(data, start, end, _CONTEXT)
    candidate = like._replace(start=start - first, end=start - first + len(middle))
    return Plain(data[first:start] + middle + data[end:last], candidate)


def _widened(data: bytes, start: int, end: int, margin: int) -> tuple[int, int]:
    """By the margin, and then to whole characters."""
    first, last = max(start - margin, 0), min(end + margin, len(data))
    while first and data[first : first + 1] and data[first] & 0xC0 == 0x80:
        first -= 1
    while last < len(data) and data[last] & 0xC0 == 0x80:
        last += 1
    return first, last
