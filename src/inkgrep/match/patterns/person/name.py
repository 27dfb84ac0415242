"""Takes the name that was asked for apart, and says how each part may be printed."""

import re
from enum import IntEnum
from typing import NamedTuple

from inkgrep.errors import InkgrepError
from inkgrep.match.patterns.person.lists import Kin, NameLists, key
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
    """`surnames` has the one that was given, and then the other ways to write it. So has `maiden`.

    `kin` is what its titles say. `written` is the name as it was given, without a maiden name.
    """

    written: str
    forenames: list[Forename]
    surnames: list[str]
    maiden: list[str]
    kin: frozenset[Kin]


def is_initial(word: str) -> bool:
    """In a script without capitals, one character may be a whole name."""
    return len(word) < 4 and len(key(word)) == 1 and word.upper() != word.lower()


def initial_of(word: str) -> str:
    return unaccented(key(word)[:1])


def parse_names(text: str, lists: NameLists) -> list[Name]:
    """One person, or the two of `John and Mary Harker`."""
    words = text.split()
    for at, word in enumerate(words[1:-1], 1):
        joins = word == "&" or lists.kin.get(key(word)) is Kin.JOINED
        if joins and "," not in " ".join(words[:at]):
            second, own = _parse(" ".join(words[at + 1 :]), lists), _untitled(words[:at], lists)
            if not own:
                return [second._replace(written=text.strip(), kin=frozenset())]
            has_surname = len(own) > 1 and not (is_initial(own[-1]) or key(own[-1]) in lists.known)
            return [
                _parse(" ".join(words[:at] + ([] if has_surname else second.surnames[:1])), lists),
                second,
            ]
    return [_parse(text, lists)]


def _parse(text: str, lists: NameLists) -> Name:
    """`Clara Harker, née Tarn` and `Clara (Tarn) Harker` have a maiden name."""
    words, maiden = [*re.finditer(r"[^\s(),]+", text)], ""
    if born := next((word for word in words[1:-1] if lists.kin.get(key(word[0])) is Kin.BORN), None):
        maiden, _, rest = text[born.end() :].partition(")")
        text = text[: born.start()].rstrip(" ,(") + rest
    elif bracketed := re.fullmatch(r"(.+?) \((\w[^()]*)\)( \w.*)", text):
        is_surname = key(bracketed[2]) not in lists.known | lists.titles
        maiden, text = bracketed[2] * is_surname, bracketed[1] + bracketed[3]
    name = _parse_one(text, lists)
    return name._replace(maiden=_surnames(maiden.split(), lists)) if any(map(str.isalpha, maiden)) else name


def _parse_one(text: str, lists: NameLists) -> Name:
    """Either `Dr. William H. Harker, Jr.` or `Harker, William H.`."""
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
        if len(_untitled(words[:-1], lists)) > 1 and key(words[-1]) in (
            "jr",
            "jnr",
            "sr",
            "snr",
            "jun",
            "esq",
        ):
            words = words[:-1]
        words = [*_untitled(words[:-1], lists), words[-1]]
        particles = {key(p) for row in (*lists.particles, *lists.prefixes) for p in row}
        # Van and Della are forenames too.
        starts = (at for at, w in enumerate(words) if key(w) in particles and (at or len(words) < 3))
        at = next(starts, len(words) - 1)
        given, surname = words[:at], words[at:]
    if len(given) > MOST_FORENAMES:
        raise InkgrepError(f"“{text}” passes the limit of {MOST_FORENAMES} forenames for --person")
    titles = {*map(key, re.findall(r"[^\s.,]+", text))} - {*map(key, given + surname)}
    kin = frozenset(lists.kin[title] for title in titles if title in lists.kin)
    return Name(text.strip(), [_forename(word, lists) for word in given], _surnames(surname, lists), [], kin)


def _untitled(words: list[str], lists: NameLists) -> list[str]:
    return [word for word in words if key(word) not in lists.titles]


def _forename(word: str, lists: NameLists) -> Forename:
    if is_initial(word):
        return Forename({}, frozenset([initial_of(word)]))
    forms, initials = {key(word): (Likeness.SAME, word)}, set[str]()
    for row in lists.forenames.values():
        closeness = {key(f): Likeness.ABBREVIATED if f.endswith(".") else Likeness.FAMILIAR for f in row}
        closeness[key(row[0])] = Likeness.ABBREVIATED
        if key(word) in closeness:
            initials.add(initial_of(row[0]))
            for form in row:
                entry = max(closeness[key(word)], closeness[key(form)]), form
                forms[key(form)] = min(forms.get(key(form), entry), entry)
    # Bill is William, but Nellie may be Helen or Eleanor, and an H or an E is then far more likely another's.
    initials = {initial_of(word), *(initials if len(initials) == 1 else ())}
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
