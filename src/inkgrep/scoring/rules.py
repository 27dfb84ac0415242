"""What the product promises whatever the model thinks. Each rule sets limits to a chance, with its reason."""

import math
import re
from typing import NamedTuple

from inkgrep.match.candidate import Candidates
from inkgrep.native import kernel
from inkgrep.native.limits import NEAR
from inkgrep.scoring import numbers
from inkgrep.scoring.languages.known import Languages
from inkgrep.scoring.languages.word_list import spelling
from inkgrep.symbols import DIGRAPHS, HYPHENS, SMALL_E, fold, is_unspaced, same_word, unaccented


class Limits(NamedTuple):
    least: float = 0.0
    most: float = 1.0
    reason: str = ""

    def within(self, other: "Limits") -> "Limits":
        """Both at once. A ceiling overrules a floor."""
        most = min(self.most, other.most)
        reason = other.reason if other.most < self.most else self.reason or other.reason
        return Limits(min(max(self.least, other.least), most), most, reason)


FREE = Limits()
REJECTED = Limits(0, 0, "rejected by your list")
OWN_WORD = Limits(0, 0.2, "is one of your words")
INSIDE_WORD = Limits(0, 0.1, "is inside a longer word")
_OTHER_CASE = Limits(0.048, 0.048, "differs in case")
ANOTHER_NUMBER = Limits(0, 0.04, "is another number")
_ANOTHER_TITLE = Limits(0, 0.2, "has another title")
_BOTH_ARE_WORDS = Limits(0.58, 0.58, "is itself a word")
_ACCENT_MEANT = Limits(0, 0.3, "is a word without the accent")
_ACCENT_LOST = Limits(0.45, 1, "")

# From this frequency on a word is in use: once in a million words.
_IN_USE = 30
# The lists hold misspellings too. A spelling is one if the right one is this much commoner: four times.
_MISSPELT = 6
# A letter or two is all that tells these people apart, and each fits where the others do.
_TITLES = {*"mr mrs ms miss messrs dr m mm mme mlle hr fr frl sr sra".split()}  # noqa: SIM905
_WITHOUT_MARKS = str.maketrans("", "", ".,'-")

_BREAK = re.compile(rf"[{HYPHENS}][^\S\n]*\n\s*|\u00ad")
_REST = re.compile(r"[^\W_]*")
_REST_OF_NUMBER = re.compile(r"(?:[^\W_]|[.,](?=\d))*")


def _decoded(piece: bytes) -> str:
    """A piece may begin or end inside a character."""
    return piece.decode(errors="ignore")


def rests(text: bytes, start: int, end: int, printed: str = "") -> tuple[str, str]:
    """What the word that holds a span has before it and after it. A number goes on past its commas."""
    before, after = (
        _BREAK.sub("", _decoded(each))
        for each in (text[max(start - NEAR, 0) : start], text[end : end + NEAR])
    )
    first = (_REST_OF_NUMBER if printed[:1].isdigit() else _REST).match(before[::-1])
    last = (_REST_OF_NUMBER if printed[-1:].isdigit() else _REST).match(after)
    assert first and last
    return first[0][::-1], last[0]


def of_a_number(printed: str, whole: str, cost: float, in_phrase: bool) -> Limits:
    """Any number is as likely as another, so a clean one is believed as it stands."""
    printed, whole = spelling(printed), spelling(_BREAK.sub("", whole))
    if numbers.is_the_same(printed, whole):
        return _written_otherwise(cost)
    if numbers.is_another_number(printed, whole):
        return ANOTHER_NUMBER
    # Too few numbers are misread in the tables to fit this. Alone, `lo` need be no number.
    is_a_number = in_phrase or sum(map(str.isdigit, whole)) > 1
    return Limits(1 / (1 + math.exp(4 * min(cost, 9) - 3))) if is_a_number else FREE


def of_a_title(printed: str, read: str, whole: str) -> Limits:
    ours, *theirs = (spelling(each).translate(_WITHOUT_MARKS) for each in (printed, read, whole))
    return _ANOTHER_TITLE if ours in _TITLES and ours not in theirs and _TITLES & {*theirs} else FREE


def _written_otherwise(cost: float) -> Limits:
    score = 1 / (1 + 0.1 * min(cost, 1))
    return Limits(score, score, "the same, written otherwise")


