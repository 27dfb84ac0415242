"""A worker's half of a deferred search: it counts the matches of a file, and sends back excerpts."""

from collections.abc import Iterator
from itertools import compress

from inkgrep.match.limits import least_score
from inkgrep.pipeline.collect.at_once import settle_all, settle_exact
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.collect.files import finish_file
from inkgrep.pipeline.collect.filtering import reportable
from inkgrep.pipeline.deferred.cutting import cut_out
from inkgrep.pipeline.excerpt import Ends, Excerpt, PageNotes, Settled, stored
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.scan import packed
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.scan.packed import whole_words
from inkgrep.pipeline.searcher import Searcher
from inkgrep.pipeline.sink import Origin


class FileExcerpter:
    """Takes the place of a `FileCollector`. It never finishes early, since every match is to be counted."""

    finished = False

    def __init__(self, job: Job, searcher: Searcher, buffer: ResultBuffer) -> None:
        self._job = job
        self._searcher = searcher
        self._buffer = buffer
        self._least = least_score(job.match)
        # Kept back until it is known what ends with it.
        self._latest: Excerpt | None = None
        self._has_sent = False

    def start_document(self, origin: Origin, describer: Describer) -> None:
        if self._latest:
            self._latest.ends = Ends.DOCUMENT
        self._origin = origin
        self._describer = describer

    def take(self, block: Block) -> Iterator[Results]:
        if excerpt := self.excerpt(block):
            if self._latest:
                self._buffer.defer(self._latest)
                self._has_sent = True
            self._latest = excerpt
        if self._buffer.full:
            yield self._buffer.take()

    def close(self) -> None:
        last = self._latest or Excerpt(self._origin)
        if self._has_sent or last.packed:
            last.ends = Ends.FILE
            self._buffer.defer(last)
        else:
            finish_file(self._job, self._buffer, last.origin.path, last.settled)

    def excerpt(self, block: Block, placed: bool = True) -> Excerpt | None:
        """None if nothing in the block matters. One that is not `placed` does not know its line numbers."""
        notes = PageNotes()
        if self._job.deferred and block.has_matches:
            if self._job.pooled:
                self._count(block, notes)
            if self._job.required or self._job.forbidden:
                self._note_conditions(block, notes)
            self._keep_reportable(block)
        settled = self._settle(block) if placed or not self._job.positions else None
        sure = block.exact or any(match.score == 1 for match in block.matches)
        holds_back = bool(self._job.plain_lines and sure)
        parts = () if settled and not block.has_matches else cut_out(block, self._job, self._describer)
        if (waiting := stored(parts)) or settled or notes:
            return Excerpt(
                self._origin, waiting, notes, paged=block.paged, settled=settled, holds_back=holds_back
            )
        return None

    def _settle(self, block: Block) -> Settled | None:
        """Take from a block the lines that need not wait."""
        job = self._job
        if not (job.plain_lines and block.has_matches) or job.required or job.forbidden:
            return None
        if job.pooled:
            # Their records go ahead of the others, so their ranks must tell them apart.
            in_order = job.sink.needs.lines and job.order is Order.FILE
            return None if in_order else settle_exact(job, self._origin, block)
        if settled := settle_all(job, self._origin, block):
            block.matches, block.exact = [], b""
        return settled

    def _count(self, block: Block, notes: PageNotes) -> None:
        """`fleet` holds Lee exactly, but does not vouch for him."""
        census, least, sure = self._buffer.census, self._least, []
        for match in block.matches:
            if match.evidence is not None:
                census.count(match.pattern, match.evidence)
            elif match.score >= least:
                sure.append((*match[:3], 0))
        if not (exact := packed.merged(block.exact, sure) if sure else block.exact):
            return
        whole = whole_words(block.text, exact)
        patterns, pages = packed.patterns(exact), self._describer.pages_at(block, packed.starts(exact))
        if len(self._job.sought) > 1 or pages[0] != pages[-1]:
            notes.exact.update(compress(zip(pages, patterns, strict=True), whole))
            census.exact.update(compress(patterns, whole))
        elif count := whole.count(True):
            notes.exact.add((pages[0], 0))
            census.exact[0] += count

    def _note_conditions(self, block: Block, notes: PageNotes) -> None:
        job, pages = self._job, self._describer.pages(block)
        conditions = {job.sought.index(pattern) for pattern in (*job.required, *job.forbidden)}
        for match, page in zip(block.matches, pages, strict=True):
            if match.pattern not in conditions:
                continue
            if job.pooled and match.evidence is not None:
                notes.witnesses.setdefault((page, match.pattern), set()).add(match.evidence)
            elif match.score >= self._least:
                notes.found.add((page, match.pattern))

    def _keep_reportable(self, block: Block) -> None:
        job, least, own = self._job, self._least, len(self._job.patterns)
        matches = reportable(job, self._searcher, block)
        matches = [m for m in matches if m.pattern < own and (m.score >= least or m.evidence is not None)]
        sure = [match for match in matches if match.evidence is None]
        self._buffer.tally.likely += len(sure) + len(block.exact) // packed.SIZE
        # To -l, one sure hit is as good as all.
        if job.needs_one_hit and (sure or block.exact):
            matches, block.exact = [] if block.exact else sure[:1], block.exact[: packed.SIZE]
        block.matches = matches
