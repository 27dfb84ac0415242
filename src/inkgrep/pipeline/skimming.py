"""A short cut for most files: a page of plain text of which nothing is to be reported but a count."""

from itertools import compress

from inkgrep.corpus.document import Source
from inkgrep.native import kernel
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.ranking import UNRANKED
from inkgrep.pipeline.results import ResultBuffer
from inkgrep.pipeline.scan import packed
from inkgrep.pipeline.scan.packed import whole_words
from inkgrep.pipeline.sink import NOTHING


class Skimmer:
    """Takes a page that has no match or, for -c, only exact ones. Such a page needs no collector."""

    def __init__(self, job: Job, buffer: ResultBuffer) -> None:
        self._job = job
        self._buffer = buffer
        needs, selection = job.sink.needs, job.selection
        self._takes_blank = not (needs.period or needs.languages or selection.invert)
        self._takes_exact = needs == NOTHING and selection.max_count is None
        self._summaries: list[bytes] = []

    def take(self, source: Source, text: bytes, exact: bytes) -> bool:
        """`exact` is all its matches, packed. False if the page must go the general way."""
        if not (self._takes_exact if exact else self._takes_blank):
            return False
        job, tally = self._job, self._buffer.tally
        tally.files += 1
        tally.size += source.size
        tally.text_size += len(text)
        self._summaries.append(
            job.sink.summary(job.shown(source.path), self._count(text, exact) if exact else 0)
        )
        return True

    def flush(self) -> None:
        """To be called before any later file adds a record."""
        if summaries := b"".join(self._summaries):
            self._buffer.records.add(UNRANKED, [summaries])
        self._summaries.clear()

    def _count(self, text: bytes, exact: bytes) -> int:
        """Count a page's exact matches, and give the number of their lines."""
        tally, hits = self._buffer.tally, len(exact) // packed.SIZE
        lines = len(kernel.lines_of(text, exact, b"")) // 12
        tally.matched_files += 1
        tally.lines += lines
        tally.hits += hits
        if self._job.pooled:
            tally.likely += hits
            whole, census = whole_words(text, exact), self._buffer.census
            if len(self._job.sought) > 1:
                census.exact.update(compress(packed.patterns(exact), whole))
            elif count := whole.count(True):
                census.exact[0] += count
        return lines
