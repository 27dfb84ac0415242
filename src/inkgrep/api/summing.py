"""`inkgrep.variants` and `inkgrep.timeline`: what a whole search adds up to."""

import warnings
from collections import deque
from dataclasses import replace
from typing import Any, Literal

from inkgrep.api.options import Searching, Texts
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
    if options.get("top") is not None:
        raise InkgrepError("a timeline counts all hits, so top cannot be used with it")
    run = Run(patterns, paths, Searching(**options), Needs(period=Period(period), date_field=date_field))
    deque(run.records(), 0)
    if run.tally.undated:
        warnings.warn(summaries.undated_files(run.tally, Period(period)), stacklevel=2)
    return summaries.timeline(run.tally.dates, Period(period))
