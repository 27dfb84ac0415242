"""Runs what `inkgrep` was asked: prints the results, reports trouble, and decides the exit status."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import closing
from time import monotonic
from typing import TYPE_CHECKING

from inkgrep.cli.running import TROUBLE, check_reader, complain, silence_dask, tell, write_output
from inkgrep.cli.search.request import Request
from inkgrep.cli.search.showing import Printer
from inkgrep.cli.search.views import View
from inkgrep.corpus.document import STANDARD_INPUT, Problem
from inkgrep.corpus.signatures import IMAGE
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.tally import Tally

if TYPE_CHECKING:
    from inkgrep.output.status import ProgressBar

FOUND, NOT_FOUND = 0, 1
# Pooling has removed many hits if it took so many, and one for each so many that are left.
_MANY = 5


class Session:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._flags = request.flags
        self._failures: set[str] = set()
        self._output = os.fstat(sys.stdout.fileno())
        # What goes into a pipe may well come out on the terminal, where the bar is.
        self._may_be_seen = request.terminal or stat.S_ISFIFO(self._output.st_mode)
        self._watched = sys.stderr is not None and sys.stderr.isatty() and not self._flags.quiet
        self._bar = self._progress_bar()
        if self._flags.scheduler is not None:
            silence_dask()
        self._search = Search(
            request.job, self._report, self._progress, self._flags.jobs, self._flags.scheduler
        )

    def run(self) -> int:
        request, tally, began = self._request, self._search.tally, monotonic()
        flags = self._flags
        for remark in request.job.warnings:
            complain(remark)
        if flags.max_count == 0 and flags.list_files is not False and flags.html is None and not flags.stats:
            return NOT_FOUND
        try:
            with closing(self._search.records(request.entries(self._output))) as batches:
                Printer(request, self._search, self._write).show(batches)
        finally:
            self._clear_bar()
        if flags.stats:
            from inkgrep.output.status import statistics

            tell(statistics(tally, len(self._failures), monotonic() - began))
        for remark in self._remarks(monotonic() - began):
            complain(remark)
        if self._failures and not (tally.lines and flags.quiet):
            return TROUBLE
        return FOUND if tally.lines else NOT_FOUND

    def _progress_bar(self) -> "ProgressBar | None":
        paths, job = self._request.paths, self._request.job
        is_filter = STANDARD_INPUT in paths and job.order is Order.FILE and job.sink.needs.records
        if not self._watched or is_filter:
            return None
        from inkgrep.output.status import ProgressBar

        # Listing a remote store twice would cost time and money.
        local = not any("://" in path for path in paths)
        return ProgressBar(self._request.entries() if local else None)

    def _progress(self, tally: Tally) -> None:
        if self._request.view not in (View.QUIET, View.REPORT):
            check_reader()
        if self._bar:
            self._bar.update(tally)

    def _write(self, data: bytes) -> None:
        if not data:
            return
        if self._may_be_seen:
            self._clear_bar()
        write_output(data)

    def _report(self, problem: Problem) -> None:
        self._clear_bar()
        if problem.warning or not self._flags.no_messages:
            complain(f"{problem.path}: {problem.cause}".replace("\n", " "))
        if not problem.warning:
            self._failures.add(problem.path)

    def _clear_bar(self) -> None:
        if self._bar:
            self._bar.clear()

    def _remarks(self, seconds: float) -> Iterator[str]:
        request, flags, tally = self._request, self._flags, self._search.tally
        yield from tally.remarks()
        # With a limit on each file's lines, not every hit is pooled.
        is_counted = request.job.selection.max_count is None and not flags.no_messages
        if is_counted and tally.pooled_away >= max(_MANY, tally.hits / _MANY):
            yield (
                f"{tally.pooled_away:,} hits that look sure on their own were left out, since the rest of "
                "the text speaks against them; --local-score shows them"
            )
        if tally.unchecked:
            from inkgrep.pipeline.summaries import unchecked_hits

            yield unchecked_hits(tally.unchecked)
        if images := tally.textless if tally.files else tally.skipped[IMAGE]:
            from inkgrep.cli.search.advice import on_images

            yield on_images(images)
            if not tally.files:
                return
        if request.view is View.REPORT and self._watched:
            yield f"wrote {flags.html}"
        if self._failures and not flags.no_messages:
            from inkgrep.cli.search.advice import on_unquoted_words

            if remark := on_unquoted_words(flags):
                yield remark
                return
        if tally.seen and self._watched:
            yield f"left out {tally.seen:,} that {'was' if tally.seen == 1 else 'were'} seen before"
        if (
            any(sign in pattern for pattern in request.job.patterns for sign in "*?")
            and not flags.no_messages
        ):
            from inkgrep.cli.search.advice import on_wildcards

            if remark := on_wildcards(request.job):
                yield remark
                return
        unexplained = not (
            tally.lines
            or tally.doubtful
            or tally.seen
            or flags.invert
            or (self._failures and not tally.files)
        )
        if unexplained and self._watched and request.terminal and request.view is not View.FILES:
            from inkgrep.cli.search.advice import on_no_hits

            yield on_no_hits(request, tally, seconds)
