"""ALTO, versions 1 to 4: Page > TextBlock > TextLine > String, SP and HYP.

Whole newspaper archives come in ALTO, so it is read without a tree. Most lines are simple: their text is
the CONTENT of their Strings, taken in one call. A line is taken apart into words only if it holds a broken
word or lacks an SP, or when a hit asks for its boxes.
"""

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, pairwise

from inkgrep.corpus.formats.alternatives import LONGEST_READING, WordReading, of_pieces
from inkgrep.corpus.formats.alto_order import lines_in_order
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import (
    MISREAD_HYPHENS,
    Page,
    Rectangle,
    Word,
    extent,
    from_corners,
    from_size,
    with_hyphen,
)
from inkgrep.corpus.formats.tags import attribute, plain_pages, start_tag, text_of, value
from inkgrep.symbols import HYPHENS

# Strings with no SP between them are one word if the gap is under this share of their height.
_WIDEST_GAP_IN_WORD = 0.2
# A SUBS_CONTENT that changes more characters than this is another reading, not a correction.
_MOST_CORRECTED = 2

_CONTENT = attribute("CONTENT")
_CHILD = re.compile(rb"<(String|SP|HYP)([\s/>][^<]*+)((?:<(?!String|SP|HYP)[^<]*+)*+)")
_STRING = re.compile(rb"<String\s[^<]*")
# `t` for each String and `P` for each SP.
_STRING_OR_SPACE = re.compile(rb"<S([tP])")
_ALTERNATIVE = re.compile(rb"<ALTERNATIVE(?:\s[^<>]*)?(?<!/)>([^<]*)")
_GLYPH_OR_VARIANT = re.compile(rb"<(Glyph|Variant)(\s[^<]*)")
_NUMBER = re.compile(r"-?[\d.]+")
_IMAGE = re.compile(rb"<fileName>([^<]*)")

# What a page's text depends on besides the page: the file's head, the first String of the next page, and
# whether this page is the first.
_Setting = tuple[bytes, bytes, bool]


def pages(source: Input) -> Iterator[Page]:
    # The pages of a large file wait for hits compressed, which is quicker than working out all their boxes.
    @lru_cache(maxsize=1)
    def reopened(packed: bytes, *setting: *_Setting) -> _Lines:
        return _Lines(zlib.decompress(packed), *setting)

    def shelved(page: Page, markup: bytes, setting: _Setting) -> Page:
        packed = zlib.compress(markup, 1)
        page.words = lambda index: reopened(packed, *setting).words(index)
        if page.alternatives:
            page.alternatives = lambda: reopened(packed, *setting).alternatives()
        return page

    with_next = pairwise(chain(plain_pages(source, "Page"), [(b"", b"", False)]))
    for number, ((head, markup, large), (_, following, _)) in enumerate(with_next, 1):
        next_string = found[0] if (found := _STRING.search(following)) else b""
        setting = head, next_string, number == 1
        lines = _Lines(markup, *setting)
        size = extent(value(markup, "WIDTH")), extent(value(markup, "HEIGHT"))
        image = text_of(found[1]) if (found := _IMAGE.search(head)) else ""
        others = lines.alternatives if _has_alternatives(markup) else None
        page = Page(number, lines.texts(), lines.words, *size, image, alternatives=others)
        yield shelved(page, markup, setting) if large else page


@dataclass(slots=True)
class _String:
    tag: bytes
    text: str
    # What stands before the text: a space, unless the String carries on a word.
    lead: str = " "
    children: bytes = b""


class _Lines:
    def __init__(self, page: bytes, head: bytes, next_string: bytes, opens_file: bool) -> None:
        self._lines = lines_in_order(head, page)
        self._uses_spaces = start_tag("SP").search(page) is not None
        self._has_glyphs = b"Glyph" in page
        self._taken_apart: dict[int, list[_String]] = {}
        self._after_page = _String(next_string, value(next_string, "CONTENT"))
        self._mend_broken_words(opens_file)

    def texts(self) -> list[str]:
        return [self._text(index, line) for index, line in enumerate(self._lines)]

    def _text(self, index: int, line: bytes) -> str:
        if not (index in self._taken_apart or self._has_glyphs or b"HYP" in line):
            contents = _CONTENT.findall(line)
            kinds = b"".join(_STRING_OR_SPACE.findall(line)) if self._uses_spaces else None
            if kinds is None or (b"tt" not in kinds and kinds.count(b"t") == len(contents)):
                return text_of(b" ".join(contents))
        return "".join([string.lead + string.text for string in self._strings(index)])

    def alternatives(self) -> Iterator[WordReading]:
        for index, line in enumerate(self._lines):
            if _has_alternatives(line):
                strings = self._strings(index)
                others = [
                    (at, text, 1) for at, string in enumerate(strings) for text in _other_readings(string)
                ]
                yield from of_pieces(index, [string.lead + string.text for string in strings], others)

    def words(self, index: int) -> list[Word]:
        line = self._lines[index]
        whole = _rectangle(line) or _polygon(line.partition(b"<String")[0])
        return [
            (
                string.text,
                _rectangle(string.tag) or _polygon(string.children.partition(b"<Glyph")[0]) or whole,
            )
            for string in self._strings(index)
        ]

    def _strings(self, index: int) -> list[_String]:
        return self._taken_apart.get(index) or _take_apart(self._lines[index], self._uses_spaces)

    def _editable(self, index: int) -> list[_String]:
        self._taken_apart[index] = self._strings(index)
        return self._taken_apart[index]

    def _mend_broken_words(self, opens_file: bool) -> None:
        """Respell the Strings that are marked as pieces, so that their word can be found whole."""
        marked = [index for index, line in enumerate(self._lines) if b"HypPart" in line]
        for index in marked:
            strings = self._editable(index)
            for first in strings:
                if opens_file and b"HypPart2" in first.tag:
                    # The word began in another file.
                    first.text = value(first.tag, "SUBS_CONTENT") or first.text
                if b"HypPart" in first.tag:
                    opens_file = False
                if b"HypPart1" in first.tag:
                    _mend(first, self._next_string(index) if first is strings[-1] else None)

    def _next_string(self, index: int) -> _String | None:
        if index + 1 < len(self._lines):
            return next(iter(self._editable(index + 1)), None)
        # The next page's text is not ours to respell, so it must fit as it is.
        last = self._taken_apart[index][-1]
        fits = value(last.tag, "SUBS_CONTENT") in _bare(last.text) + self._after_page.text
        return self._after_page if fits else None


