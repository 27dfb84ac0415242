"""What the tally says of a whole search: its spellings, and its hits by date or by any other key."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.sink import Period
from inkgrep.pipeline.tally import Cell, PageCounts, Spelling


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


COUNTED = TimelineRow._fields[1:]


class CountTable(NamedTuple):
    """The `columns` are the keys, and then what is `COUNTED`. A key that is not known has the value None."""

    columns: tuple[str, ...]
    rows: list[tuple[object, ...]]


def variants(spellings: Mapping[tuple[str, str], Spelling], order: Order) -> list[Variant]:
    """The best first, or the cheapest; of equals, the commonest."""
    found = [Variant(text, s.count, s.score, s.cost, pattern) for (pattern, text), s in spellings.items()]
    found.sort(key=lambda variant: (-variant.score, variant.cost, -variant.count, variant))
    if order is Order.COST:
        found.sort(key=lambda variant: variant.cost)
    return found


def count_table(pages: Mapping[Cell, PageCounts], job: Job) -> CountTable:
    """A row for each group that was searched, and each label in the order in which they were given."""
    keys = job.sink.needs.count_by
    sums = _summed(pages, [key for key in keys if key != "label"])
    groups = [group for group, label in sums if label is None]
    at = keys.index("label") if "label" in keys else len(keys)
    rows, nothing = list[tuple[object, ...]](), PageCounts()
    for before, alike in groupby(sorted(groups, key=in_order), lambda group: group[:at]):
        searched = [(group, sums[group, None].searched) for group in alike]
        for label in dict.fromkeys(job.labels) if "label" in keys else [None]:
            named = before if label is None else (*before, label)
            for group, pages_searched in searched:
                counts = sums.get((group, label), nothing)
                rows.append((*named, *group[at:], counts.hits, counts.with_hit, pages_searched))
    return CountTable((*keys, *COUNTED), rows)


def in_order(values: tuple[object, ...]) -> list[tuple[int, float, str]]:
    """Numbers come first, then text, and last what is not known."""
    return [
        (0, value, "") if isinstance(value, int | float) else (1 + (value is None), 0, str(value))
        for value in values
    ]


def _summed(
    pages: Mapping[Cell, PageCounts], keys: Sequence[str]
) -> dict[tuple[tuple[object, ...], str | None], PageCounts]:
    """The counts under the values of these keys, and their label."""
    sums: dict[tuple[tuple[object, ...], str | None], PageCounts] = {}
    periods = {period.value: period for period in Period}
    for (day, group, label), counts in pages.items():
        others = iter(group)
        values = tuple(periods[key].of(day) or None if key in periods else next(others) for key in keys)
        sums.setdefault((values, label), PageCounts()).add(counts)
    return sums


def timeline(pages: Mapping[Cell, PageCounts], period: Period) -> list[TimelineRow]:
    """Every period from the first to the last, and then whatever is not dated that exactly."""
    sums = {name: counts for ((name,), label), counts in _summed(pages, [period]).items() if label is None}
    known = sorted(str(name) for name in sums if name)
    names: list[str | None] = [*_from_to(known[0], known[-1], period)] if known else []
    rows = ((name, sums.get(name, PageCounts())) for name in names + [None] * (None in sums))
    return [TimelineRow(name, counts.hits, counts.with_hit, counts.searched) for name, counts in rows]


def fitting_period(pages: Mapping[Cell, PageCounts], most_rows: int) -> Period:
    """The shortest period that gives no more than so many rows, and that nine in ten dated pages have."""
    dated = sum(counts.searched for (day, *_), counts in pages.items() if day)
    for period in (Period.DAY, Period.MONTH):
        rows = [row for row in timeline(pages, period) if row.period]
        if len(rows) <= most_rows and 10 * sum(row.pages_searched for row in rows) >= 9 * dated:
            return period
    return Period.YEAR


def unchecked_hits(count: int) -> str:
    if count == 1:
        return "1 hit has no scan to be checked on, and keeps its score"
    return f"{count:,} hits have no scan to be checked on, and keep their scores"


def _from_to(first: str, last: str, period: Period) -> Iterator[str]:
    from datetime import date

    start, stop = (date.fromisoformat(f"{name}-01-01"[:10]) for name in (first, last))
    if period is Period.DAY:
        return (date.fromordinal(day).isoformat() for day in range(start.toordinal(), stop.toordinal() + 1))
    if period is Period.MONTH:
        months = range(12 * start.year + start.month - 1, 12 * stop.year + stop.month)
        return (f"{month // 12}-{month % 12 + 1:02}" for month in months)
    return map(str, range(start.year, stop.year + 1))
