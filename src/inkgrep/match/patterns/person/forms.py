"""The ways in which a printed name may differ from the one that was asked for, and what each is worth.

The chances are judgements, not measurements. Their order matters more than their size.
"""

from enum import IntEnum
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
}
_INVERTED = (0.95, "has the surname first")
# Under the default least score, so that it is shown only among the doubtful hits.
_CROWDED = (0.35, "may be part of another name")


class Form(NamedTuple):
    """A `crowded` name has a word in or beside it that may well be another person's name."""

    forename: Likeness = Likeness.SAME
    middle: Middle = Middle.SAME
    surname: Surname = Surname.SAME
    inverted: bool = False
    crowded: bool = False

    def prior_and_note(self) -> tuple[float, str]:
        doubts = [_FORENAMES.get(self.forename), _MIDDLES.get(self.middle), _SURNAMES.get(self.surname)]
        doubts += [_INVERTED if self.inverted else None, _CROWDED if self.crowded else None]
        chances, notes = [doubt[0] for doubt in doubts if doubt], [doubt[1] for doubt in doubts if doubt]
        return prod(chances), ", and ".join(notes)


# Each is one expansion of a person. The first is the name as it was given.
FORMS = [Form(*choice) for choice in product(Likeness, Middle, Surname, (False, True), (False, True))]
