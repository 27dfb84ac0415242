"""What the tally says of a whole search: its spellings, and its hits over time."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from inkgrep.pipeline.job import Order
from inkgrep.pipeline.sink import Period
from inkgrep.pipeline.tally import PageCounts, Spelling, Tally


class Variant(NamedTuple):
    """One spelling of a pattern, with how often it was found, its best score and its least cost."""

    text: str
    count: int  # type: ignore[assignment]
    score: float
    cost: float
    pattern: str


class TimelineRow(NamedTuple):
    """`period` is like `1916`, `1916-01` or `1916-01-02`. It is None for the pages that have no date."""

    period: str | None
    hits: int
    pages_with_hit: int
    pages_searched: int


def variants(spellings: Mapping[tuple[str, str], Spelling], order: Order) -> list[Variant]:
    """The best first, or the cheapest; of equals, the commonest."""
    found = [Variant(text, s.count, s.score, s.cost, pattern) for (pattern, text), s in spellings.items()]
    found.sort(key=lambda variant: (-variant.score, variant.cost, -variant.count, variant))
    if order is Order.COST:
        found.sort(key=lambda variant: variant.cost)
    return found


def timeline(dates: Mapping[str, PageCounts], period: Period) -> list[TimelineRow]:
    """Every period from the first to the last, and then whatever is not dated that exactly."""
    sums: dict[str | None, PageCounts] = {}
    for day, counts in dates.items():
        sums.setdefault(period.of(day) or None, PageCounts()).add(counts)
    known = sorted(filter(None, sums))
    names: list[str | None] = [*_from_to(known[0], known[-1], period)] if known else []
    rows = ((name, sums.get(name, PageCounts())) for name in names + [None] * (None in sums))
    return [TimelineRow(name, counts.hits, counts.with_hit, counts.searched) for name, counts in rows]


def fitting_period(dates: Mapping[str, PageCounts], most_rows: int) -> Period:
    """The shortest period that gives no more than so many rows, and that nine in ten dated pages have."""
    dated = sum(counts.searched for day, counts in dates.items() if day)
    for period in (Period.DAY, Period.MONTH):
        rows = [row for row in timeline(dates, period) if row.period]
        if len(rows) <= most_rows and 10 * sum(row.pages_searched for row in rows) >= 9 * dated:
            return period
    return Period.YEAR


def unchecked_hits(count: int) -> str:
    if count == 1:
        return "1 hit has no scan to be checked on, and keeps its score"
    return f"{count:,} hits have no scan to be checked on, and keep their scores"


def undated_files(tally: Tally, period: Period) -> str:
    names, more = ", ".join(tally.undated_names), tally.undated - len(tally.undated_names)
    return f"no {period} is known for {names}" + f" and {more:,} more files" * bool(more)


def _from_to(first: str, last: str, period: Period) -> Iterator[str]:
    from datetime import date

    start, stop = (date.fromisoformat(f"{name}-01-01"[:10]) for name in (first, last))
    if period is Period.DAY:
        return (date.fromordinal(day).isoformat() for day in range(start.toordinal(), stop.toordinal() + 1))
    if period is Period.MONTH:
        months = range(12 * start.year + start.month - 1, 12 * stop.year + stop.month)
        return (f"{month // 12}-{month % 12 + 1:02}" for month in months)
    return map(str, range(start.year, stop.year + 1))
