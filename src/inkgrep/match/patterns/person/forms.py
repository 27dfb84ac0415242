"""The ways in which a printed name may differ from the one that was asked for, and what each is worth.

The chances are judgements, not measurements. Their order matters more than their size.
"""

from collections.abc import Iterable
from enum import IntEnum
from functools import cache
from itertools import product
from math import prod
from typing import NamedTuple

from inkgrep.match.patterns import phonetic
from inkgrep.match.patterns.person.name import Likeness


class Middle(IntEnum):
    SAME = 0
    SHORTER = 1
    OTHER = 2


class Surname(IntEnum):
    SAME = 0
    RESPELT = 1
    SOUNDS_ALIKE = 2
    MAIDEN = 3


class Doubt(IntEnum):
    """What the words around a name say against it, the least first. Only the worst of them counts."""

    NONE = 0
    SHARED = 1
    UNTITLED = 2
    HUSBAND = 3
    CROWDED = 4
    OTHER_TITLE = 5


_FORENAMES = {
    Likeness.ABBREVIATED: (0.95, "has the forename abbreviated, or written out"),
    Likeness.FAMILIAR: (0.75, "has another form of the forename"),
    Likeness.INITIAL: (0.6, "agrees only in the initial"),
}
_MIDDLES = {
    Middle.SHORTER: (0.96, "has a middle name in another form"),
    Middle.OTHER: (0.85, "has a middle name more or less"),
}
_SURNAMES = {
    Surname.RESPELT: (0.95, "has the surname written otherwise"),
    Surname.SOUNDS_ALIKE: (phonetic.PRIOR, phonetic.NOTE),
    Surname.MAIDEN: (0.95, "has the maiden name"),
}
_INVERTED = (0.95, "has the surname first")
# Those under the default least score are shown only among the doubtful hits.
_DOUBTS = {
    Doubt.SHARED: (0.85, "has another name between the forename and the surname"),
    Doubt.UNTITLED: (0.5, "lacks her title, and may be her husband"),
    Doubt.HUSBAND: (0.35, "lacks her title, and is likely her husband"),
    Doubt.CROWDED: (0.35, "may be part of another name"),
    Doubt.OTHER_TITLE: (0.2, "has the title of another person"),
}


class Form(NamedTuple):
    forename: Likeness = Likeness.SAME
    middle: Middle = Middle.SAME
    surname: Surname = Surname.SAME
    inverted: bool = False
    doubt: Doubt = Doubt.NONE

    def doubted(self, doubt: Doubt) -> "Form":
        return self._replace(doubt=max(self.doubt, doubt))


@cache
def prior_and_note(form: Form) -> tuple[float, str]:
    doubts = [_FORENAMES.get(form.forename), _MIDDLES.get(form.middle), _SURNAMES.get(form.surname)]
    doubts += [_INVERTED if form.inverted else None, _DOUBTS.get(form.doubt)]
    chances, notes = [doubt[0] for doubt in doubts if doubt], [doubt[1] for doubt in doubts if doubt]
    return prod(chances), ", and ".join(notes)


def forms_with(surnames: Iterable[Surname], doubts: Iterable[Doubt]) -> list[Form]:
    """Each is one expansion of a person. The first is the name as it was given."""
    choices = product(Likeness, Middle, sorted(surnames), (False, True), sorted(doubts))
    return [Form(*choice) for choice in choices]