def _take_apart(line: bytes, uses_spaces: bool) -> list[_String]:
    strings: list[_String] = []
    spaced = True
    for name, tag, children in _CHILD.findall(line):
        if name == b"SP":
            spaced = True
            continue
        text = text_of(found[1]) if (found := _CONTENT.search(tag)) else ""
        if name == b"String" and text:
            joined = uses_spaces and not spaced and _touch(strings[-1].tag, tag)
            strings.append(_String(tag, text, "" if joined else " ", children))
            spaced = False
        elif name == b"HYP" and strings:
            # A soft hyphen would not show, and some files give a character's number instead.
            mark = text if text in tuple(HYPHENS) and text.isprintable() else "-"
            strings[-1].text = with_hyphen(strings[-1].text, mark)
    return strings


def _has_alternatives(markup: bytes) -> bool:
    return b"<ALTERNATIVE" in markup or b"<Variant" in markup or b"Abbreviation" in markup


def _other_readings(string: _String) -> list[str]:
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


def _mend(first: _String, second: _String | None) -> None:
    """`second` opens the next line, and is given only if `first` ends its own."""
    whole, start = value(first.tag, "SUBS_CONTENT"), _bare(first.text)
    if second is None or not (b"HypPart2" in second.tag or whole in start + second.text):
        # A speck, a heading or the end of the file stands between the pieces.
        first.text = whole or with_hyphen(first.text)
        return
    whole, rest = whole or value(second.tag, "SUBS_CONTENT"), second.text
    first.text = with_hyphen(first.text)
    if whole.lower() in (start + rest).lower() or whole in f"{start}-{rest}":
        return
    if len(whole) > 1 and _is_correction(start + rest, whole):
        cut = len(whole) - len(rest) if whole.endswith(rest) else len(start)
        cut = min(max(cut, 1), len(whole) - 1)
        first.text, second.text = with_hyphen(whole[:cut]), whole[cut:]
    else:
        second.text = f"{rest} [{whole}]"


def _is_correction(read: str, whole: str) -> bool:
    from rapidfuzz.distance import Levenshtein

    return Levenshtein.distance(read, whole, score_cutoff=_MOST_CORRECTED) <= _MOST_CORRECTED


def _bare(text: str) -> str:
    """A first piece without its hyphen, even one that was encoded twice."""
    return text[:-2] if text.endswith(("Â¬", "Â\u00ad")) else text.rstrip(HYPHENS + MISREAD_HYPHENS)


def _rectangle(tag: bytes) -> Rectangle | None:
    return from_size(value(tag, "HPOS"), value(tag, "VPOS"), value(tag, "WIDTH"), value(tag, "HEIGHT"))


def _polygon(markup: bytes) -> Rectangle | None:
    """The box around a Shape, which may be given without a position and size."""
    found = attribute("POINTS").search(markup)
    return from_corners(_NUMBER.findall(found[1].decode())) if found else None


def _touch(one: bytes, other: bytes) -> bool:
    before, after = _rectangle(one), _rectangle(other)
    if not (before and after):
        return False
    # Either may stand first, since a line may run from right to left, or downwards.
    across, down = (max(after[axis] - before[axis + 2], before[axis] - after[axis + 2]) for axis in (0, 1))
    width, height = (max(box[axis + 2] - box[axis] for box in (before, after)) for axis in (0, 1))
    if -across > width / 2:
        return abs(down) < _WIDEST_GAP_IN_WORD * width
    return abs(across) < _WIDEST_GAP_IN_WORD * height
