"""Takes the name that was asked for apart, and says how each part may be printed."""

import re
from enum import IntEnum
from typing import NamedTuple

from inkgrep.errors import InkgrepError
from inkgrep.match.patterns.person.lists import NameLists, key
from inkgrep.symbols import unaccented

MOST_FORENAMES = 5
# Or Mack and Macy would be taken for Mc and a letter or two.
_SHORTEST_STEM = 3


class Likeness(IntEnum):
    """How a printed forename stands to the one that was asked for, the closest first."""

    SAME = 0
    ABBREVIATED = 1
    FAMILIAR = 2
    INITIAL = 3


class Forename(NamedTuple):
    """`forms` lack their full stops, and there are none if only an initial was given."""

    forms: dict[str, Likeness]
    initials: frozenset[str]


class Name(NamedTuple):
    """`surnames` has the one that was given, and then the other ways to write it."""

    forenames: list[Forename]
    surnames: list[str]


def is_initial(word: str) -> bool:
    """In a script without capitals, one character may be a whole name."""
    return len(word) < 4 and len(key(word)) == 1 and word.upper() != word.lower()


def initial_of(word: str) -> str:
    return unaccented(key(word)[:1])


def parse_name(text: str, lists: NameLists) -> Name:
    """Either `Dr. William H. Harker, Jr.` or `Harker, William H.`. Titles are dropped."""
    parts = [re.findall(r"[^\s.]+\.?", part) for part in text.split(",")]
    parts = [words for words in parts[:1] if words] + [
        *filter(None, (_untitled(p, lists) for p in parts[1:]))
    ]
    if len(parts) > 2 or not parts or not all(any(map(str.isalpha, word)) for p in parts for word in p):
        raise InkgrepError(
            f"--person takes one name, as in 'William H. Harker' or 'Harker, William', not “{text}”"
        )
    if len(parts) == 2:
        surname, given = parts
    else:
        words = parts[0]
        # Major, Bishop and Senior are surnames too, so the last word goes only if a whole name is left.
        if len(_untitled(words[:-1], lists)) > 1 and key(words[-1]) in ("jr", "sr", "jun", "esq"):
            words = words[:-1]
        words = [*_untitled(words[:-1], lists), words[-1]]
        particles = {key(p) for row in (*lists.particles, *lists.prefixes) for p in row}
        # Van and Della are forenames too.
        starts = (at for at, w in enumerate(words) if key(w) in particles and (at or len(words) < 3))
        at = next(starts, len(words) - 1)
        given, surname = words[:at], words[at:]
    if len(given) > MOST_FORENAMES:
        raise InkgrepError(f"“{text}” passes the limit of {MOST_FORENAMES} forenames for --person")
    return Name([_forename(word, lists) for word in given], _surnames(surname, lists))


def _untitled(words: list[str], lists: NameLists) -> list[str]:
    return [word for word in words if key(word) not in lists.titles]


def _forename(word: str, lists: NameLists) -> Forename:
    if is_initial(word):
        return Forename({}, frozenset([initial_of(word)]))
    forms, initials = {key(word): (Likeness.SAME, word)}, {initial_of(word)}
    for row in lists.forenames.values():
        closeness = {key(f): Likeness.ABBREVIATED if f.endswith(".") else Likeness.FAMILIAR for f in row}
        closeness[key(row[0])] = Likeness.ABBREVIATED
        if key(word) in closeness:
            initials.add(initial_of(row[0]))
            for form in row:
                entry = max(closeness[key(word)], closeness[key(form)]), form
                forms[key(form)] = min(forms.get(key(form), entry), entry)
    return Forename({form.rstrip("."): likeness for likeness, form in forms.values()}, frozenset(initials))


def _surnames(words: list[str], lists: NameLists) -> list[str]:
    own, others = " ".join(words).rstrip("."), list[str]()
    if len(words) > 1:
        row = next((row for row in lists.particles if key(words[0]) in map(key, row)), [words[0]])
        others += [gap.join([particle, *words[1:]]) for particle in row for gap in (" ", "")]
    for row in lists.prefixes:
        stems = [own[len(p) :].lstrip() for p in row if own.lower().startswith(p.lower())]
        if stems and len(stem := min(stems, key=len)) >= _SHORTEST_STEM:
            others += [prefix + gap + stem for prefix in row for gap in ("", " ")]
            break
    return [*dict.fromkeys([own, *others])]
