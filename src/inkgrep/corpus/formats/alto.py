"""ALTO, versions 1 to 4: Page > TextBlock > TextLine > String, SP and HYP.

Whole newspaper archives come in ALTO, so it is read without a tree. Most lines are simple: their text is
the CONTENT of their Strings, taken in one call. A line is taken apart into words only if it holds a broken
word or lacks an SP, or when a hit asks for its boxes.
"""

import re
import zlib
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain, pairwise

from inkgrep.corpus.formats.alternatives import WordReading, of_pieces
from inkgrep.corpus.formats.alto_alternatives import alternatives_of_words, has_alternatives, other_readings
from inkgrep.corpus.formats.alto_order import lines_in_order
from inkgrep.corpus.formats.alto_strings import CONTENT, String, polygon, rectangle, take_apart
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import (
    MISREAD_HYPHENS,
    Page,
    Word,
    extent,
    with_hyphen,
)
from inkgrep.corpus.formats.tags import plain_pages, start_tag, text_of, value
from inkgrep.symbols import HYPHENS

# A SUBS_CONTENT that changes more characters than this is another reading, not a correction.
_MOST_CORRECTED = 2

_STRING = re.compile(rb"<String\s[^<]*")
# `t` for each String and `P` for each SP.
_STRING_OR_SPACE = re.compile(rb"<S([tP])")
_EMPTY_CONTENT = re.compile(rb"""CONTENT\s*=\s*["']\s*["']""")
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
        others = lines.alternatives if has_alternatives(markup) else None
        page = Page(number, lines.texts, lines.words, *size, image, alternatives=others)
        yield shelved(page, markup, setting) if large else page


class _Lines:
    def __init__(self, page: bytes, head: bytes, next_string: bytes, opens_file: bool) -> None:
        self._lines = lines_in_order(head, page)
        self._uses_spaces = start_tag("SP").search(page) is not None
        self._has_glyphs = b"Glyph" in page
        self._taken_apart: dict[int, list[String]] = {}
        self._after_page = String(next_string, value(next_string, "CONTENT"))
        self._mend_broken_words(opens_file)

    @cached_property
    def texts(self) -> list[str]:
        return [self._text(index, line) for index, line in enumerate(self._lines)]

    def _text(self, index: int, line: bytes) -> str:
        if not (index in self._taken_apart or self._has_glyphs or b"HYP" in line):
            contents = CONTENT.findall(line)
            kinds = b"".join(_STRING_OR_SPACE.findall(line)) if self._uses_spaces else None
            if kinds is None or (b"tt" not in kinds and kinds.count(b"t") == len(contents)):
                return text_of(b" ".join(contents))
        return "".join([string.lead + string.text for string in self._strings(index)])

    def alternatives(self) -> Iterator[WordReading]:
        for index, line in enumerate(self._lines):
            if not has_alternatives(line):
                continue
            if self._has_a_word_a_string(index):
                yield from alternatives_of_words(index, line, self.texts[index].split())
            else:
                strings = self._strings(index)
                others = [
                    (at, text, 1) for at, string in enumerate(strings) for text in other_readings(string)
                ]
                yield from of_pieces(index, [string.lead + string.text for string in strings], others)

    def _has_a_word_a_string(self, index: int) -> bool:
        line = self._lines[index]
        if self._has_glyphs or b"Abbreviation" in line or _EMPTY_CONTENT.search(line):
            return False
        kinds = b"".join(_STRING_OR_SPACE.findall(line))
        return b"tt" not in kinds and kinds.count(b"t") == len(self.texts[index].split())

    def words(self, index: int) -> list[Word]:
        line = self._lines[index]
        whole = rectangle(line) or polygon(line.partition(b"<String")[0])
        return [
            (
                string.text,
                rectangle(string.tag) or polygon(string.children.partition(b"<Glyph")[0]) or whole,
            )
            for string in self._strings(index)
        ]

    def _strings(self, index: int) -> list[String]:
        return self._taken_apart.get(index) or take_apart(self._lines[index], self._uses_spaces)

    def _editable(self, index: int) -> list[String]:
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

    def _next_string(self, index: int) -> String | None:
        if index + 1 < len(self._lines):
            return next(iter(self._editable(index + 1)), None)
        # The next page's text is not ours to respell, so it must fit as it is.
        last = self._taken_apart[index][-1]
        fits = value(last.tag, "SUBS_CONTENT") in _bare(last.text) + self._after_page.text
        return self._after_page if fits else None


def _mend(first: String, second: String | None) -> None:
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
