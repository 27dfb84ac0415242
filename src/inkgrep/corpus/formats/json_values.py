"""Reads JSON a value at a time, so that a file may be any number of values, or one long array of them.

The standard library parses each value. This file only steps through the arrays and objects around them.
"""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from inkgrep.corpus.document import DamagedError

# Of one value that is parsed whole. At worst its items then take 700 MB, like the largest XML page.
MOST_ITEMS = 5_000_000
LONGEST_VALUE = 256_000_000

_NOT_BLANK = re.compile(r"[^ \t\n\r]")
_STRING_OR_MARK = re.compile(r'(?P<whole>"(?:[^"\\]++|\\[^u]|\\u\w{4})*+)(?P<closed>")?|[][{},]')
# A number, a word or a `\u` escape that the end of the buffer cuts gives an error at most this far back.
_LONGEST_TOKEN = 12
_CLOSERS = {"[": "]", "{": "}"}
TOO_DEEP = "is nested past the depth limit for JSON, of about 1,000 levels"


def items_in(text: str) -> int:
    """No fewer than the values in some JSON, and the lines in its texts."""
    return text.count(",") + text.count("[") + text.count("{") + text.count("\\n")


def refuse_if_too_large(size: int, items: int) -> None:
    if items > MOST_ITEMS or size > LONGEST_VALUE:
        raise DamagedError(
            f"refused: one JSON value is past the limit of {MOST_ITEMS:,} items or {LONGEST_VALUE:,} "
            "characters; --format text searches it as it is"
        )


class JsonValues:
    """The values in a file, with those of an outermost array given one by one.

    An outermost object's array whose key is `opened` is also given in pieces: each item comes alone in an
    object with that key. Of a value that breaks off, what came before the damage is given.
    """

    def __init__(
        self,
        chunks: Iterator[str],
        decoder: json.JSONDecoder,
        opened: Callable[[str], bool] | None = None,
    ) -> None:
        self._chunks, self._decoder, self._opened = chunks, decoder, opened
        self._text, self._at, self._lines_dropped = "", 0, 0

    def __iter__(self) -> Iterator[Any]:
        try:
            while opening := self._peek():
                if opening == "[":
                    yield from self._items()
                elif opening == "{" and self._opened:
                    yield from self._members(self._opened)
                else:
                    yield from self._value()
        except RecursionError:
            raise DamagedError(f"refused: it {TOO_DEEP}") from None
        except json.JSONDecodeError as error:
            line, cause = self._lines_dropped + error.lineno, error.msg.removesuffix(" at")
            raise DamagedError(f"malformed or truncated JSON at line {line}: {cause}") from None

    def _items(self) -> Iterator[Any]:
        for _ in self._steps("]"):
            yield from self._value()

    def _members(self, opened: Callable[[str], bool]) -> Iterator[Any]:
        rest: list[tuple[str, Any]] = []
        build = getattr(self._decoder, "object_pairs_hook", None) or dict
        try:
            for _ in self._steps("}"):
                (key,) = self._value()
                if not isinstance(key, str) or self._peek() != ":":
                    raise json.JSONDecodeError("Expecting a name and ':'", self._text, self._at)
                self._at += 1
                if self._peek() == "[" and opened(key):
                    yield from (build([(key, [item])]) for item in self._items())
                else:
                    for value in self._value():
                        rest.append((key, value))
        except json.JSONDecodeError:
            yield build(rest)
            raise
        yield build(rest)

    def _steps(self, closer: str) -> Iterator[None]:
        """Stops before each entry of the array or object that opens here."""
        self._at += 1
        while self._peek() != closer:
            yield
            if self._peek() == ",":
                self._at += 1
            elif self._peek() != closer:
                raise json.JSONDecodeError(f"Expecting ',' or '{closer}'", self._text, self._at)
        self._at += 1

    def _value(self) -> Iterator[Any]:
        """The value that starts here. If it is damaged, then its sound beginning, before the error."""
        self._peek()
        while True:
            try:
                value, end = self._decoder.raw_decode(self._text, self._at)
                if end + _LONGEST_TOKEN < len(self._text) or self._text[end - 1] in '"]}' or not self._read():
                    break
            except json.JSONDecodeError as error:
                cut = error.pos + _LONGEST_TOKEN >= len(self._text) or error.msg.startswith("Unterminated")
                if not (cut and self._read()):
                    if mended := _closed(self._text[self._at : None if cut else error.pos]):
                        yield from self._if_sound(mended)
                    raise
        self._at = end
        yield value

    def _if_sound(self, text: str) -> list[Any]:
        try:
            return [self._decoder.decode(text)]
        except json.JSONDecodeError:
            return []

    def _peek(self) -> str:
        """The next character that is not white space, or nothing at the end."""
        while not (found := _NOT_BLANK.search(self._text, self._at)):
            self._at = len(self._text)
            if not self._read():
                return ""
        self._at = found.start()
        return found[0]

    def _read(self) -> bool:
        """Make the unread text four times as long, so that parsing it again and again costs little."""
        parts = [self._text[self._at :]]
        size, items = len(parts[0]), items_in(parts[0])
        refuse_if_too_large(size, items)
        enough = min(4 * size, LONGEST_VALUE)
        while size <= enough and items <= MOST_ITEMS and (chunk := next(self._chunks, None)) is not None:
            parts.append(chunk)
            size, items = size + len(chunk), items + items_in(chunk)
        if len(parts) == 1:
            return False
        self._lines_dropped += self._text.count("\n", 0, self._at)
        self._text, self._at = "".join(parts), 0
        return True


def _closed(beginning: str) -> str:
    """The beginning of a value, made whole: its unfinished entry is dropped, unless that is a text."""
    closers: list[str] = []
    end = 0
    for token in _STRING_OR_MARK.finditer(beginning):
        mark, start = token[0], token.start()
        if mark in _CLOSERS:
            closers.append(_CLOSERS[mark])
        elif mark in ("]", "}"):
            del closers[-1:]
        elif mark != ",":
            is_key = closers[-1:] == ["}"] and not beginning[end:start].rstrip().endswith(":")
            if is_key:
                continue
            if not token["closed"]:
                return beginning[: token.end("whole")] + '"' + "".join(reversed(closers))
        end = start if mark == "," else token.end()
    return beginning[:end] + "".join(reversed(closers))
