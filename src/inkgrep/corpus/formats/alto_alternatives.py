"""The second readings in an ALTO line."""

import re
from collections.abc import Iterator

from inkgrep.corpus.formats.alternatives import LONGEST_READING, WordReading
from inkgrep.corpus.formats.alto_strings import String
from inkgrep.corpus.formats.tags import text_of, value

_ALTERNATIVE = re.compile(rb"<ALTERNATIVE(?:\s[^<>]*)?(?<!/)>([^<]*)")
_GLYPH_OR_VARIANT = re.compile(rb"<(Glyph|Variant)(\s[^<]*)")


def has_alternatives(markup: bytes) -> bool:
    return b"<ALTERNATIVE" in markup or b"<Variant" in markup or b"Abbreviation" in markup


def alternatives_of_words(index: int, line: bytes, words: list[str]) -> Iterator[WordReading]:
    """The quick way, for a line in which each String is one word. Some archives have many readings."""
    parts, at = _ALTERNATIVE.split(line), -1
    for before, raw in zip(parts[::2], parts[1::2], strict=False):
        at += before.count(b"<String")
        text = " ".join(text_of(raw).split())
        if 0 <= at < len(words) and text != words[at] and 0 < len(text) <= LONGEST_READING:
            yield WordReading(index, at, at, text)


def other_readings(string: String) -> list[str]:
    """Its ALTERNATIVEs, what it abbreviates, and its spelling with each Variant of a Glyph in turn."""
    texts = [text_of(text) for text in _ALTERNATIVE.findall(string.children)]
    if b"Abbreviation" in string.tag:
        texts.append(value(string.tag, "SUBS_CONTENT"))
    if b"<Variant" in string.children and len(string.text) <= LONGEST_READING:
        start = end = 0
        for kind, tag in _GLYPH_OR_VARIANT.findall(string.children):
            letter = value(tag, "CONTENT")
            if kind == b"Glyph":
                start = string.text.find(letter, end)
                end = end if start < 0 else start + len(letter)
            elif 0 <= start < end:
                texts.append(string.text[:start] + letter + string.text[end:])
    return texts
