"""The text of a response that its reader did not take: all but what is known to be a copy, or no text."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Any

from inkgrep.corpus.formats.services.markdown import plain
from inkgrep.corpus.formats.services.nodes import child, number

# Scripts that are written without spaces count a word to each character.
WORD = re.compile(r"[\u0e00-\u0eff\u2e80-\u9fff]|[^\W_\u0e00-\u0eff\u2e80-\u9fff]+")
_BREAK = re.compile(r"[-¬\xad] *\n")
# The ends of keys under which there are only places, addresses and kinds of things.
_NO_TEXT = (
    *("box", "boxes", "poly", "polys", "polygon", "geometry", "vertices", "span", "spans", "anchor"),
    *("path", "uri", "url", "filename", "id", "ids", "@context", "type", "language"),
    *("warnings", "error", "statusmessage"),
)
# A stretch of so many words that was read already is a copy.
_RUN = 3
# A longer word is a picture, in base64.
_LONGEST_WORD = 200
# In characters. Lists and sets of words take thirty times their room, so no more is compared at once.
_MOST_KNOWN = 4 << 20
_PIECE = re.compile(r"(?s).{1,1000000}\S{0,1000}")


def strings(value: Any, copies: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    """Each text that people may have written, with the page that is stated nearest above it, or 0."""
    pending: list[tuple[int, str, Any]] = [(0, "text", value)]
    while pending:
        page, key, value = pending.pop()
        if isinstance(value, dict):
            stated = number(child(value, "pagespan"), "pagestart") or number(value, "pagenumber")
            page = int(stated) or page
            pending += [(page, *item) for item in reversed(value.items()) if _may_hold_text(item[0], copies)]
        elif isinstance(value, list):
            # A list of texts is lines, in which a word may run on.
            if lines := [item for item in value if isinstance(item, str) and _is_text(key, item)]:
                yield page, "\n".join(lines)
            pending += [(page, key, item) for item in reversed(value) if isinstance(item, dict | list)]
        elif isinstance(value, str) and _is_text(key, value):
            yield page, value


def _is_text(key: str, value: str) -> bool:
    """Programs write single words of ASCII, such as `succeeded` or `KEY_VALUE_SET`. A name has a capital."""
    if " " in value or "\n" in value or not value.isascii():
        return True
    is_name = value[:1].isupper() and value.istitle()
    return len(value) < _LONGEST_WORD and (is_name or key.endswith(("text", "texts")))


@lru_cache(maxsize=1 << 10)
def _may_hold_text(key: str, copies: tuple[str, ...]) -> bool:
    return key not in copies and not key.endswith(_NO_TEXT)


class Known:
    """The text that was read."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines = lines

    @cached_property
    def _text(self) -> str:
        return "\n".join(self._lines)[:_MOST_KNOWN]

    @cached_property
    def _words(self) -> list[str]:
        return WORD.findall(self._text)

    @cached_property
    def _vocabulary(self) -> set[str]:
        """With the words that are broken over a line end, as a copy may spell them."""
        return {*self._words, *WORD.findall(_BREAK.sub("", self._text))}

    @cached_property
    def _runs(self) -> set[int]:
        return set(map(hash, zip(*(self._words[start:] for start in range(_RUN)), strict=False)))

    def new_parts(self, text: str) -> Iterator[str]:
        """The stretches of a text between those that are copied. Each has some word that was not read."""
        for piece in _PIECE.finditer(text):
            yield from self._new_parts(piece[0])

    def _new_parts(self, text: str) -> Iterator[str]:
        if self._vocabulary.issuperset(WORD.findall(text)):
            return
        words = WORD.findall(text := _BREAK.sub("", plain(text)))
        start, is_new, copied_until = 0, False, 0
        for at, word in enumerate(WORD.finditer(text)):
            if hash(tuple(words[at : at + _RUN])) in self._runs:
                copied_until = at + _RUN
            if at < copied_until:
                if is_new:
                    yield text[start : word.start()]
                start, is_new = word.end(), False
            elif word[0] not in self._vocabulary:
                is_new = True
        if is_new:
            yield text[start:]
