"""`inkgrep.variants`, `inkgrep.timeline` and `inkgrep.counts`: what a whole search adds up to."""

from collections import deque
from dataclasses import replace
from typing import Any, Literal

from inkgrep.api.options import Searching, Texts, counting_needs
from inkgrep.api.running import Paths, Run
from inkgrep.errors import InkgrepError
from inkgrep.pipeline import summaries
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.sink import Needs, Period
from inkgrep.pipeline.summaries import TimelineRow, Variant


def variants(patterns: Texts, paths: Paths, **options: Any) -> list[Variant]:
    """Each spelling that a search finds, best first.

    Args:
        patterns: The text to find, or several.
        paths: What to search, as for `search`.
        **options: Those of `search`. `top` and `sort` apply to the spellings.

    Returns:
        Named tuples of `text`, `count`, the best `score`, the least `cost`, and `pattern`.
    """
    given = Searching(**options)
    run = Run(patterns, paths, replace(given, top=None), Needs(spellings=True))
    deque(run.records(), 0)
    return summaries.variants(run.tally.spellings, Order(given.sort))[: given.top]


def timeline(
    patterns: Texts,
    paths: Paths,
    period: Literal["day", "month", "year"] = "year",
    *,
    date_field: str | None = None,
    **options: Any,
) -> list[TimelineRow]:
    """The hits of a search, counted by date. Files without a date are named in a warning.

    Args:
        patterns: The text to find, or several.
        paths: What to search, as for `search`.
        period: What each row stands for.
        date_field: The field of each record that holds its date. By default dates are read from paths.
        **options: Those of `search`, but for `top`.

    Returns:
        Named tuples of `period`, `hits`, `pages_with_hit` and `pages_searched`, with no gaps between periods.
        If any pages are undated they come last, with a `period` of None.
    """
    if period not in tuple(Period):
        raise InkgrepError(f"unknown period {period!r}; choose from {', '.join(Period)}")
    run = _counted(patterns, paths, Needs(count_by=(period,)), Searching(**options, date_field=date_field))
    return summaries.timeline(run.tally.pages, Period(period))


def counts(
    patterns: Texts, paths: Paths, by: Texts, *, source: str | None = None, **options: Any
) -> list[dict[str, Any]]:
    """The hits of a search, counted by any keys: rows for a data frame.

    Args:
        patterns: The text to find, or several. With `queries`, it may be an empty list.
        paths: What to search, as for `search`.
        by: The keys, or one string of them with commas between: "label", "day", "month", "year", "source",
            or the name of a field of the records.
        source: A regular expression whose group, or else whose match, is the source in a path.
        **options: Those of `search`, but for `top`.

    Returns:
        A dictionary for each group that was searched, of its keys, `hits`, `pages_with_hit` and
        `pages_searched`. A key that is not known is None, and a warning names the files that lack it.
    """
    run = _counted(patterns, paths, counting_needs(by, source), Searching(**options))
    columns, rows = summaries.count_table(run.tally.pages, run.job)
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _counted(patterns: Texts, paths: Paths, needs: Needs, options: Searching) -> Run:
    if options.top is not None:
        raise InkgrepError("all hits are counted, so top cannot be used here")
    run = Run(patterns, paths, options, needs._replace(date_field=options.date_field))
    deque(run.records(), 0)
    return run
