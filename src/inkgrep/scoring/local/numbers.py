"""Numbers, prices and dates. Any number is as likely as another, so a clean one is believed as it stands."""

import math
import re

from inkgrep.scoring.local.context import Context, Side

# A space may stand for a point or comma that the OCR lost.
_NUMBER = re.compile(r"\d+(?:[.,:·]\s?\d+|\s\d{2,3}(?!\d))*")
_THOUSANDS = re.compile(r"\D+(?=\d{3}(?!\d))")
_OTHER_MARKS = re.compile(r"\D+")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|[de])\b", re.IGNORECASE)
_DIGIT = re.compile(r"\d")
# Too few numbers are misread in the tables to fit these. The odds against a clean number of another value,
# and the logarithm of those against a garbled one: at no cost, and for each unit of cost.
_ANOTHER_NUMBER, _GARBLED, _PER_COST = 12.0, -3.0, 4.0


def has_digits(text: str) -> bool:
    return not text.isalpha() and _DIGIT.search(text) is not None


def whole_number(context: Context) -> str:
    """The reading with all of the number that it is part of: `$250,000` where `$250` was matched."""
    before, read, after = context
    start, end = before.rest + read, read + after.rest
    lead = before.neighbour + before.gap if _goes_on(start[:1], before, before.neighbour[-1:]) else ""
    tail = after.gap + after.neighbour if _goes_on(end[-1:], after, after.neighbour[:1]) else ""
    return lead + start + after.rest + tail


def _goes_on(edge: str, side: Side, next_symbol: str) -> bool:
    return edge.isdigit() and side.gap in (".", ",") and next_symbol.isdigit()


def values(text: str) -> list[str]:
    """The numbers in a text, each spelt in one way: `1,000` as `1000`, and `2 50` as `2.50`."""
    return [_OTHER_MARKS.sub(".", _THOUSANDS.sub("", number)) for number in _NUMBER.findall(text)]


def without_numbers(text: str) -> str:
    """The letters that are left, without the endings of ordinals."""
    return "".join(filter(str.isalpha, _ORDINAL.sub("", text)))


def is_another_number(printed: str, read: str) -> bool:
    """Whether the reading has digits that the pattern lacks, or is a clean number of another value."""
    if values(printed) == values(read) or not has_digits(read):
        return False
    if len(without_numbers(read)) <= len(without_numbers(printed)):
        return True
    unmet = iter(printed)
    return not all(digit in unmet for digit in _DIGIT.findall(read))


def doubt_limits(printed: str, read: str, cost: float, in_phrase: bool) -> tuple[float, float]:
    """The least and the most that a reading of a number may be doubted. Alone, `lo` need be no number."""
    if is_another_number(printed, read):
        return _ANOTHER_NUMBER, math.inf
    is_a_number = in_phrase or len(_DIGIT.findall(read)) > 1
    return 0.0, math.exp(_GARBLED + _PER_COST * cost) if is_a_number else math.inf
