"""A whole search: tasks are handed out, and their results are gathered, ordered and counted."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain
from typing import cast

from inkgrep.corpus.document import Problem, Source
from inkgrep.corpus.read import check
from inkgrep.pipeline.excerpt import Ends, Notes
from inkgrep.pipeline.executors.choice import runner_for
from inkgrep.pipeline.executors.local import run_locally
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import Ranking
from inkgrep.pipeline.report.excerpts import ExcerptReporter
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.sink import Record
from inkgrep.pipeline.tally import Tally
from inkgrep.pipeline.tasks import Entry, tasks_of
from inkgrep.pipeline.waiting.backlog import Backlog
from inkgrep.pipeline.waiting.splicing import Splicer
from inkgrep.pipeline.worker import Worker
from inkgrep.scoring.census import Census
from inkgrep.scoring.pooled import PooledScorer


class Search:
    """Making one checks the job. `tally` grows as it runs, and `on_progress` is called each time it has."""

    def __init__(
        self,
        job: Job | Worker,
        on_problem: Callable[[Problem], None],
        on_progress: Callable[[Tally], object] | None = None,
        jobs: int | None = None,
        scheduler: str | None = None,
    ) -> None:
        # A worker is a job with its patterns compiled.
        self._worker = job if isinstance(job, Worker) else Worker(job)
        self._job = job = self._worker.job
        check(job.read)
        self._runner = runner_for(jobs, scheduler)
        if job.scans.reread or job.scans.check:
            from inkgrep.scans import models

            models.check(job.scans.model, for_crops=job.scans.check)
        self._scheduler = scheduler
        self.tally = Tally()
        self._jobs = jobs
        self._on_problem = on_problem
        self._on_progress = on_progress
        self._doubtful = Ranking(job.sink.needs.doubtful)

    def records(self, entries: Iterable[Entry]) -> Generator[list[Record], None, None]:
        """The job's records in its order, some at a time. In file order they come as they are found."""
        room = self._job.top
        ordered = self._streamed if self._job.order is Order.FILE and not self._job.pooled else self._ranked
        with closing(self._results(entries)) as results, closing(ordered(self._counted(results))) as batches:
            for batch in batches:
                yield batch[:room]
                if room is not None and (room := room - len(batch)) <= 0:
                    return

    def doubtful_hits(self) -> list[Hit]:
        """Once the search has ended, the best of the hits that fell short."""
        return [cast(Hit, hit) for batch in self._doubtful.records() for hit in batch]

    def read_scans(self, entries: Iterable[Entry]) -> None:
        """Have the scans among these read and kept. Little work is left, and that is then done here."""
        from inkgrep.pipeline.reading_ahead import read_ahead
        from inkgrep.scans.inventory import Inventory

        def advance(done: int, pages: int) -> None:
            self.tally.pages_read, self.tally.pages_to_read = done, pages
            if self._on_progress:
                self._on_progress(self.tally)

        inventory = self._worker.inventory = Inventory(
            self._job.read, self._job.scans.model, self._job.sought
        )
        inventory.take(entry for entry in entries if isinstance(entry, Source))
        # The search meets the same problems, and reports each with its file.
        read_ahead(inventory.distinct(), self._jobs, self._scheduler, advance)
        self._runner = runner_for(self._jobs, None)

    def _streamed(self, results: Iterable[Results]) -> Generator[list[Record], None, None]:
        for result in results:
            yield [*chain.from_iterable(result.groups.values())]

    def _ranked(self, results: Iterable[Results]) -> Generator[list[Record], None, None]:
        with closing(Ranking(self._job.top)) as ranking:
            for result in results:
                ranking.add(result.groups)
            yield from ranking.records()

    def _counted(self, results: Iterable[Results]) -> Iterator[Results]:
        for result in results:
            self.tally.add(result.tally)
            self._doubtful.add(result.doubtful)
            for problem in result.problems:
                self._on_problem(problem)
            if self._on_progress:
                self._on_progress(self.tally)
            yield result

    def _results(self, entries: Iterable[Entry]) -> Generator[Results, None, None]:
        """An excerpt waits no longer than it must: not at all, for its file's end, or for the search's."""
        job, census = self._job, Census()
        if job.scans.reread:
            self.read_scans(entries := list(entries))
        at_once, backlog, splicer = ExcerptReporter(job), Backlog(job), Splicer(job, self._worker.scan)
        tasks = tasks_of(entries, job.read, splicer.opened, len(job.sought))
        with closing(backlog), closing(splicer):
            with closing(self._runner(self._worker, tasks)) as results:
                for result in splicer.spliced(results, lambda: at_once.finished):
                    census.add(result.census)
                    yield result
                    for excerpt in result.excerpts:
                        if not job.deferred:
                            yield from at_once.take(excerpt, Notes())
                            continue
                        backlog.add(excerpt)
                        if excerpt.ends is Ends.FILE and not job.pooled:
                            yield from chain.from_iterable(map(backlog.perform, backlog.portions()))
                            backlog.close()
                    if result.excerpts and not job.deferred:
                        yield at_once.buffer.take()
            if job.pooled:
                census.size = self.tally.text_size
                backlog.scorer = PooledScorer(job.sought, census)
                yield from run_locally(backlog, backlog.portions(), self._jobs)
