"""Reads the characters of a regular expression: plain, escaped, or in brackets."""

import re
import sys
import unicodedata

from inkgrep.errors import InkgrepError
from inkgrep.match.patterns.regex.classes import CATEGORY, POSIX, SHORTHANDS, CharacterClass, in_category
from inkgrep.match.patterns.regex.tree import Node
from inkgrep.symbols import attaches, clusters

_CONTROLS = {"a": "\a", "e": "\x1b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
_HEXADECIMAL = re.compile(r"(?i:x\{([0-9a-f]{1,6})\})|x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})")
_OCTAL = re.compile(r"0[0-7]{0,2}|[0-3][0-7]{2}")
_UNICODE_NAME = re.compile(r"N\{([^}]{1,100})\}")
_SHORTHAND = re.compile(r"\\([dswDSW])")
_PROPERTY = re.compile(r"\\([pP])(?:\{([^}]{0,100})\}|(\w))")
_POSIX_NAME = re.compile(r"\[:(\^?)(\w{1,20}):\]")
_COLLATION = re.compile(r"\[([.=])[^\]]{1,20}\1\]")
_RANGE_DASH = re.compile(r"-(?=[^\]])")
_UNSUPPORTED_ESCAPES = {
    **dict.fromkeys("123456789gk", "a back-reference"),
    **dict.fromkeys("AZzG", "an anchor other than ^ and $"),
    **dict.fromkeys("QE", "quoting"),
    "K": "look-behind",
}


class Reader:
    """A place in the pattern, and the ways to read on from it."""

    def __init__(self, pattern: str, ignore_case: bool) -> None:
        self.pattern = pattern
        self.ignore_case = ignore_case
        self.at = 0

    def peek(self) -> str:
        return self.pattern[self.at : self.at + 1]

    def skip(self, text: str) -> bool:
        found = self.pattern.startswith(text, self.at)
        self.at += len(text) if found else 0
        return found

    def take(self, form: re.Pattern[str]) -> re.Match[str] | None:
        found = form.match(self.pattern, self.at)
        self.at = found.end() if found else self.at
        return found

    def mistake(self, start: int, problem: str) -> InkgrepError:
        """An error about the text from `start` up to the present place."""
        written = self.pattern[start : max(self.at, start + 1)][:24]
        return InkgrepError(f"regular expression, character {start + 1}, '{written}': {problem}")

    def cluster(self) -> str:
        """One character that stands for itself, with the marks that sit on it."""
        cluster = self._character()
        while self.peek():
            before = self.at
            try:
                mark = self._character()
            except InkgrepError:  # an escape that is no character, and is for another method to judge
                mark = " "
            if not attaches(mark) or len(list(clusters(cluster + mark))) > 1:
                self.at = before
                break
            cluster += mark
        return cluster

    def character_class(self) -> Node | None:
        """A class in brackets or written with a backslash, if one stands here."""
        start = self.at
        if self.peek() not in ("[", "\\"):
            return None
        gathered, negated = CharacterClass(self.ignore_case), False
        if self.take(_POSIX_NAME):
            raise self.mistake(start, "a named class needs two pairs of brackets, as in [[:alpha:]]")
        if self.skip("["):
            negated = self.skip("^")
            first = self.at
            while self.at == first or not self.skip("]"):
                if not self.peek():
                    raise self.mistake(start, r"this [ is never closed; write \[ for the character")
                self._class_item(gathered)
        elif not self._escaped_class(gathered):
            return None
        return gathered.node(self.pattern[start : self.at], negated)

    def _class_item(self, gathered: CharacterClass) -> None:
        start = self.at
        if self.take(_COLLATION):
            raise self.mistake(start, "a collating element or equivalence class is not supported")
        if named := self.take(_POSIX_NAME):
            if named[2] not in POSIX:
                raise self.mistake(start, f"no class has this name; choose from {', '.join(POSIX)}")
            gathered.add(POSIX[named[2]], negated=bool(named[1]))
        elif not self._escaped_class(gathered):
            first = self.cluster()
            if not self.take(_RANGE_DASH):
                gathered.add_cluster(first)
                return
            first, last = (unicodedata.normalize("NFC", end) for end in (first, self.cluster()))
            if len(first + last) > 2 or first > last:
                raise self.mistake(start, "a range must run from one character up to a later one")
            gathered.add_range(first, last)

    def _escaped_class(self, gathered: CharacterClass) -> bool:
        start = self.at
        if found := self.take(_SHORTHAND):
            gathered.add(SHORTHANDS[found[1].lower()], negated=found[1].isupper())
        elif found := self.take(_PROPERTY):
            category = found[3] or found[2]
            if not CATEGORY.fullmatch(category):
                problem = r"a Unicode property is not supported, but for general categories such as \p{Lu}"
                raise self.mistake(start, problem)
            gathered.add(in_category(category), negated=found[1] == "P")
        return found is not None

    def _character(self) -> str:
        start = self.at
        escaped = self.skip("\\")
        if escaped and (numbered := self._numbered_character(start)):
            return numbered
        character = self.peek()
        self.at += 1
        if not character:
            raise self.mistake(start, r"nothing follows the backslash; write \\ for the character")
        if not (escaped and character.isascii() and character.isalnum()):
            return character
        if character in _CONTROLS:
            return _CONTROLS[character]
        if character in _UNSUPPORTED_ESCAPES:
            raise self.mistake(start, f"{_UNSUPPORTED_ESCAPES[character]} is not supported")
        raise self.mistake(start, "this escape is unknown, incomplete, or out of place")

    def _numbered_character(self, start: int) -> str | None:
        if found := self.take(_OCTAL):
            return chr(int(found[0], 8))
        if found := self.take(_HEXADECIMAL):
            number = int("".join(found.groups("")), 16)
            if number > sys.maxunicode or 0xD800 <= number <= 0xDFFF:
                raise self.mistake(start, "no character has this number")
            return chr(number)
        if found := self.take(_UNICODE_NAME):
            try:
                (character,) = list(unicodedata.lookup(found[1]))
            except (KeyError, ValueError):
                raise self.mistake(start, "no character has this name") from None
            return character
        return None
