"""`inkgrep.search`: the search, for Python programs."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Literal, cast

from inkgrep.confusions.costs import Confusions
from inkgrep.corpus.document import Problem, ReadOptions
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.api.options import Path, Searching, strings
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.plan import Search


def search(
    patterns: str | Iterable[str],
    paths: Path | Iterable[Path],
    *,
    max_cost: float | None = None,
    min_score: float | None = None,
    confusions: Confusions | Path | Iterable[Path] = (),
    words: str | Iterable[str] = (),
    language: str | None = None,
    local_score: bool = False,
    explain: bool = False,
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
    """Find the patterns in files and folders, best hits first.

    Args:
        patterns: The text to find, or several.
        paths: A file, folder or URL, or several. "-" is standard input, and an empty list searches nothing.
        max_cost: Report every match that costs at most this, likely or not. An unexplained wrong letter
            costs 1.
        min_score: The least score of a hit, from 0 to 1. Lower finds more. The default is 0.4.
        confusions: A list of misreadings, by name or path, or several, or what `load_confusions` gave.
            "none" is plain edit distance.
        words: Words and names to count as real, so that they do not pass for a misreading of the pattern.
        language: The text's language, such as "de". By default it is told from the text.
        local_score: Score each hit by the text near it alone, and not by all that was searched. That is so
            anyway with `max_cost`, `sort="file"` or standard input.
        explain: Give each hit the `reasons` for its score.
        ignore_case: Whether `market` finds `MARKET`.
        whole_words: Match whole words only.
        within_line: Never match across a line end.
        inexact: Give only the hits that `grep -iF` would miss.
        transitive: Allow one confusion on top of another.
        regex: The patterns are regular expressions.
        sounds_like: Also match spellings that sound the same.
        any_order: Match the pattern's words in any order.
        within: With `any_order`, how many other words may stand between.
        sort: By score ("rank"), by "cost", by cost per step ("normalized"), or as found ("file").
        top: Give only so many hits.
        max_count: Take only so many matching lines of each file.
        include: Search only the files whose names match one of these globs.
        exclude: Skip the files whose names match one of these.
        exclude_dir: Skip the folders whose names match one of these.
        encoding: The files' encoding. By default it is detected.
        format: The files' format, such as "alto". By default it is detected.
        field: Search this field of each record in a table or a JSON file.
        binary_as_text: Search binary files as text.
        use_index: Whether to take a file's text from the index, if that has it.
        jobs: How many cores to use. The default is all.
        scheduler: The address of a Dask cluster to search on.
        on_error: Called with the error of each file that cannot be read, and the search then goes on.

    Raises:
        InkgrepError: At once for a bad pattern or option. Without `on_error`, also during the loop, for a
            file that cannot be read.
    """
    keywords = {name: value for name, value in locals().items() if name in Searching.__dataclass_fields__}
    options, names = Searching(**keywords), strings(paths)
    job = options.job(patterns, names, options.hit_needs())
    running = Search(job, partial(_report, on_error), jobs=jobs, scheduler=scheduler)
    return _hits(running, names, job.read)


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
