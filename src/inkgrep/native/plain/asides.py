"""Asides: what stands among the words of a text and is no part of what it says.

match/running.py has their use. Most are known by their own line. Only a page number and a running head
depend on the lines around them.
"""

import re
from array import array
from collections.abc import Iterator

from inkgrep.native.cuts import HEAD, LONGEST_HEAD, LONGEST_MARKUP, LONGEST_NOTE, MARKUP, UNREAD, WIDEST_REACH
from inkgrep.symbols import HYPHENS

# An aside's start, its end, its kind, and what the running text has in its place.
_Aside = tuple[int, int, int, bytes]

_IN_A_LINE = re.compile(
    rb"""
      <page_number> [^<>A-Za-z]{1,%(note)d} </page_number>
    | \[ [Pp] (?:age|g)? \.? \  \d{1,4} \]
    | <sup> [^<>A-Za-z]{1,%(note)d} </sup>                                     # footnote marks
    | \^ (?: \{ [^{}A-Za-z]{1,%(note)d} \} | \d{1,3} (?!\d) ) \$?
    | \[ \^? \d{1,3} \] (?: \( [^()]{0,%(markup)d} \) )?
    | \xc2[\xb2\xb3\xb9] | \xe2\x81[\xb0\xb4-\xb9\xbd\xbe] | \xe2\x80[\xa0\xa1]
    | \xe2\x88\xa3 | \xc2\xa6                                                  # EEBO's line ends
    | <!-- [^<>]{0,%(markup)d} >                                               # HTML
    | </? (?P<tag> [A-Za-z][A-Za-z0-9]{0,9} ) (?: \ ?/?> | \ (?=[^<>]*=) [^<>]{0,%(markup)d} > )
    | (?P<space> &nbsp; ) | (?<=&) amp;
    | ! \[ [^\[\]]{0,%(markup)d} \] \( [^()]{0,%(markup)d} \)                  # an image, and a link's target
    | \] \( [^()]{0,%(markup)d} \)
    | \\ (?: [a-z]{1,15} \{ | [()] | (?=[!-/:-@\[-`{-~]) ) | \{\ \}            # TeX, and escapes
    | \$ (?= \{ | [A-Za-z0-9]{0,%(note)d} \^ ) | (?<=\}) \$
    | (?<![A-Za-z0-9]) [*_~^|\[\]{}] | [*_~^|\[\]{}] (?![A-Za-z0-9])           # in a word, it is a misreading
    """
    % {b"note": LONGEST_NOTE, b"markup": LONGEST_MARKUP},
    re.VERBOSE,
)
# Any other tag ends a line.
_INLINE_TAGS = frozenset(b"a b i u s em strong span sub sup del ins mark small font".split())

_LINE = re.compile(rb"[^\n\f]*")
_LINE_NUMBER = re.compile(rb"[ \t]*(\d{1,4}[.:]?|>+|#+)[ \t]")
_ORNAMENTS = rb"(?:[-\[\](){}.*_ \t]|\xe2\x80[\x93\x94])*+"
_PAGE_NUMBER = re.compile(rb"%b\d{0,4}%b" % (_ORNAMENTS, _ORNAMENTS))
_WORDED_PAGE_NUMBER = re.compile(
    rb"%b(?:[Pp]age \d{1,4}(?: of \d{1,4})?|[ivxl]{1,7})%b" % (_ORNAMENTS, _ORNAMENTS)
)
# A text that has paused may yet go on with one.
_BLANK_LINE = re.compile(rb"\f|\n[ \t]*(?:[\n\f]|\Z)")
# Bytes do not show the case of scripts other than Latin, so their letters count as small ones.
_OTHER_SCRIPT = rb"[\xc6-\xe1\xe3-\xff]"
_SMALL_LETTER = re.compile(rb"[a-z]|%b" % _OTHER_SCRIPT)
_PROSE = re.compile(rb" [a-z]{4}| [a-z][^ ]*\Z|%b" % _OTHER_SCRIPT)
_WITHIN_WORD = re.compile(rb"[A-Za-z0-9\x80-\xff][^\0- ]")
_HYPHEN_ENDS = {hyphen.encode()[-1] for hyphen in HYPHENS}


