"""Tells the members of a family apart by what stands around a name: Mr. and Mrs., Miss, Jr. and Sr."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from inkgrep.match.patterns.person.forms import Doubt
from inkgrep.match.patterns.person.lists import Kin, NameLists, key
from inkgrep.match.patterns.person.name import Name
from inkgrep.match.patterns.person.tokens import Token

SUFFIXES = frozenset([Kin.JUNIOR, Kin.SENIOR])
# For each title that may be typed, the printed ones that may be the same person's.
_AGREEING = {
    Kin.MAN: {Kin.MAN},
    Kin.WIFE: {Kin.WIFE, Kin.WOMAN},
    Kin.UNMARRIED: {Kin.UNMARRIED, Kin.WOMAN},
    Kin.WOMAN: {Kin.WIFE, Kin.UNMARRIED, Kin.WOMAN},
}
# As in `Rev. Dr. and Mrs.`.
_MOST_TITLES = 4
_GAP = re.compile(r"[.,]*\s*(?:&\s*)?|\s*[,(]\s*")
_MISREAD_MRS = re.compile(r"mr\w|m\ws|\wrs")


class Titles:
    """What was typed with one name. `doubts` are those that it can raise."""

    def __init__(self, name: Name, lists: NameLists) -> None:
        self._lists = lists
        self._titles, self._suffixes = {*name.kin} & _AGREEING.keys(), {*name.kin} & SUFFIXES
        if name.maiden and not self._titles:
            self._titles = {Kin.WIFE}
        self._untitled = Doubt.NONE
        if Kin.WIFE in name.kin and name.forenames:
            forms = {*map(key, name.forenames[0].forms)}
            if forms.isdisjoint(lists.women):
                self._untitled = Doubt.UNTITLED if forms.isdisjoint(lists.known) else Doubt.HUSBAND
        self.doubts = {self._untitled, Doubt.OTHER_TITLE} if self._titles or self._suffixes else set()

    def doubt(self, before: Iterable[Token], after: Iterable[Token], is_maiden: bool) -> Doubt:
        """The tokens `before` are those in which a title would stand. Both lead away from the surname."""
        printed = {*self._kin(before)} & _AGREEING.keys()
        suffixes = {*islice(self._kin(after), 1)} & SUFFIXES
        typed = {Kin.UNMARRIED} if is_maiden else self._titles
        if typed and printed and all(printed.isdisjoint(_AGREEING[title]) for title in typed):
            return Doubt.OTHER_TITLE
        if self._suffixes and suffixes and suffixes != self._suffixes:
            return Doubt.OTHER_TITLE
        return self._untitled if is_maiden or not printed else Doubt.NONE

    def _kin(self, tokens: Iterable[Token]) -> Iterator[Kin | None]:
        """What each title of a run says. Whatever title is joined to a wife's is her husband's."""
        nearer: Kin | None = None
        for token in takewhile(lambda each: _GAP.fullmatch(each.gap), islice(tokens, _MOST_TITLES)):
            word = key(token.word)
            kin, is_title = self._lists.kin.get(word), word in self._lists.titles and not token.word.islower()
            if not (kin or is_title):
                if token.word.islower() or word in self._lists.known or not _MISREAD_MRS.fullmatch(word):
                    return
                kin = Kin.WIFE
            # In `the Mayor and John Harker` the title is another's.
            if kin is Kin.JOINED and nearer is None:
                return
            yield Kin.MAN if not kin and (nearer is Kin.JOINED or "&" in token.gap) else kin
            nearer = kin
