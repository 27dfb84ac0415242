"""Where a match stands in its word and its line, and how it begins."""

import unicodedata

from inkgrep.symbols import HYPHENS, is_word_part

# What ranks a match among its equals: the sum of these, which is less than `TIES`.
LOWER_CASE, INSIDE_A_WORD, TIES = 1, 2, 4

# Below this, a byte is a character.
_ASCII = 0x80
_IN_WORD = [chr(byte).isalnum() for byte in range(_ASCII)]
_HYPHEN = ord("-")
_LONGEST_CHARACTER = 4
_BREAKS = tuple(hyphen + "\n" for hyphen in HYPHENS)
# The names in Unicode of the scripts that put no spaces between words.
_UNSPACED = ("CJK", "HANGUL", "HIRAGANA", "KATAKANA", "THAI", "LAO", "KHMER", "MYANMAR", "TIBETAN")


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


def tie(text: bytes, start: int, end: int, capitalised: int) -> int:
    """Less is better: whole words come first, and then those that have the capital of a pattern with one."""
    inside = 0 if is_whole_word(text, start, end) else INSIDE_A_WORD
    first = text[start : start + _LONGEST_CHARACTER].decode(errors="ignore")[:1] if capitalised else ""
    return inside + LOWER_CASE * first.islower()


def line_end(text: bytes, at: int) -> int:
    end = text.find(b"\n", at)
    return end if end >= 0 else len(text)


def _joins(character: str) -> bool:
    if not character or not is_word_part(character):
        return False
    return not unicodedata.name(character, "").startswith(_UNSPACED)
