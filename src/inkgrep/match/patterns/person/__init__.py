"""A person, in any of the forms in which a paper prints a name: Wm. Harker, W. H. Harker, HARKER, William.

`name.py` takes the name apart, with the help of the `lists.py` of equivalents. `finder.py` scans for the
surname, and `reading.py` reads the `tokens.py` beside it as forenames, each with its own room for errors.
Each of the `forms.py` that a name can take is one expansion, with its own prior.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.spellings import Arc, Spellings
from inkgrep.match.finder import AnyFinder
from inkgrep.match.limits import bounds_for, check_limit
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns import phonetic
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.person.finder import Person, PersonFinder
from inkgrep.match.patterns.person.forms import FORMS, Surname
from inkgrep.match.patterns.person.lists import name_lists
from inkgrep.match.patterns.person.name import parse_name
from inkgrep.match.patterns.sought import Sought

_PRIORS_AND_NOTES = [form.prior_and_note() for form in FORMS]


@dataclass(frozen=True)
class InSomeForm(Sought):
    person: Person = field(kw_only=True)

    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        return PersonFinder([sought.person for sought in group[:: len(FORMS)]], confusions, options)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    options = replace(options, whole_words=True)
    name = parse_name(pattern, name_lists(options.name_forms))
    own, *others = [literal(surname, options.ignore_case) for surname in name.surnames]
    symbols = len(own.arcs)
    check_limit(name.surnames[0], symbols, options)
    person = Person(name, {Surname.SAME: (own, bounds_for(symbols, options, pattern))})
    if others:
        person.sought[Surname.RESPELT] = _any_of(others), bounds_for(symbols, options, pattern)
    if options.sounds_like:
        alike = phonetic.sound_alikes(name.surnames[0], options.ignore_case)
        person.sought[Surname.SOUNDS_ALIKE] = alike, bounds_for(symbols, options, is_broad=True)
    whole = literal(pattern.strip(), options.ignore_case)
    bounds = bounds_for(len(whole.arcs), options, pattern)
    if name.forenames:
        person.sought[None] = whole, bounds
    for prior, note in _PRIORS_AND_NOTES:
        yield InSomeForm(whole, bounds, None, prior, note, person=person)


def _any_of(chains: Sequence[Spellings]) -> Spellings:
    """One graph for several spellings. They differ at the front, so they share their endings."""
    states: dict[tuple[object, ...], int] = {}
    arcs = {}
    for chain in chains:
        # A state is named by what is left to print from it.
        rests = [tuple(arc.symbol for arc in chain.arcs[at:]) for at in range(1, len(chain.arcs))]
        path = [0, *(states.setdefault(rest, len(states) + 1) for rest in rests), -1]
        arcs.update({(path[at], path[at + 1], arc.symbol): arc.shown for at, arc in enumerate(chain.arcs)})
    count = len(states) + 2
    return Spellings(count, tuple(Arc(a, b % count, symbol, shown) for (a, b, symbol), shown in arcs.items()))
