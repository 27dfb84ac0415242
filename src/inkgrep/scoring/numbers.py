"""Numbers, prices and dates: when two are the same, and when one is another."""

import re

# A space may stand for a point or comma that the OCR lost.
_NUMBER = re.compile(r"\d+(?:[.,:·]\s?\d+|\s\d{2,3}(?!\d))*")
_THOUSANDS = re.compile(r"\D+(?=\d{3}(?!\d))")
_OTHER_MARKS = re.compile(r"\D+")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|[de])\b", re.IGNORECASE)
_DIGIT = re.compile(r"\d")


def has_digits(text: str) -> bool:
    return not text.isalpha() and _DIGIT.search(text) is not None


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


def is_the_same(printed: str, read: str) -> bool:
    """Whether only stops, commas and spaces set the two apart."""
    return values(printed) == values(read) and without_numbers(printed) == without_numbers(read)
