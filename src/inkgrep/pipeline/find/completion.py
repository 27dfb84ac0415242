"""Makes a batch ready to report: its matches get their pages and ranks, are counted, and are filtered."""

from collections.abc import Callable, Iterator

from inkgrep.corpus.document import Document, Problem
from inkgrep.match.limits import least_score
from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.native import kernel
from inkgrep.native.edges import tie
from inkgrep.native.rows import Match
from inkgrep.pipeline.batch import Batch, thousandths
from inkgrep.pipeline.excerpt import Notes
from inkgrep.pipeline.find.details import Describer, OtherText, Readings
from inkgrep.pipeline.find.searcher import Searcher, candidate_of
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.results import ResultBuffer

_LINE_ENDS = (b"", b"\n")
# A match that is not pooled vouches for its pattern from this score on, whatever --min-score is.
_VOUCHES = thousandths(DEFAULT_MIN_SCORE)


class Completer:
    """Completes the batches of one document. What they show of its pages goes into its `notes`."""

    def __init__(
        self,
        job: Job,
        searcher: Searcher,
        buffer: ResultBuffer,
        document: Document,
        images: Callable[[int], str | None] | None,
        notes: Notes,
        check: Callable[[Batch, Readings], None] | None = None,
    ) -> None:
        self._notes = notes
        self._job = job
        self._searcher = searcher
        self._buffer = buffer
        self._layout = layout = document.layout
        self._images = images
        self._check = check
        self._others = None
        reading = None
        if job.scans.reread:
            from inkgrep.scans.rereading import RereadDocument

            reading = document.reading if isinstance(document, RereadDocument) else None
        if reading or document.syntax or (layout is not None and layout.has_alternatives):
            from inkgrep.pipeline.find.readings import OtherTexts

            self._others = OtherTexts(searcher, least_score(job.match), document, reading)

    def complete(self, batch: Batch) -> None:
        job, needs, searcher = self._job, self._job.sink.needs, self._searcher
        readings = self._others.add_to(batch) if self._others else {}
        if self._others and self._others.beyond:
            self._buffer.problems.append(Problem(batch.origin.path, self._others.take_beyond(), warning=True))
        if self._check:
            self._check(batch, readings)
        if not (matches := batch.matches):
            return
        if needs.hits or readings or job.order is Order.NORMALIZED:
            batch.describe = Describer(job, searcher, self._layout, self._images, readings).details
        if job.deferred or needs.hits or needs.count_by:
            self._fill_pages(batch)
        if job.ranked or job.pooled:
            kernel.fill_ties(batch.text, matches.cells, job.capitalised, tie)
        if needs.languages:
            inexact = matches.only(matches.where("cost"))
            judged = (
                searcher.language(batch.text, m) for m in inexact if (m.start, m.pattern) not in readings
            )
            self._buffer.tally.languages.update(filter(None, judged))
        if job.pooled:
            self._take_census(batch)
        batch.matches = matches.without([*self._unlikely(batch)])
        if job.conditions:
            self._note_conditions(batch)
        if job.conditions or job.match.inexact or job.selection.whole_lines:
            batch.matches = batch.matches.without(
                [
                    n
                    for n, m in enumerate(batch.matches)
                    if self._unwanted(batch, m, readings.get((m.start, m.pattern)))
                ]
            )

    def _fill_pages(self, batch: Batch) -> None:
        """A text without pages is one page."""
        text, matches, at, page = batch.text, batch.matches, batch.start, batch.position.page
        if self._layout is not None:
            page_at = self._layout.page_at
            matches.fill("page", [page_at(batch.offset + start) or 1 for start in matches.column("start")])
        elif page > 1 or text.find(b"\f", at, batch.stop) >= 0:
            pages = []
            for start in matches.column("start"):
                page, at = page + text.count(b"\f", at, start), start
                pages.append(page)
            matches.fill("page", pages)

    def _take_census(self, batch: Batch) -> None:
        """Only a whole word vouches for its pattern: `fleet` holds Lee exactly, but is no sign of him."""
        census, matches = self._buffer.census, batch.matches
        for match in matches.only(matches.where("evidence")) if batch.evidence else ():
            census.count(match.pattern, batch.evidence[match.evidence - 1])
        for (page, pattern), count in kernel.count_whole_words(matches.cells, _VOUCHES).items():
            self._notes.exact.add((page, pattern))
            census.exact[pattern] += count
            self._buffer.tally.likely += count

    def _unlikely(self, batch: Batch) -> Iterator[int]:
        """The matches that were kept only for the census or the scan, and that pooling will not raise."""
        matches, least = batch.matches, least_score(self._job.match)
        if self._searcher.least < least and min(scores := matches.column("score")) < (
            least := thousandths(least)
        ):
            expansions = self._searcher.matcher.expansions
            for index in [index for index, score in enumerate(scores) if score < least]:
                if not ((match := matches[index]).evidence or expansions[match.expansion].accepted):
                    yield index

    def _note_conditions(self, batch: Batch) -> None:
        job, notes = self._job, self._notes
        for match in batch.matches:
            if match.pattern not in job.conditions:
                continue
            if job.pooled and match.evidence:
                witnesses = notes.witnesses.setdefault((match.page, match.pattern), set())
                witnesses.add(batch.evidence[match.evidence - 1])
            else:
                notes.found.add((match.page, match.pattern))

    def _unwanted(self, batch: Batch, match: Match, other: OtherText | None) -> bool:
        """Whether it is of a mere condition, or left out by --inexact or -x. It is counted all the same."""
        job, text = self._job, batch.text
        if match.pattern >= len(job.patterns):
            return True
        if other and other.quote:
            return job.selection.whole_lines and bool(other.quote.before or other.quote.after)
        if job.match.inexact and self._searcher.matcher.grep_finds(text, candidate_of(match)):
            return True
        edges = text[match.start - 1 : match.start], text[match.end : match.end + 1]
        return job.selection.whole_lines and not all(edge in _LINE_ENDS for edge in edges)
