"""What a cluster's worker does with a bundle of tasks.

Requests and replies travel as bytes, so the scheduler needs no inkgrep, and a worker can compare versions
before it unpickles anything.
"""

import os
import pickle
import socket
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

from inkgrep import __version__
from inkgrep.corpus.document import Source
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.job import Job, Order, Record, Scene, Sink
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.scan.lines import Stretch
from inkgrep.pipeline.scan.ranges import Range
from inkgrep.pipeline.worker import Result, Task, Worker

# Dask holds a reply whole. Past this size the client does the work itself, and streams it.
LARGEST_REPLY = 128 << 20

_compiling = Lock()


class Part(NamedTuple):
    """A task, with the folder that its paths start from: empty if they are absolute, None for URLs."""

    folder: str | None
    task: Task


class Reply(NamedTuple):
    """`results` are pickled, or None if too large. `unseen` are files that `host` does not find as listed."""

    host: str
    unseen: list[Source]
    results: list[bytes] | None


def pack(value: Job | list[Part]) -> bytes:
    return zlib.compress(pickle.dumps(value), 1)


def serve(version: str, key: str, job: bytes, bundle: bytes) -> bytes:
    """Every release must keep this name, and refuse another's `version`."""
    host = socket.gethostname()
    if version != __version__:
        raise InkgrepError(
            f"a worker on {host} runs inkgrep {__version__}, but this is {version}; install the same on both"
        )
    with _compiling:
        worker = _compiled(job)
    parts: list[Part] = pickle.loads(zlib.decompress(bundle))
    unseen = [source for part in parts for source in _local_sources(part) if not is_as_listed(source)]
    results = _while_wanted(key, (result for part in parts for result in _perform(worker, part)))
    return pickle.dumps(Reply(host, unseen, _pickled(_reduced(worker.job, results))))


def is_as_listed(source: Source) -> bool:
    try:
        return os.stat(source.path).st_size == source.size
    except OSError:
        return False


@lru_cache(maxsize=4)
def _compiled(job: bytes) -> Worker:
    worker = Worker(pickle.loads(zlib.decompress(job)))
    worker.searcher.warm()
    return worker


def _local_sources(part: Part) -> list[Source]:
    if part.folder is None:
        return []
    entries = [part.task.source] if isinstance(part.task, Range) else part.task
    return [entry._replace(path=part.folder + entry.path) for entry in entries if isinstance(entry, Source)]


def _perform(worker: Worker, part: Part) -> Iterator[Result]:
    return (_Elsewhere(worker, part.folder) if part.folder else worker).perform(part.task)


def _while_wanted(key: str, results: Iterator[Result]) -> Iterator[Result]:
    """Dask cannot stop a running task, and the search of one archive may outlast its client by hours."""
    from distributed import Reschedule, get_worker

    state = get_worker().state.tasks[key]
    for result in results:
        if state.state == "cancelled":
            raise Reschedule
        yield result


def _reduced(job: Job, results: Iterator[Result]) -> Iterator[Result]:
    """Only the best hits of the whole bundle, or one count for each spelling."""
    if not job.count_spellings and (job.top is None or job.order is Order.FILE):
        yield from results
        return
    basket = ResultBuffer(job.top)
    for harvest in results:
        assert isinstance(harvest, Results), "such a search divides no file"
        for key, records in harvest.groups.items():
            basket.records.add(key, records)
        basket.problems += harvest.problems
        basket.tally.add(harvest.tally)
        if basket.full:
            yield basket.empty()
    yield basket.empty()


def _pickled(results: Iterator[Result]) -> list[bytes] | None:
    pickles, size = [], 0
    for result in results:
        pickles.append(pickle.dumps(result))
        size += len(pickles[-1])
        if size > LARGEST_REPLY:
            return None
    return pickles


class _Elsewhere(Worker):
    """Reads paths from the client's folder, and reports them as they were given.

    Changing directory would move every thread of the process, those of other people's work too.
    """

    def __init__(self, worker: Worker, folder: str) -> None:
        self.job = replace(worker.job, form=_Relative(worker.job.form, folder))
        self.searcher = worker.searcher
        self._folder = folder

    def perform(self, task: Task) -> Iterator[Result]:
        folder = self._folder
        if isinstance(task, Range):
            moved: Task = task._replace(source=task.source._replace(path=folder + task.source.path))
        else:
            moved = [entry._replace(path=folder + entry.path) for entry in task]
        for result in super().perform(moved):
            if isinstance(result, Results):
                groups = {
                    (rank, path.removeprefix(folder)): records
                    for (rank, path), records in result.groups.items()
                }
                problems = [note._replace(path=note.path.removeprefix(folder)) for note in result.problems]
                yield Results(groups, problems, result.tally)
            else:
                assert isinstance(task, Range)
                yield replace(result, range=task)


class _Relative(Sink):
    def __init__(self, form: Sink, folder: str) -> None:
        self.shows_lines, self.positions = form.shows_lines, form.positions
        self._form = form
        self._folder = folder

    def records(self, stretch: Stretch, scene: Scene) -> Iterable[Record]:
        return self._form.records(stretch, scene._replace(path=scene.path.removeprefix(self._folder)))

    def summary(self, path: str, count: int) -> bytes:
        return self._form.summary(path.removeprefix(self._folder), count)
