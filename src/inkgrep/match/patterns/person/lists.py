"""The lists of the forms of names: forms.yaml, and any that the user lays over it."""

import os
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache

from inkgrep.confusions.remedies import quoted
from inkgrep.confusions.yaml_nodes import Node, parse_yaml, read_yaml
from inkgrep.symbols import fold

BUNDLED = os.path.join(os.path.dirname(__file__), "forms.yaml")
_KEYS = ("forenames", "prefixes", "particles", "titles", "women", "family")
_LONGEST_FORM, _MOST_FORMS = 40, 100


class Kin(Enum):
    """What a word beside a name says of the person's place in a family."""

    MAN = "man"
    WIFE = "wife"
    UNMARRIED = "unmarried"
    WOMAN = "woman"
    JUNIOR = "junior"
    SENIOR = "senior"
    BORN = "born"
    JOINED = "joined"


def key(word: str) -> str:
    """What the ways to set one word of a name share."""
    return fold(word).rstrip(".")


class NameLists:
    """`forenames` has each forename's forms by its key, its own first. The sets hold keys."""

    def __init__(self, roots: Sequence[Node]) -> None:
        self.forenames: dict[str, list[str]] = {}
        self.prefixes: list[list[str]] = []
        self.particles: list[list[str]] = []
        self.titles: set[str] = set()
        self.women: set[str] = set()
        self.kin: dict[str, Kin] = {}
        for root in roots:
            self._add(root)
        forms = [form for row in self.forenames.values() for form in row]
        self.known = {*map(key, forms)}
        self.women.update([key(form) for name in self.women for form in self.forenames.get(name, ())])
        self.titles.update(self.kin)
        self.abbreviations = {key(form) for form in forms if form.endswith(".")}

    def _add(self, root: Node) -> None:
        sections = root.as_mapping("a list of the forms of names", _KEYS, "forenames: {William: [Wm., Bill]}")
        nothing = Node(root.path, 1, None)
        forenames, prefixes, particles, titles, women, family = (sections.get(k, nothing) for k in _KEYS)
        for name, forms in forenames.as_mapping("forenames", example="William: [Wm., Bill]").items():
            own = _word(Node(forms.path, forms.line, name), "a forename")
            self.forenames[key(own)] = [own, *_row(forms, f"the forms of {quoted(name)}")]
        # The user's rows come first, and so are the ones that are used.
        self.prefixes[:0] = [_row(row, "a row of prefixes") for row in prefixes.as_list("prefixes")]
        self.particles[:0] = [_row(row, "a row of particles") for row in particles.as_list("particles")]
        self.titles.update(key(_word(title, "a title")) for title in titles.as_list("titles"))
        self.women.update(key(_word(name, "a forename")) for name in women.as_list("women"))
        for kind, row in family.as_mapping("family", [kin.value for kin in Kin], "wife: [Mrs]").items():
            self.kin.update(dict.fromkeys(map(key, _row(row, f"the words for {kind}")), Kin(kind)))


@lru_cache(maxsize=4)
def name_lists(own: tuple[tuple[str, str], ...]) -> NameLists:
    """Each of the user's own is given as its path and its text."""
    return NameLists([read_yaml(BUNDLED), *(parse_yaml(text, path) for path, text in own)])


def _row(node: Node, what: str) -> list[str]:
    items = node.as_list(what)
    if len(items) > _MOST_FORMS:
        raise node.mistake(f"{what} pass the limit of {_MOST_FORMS}; remove the rarest")
    return [_word(item, f"each of {what}") for item in items]


def _word(node: Node, what: str) -> str:
    word = node.as_text(what).strip()
    if not word[:1].isalpha() or len(word.split()) > 1 or "," in word or len(word) > _LONGEST_FORM:
        raise node.mistake(
            f"{quoted(word)} is not one word of at most {_LONGEST_FORM} letters; write a list as [Wm., Bill]"
        )
    return word
