"""A whole search: files are dealt out as tasks, and the results are gathered, ordered and counted."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing

from inkgrep.corpus.document import Document, Problem, Source
from inkgrep.corpus.read import check
from inkgrep.corpus.spans import divisible
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import Ranking
from inkgrep.pipeline.results import UNRANKED, ResultBuffer, Results, Tally
from inkgrep.pipeline.scan.files import FileSearch, shown_path
from inkgrep.pipeline.scan.ranges import Range, Scanned, Splicer
from inkgrep.pipeline.worker import Entry, Result, Task, Worker

BATCH_SIZE = 2 << 20
BATCH_FILES = 256
RANGE_SIZE = 2 << 20

# Gives the results of `worker.perform(task)` for each task in turn, wherever it has them performed.
Runner = Callable[[Worker, Iterator[Task]], Generator[Result, None, None]]


class Search:
    """Making one checks the job. `tally` grows as it runs, and `on_progress` is called each time it has."""

    def __init__(
        self,
        job: Job,
        runner: Runner,
        on_problem: Callable[[Problem], None],
        on_progress: Callable[[Tally], None] | None = None,
    ) -> None:
        check(job.read)
        self.tally = Tally()
        self._job = job
        self._worker = Worker(job)
        self._runner = runner
        self._on_problem = on_problem
        self._on_progress = on_progress
        self._divided: _DividedFile | None = None
        # The serial number of the last divided file that needs no more scanning.
        self._finished = -1

    def records(self, entries: Iterable[Entry]) -> Generator[list[bytes], None, None]:
        """The job's records in its order, some at a time. In file order they come as they are found."""
        room = self._job.top
        with closing(
            self._streamed(entries) if self._job.order is Order.FILE else self._ranked(entries)
        ) as pages:
            for page in pages:
                yield page[:room]
                if room is not None and (room := room - len(page)) <= 0:
                    return

    def _streamed(self, entries: Iterable[Entry]) -> Generator[list[bytes], None, None]:
        with closing(self._harvests(entries)) as harvests:
            for harvest in harvests:
                yield harvest.groups.get(UNRANKED, [])

    def _ranked(self, entries: Iterable[Entry]) -> Generator[list[bytes], None, None]:
        with closing(Ranking(self._job.top)) as ranking, closing(self._harvests(entries)) as harvests:
            for harvest in harvests:
                ranking.add(harvest.groups)
            yield from ranking.records()

    def _harvests(self, entries: Iterable[Entry]) -> Generator[Results, None, None]:
        with closing(self._runner(self._worker, self._tasks(entries))) as results:
            for result in results:
                for harvest in (result,) if isinstance(result, Results) else self._join(result):
                    self.tally.add(harvest.tally)
                    for problem in harvest.problems:
                        self._on_problem(problem._replace(path=shown_path(problem.path)))
                    if self._on_progress:
                        self._on_progress(self.tally)
                    yield harvest

    def _tasks(self, entries: Iterable[Entry]) -> Iterator[Task]:
        """The same tasks for any number of workers, so that their number cannot change a result."""
        batch: list[Entry] = []
        size = 0
        for serial, entry in enumerate(entries):
            if isinstance(entry, Source) and entry.size > 2 * RANGE_SIZE and divisible(entry, self._job.read):
                if batch:
                    yield batch
                    batch, size = [], 0
                for start in range(0, entry.size, RANGE_SIZE):
                    if self._finished == serial:
                        break
                    yield Range(entry, serial, start, min(start + RANGE_SIZE, entry.size))
                continue
            batch.append(entry)
            if isinstance(entry, Source):
                size += entry.size if entry.size >= 0 else BATCH_SIZE
            if size >= BATCH_SIZE or len(batch) >= BATCH_FILES:
                yield batch
                batch, size = [], 0
        if batch:
            yield batch

    def _join(self, scanned: Scanned) -> Iterator[Results]:
        if scanned.range.serial == self._finished:
            return
        divided = self._divided = self._divided or _DividedFile(self._worker, scanned.range.source)
        yield from divided.take(scanned)
        if divided.closed:
            self._divided, self._finished = None, scanned.range.serial


class _DividedFile:
    """The search of a file whose ranges others scan."""

    def __init__(self, worker: Worker, source: Source) -> None:
        self._basket = ResultBuffer(worker.job.top)
        self._file = FileSearch(worker.job, worker.searcher, self._basket, Document(source.path, ()))
        self._splicer = Splicer()
        self.closed = False

    def take(self, scanned: Scanned) -> Iterator[Results]:
        basket = self._basket
        source, _, start, stop = scanned.range
        for block in self._splicer.blocks(scanned):
            yield from self._file.take(block)
        if scanned.damage:
            basket.problems.append(Problem(source.path, scanned.damage))
        if scanned.damage or self._file.finished or stop == source.size:
            self._file.close()
            self.closed, stop = True, source.size
        basket.tally.size += stop - start
        basket.tally.text_size += scanned.size
        yield basket.empty()
