"""Reads the words beside a surname as one person's forenames, or finds that they are somebody else's."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import islice, takewhile
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.candidate import Candidate
from inkgrep.match.finder import Finder
from inkgrep.match.limits import bounds_for
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.person.forms import Doubt, Form, Middle
from inkgrep.match.patterns.person.lists import Kin, NameLists, key
from inkgrep.match.patterns.person.name import (
    MOST_FORENAMES,
    Forename,
    Likeness,
    Name,
    initial_of,
    is_initial,
)
from inkgrep.match.patterns.person.tokens import Token

_BLANK, _STOP, _COMMA = re.compile(r"\s*"), re.compile(r" ?[.,]\s*"), re.compile(r" ?,\s*")
_BEFORE_BORN = re.compile(r"\s*[,(]?\s*")
# The words before a surname that are read: room for two people's forenames.
MOST_TOKENS = 2 * MOST_FORENAMES
# Most words this short are one error away from a dozen others.
_SHORT_FORM = 4


class Reading(NamedTuple):
    """The person's forenames and any words between them and the surname, in order, and their cost."""

    tokens: Sequence[Token]
    form: Form
    cost: int


class ForenameReader:
    """In a text that lacks capitals nothing shows which words are names, so only the person's own count."""

    def __init__(self, name: Name, lists: NameLists, confusions: Confusions, options: MatchOptions) -> None:
        self._names, self._lists = name.forenames, lists
        self._confusions, self._options = confusions, options
        self._forms = [*dict.fromkeys(form for forename in name.forenames for form in forename.forms)]
        self._nearest = lru_cache(maxsize=1 << 12)(self._find_nearest)

    def before(self, tokens: Iterator[Token], has_capitals: bool) -> Reading | None:
        """`tokens` lead away from the surname, backwards."""
        near = [*islice(tokens, 1)]
        if not near or not (self.leads_on(near[0], has_capitals) or self._kin(near[0]) is Kin.BORN):
            return None
        near += islice(tokens, MOST_TOKENS - 1)
        if reading := self._next_before(near, has_capitals):
            return reading
        for skipped in self._other_names(near, has_capitals):
            reading = self._next_before([near[skipped]._replace(gap=" "), *near[skipped + 1 :]], has_capitals)
            # The Brown of John Brown and Mary Harker is no middle name.
            if reading and all(map(self._is_forename, reading.tokens)):
                between = near[skipped - 1 :: -1]
                form = reading.form.doubted(Doubt.SHARED)
                return Reading([*reading.tokens, *between], form, reading.cost + self._cost(between))
        return None

    def _other_names(self, tokens: Sequence[Token], has_capitals: bool) -> Iterator[int]:
        """How many tokens may stand between a forename and its surname: `and Mary`, or `Harker, née`."""
        if self._options.within_line:
            tokens = [*takewhile(lambda token: "\n" not in token.gap, tokens)]
        if len(tokens) > 2 and self._kin(tokens[0]) is Kin.BORN:
            is_surname = self._is_name(tokens[1], has_capitals) and _BEFORE_BORN.fullmatch(tokens[1].gap)
            yield from [2] if is_surname and self.leads_on(tokens[2], has_capitals) else ()
            return
        is_joined = False
        for at, token in enumerate(tokens):
            kin, gap = self._kin(token), token.gap
            follows_join = at and (self._kin(tokens[at - 1]) is Kin.JOINED or "&" in gap)
            if follows_join or (is_joined and "," in gap):
                is_joined = True
                if not self._joins(token.word, gap.replace("&", "").replace(",", "")):
                    return
                yield at
            elif not (_STOP.fullmatch(gap) if kin and gap.strip() else self._joins(token.word, gap)):
                return
            if not (kin or self._is_name(token, has_capitals)) or (
                is_joined and not self._is_forename(token)
            ):
                return

    def links(self, token: Token) -> bool:
        """Whether a name may go on over this word, though it is no name."""
        return self._kin(token) is not None

    def is_before_maiden_name(self, token: Token) -> bool:
        return self._kin(token) is Kin.BORN

    def _kin(self, token: Token) -> Kin | None:
        return self._lists.kin.get(key(token.word))

    def _cost(self, tokens: Iterable[Token]) -> int:
        return sum(near.cost for token in tokens if (near := self._nearest(token.read)))

    def _next_before(self, tokens: Sequence[Token], has_capitals: bool) -> Reading | None:
        run = [
            *takewhile(lambda token: self.leads_on(token, has_capitals), islice(tokens, MOST_FORENAMES + 1))
        ]
        readings = []
        for length in range(1, min(len(run), MOST_FORENAMES) + 1):
            reading = self._read(run[length - 1 :: -1])
            # The W of George W. Harker is no William.
            if reading and is_initial(run[length - 1].word) and length < len(run):
                reading = self._beside(reading, run[length])
            readings += [reading] if reading else []
        return min(readings, key=lambda reading: reading.form.doubt, default=None)

    def after(self, tokens: Iterator[Token], previous: Token | None, has_capitals: bool) -> Reading | None:
        """`tokens` follow the surname. At the start of a line, as in a directory, it needs no comma."""
        starts_line = previous is None or "\n" in previous.gap
        first = next(tokens, None)
        if not first or not (_COMMA.fullmatch(first.gap) or (starts_line and first.gap == " ")):
            return None
        if not self._joins("", first.gap.replace(",", "")):
            return None
        # Harker, Mrs. William
        title = [first] if self._kin(first) not in (None, Kin.JOINED, Kin.BORN) and "," in first.gap else []
        first = next(tokens, None) if title else first
        if not first or (title and not self._joins("A", first.gap)) or not self._is_name(first, has_capitals):
            return None
        run = [first]
        for token in islice(tokens, MOST_FORENAMES - 1):
            ends_entry = "," in token.gap or (starts_line and "\n" in token.gap)
            if ends_entry or not (
                self._joins(run[-1].word, token.gap) and self._is_name(token, has_capitals)
            ):
                break
            run.append(token)
        forenames = [first, *takewhile(self._is_forename, run[1:])]
        if not (reading := self._read(forenames)):
            return None
        # Neither Harker, William Jones nor John Harker, William is one name.
        form = reading.form._replace(
            inverted=True, doubt=Doubt.CROWDED if len(forenames) < len(run) else Doubt.NONE
        )
        reading = Reading([*title, *reading.tokens], form, reading.cost + self._cost(title))
        if previous and self.leads_on(previous, has_capitals):
            if not starts_line:
                return self._beside(reading, previous)
            if self._is_forename(previous) and reading.tokens[0].gap == " ":
                return reading._replace(form=form.doubted(Doubt.CROWDED))
        return reading

    def leads_on(self, token: Token, has_capitals: bool) -> bool:
        """Whether a token, with the gap after it, could be a forename before another part of a name."""
        return self._joins(token.word, token.gap) and self._is_name(token, has_capitals)

    def is_first_name(self, token: Token) -> bool:
        return self._likeness(token, self._names[0]) is not None

    def is_foreign(self, token: Token) -> bool:
        """Whether it is plainly a forename or an initial, and none of this person's."""
        return self._is_forename(token) and all(self._likeness(token, name) is None for name in self._names)

    def steps(self, token: Token) -> tuple[Step, ...]:
        if nearest := self._nearest(token.read):
            return self._finder.align(token.read.encode(), nearest)
        # A name that was not asked for vouches for nothing.
        if is_initial(token.word):
            return (Step("match", token.word, token.read, 0.0),)
        return (Step("insert", "", token.read, 0.0),)

    def _beside(self, reading: Reading, neighbour: Token) -> Reading | None:
        if self._is_forename(neighbour):
            return None
        return reading._replace(form=reading.form.doubted(Doubt.CROWDED))

    def _read(self, tokens: Sequence[Token]) -> Reading | None:
        forename = self._likeness(tokens[0], self._names[0])
        if forename is None:
            return None
        printed, asked = tokens[1:], self._names[1:]
        # The shorter row of middle names must lie within the longer, in order.
        likenesses, spare, at = [], [], 0
        for token in printed:
            fits = ((n, self._likeness(token, asked[n])) for n in range(at, len(asked)))
            if fit := next(((n, likeness) for n, likeness in fits if likeness is not None), None):
                at = fit[0] + 1
                likenesses.append(fit[1])
            else:
                spare.append(token)
        if len(likenesses) < min(len(printed), len(asked)):
            return None
        middle = Middle.SHORTER if any(likenesses) else Middle.SAME
        # One middle name may be a family's, but in a headline Will and Bill lead to any word.
        strange = [token for token in spare if not self._is_forename(token)]
        in_headline = forename is not Likeness.SAME and any(token.word.isupper() for token in strange)
        crowded = in_headline or strange not in ([], [tokens[-1]])
        form = Form(forename, middle if len(printed) == len(asked) else Middle.OTHER)
        return Reading(tokens, form.doubted(Doubt.CROWDED) if crowded else form, self._cost(tokens))

    def _likeness(self, token: Token, name: Forename) -> Likeness | None:
        if is_initial(token.word):
            if initial_of(token.word) not in name.initials:
                return None
            return Likeness.INITIAL if name.forms else Likeness.SAME
        if not name.forms:
            return Likeness.FAMILIAR if initial_of(token.word) in name.initials else None
        nearest = self._nearest(token.read)
        return name.forms.get(self._forms[nearest.expansion]) if nearest else None

    def _joins(self, word: str, gap: str) -> bool:
        """After most words a stop ends a sentence. OCR often makes a comma of it."""
        if self._options.within_line and "\n" in gap:
            return False
        if _STOP.fullmatch(gap):
            return is_initial(word) or self._is_abbreviation(word)
        return bool(_BLANK.fullmatch(gap)) and word not in ("a", "I")

    def _is_abbreviation(self, word: str) -> bool:
        if nearest := self._nearest(word):
            # Editors put a stop after Ed and Sam too.
            word = self._forms[nearest.expansion]
            return len(word) < _SHORT_FORM or key(word) in self._lists.abbreviations
        return key(word) in self._lists.abbreviations

    def _is_name(self, token: Token, has_capitals: bool) -> bool:
        word = token.word
        if not has_capitals:
            return is_initial(word) or bool(self._nearest(token.read))
        if word[0].islower() and len(word) <= _SHORT_FORM:
            return False
        return bool(self._nearest(token.read)) or (word[0].isupper() and key(word) not in self._lists.titles)

    def _is_forename(self, token: Token) -> bool:
        return (
            is_initial(token.word) or key(token.word) in self._lists.known or bool(self._nearest(token.read))
        )

    @cached_property
    def _finder(self) -> Finder:
        options = replace(self._options, whole_words=True)
        sought = [(literal(form, options.ignore_case), _bounds(form, options)) for form in self._forms]
        return Finder(sought, self._confusions, options)

    def _find_nearest(self, read: str) -> Candidate | None:
        """The form that the whole word is the cheapest reading of. Joan is no misread John."""
        word = read.encode()
        if not self._forms or is_initial(read):
            return None
        whole = [found for found in self._finder.scan(word) if found.end - found.start == len(word)]
        nearest = min(whole, key=lambda found: found.cost, default=None)
        if nearest and nearest.cost and (key(read) in self._lists.known or key(read) in self._lists.titles):
            return None
        return nearest


def _bounds(form: str, options: MatchOptions) -> Bounds:
    usual = bounds_for(len(form), options, form)
    if len(form) > _SHORT_FORM:
        return usual
    narrow = bounds_for(len(form), replace(options, max_cost=None), is_broad=True)
    return narrow._replace(limit=min(narrow.limit, usual.limit))
