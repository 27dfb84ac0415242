"""Where a match stands in its word, and how it begins."""

import unicodedata
from collections.abc import Sequence
from operator import itemgetter

from inkgrep.pipeline.searcher import Match
from inkgrep.symbols import HYPHENS

# Below this, a byte is a character.
_ASCII = 0x80
_IN_WORD = [chr(byte).isalnum() for byte in range(_ASCII)]
_HYPHEN = ord("-")
# The bytes at which any word ends.
_PARTS_WORDS = [byte < _ASCII and not _IN_WORD[byte] and byte != _HYPHEN for byte in range(256)]
_LONGEST_CHARACTER = 4
_span = itemgetter(0, 1)
_BREAKS = tuple(hyphen + "\n" for hyphen in HYPHENS)
# The names in Unicode of the scripts that put no spaces between words.
_UNSPACED = ("CJK", "HIRAGANA", "KATAKANA", "THAI", "LAO", "KHMER", "MYANMAR", "TIBETAN")


def is_whole_word(text: bytes, start: int, end: int) -> bool:
    """Whether no word runs on across either end of a span, not even over a hyphen at a line end."""
    before = text[start - 1] if start else 0
    after = text[end] if end < len(text) else 0
    if before | after < _ASCII and after != _HYPHEN:
        if _IN_WORD[before] or _IN_WORD[after]:
            if text[start] | text[end - 1] < _ASCII:
                return not (
                    (_IN_WORD[before] and _IN_WORD[text[start]])
                    or (_IN_WORD[after] and _IN_WORD[text[end - 1]])
                )
        else:
            return True
    read = text[start:end].decode()
    lead = text[max(start - _LONGEST_CHARACTER, 0) : start].decode(errors="ignore")[-1:]
    rest = text[end : end + _LONGEST_CHARACTER].decode(errors="ignore")
    runs_on = rest.startswith(_BREAKS) or _joins(rest[:1])
    return not ((_joins(lead) and _joins(read[0])) or (runs_on and _joins(read[-1])))


def whole_words(text: bytes, matches: Sequence[Match]) -> list[bool]:
    """`is_whole_word` for many matches."""
    # At the text's start, index -1 does no harm: whatever it holds, a word may begin there.
    size, parts = len(text), _PARTS_WORDS
    return [
        (end < size and parts[text[start - 1]] and parts[text[end]]) or is_whole_word(text, start, end)
        for start, end in map(_span, matches)
    ]


def starts_in_lower_case(text: bytes, start: int) -> bool:
    return text[start : start + _LONGEST_CHARACTER].decode(errors="ignore")[:1].islower()


def _joins(character: str) -> bool:
    if not character or not (character.isalnum() or unicodedata.category(character)[0] == "M"):
        return False
    return not unicodedata.name(character, "").startswith(_UNSPACED)