def running_text(
    path: str, text: bytes, reach: int, for_words: bool, keeps_heads: bool, /
) -> tuple[bytes, bytes, bool] | None:
    """The text without its asides, the table of cuts, and whether one is a head. None if it has no aside.

    What lies more than `reach` bytes of print from any aside is cut too, and leaves a line end. A search
    `for_words` has no use for the asides between words, which are most of them. Only the kernel
    has a vector `path` to choose.
    """
    found = _asides(text, keeps_heads)
    asides = [*(_within_words(text, found) if for_words else found)]
    if not asides:
        return None
    running, cuts, done = bytearray(), array("q"), 0

    def cut(start: int, end: int, kind: int, stand_in: bytes) -> None:
        nonlocal done
        running.extend(text[done:start])
        if cuts and done == start and cuts[-1] == kind and not stand_in:
            cuts[-2] = end
        else:
            cuts.extend((len(running), len(running) + len(stand_in), start, end, kind))
        running.extend(stand_in)
        done = end

    for aside in [*asides, None]:
        following = aside[0] if aside else len(text)
        start = _reached(text, done, following, reach) if done else 0
        end = _reached(text, following, start, reach) if aside else following
        if start < end:
            cut(start, end, UNREAD, b"\n")
        if aside:
            cut(*aside)
    return bytes(running + text[done:]), cuts.tobytes(), any(kind == HEAD for _, _, kind, _ in asides)


def _within_words(text: bytes, asides: Iterator[_Aside]) -> Iterator[_Aside]:
    """Those that could part one word, or hide its edge as an underscore does."""
    done = 0
    for aside in asides:
        start, end, _, _ = aside
        last = start
        while last > done and text[last - 1] <= ord(" "):
            last -= 1
        parts_word = 0 < last == start and _WITHIN_WORD.fullmatch(
            text[start - 1 : start] + text[end : end + 1]
        )
        if (
            parts_word
            or text[start] == ord("_")
            or (last and (last == done or text[last - 1] in _HYPHEN_ENDS))
        ):
            done = end
            yield aside


def _reached(text: bytes, at: int, stop: int, reach: int) -> int:
    """The first place between characters that is so many bytes of print away from `at`, or else `stop`."""
    if abs(stop - at) <= reach:
        return stop
    step, origin = 1 if stop > at else -1, at
    while at != stop and ((reach > 0 and abs(at - origin) < WIDEST_REACH) or text[at] & 0xC0 == 0x80):
        reach -= text[min(at, at + step)] > ord(" ")
        at += step
    return at


def _asides(text: bytes, keeps_heads: bool) -> Iterator[_Aside]:
    """A page has one head at each end, so a line that only follows a likely head is text."""
    start, set_apart, new_page, numbered, headed = 0, False, False, False, False
    while start < len(text):
        whole = _LINE.match(text, start)
        assert whole
        line, end = whole[0], whole.end()
        if not line.strip(b" \t"):
            set_apart = True
        elif _PAGE_NUMBER.fullmatch(line) or (set_apart and _WORDED_PAGE_NUMBER.fullmatch(line)):
            yield start, end, MARKUP, b""
            set_apart = numbered = True
        else:
            likely = (
                set_apart
                and not keeps_heads
                and _is_head(line, new_page, numbered, _BLANK_LINE.match(text, end))
            )
            yield from [(start, end, HEAD, b"")] if likely and not headed else _in_a_line(line, start)
            set_apart, new_page, numbered, headed = False, False, False, likely
        if text[end : end + 1] == b"\f":
            set_apart, new_page, headed = True, True, False
        start = end + 1


def _is_head(line: bytes, new_page: bool, numbered: bool, blank_line: object) -> bool:
    words = line.strip(b" \t")
    if len(words) > LONGEST_HEAD or words.lstrip(b"0123456789 \t")[:1].islower():
        return False
    has_number = words[:1].isdigit() or words[-1:].isdigit()
    if new_page:
        return bool(blank_line) or has_number or not _PROSE.search(words)
    return (numbered or has_number) and (bool(blank_line) or not _SMALL_LETTER.search(words))


def _in_a_line(line: bytes, start: int) -> Iterator[_Aside]:
    if number := _LINE_NUMBER.match(line):
        yield start + number.start(1), start + number.end(1), MARKUP, b""
    for found in _IN_A_LINE.finditer(line):
        ends_line = found["tag"] and found["tag"].lower() not in _INLINE_TAGS
        stand_in = b"\n" if ends_line else b" " if found["space"] else b""
        yield start + found.start(), start + found.end(), MARKUP, stand_in
