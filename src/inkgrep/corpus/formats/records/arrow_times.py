"""Arrow's dates, times and durations as text, from the numbers that are stored.

Python's own types hold no nanoseconds and no year outside 1 to 9999, so pyarrow refuses such values, or asks
pandas if it is there. Whatever Python can hold is written here as Python writes it.
"""

from datetime import UTC, datetime, timedelta, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo

NANOSECONDS = {"s": 10**9, "ms": 10**6, "us": 10**3, "ns": 1}
DAY = 86_400 * NANOSECONDS["s"]

_EPOCH = datetime(1970, 1, 1)
# The Gregorian calendar repeats after 400 years, which have 146,097 days.
_CYCLE_YEARS, _CYCLE = 400, 146_097 * DAY
# What Python can hold, less a day at each end for the time zone.
_EARLIEST, _LATEST = ((datetime.min - _EPOCH).days + 1) * DAY, (datetime.max - _EPOCH).days * DAY


def timestamp(nanoseconds: int, zone: str | None) -> str:
    """In ISO 8601, which gives a sign to a year before 0 or after 9999."""
    # A moment out of range is moved by whole cycles to the nearest one that is in range.
    cycles = min((nanoseconds - _EARLIEST) // _CYCLE, 0) + max((nanoseconds - _LATEST) // _CYCLE + 1, 0)
    seconds, rest = divmod(nanoseconds - cycles * _CYCLE, NANOSECONDS["s"])
    moment = _EPOCH + timedelta(seconds=seconds)
    if zone:
        moment = moment.replace(tzinfo=UTC).astimezone(_zone(zone))
    year = moment.year + cycles * _CYCLE_YEARS
    digits = f"{year:04}" if 0 <= year <= 9999 else f"{year:+05}"
    offset = moment.isoformat()[len("1970-01-01T00:00:00") :]
    return f"{digits}-{moment:%m-%dT%H:%M:%S}{_fraction(rest)}{offset}"


def date(nanoseconds: int) -> str:
    return timestamp(nanoseconds, None).partition("T")[0]


def time(nanoseconds: int) -> str:
    return _clock(nanoseconds, hour_digits=2)


def duration(nanoseconds: int) -> str:
    days, rest = divmod(nanoseconds, DAY)
    clock = _clock(rest, hour_digits=1)
    return f"{days} {'day' if abs(days) == 1 else 'days'}, {clock}" if days else clock


def _clock(nanoseconds: int, hour_digits: int) -> str:
    seconds, rest = divmod(nanoseconds, NANOSECONDS["s"])
    return f"{seconds // 3600:0{hour_digits}}:{seconds // 60 % 60:02}:{seconds % 60:02}{_fraction(rest)}"


def _fraction(nanoseconds: int) -> str:
    return f".{nanoseconds:09}".removesuffix("000") if nanoseconds else ""


@lru_cache
def _zone(name: str) -> tzinfo | None:
    """An offset or a named zone. For one that this machine does not know, UTC names the same moment."""
    try:
        return datetime.strptime(name, "%z").tzinfo if name[0] in "+-" else ZoneInfo(name)
    except (LookupError, ValueError, OSError):
        return UTC
