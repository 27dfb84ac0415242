"""The second half of a deferred search: excerpts get their final scores, and are collected."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from inkgrep.match.limits import least_score
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.collect.files import FileCollector
from inkgrep.pipeline.deferred.backlog import Backlog, Portion
from inkgrep.pipeline.excerpt import Ends, Excerpt, Finished, PageNotes
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.scan.block import Block, Correction
from inkgrep.pipeline.searcher import Match, Searcher
from inkgrep.scoring.census import DOUBTFUL

if TYPE_CHECKING:
    from inkgrep.scoring.pooled import PooledScorer


class Settler:
    """Takes excerpts in their order. Without a `scorer`, their local scores are final."""

    def __init__(self, job: Job, searcher: Searcher, scorer: "PooledScorer | None" = None) -> None:
        self.buffer = ResultBuffer(job)
        self._job = job
        self._scorer = scorer
        self._least = least_score(job.match)
        self._describer = Describer(job, searcher)
        self._required = [job.sought.index(pattern) for pattern in job.required]
        self._forbidden = [job.sought.index(pattern) for pattern in job.forbidden]
        self._file: FileCollector | None = None
        self._in_document = False

    @property
    def finished(self) -> bool:
        """Whether the rest of the present file can make no difference."""
        return self._file is not None and self._file.finished

    def take(self, excerpt: Excerpt | Finished, notes: PageNotes) -> Iterator[Results]:
        if isinstance(excerpt, Finished):
            self.buffer.records.update(excerpt.groups)
            return
        if not self.finished:
            file = self._file = self._file or FileCollector(self._job, self.buffer)
            if not self._in_document:
                file.start_document(excerpt.origin, self._describer)
            if excerpt.settled:
                file.take_settled(excerpt.settled)
            for block in excerpt.blocks():
                if self._job.deferred and (doubtful := self._settle(block, notes)):
                    file.take_doubtful(block, doubtful)
                yield from file.take(block)
        self._in_document = not excerpt.ends
        if excerpt.ends is Ends.FILE and self._file:
            self._file.close()
            self._file = None

    def _settle(self, block: Block, notes: PageNotes) -> list[Match]:
        """Leave the block its hits, and give the doubtful ones, if those are needed."""
        needs, scorer, pages = self._job.sink.needs, self._scorer, self._describer.pages(block)
        if self._required or self._forbidden:
            passing = {page for page in set(pages) if self._passes(page, notes)}
            block.matches = [m for m, page in zip(block.matches, pages, strict=True) if page in passing]
            pages = [page for page in pages if page in passing]
        if scorer is None:
            return []
        hits, doubtful = list[Match](), list[Match]()
        least = min(self._least, DOUBTFUL) if needs.doubtful else self._least
        for match, page in zip(block.matches, pages, strict=True):
            if match.evidence is None:
                hits.append(match)
                continue
            case = match.pattern, match.evidence, (page, match.pattern) in notes.exact
            if (score := scorer.score(*case)) >= least:
                if needs.hits or needs.doubtful:
                    reasons = tuple(scorer.reasons(*case)) if needs.reasons else ()
                    block.corrections[match.start, match.pattern] = Correction(match.score, reasons)
                (hits if score >= self._least else doubtful).append(Match(*match[:4], score, *match[5:]))
        block.matches = hits
        return doubtful

    def _passes(self, page: int, notes: PageNotes) -> bool:
        return all(self._has(page, pattern, notes) for pattern in self._required) and not any(
            self._has(page, pattern, notes) for pattern in self._forbidden
        )

    def _has(self, page: int, pattern: int, notes: PageNotes) -> bool:
        key = page, pattern
        # Witnesses are heard once: a page may have thousands of blocks.
        if (witnesses := notes.witnesses.pop(key, None)) and self._scorer and key not in notes.found:
            scores = (self._scorer.score(pattern, evidence, key in notes.exact) for evidence in witnesses)
            if any(score >= self._least for score in scores):
                notes.found.add(key)
        return key in notes.found


class BacklogWorker:
    """Settles the portions of a backlog, which any number of cores may share."""

    def __init__(self, job: Job, searcher: Searcher, backlog: Backlog, scorer: "PooledScorer") -> None:
        self._job, self._searcher, self._backlog, self._scorer = job, searcher, backlog, scorer

    def warm(self) -> None:
        _ = self._scorer.vocabulary

    def perform(self, portion: Portion) -> Iterator[Results]:
        settler = Settler(self._job, self._searcher, self._scorer)
        for excerpt, notes in self._backlog.read(portion):
            yield from settler.take(excerpt, notes)
            if settler.buffer.stale or settler.buffer.full:
                yield settler.buffer.take()
        yield settler.buffer.take()
