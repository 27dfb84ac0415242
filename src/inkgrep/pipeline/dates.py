"""The date of a page, from its path or from a field of its record.

A date is the start of an ISO 8601 one, as far as it is known: `1916`, `1916-01` or `1916-01-02`.
"""

import re
from datetime import date

# From Gutenberg on. Other numbers of four digits are pages, reels and shelf marks.
_YEAR = r"(?P<year>14[5-9]\d|1[5-9]\d\d|20\d\d)"
_MONTHS = (
    "january february march april may june july august september october november december".split()  # noqa: SIM905
)
_NAMED = rf"(?<![a-z])(?P<month>{'|'.join(f'{name}|{name[:3]}' for name in _MONTHS)}|sept)(?![a-z])\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_APART = r"[-_/., ]{1,2}"


def _each(*layouts: str) -> list[re.Pattern[str]]:
    return [re.compile(rf"(?<!\d){layout}(?!\d)") for layout in layouts]


_DAYS = _each(
    # Chronicling America adds two digits for the edition, and a time may follow.
    rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)(?:\d\d|\d{{6}})?",
    rf"{_YEAR}(?P<mark>[-_/.])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)",
    # The British Library has 1916/0102, and others 1916-01/02.
    rf"{_YEAR}(?:/|[-_](?=\d\d/\d\d/))(?P<month>[01]\d)/?(?P<day>[0-3]\d)(?=/)",
    rf"{_YEAR}{_APART}{_NAMED}{_APART}{_DAY}",
    rf"{_DAY}{_APART}{_NAMED}{_APART}{_YEAR}",
    rf"{_NAMED}{_APART}{_DAY}{_APART}{_YEAR}",
    rf"(?P<day>\d\d?)\.(?P<month>\d\d?)\.{_YEAR}",
)
# Here the day may come first, or the month. Only a day past the 12th tells which.
_EITHER_WAY = re.compile(rf"(?<!\d)(?P<day>\d\d?)(?P<mark>[-_/])(?P<month>\d\d?)(?P=mark){_YEAR}(?!\d)")
_WHOLE_MONTHS = _each(
    rf"{_YEAR}(?:-|/(?=\d\d/))(?P<month>0[1-9]|1[0-2])",
    rf"{_YEAR}{_APART}{_NAMED}",
    rf"{_NAMED}{_APART}{_YEAR}",
)
_YEARS = _each(rf"(?<!seq-)(?<!page[-_])(?<!img[-_])(?<![a-z]){_YEAR}")


def date_in_path(path: str) -> str:
    """Of a bare year in a folder's name and in the file's, the folder's counts: the other may be a page."""
    found = date_in(path)
    return date_in(path.rpartition("/")[0])[:4] or found if len(found) == len("1916") else found


def date_in(text: str) -> str:
    """The last of the most exact dates in a text. Empty if there is none, or only an impossible one."""
    text = text.lower()
    for parts, layouts in ((3, _DAYS), (2, _WHOLE_MONTHS), (1, _YEARS)):
        if found := [match for layout in layouts for match in layout.finditer(text)]:
            found.sort(key=lambda match: -match.end())
            dates = filter(None, (_checked(match.groupdict()) for match in found))
            return "-".join(next(dates, "").split("-")[:parts])
        if parts == 3 and (days := _either_way(text)[1]):
            return days[0] if len(days) == 1 else days[0][: len("1916")]
    return ""


def ambiguous_in(text: str) -> str:
    """What a text has in place of a day, where that could be either of two."""
    written, days = _either_way(text)
    return written if len(days) > 1 else ""


def _either_way(text: str) -> tuple[str, list[str]]:
    """The last such date as it is written, and the days that it may mean."""
    for match in reversed([*_EITHER_WAY.finditer(text)]):
        parts = match.groupdict()
        swapped = parts | {"day": parts["month"], "month": parts["day"]}
        if days := sorted({_checked(parts), _checked(swapped)} - {""}):
            return match[0], days
    return "", []


def _checked(parts: dict[str, str]) -> str:
    month = parts.get("month", "1")
    number = int(month) if month.isdigit() else 1 + [name[:3] for name in _MONTHS].index(month[:3])
    try:
        return date(int(parts["year"]), number, int(parts.get("day", 1))).isoformat()
    except ValueError:
        return ""
