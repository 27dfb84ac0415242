"""Prints the records and the tally of a search, in the view that was asked for."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, cast

from inkgrep.cli.search.request import Request
from inkgrep.cli.search.views import View, data_sink
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Period, Record

if TYPE_CHECKING:
    from inkgrep.output.hits.terminal import Screen

_PIPED_WIDTH = 100
# So many hits and the doubtful ones fit on a screen together.
_SHORT_RESULT = 20


class Printer:
    def __init__(self, request: Request, search: Search, write: Callable[[bytes], None]) -> None:
        self._request = request
        self._flags = request.flags
        self._search = search
        self._write = write

    def show(self, batches: Iterable[list[Record]]) -> None:
        match self._request.view:
            case View.QUIET:
                any(self._search.tally.lines for _ in batches)
            case View.VARIANTS | View.TABLE:
                for _ in batches:
                    pass
                if self._flags.timeline:
                    self._timeline(self._flags.timeline)
                else:
                    self._counts() if self._request.view is View.TABLE else self._variants()
            case View.HITS:
                self._hits(cast(Iterable[list[Hit]], batches))
            case View.REPORT:
                self._report(cast(Iterable[list[Hit]], batches))
            case _:
                self._records(cast(Iterable[list[bytes]], batches))

    def _records(self, batches: Iterable[list[bytes]]) -> None:
        self._write(self._request.job.sink.header)
        grouped = self._request.job.selection.context is not None
        for batch in batches:
            data = b"".join(batch)
            if grouped and data:
                data, grouped = data.removeprefix(self._request.style.separator), False
            self._write(data)

    def _hits(self, batches: Iterable[list[Hit]]) -> None:
        from inkgrep.output.hits.terminal import HitView

        view = HitView(self._screen(), self._flags.explain, len(self._request.job.patterns) > 1)
        for batch in batches:
            self._write_text(view.draw(batch))
        tally = self._search.tally
        if tally.doubtful and tally.hits < (self._flags.top or tally.hits + 1):
            from inkgrep.cli.search.advice import on_doubtful

            doubtful = self._search.doubtful_hits() if tally.hits <= _SHORT_RESULT else []
            if doubtful:
                self._write_text(view.rule("doubtful" if tally.hits else "no hits; these are doubtful"))
                self._write_text(view.draw(doubtful))
            self._write_text(view.remark(on_doubtful(tally.doubtful, len(doubtful))))

    def _variants(self) -> None:
        from inkgrep.output.hits import variants
        from inkgrep.pipeline import summaries

        flags = self._flags
        found = summaries.variants(self._search.tally.spellings, flags.sort or Order.RANK)[: flags.top]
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

    def _timeline(self, period: Period) -> None:
        from inkgrep.output.hits import timeline
        from inkgrep.pipeline import summaries

        rows = summaries.timeline(self._search.tally.pages, period)
        if self._flags.json:
            self._write(b"".join(timeline.as_json(rows)))
        elif self._flags.csv:
            self._write(b"".join(timeline.as_csv(rows)))
        elif self._request.terminal:
            self._write_text(timeline.as_chart(rows, self._screen()))
        else:
            self._write(b"".join(timeline.as_tsv(rows)))

    def _counts(self) -> None:
        from inkgrep.output.hits import counts
        from inkgrep.pipeline.summaries import count_table

        table = count_table(self._search.tally.pages, self._request.job)
        if self._flags.json:
            self._write(b"".join(counts.as_json(table)))
        elif self._flags.csv:
            self._write(b"".join(counts.as_csv(table)))
        elif self._request.terminal:
            self._write_text("".join(counts.as_text(table, self._screen())))
        else:
            self._write(b"".join(counts.as_tsv(table)))

    def _report(self, batches: Iterable[list[Hit]]) -> None:
        from inkgrep.output.report.html import Subject, write_report

        flags, job = self._flags, self._request.job
        prints, counts = (flags.json or flags.csv) and not flags.quiet, flags.count_by is not None
        data = (
            data_sink(flags, job.sink.needs._replace(width=flags.width or 0))
            if prints and not counts
            else None
        )

        def hits() -> Iterator[Hit]:
            if data:
                self._write(data.header)
            for batch in batches:
                if data:
                    self._write(b"".join(map(data.hit, batch)))
                yield from batch

        subject = Subject(job, self._search.tally, flags.timeline, counts)
        write_report(hits(), str(flags.html), _settings(self._request), job.read, subject)
        if prints and counts:
            self._counts()

    def _screen(self) -> "Screen":
        import shutil

        from inkgrep.output.hits.terminal import Screen

        terminal, colour = self._request.terminal, self._request.style.colour
        width = shutil.get_terminal_size().columns if terminal else _PIPED_WIDTH
        # The Linux console prints a link's address as text.
        return Screen(width, colour, links=terminal and colour and os.environ.get("TERM") != "linux")

    def _write_text(self, text: str) -> None:
        self._write(text.encode(sys.stdout.encoding, "replace"))


def _settings(request: Request) -> dict[str, str]:
    import shlex

    from inkgrep import __version__
    from inkgrep.corpus.names import as_text
    from inkgrep.match.limits import least_score

    job, match = request.job, request.job.match
    named = (request.flags.files_from if request.listed else None) or request.paths
    settings = {
        "Query": ", ".join(request.flags.queries or job.patterns),
        "On pages with": ", ".join(job.required),
        "On pages without": ", ".join(job.forbidden),
        "Searched": "the files in " * request.listed + (", ".join(named) or "."),
        "Confusions": ", ".join(request.flags.confusions or ()) or match.confusions.description,
        "Greatest cost": "" if match.max_cost is None else f"{match.max_cost:g}",
        "Least score": f"{least_score(match):g}" if least_score(match) else "",
        "Order": "" if job.ranked else f"by {job.order}",
        "Scores": "pooled over all that was searched" if job.pooled else "local",
        "Command": shlex.join(["inkgrep", *sys.argv[1:]]),
        "Version": __version__,
    }
    if len(match.passages) == len(job.sought):
        settings["Confusions"], settings["Scores"] = "", "the share of the passage that a hit covers"
        settings["Least score"] = f"{match.min_score:g}" if match.min_score else ""
    return {name: as_text(value) for name, value in settings.items() if value}
