"""Runs what `inkgrep` was asked: prints the results, reports trouble, and decides the exit status."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from time import monotonic
from typing import TYPE_CHECKING, cast

from inkgrep.cli.running import TROUBLE, check_reader, complain, tell, write_output
from inkgrep.cli.search.conflicts import idle_flags
from inkgrep.cli.search.request import Request, View, data_sink
from inkgrep.corpus.document import STANDARD_INPUT, Problem, Skipped, Source
from inkgrep.corpus.names import as_text
from inkgrep.corpus.sources.walk import walk
from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.output.status import ProgressBar, statistics
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Record
from inkgrep.pipeline.tally import Tally
from inkgrep.pipeline.tasks import Entry

if TYPE_CHECKING:
    from inkgrep.output.hits.terminal import Screen

FOUND, NOT_FOUND = 0, 1
_PIPED_WIDTH = 100
# So many hits and the doubtful ones fit on a screen together.
_SHORT_RESULT = 20

_Batches = Iterable[list[Record]]


class Session:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._flags = request.flags
        self._failures: set[str] = set()
        self._output = os.fstat(sys.stdout.fileno())
        self._output_size = self._output.st_size
        # What goes into a pipe may well come out on the terminal, where the bar is.
        self._may_be_seen = request.terminal or stat.S_ISFIFO(self._output.st_mode)
        self._watched = sys.stderr is not None and sys.stderr.isatty() and not self._flags.quiet
        self._bar = self._progress_bar()
        if self._flags.scheduler is not None:
            _silence_dask()
        self._search = Search(
            request.job, self._report, self._progress, self._flags.jobs, self._flags.scheduler
        )

    def run(self) -> int:
        request, tally, began = self._request, self._search.tally, monotonic()
        flags = self._flags
        for remark in (*idle_flags(flags), *request.job.match.confusions.warnings):
            complain(remark)
        if flags.max_count == 0 and flags.list_files is not False and flags.html is None and not flags.stats:
            return NOT_FOUND
        try:
            with closing(self._search.records(self._entries())) as batches:
                self._show(batches)
        finally:
            self._clear_bar()
        if self._flags.stats:
            tell(statistics(tally, len(self._failures), monotonic() - began))
        if not tally.lines and self._watched and request.terminal and request.view is not View.FILES:
            self._advise()
        if self._failures and not (tally.lines and flags.quiet):
            return TROUBLE
        return FOUND if tally.lines else NOT_FOUND

    def _progress_bar(self) -> ProgressBar | None:
        paths, job = self._request.paths, self._request.job
        is_filter = STANDARD_INPUT in paths and job.order is Order.FILE and job.sink.needs.records
        if not self._watched or is_filter:
            return None
        # Listing a remote store twice would cost time and money.
        local = not any("://" in path for path in paths)
        return ProgressBar(walk(paths, self._request.job.read) if local else None)

    def _progress(self, tally: Tally) -> None:
        if self._request.view not in (View.QUIET, View.REPORT):
            check_reader()
        if self._bar:
            self._bar.update(tally)

    def _entries(self) -> Iterator[Entry]:
        """The files to search, but not the one that the output goes to, which could grow without end."""
        entries = walk(self._request.paths, self._request.job.read)
        output = self._output
        if not stat.S_ISREG(output.st_mode):
            yield from entries
            return
        for entry in entries:
            # Its size rules out nearly every file, and costs no system call.
            suspect = isinstance(entry, Source) and entry.size == self._output_size
            if not (suspect and _is_file(entry.path, output)):
                yield entry
            elif output.st_size:
                yield Problem(entry.path, "input file is also the output")
            else:
                yield Skipped(entry.path, "the output file")

    def _show(self, batches: _Batches) -> None:
        match self._request.view:
            case View.QUIET:
                any(self._search.tally.lines for _ in batches)
            case View.VARIANTS:
                self._show_variants(batches)
            case View.HITS:
                self._show_hits(batches)
            case View.REPORT:
                self._write_report(batches)
            case _:
                self._write(self._request.job.sink.header)
                grouped = self._request.job.selection.context is not None
                for batch in batches:
                    data = b"".join(cast(list[bytes], batch))
                    if grouped and data:
                        data, grouped = data.removeprefix(self._request.style.separator), False
                    self._write(data)

    def _screen(self) -> "Screen":
        import shutil

        from inkgrep.output.hits.terminal import Screen

        terminal, colour = self._request.terminal, self._request.style.colour
        width = shutil.get_terminal_size().columns if terminal else _PIPED_WIDTH
        # The Linux console prints a link's address as text.
        return Screen(width, colour, links=terminal and colour and os.environ.get("TERM") != "linux")

    def _show_hits(self, batches: _Batches) -> None:
        from inkgrep.output.hits.terminal import HitView

        view = HitView(self._screen(), self._flags.explain, len(self._request.job.patterns) > 1)
        for batch in batches:
            self._write_text(view.draw(cast(list[Hit], batch)))
        tally = self._search.tally
        if tally.doubtful and tally.hits < (self._flags.top or tally.hits + 1):
            from inkgrep.cli.search.advice import on_doubtful

            doubtful = self._search.doubtful_hits() if tally.hits <= _SHORT_RESULT else []
            if doubtful:
                self._write_text(view.rule("doubtful" if tally.hits else "no hits, but doubtful"))
                self._write_text(view.draw(doubtful))
            self._write_text(view.remark(on_doubtful(tally.doubtful, len(doubtful))))

    def _show_variants(self, batches: _Batches) -> None:
        from inkgrep.output.hits import variants

        for _ in batches:
            pass
        flags = self._flags
        found = variants.variants(self._search.tally.spellings, flags.sort or Order.RANK)[: flags.top]
        if flags.or_query:
            lines = variants.as_query(found)
        elif flags.json:
            lines = variants.as_json(found)
        elif flags.csv:
            lines = variants.as_csv(found)
        elif self._request.terminal:
            lines = variants.as_table(found, self._screen())
        else:
            lines = variants.as_tsv(found)
        self._write(b"".join(lines))

    def _write_report(self, batches: _Batches) -> None:
        from inkgrep.output.report.html import write_report

        flags = self._flags
        data = data_sink(flags) if (flags.json or flags.csv) and not flags.quiet else None

        def hits() -> Iterator[Hit]:
            if data:
                self._write(data.header)
            for found in cast(Iterable[list[Hit]], batches):
                if data:
                    self._write(b"".join(map(data.hit, found)))
                yield from found

        write_report(hits(), str(flags.html), _settings(self._request), self._request.job.read)
        if self._watched:
            self._clear_bar()
            complain(f"wrote {flags.html}")

    def _write_text(self, text: str) -> None:
        self._write(text.encode(sys.stdout.encoding, "replace"))

    def _write(self, data: bytes) -> None:
        if not data:
            return
        if self._may_be_seen:
            self._clear_bar()
        write_output(data)
        self._measure_output()

    def _report(self, problem: Problem) -> None:
        self._clear_bar()
        complain(f"{problem.path}: {problem.cause}".replace("\n", " "))
        self._measure_output()
        if not problem.warning:
            self._failures.add(problem.path)

    def _measure_output(self) -> None:
        self._output_size = os.fstat(sys.stdout.fileno()).st_size

    def _clear_bar(self) -> None:
        if self._bar:
            self._bar.clear()

    def _advise(self) -> None:
        tally = self._search.tally
        if not (self._flags.invert or tally.doubtful or (self._failures and not tally.files)):
            from inkgrep.cli.search.advice import on_no_hits

            complain(on_no_hits(self._flags, self._request.job, tally))


def _silence_dask() -> None:
    """It has much to say, even while the process exits. Whatever matters comes as an error."""
    import logging
    import warnings

    logging.disable()
    warnings.simplefilter("ignore")


def _is_file(path: str, status: os.stat_result) -> bool:
    try:
        return os.path.samestat(os.stat(path), status)
    except (OSError, ValueError):
        return False


def _settings(request: Request) -> dict[str, str]:
    import shlex

    from inkgrep import __version__

    match = request.job.match
    settings = {
        "Query": ", ".join(request.job.patterns),
        "Searched": ", ".join(request.paths) or ".",
        "Confusions": ", ".join(request.flags.confusions or ()) or match.confusions.description,
    }
    if match.max_cost is not None:
        settings["Greatest cost"] = f"{match.max_cost:g}"
    if match.min_score is not None or match.max_cost is None:
        settings["Least score"] = f"{DEFAULT_MIN_SCORE if match.min_score is None else match.min_score:g}"
    settings["Scores"] = "pooled over all that was searched" if request.job.pooled else "local"
    settings |= {"Command": shlex.join(["inkgrep", *sys.argv[1:]]), "Version": __version__}
    return {name: as_text(value) for name, value in settings.items()}
