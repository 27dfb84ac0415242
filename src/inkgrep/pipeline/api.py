"""`inkgrep.search`: the search, for Python programs."""

import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Literal, cast

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import Problem, ReadOptions
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.sink import Needs, Sink

Path = str | os.PathLike[str]


def search(
    patterns: str | Iterable[str],
    paths: Path | Iterable[Path],
    *,
    max_cost: float | None = None,
    min_score: float | None = None,
    confusions: Confusions | Path | Iterable[Path] = (),
    words: str | Iterable[str] = (),
    ignore_case: bool = True,
    whole_words: bool = False,
    within_line: bool = False,
    inexact: bool = False,
    transitive: bool = False,
    regex: bool = False,
    sounds_like: bool = False,
    any_order: bool = False,
    within: int | None = None,
    sort: Literal["rank", "cost", "file", "normalized"] = "rank",
    top: int | None = None,
    max_count: int | None = None,
    include: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    exclude_dir: str | Iterable[str] = (),
    encoding: str | None = None,
    format: str | None = None,
    field: str | None = None,
    binary_as_text: bool = False,
    use_index: bool = True,
    jobs: int | None = None,
    scheduler: str | None = None,
    on_error: Callable[[InkgrepError], object] | None = None,
) -> Iterator[Hit]:
    """Find the patterns in files and folders, best hits first. The options are those of the command.

    A bad pattern or option raises `InkgrepError` at once. So does, when it is reached, a file that cannot be
    read, unless `on_error` is given: then that is called with the error, and the search goes on.
    """
    if sort not in tuple(Order):
        raise InkgrepError(f"unknown order {sort!r}; choose from {', '.join(Order)}")
    for name, value, least in (("top", top, 1), ("jobs", jobs, 1), ("max_count", max_count, 0)):
        if value is not None and value < least:
            raise InkgrepError(f"{name} must be at least {least}, not {value}")
    if not isinstance(confusions, Confusions):
        confusions = load_confusions(*_strings(confusions))
    match = MatchOptions(
        confusions=confusions,
        max_cost=max_cost,
        min_score=min_score,
        ignore_case=ignore_case,
        whole_words=whole_words,
        within_line=within_line,
        inexact=inexact,
        transitive=transitive,
        regex=regex,
        sounds_like=sounds_like,
        any_order=any_order,
        within=within,
        words=_strings(words),
    )
    read = ReadOptions(
        include=_strings(include),
        exclude=_strings(exclude),
        exclude_dir=_strings(exclude_dir),
        encoding=encoding,
        format=format,
        field=field,
        binary_as_text=binary_as_text,
        use_index=use_index,
    )
    unique = tuple(dict.fromkeys(_strings(patterns)))
    job = Job(unique, match, read, Selection(max_count=max_count), Sink(Needs(hits=True)), Order(sort), top)
    running = Search(job, partial(_report, on_error), jobs=jobs, scheduler=scheduler)
    return _hits(running, _strings(paths), read)


def _strings(given: Path | Iterable[Path]) -> tuple[str, ...]:
    return tuple(map(os.fsdecode, [given] if isinstance(given, str | bytes | os.PathLike) else given))


def _hits(running: Search, paths: tuple[str, ...], read: ReadOptions) -> Iterator[Hit]:
    # An empty list, say from a glob that found nothing, must not mean the current folder.
    with closing(running.records(walk(paths, read) if paths else ())) as batches:
        for batch in batches:
            yield from cast(list[Hit], batch)


def _report(on_error: Callable[[InkgrepError], object] | None, problem: Problem) -> None:
    message = f"{problem.path}: {problem.cause}"
    if problem.warning:
        warnings.warn(message, stacklevel=1)
    elif on_error is None:
        raise InkgrepError(message)
    else:
        on_error(InkgrepError(message))
