"""The batches that have waited get their final scores, and are reported."""

import pickle
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from inkgrep.match.limits import least_score
from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.native.rows import CERTAIN, Matches
from inkgrep.pipeline.batch import Batch, thousandths
from inkgrep.pipeline.excerpt import Ends, Excerpt, Notes
from inkgrep.pipeline.find.ranges import placed
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.report.reporter import Reporter
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.scoring.census import DOUBTFUL, SURE

if TYPE_CHECKING:
    from inkgrep.scoring.pooled import PooledScorer

_USUAL_LEAST, _DOUBTFUL = thousandths(DEFAULT_MIN_SCORE), thousandths(DOUBTFUL)


class ExcerptReporter:
    """Takes excerpts in their order. Without a `scorer`, their local scores are final."""

    def __init__(self, job: Job, scorer: "PooledScorer | None" = None) -> None:
        self.buffer = ResultBuffer(job)
        self._job = job
        self._scorer = scorer
        self._least = least_score(job.match)
        self._required = [job.sought.index(pattern) for pattern in job.required]
        self._forbidden = [job.sought.index(pattern) for pattern in job.forbidden]
        self._file: Reporter | None = None
        self._in_document = False

    @property
    def finished(self) -> bool:
        """Whether the rest of the present file can make no difference."""
        return self._file is not None and self._file.finished

    def take(self, excerpt: Excerpt, notes: Notes) -> Iterator[Results]:
        """The `notes` are those of the excerpt's whole document."""
        file = self._file = self._file or Reporter(self._job, self.buffer)
        if not self._in_document:
            file.start_document(excerpt.origin)
        pages_before = excerpt.before.page - 1
        file.take_over(excerpt.lines, [(page + pages_before, label) for page, label in excerpt.pages])
        if excerpt.batch and not file.finished:
            batch: Batch = pickle.loads(excerpt.batch)
            batch.position, batch.paged = placed(batch.position, excerpt.before), batch.paged or excerpt.paged
            batch.matches.shift("page", pages_before)
            if self._job.conditions:
                passing = {page for page in set(batch.matches.column("page")) if self._passes(page, notes)}
                batch.matches = Matches.of(match for match in batch.matches if match.page in passing)
            if self._scorer and (doubtful := self._pool(batch, notes, self._scorer)):
                file.take_doubtful(replace(batch, matches=doubtful))
            yield from file.take(batch)
        self._in_document = not excerpt.ends
        if excerpt.ends is Ends.FILE:
            file.close()
            self._file = None

    def _pool(self, batch: Batch, notes: Notes, scorer: "PooledScorer") -> Matches:
        """Leave the batch its hits, and give the doubtful ones, if those are needed."""
        needs, matches, least = self._job.sink.needs, batch.matches, thousandths(self._least)
        short, doubtful, sure = [], [], max(thousandths(SURE), least)
        for index in matches.where("evidence"):
            match = matches[index]
            case = (
                match.pattern,
                batch.evidence[match.evidence - 1],
                (match.page, match.pattern) in notes.exact,
            )
            score = round(scorer.score(*case) * CERTAIN)
            if score < least:
                short.append(index)
                self.buffer.tally.pooled_away += match.score >= sure and score < _USUAL_LEAST
                if not needs.doubtful or score < _DOUBTFUL:
                    continue
                doubtful.append(index)
            matches.set(index, "local_score", match.score)
            matches.set(index, "score", score)
            if needs.reasons:
                details = batch.details_of(match)
                batch.details[match.details - 1] = details._replace(
                    reasons=(*details.reasons, *scorer.reasons(*case))
                )
        batch.matches = matches.without(short)
        return matches.only(doubtful)

    def _passes(self, page: int, notes: Notes) -> bool:
        return all(self._has(page, pattern, notes) for pattern in self._required) and not any(
            self._has(page, pattern, notes) for pattern in self._forbidden
        )

    def _has(self, page: int, pattern: int, notes: Notes) -> bool:
        key = page, pattern
        # Witnesses are heard once: a page may have thousands of batches.
        if (witnesses := notes.witnesses.pop(key, None)) and self._scorer and key not in notes.found:
            scores = (self._scorer.score(pattern, evidence, key in notes.exact) for evidence in witnesses)
            if any(score >= self._least for score in scores):
                notes.found.add(key)
        return key in notes.found
