"""A whole search: tasks are handed out, and their results are gathered, settled, ordered and counted."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from typing import cast

from inkgrep.corpus.document import Problem
from inkgrep.corpus.read import check
from inkgrep.pipeline.deferred.backlog import Backlog
from inkgrep.pipeline.deferred.sample import Sample
from inkgrep.pipeline.deferred.settling import BacklogWorker, Settler
from inkgrep.pipeline.deferred.splicing import Splicer
from inkgrep.pipeline.excerpt import Excerpt, Finished, PageNotes, ends_file
from inkgrep.pipeline.executors.choice import runner_for
from inkgrep.pipeline.executors.local import run_locally
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import UNRANKED, Ranking
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.sink import Record
from inkgrep.pipeline.tally import Tally
from inkgrep.pipeline.tasks import Entry, tasks_of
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
        self._runner = runner_for(jobs, scheduler)
        # A worker is a job with its patterns compiled.
        self._worker = job if isinstance(job, Worker) else Worker(job)
        self._job = job = self._worker.job
        check(job.read)
        self.tally = Tally()
        self._jobs = jobs
        self._on_problem = on_problem
        self._on_progress = on_progress
        self._doubtful = Ranking(job.sink.needs.doubtful)

    def records(self, entries: Iterable[Entry]) -> Generator[list[Record], None, None]:
        """The job's records in its order, some at a time. In file order they come as they are settled."""
        room = self._job.top
        ordered = self._streamed if self._job.order is Order.FILE else self._ranked
        with closing(self._results(entries)) as results, closing(ordered(self._counted(results))) as batches:
            for batch in batches:
                yield batch[:room]
                if room is not None and (room := room - len(batch)) <= 0:
                    return

    def doubtful_hits(self) -> list[Hit]:
        """Once the search has ended, the best of the hits that fell short."""
        return [cast(Hit, hit) for batch in self._doubtful.records() for hit in batch]

    def _streamed(self, results: Iterable[Results]) -> Generator[list[Record], None, None]:
        for result in results:
            yield result.groups.get(UNRANKED, [])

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
        job, searcher = self._job, self._worker.searcher
        census, sample, splicer, settler = Census(), Sample(job.read), Splicer(job), Settler(job, searcher)
        entries = sample.watch(entries) if job.pooled else entries
        tasks = tasks_of(entries, job.read, splicer.has_finished, len(job.sought))
        with closing(Backlog()) as backlog:
            with closing(self._runner(self._worker, tasks)) as results:
                for result in results:
                    if result.scanned and not splicer.place(result):
                        continue
                    census.add(result.census)
                    yield result
                    for excerpt in result.excerpts:
                        yield from self._take(excerpt, backlog, settler)
                    if result.scanned and result.scanned.extent and settler.finished and not job.deferred:
                        for excerpt in (rest := splicer.finish(result.scanned.range)).excerpts:
                            yield from self._take(excerpt, backlog, settler)
                        yield rest
                    if (result.excerpts or result.scanned) and not job.pooled:
                        yield settler.buffer.take()
            if job.pooled:
                census.size = self.tally.text_size
                scorer = PooledScorer(job.sought, job.match, census, sample)
                worker = BacklogWorker(job, searcher, backlog, scorer)
                yield from run_locally(worker, iter(backlog.portions()), self._jobs)

    def _take(self, excerpt: Excerpt | Finished, backlog: Backlog, settler: Settler) -> Iterator[Results]:
        """An excerpt waits no longer than it must: not at all, for its file's end, or for the search's."""
        if not self._job.deferred:
            yield from settler.take(excerpt, PageNotes())
            return
        if ahead := backlog.add(excerpt):
            yield Results(ahead)
        if ends_file(excerpt) and not self._job.pooled:
            for portion in backlog.portions():
                for held, notes in backlog.read(portion):
                    yield from settler.take(held, notes)
            backlog.close()
