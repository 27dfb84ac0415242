"""The spellings that a user has accepted or rejected for a pattern."""

import re
from collections.abc import Iterable, Mapping

from inkgrep.confusions.costs import Confusions
from inkgrep.symbols import HYPHENS, fold


class Verdicts:
    """What the lists say of one pattern. It is false if they say nothing.

    An accepted spelling is always a hit. A rejected one never is, unless it is exact or cost alone decides.
    """

    def __init__(self, confusions: Confusions, pattern: str) -> None:
        self.accepted = _listed(confusions.accept, pattern)
        self.rejected = _listed(confusions.reject, pattern)
        self._verdicts = dict.fromkeys(map(spelling_key, self.accepted), True)
        self._verdicts.update(dict.fromkeys(map(spelling_key, self.rejected), False))

    def __bool__(self) -> bool:
        return bool(self._verdicts)

    def on(self, text: str) -> bool | None:
        """True if the text of a hit is an accepted spelling, False if a rejected one, and otherwise None."""
        return self._verdicts.get(spelling_key(text)) if self._verdicts else None


def spelling_key(text: str) -> str:
    """What all the ways to set one spelling share, whatever their case, white space and line ends."""
    return fold(unbroken(text)).strip()


def unbroken(text: str) -> str:
    """The text on one line, with each word that a hyphen broke at the end of a line made whole."""
    if not text.isprintable():
        text = re.sub(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad", "", text)
    return " ".join(text.split())


def _listed(spellings: Mapping[str, Iterable[str]], pattern: str) -> tuple[str, ...]:
    key = spelling_key(pattern) if spellings else ""
    return tuple(one for written in spellings if spelling_key(written) == key for one in spellings[written])
