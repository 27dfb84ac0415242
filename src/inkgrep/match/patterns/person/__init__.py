"""A person, in any of the forms in which a paper prints a name: Wm. Harker, W. H. Harker, HARKER, William.

`name.py` takes the name apart, with the help of the `lists.py` of equivalents. `finder.py` scans for the
surname, and `reading.py` reads the `tokens.py` beside it as forenames, each with its own room for errors.
`titles.py` tells a wife from her husband. Each of the `forms.py` that a name can take is one expansion, with
its own prior.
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
from inkgrep.match.patterns.person.finder import Parts, Person, PersonFinder
from inkgrep.match.patterns.person.forms import Doubt, Surname, forms_with, prior_and_note
from inkgrep.match.patterns.person.lists import name_lists
from inkgrep.match.patterns.person.name import parse_names
from inkgrep.match.patterns.person.titles import Titles
from inkgrep.match.patterns.sought import Sought


@dataclass(frozen=True)
class InSomeForm(Sought):
    person: Person = field(kw_only=True)

    @classmethod
    def finder(cls, group: Sequence[Self], confusions: Confusions, options: MatchOptions) -> AnyFinder:
        return PersonFinder([*{id(each.person): each.person for each in group}.values()], confusions, options)


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    options, lists = replace(options, whole_words=True), name_lists(options.name_forms)
    for name in parse_names(pattern, lists):
        own, *others = [literal(surname, options.ignore_case) for surname in name.surnames]
        symbols = len(own.arcs)
        check_limit(name.surnames[0], symbols, options)
        sought: Parts = {Surname.SAME: (own, bounds_for(symbols, options, pattern))}
        if others:
            sought[Surname.RESPELT] = _any_of(others), bounds_for(symbols, options, pattern)
        if options.sounds_like:
            alike = phonetic.sound_alikes(name.surnames[0], options.ignore_case)
            sought[Surname.SOUNDS_ALIKE] = alike, bounds_for(symbols, options, is_broad=True)
        if maiden := [literal(surname, options.ignore_case) for surname in name.maiden]:
            check_limit(name.maiden[0], len(maiden[0].arcs), options)
            sought[Surname.MAIDEN] = _any_of(maiden), bounds_for(len(maiden[0].arcs), options, pattern)
        titles = Titles(name, lists)
        doubts = {Doubt.NONE, Doubt.SHARED, Doubt.CROWDED, *titles.doubts}
        person = Person(
            name, sought, titles, forms_with([part for part in Surname if part in sought], doubts)
        )
        whole = literal(name.written, options.ignore_case)
        bounds = bounds_for(len(whole.arcs), options, pattern)
        if name.forenames:
            sought[None] = whole, bounds
        for form in person.forms:
            yield InSomeForm(whole, bounds, None, *prior_and_note(form), person=person)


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