def of_a_respelling(
    printed: str,
    around: tuple[str, str, str],
    cost: float,
    ignore_case: bool,
    languages: Languages,
    column: int,
) -> Limits:
    """For a word that was not misread, but only written in another way."""
    before, read, after = around
    if not ignore_case and fold(read) == fold(printed):
        return _OTHER_CASE
    if not printed.isalpha():
        ours, theirs = (spelling(each).translate(_WITHOUT_MARKS) for each in (printed, "".join(around)))
        if ours == theirs:
            return _written_otherwise(cost)
    # But for a plural, a longer word is another word: Carré is not in scarred.
    is_whole = (not before and after in ("", "s", "S")) or is_unspaced(printed[:1])
    if not (is_whole and same_word(printed, read, ignore_case)):
        return FREE
    read = _BREAK.sub("", read)
    own, other = (languages.frequency(column, word) for word in (printed, read))
    in_use = other >= _IN_USE and spelling(read) != spelling(printed)
    if _has_its_accents(printed, read):
        return _BOTH_ARE_WORDS if in_use and own >= _IN_USE else _written_otherwise(cost)
    if _is_english_name(read, languages, column):
        return _ACCENT_LOST
    return _ACCENT_MEANT if in_use and other > own - _MISSPELT else FREE


def _has_its_accents(printed: str, read: str) -> bool:
    """Whether each accent that was typed is there, or spelt out. Printers left those on capitals off."""
    typed = fold(printed, False)
    read = fold(read.replace(SMALL_E, "e"))
    return all(
        read.count(symbol) + read.count(DIGRAPHS.get(symbol, "\n")) >= typed.count(symbol)
        for symbol in typed
        if symbol.islower() and unaccented(symbol) != symbol
    )


def _is_english_name(word: str, languages: Languages, column: int) -> bool:
    """English prints foreign names without their accents."""
    pairs, listed = languages.load(column).pairs, spelling(word)
    if not (pairs and word[:1].isupper()):
        return False
    return kernel.pair_count(pairs, "^" + listed) >= 10 * kernel.pair_count(pairs, "_" + listed)


# ---- Half of a broken word ----

# Any character of several bytes may be a hyphen. To ask so is quicker than to decode.
_LINE_ENDS = re.compile(rb"(?:-|[\xc2-\xef][\x80-\xbf]{1,2})?[ \t]*\n")
_ACROSS = re.compile(rf"([^\W\d_]+)([{HYPHENS}]?)[ \t]*\n[ \t]*([^\W\d_]+)")
# In tenths of a power of ten: 1 word in 30 is broken at a bare line end, and the odds must be 20 to 1.
_BARE_BREAK = 28
# Two words in use that a hyphen parts are one only if that is at least this common: not well-known.
_JOINED = 25


def _starts_line(text: bytes, start: int) -> bool:
    return text[max(start - 12, 0) : start].rstrip(b" \t").endswith(b"\n")


def at_line_ends(text: bytes, candidates: Candidates) -> list[int]:
    """The rows of which `of_a_whole_word` may have something to say."""
    spans = enumerate(zip(candidates.column("start"), candidates.column("end"), strict=True))
    return [row for row, (start, end) in spans if _LINE_ENDS.match(text, end) or _starts_line(text, start)]


def of_a_whole_word(text: bytes, start: int, end: int, languages: Languages) -> Limits:
    """For a search of whole words: a span is none if it begins or ends at the line end inside a word."""
    for edge, is_start in (start, True), (end, False):
        if not (_starts_line(text, start) if is_start else _LINE_ENDS.match(text, end)):
            continue
        before = _decoded(text[max(edge - NEAR, 0) : edge])
        for found in _ACROSS.finditer(before + _decoded(text[edge : edge + NEAR])):
            if (found.start(3) if is_start else found.end(1)) == len(before):
                first, hyphen, second = found.groups()
                column = languages.column_near(text, start, end)
                if _is_one_word(
                    first, bool(hyphen), second, first if is_start else second, languages, column
                ):
                    return Limits(0, 0.2, f"is part of {first}{second}")
    return FREE


def _is_one_word(
    first: str, hyphen: bool, second: str, other: str, languages: Languages, column: int
) -> bool:
    """`other` is the half that was not sought."""
    if (second[0].isupper() and not (first + second).isupper()) or is_unspaced(second[0]):
        return False
    joined = languages.frequency(column, first + second)
    if hyphen:
        return joined >= _JOINED or (second.islower() and languages.frequency(column, other) < _IN_USE)
    return (
        bool(joined)
        and joined - _BARE_BREAK > sum(languages.frequency(column, w) for w in (first, second)) - 90
    )
