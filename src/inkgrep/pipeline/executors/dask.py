"""Runs tasks on a Dask cluster. The files are listed here, read there, and only what was found comes back."""

import os
import pickle
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import groupby, islice
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from inkgrep.corpus.document import Document, Source
from inkgrep.corpus.sources.globs import MemberFilter
from inkgrep.corpus.sources.remote import is_url
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.executors.dask_worker import Part, Reply, is_as_listed, pack
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.tasks import Entry, Files, Task
from inkgrep.pipeline.worker import Runner, Worker

if TYPE_CHECKING:
    from inkgrep.pipeline.executors.dask_link import Link

# A task takes milliseconds, about what the scheduler spends on it, so tasks travel in bundles.
BUNDLE_TASKS = 8
BUNDLES_PER_THREAD = 4
# Other replies wait on the workers, which can spill them to disk.
_FETCHED_AHEAD = 4
# These name something else in every process.
_OWN_FILES = ("/dev/stdin", "/dev/fd/", "/proc/")


def on_cluster(address: str) -> Runner:
    """A runner that connects when the search starts."""
    return partial(_run, connector(address))


def connector(address: str) -> "partial[Link]":
    if not address.strip():
        raise InkgrepError("the scheduler's address is empty; it looks like tcp://HOST:8786")
    try:
        from inkgrep.pipeline.executors.dask_link import Link
    except ImportError as error:
        raise InkgrepError("a search on a cluster needs an extra: pip install 'inkgrep[cluster]'") from error
    return partial(Link, address)


def _run(connect: "partial[Link]", worker: Worker, tasks: Iterator[Task]) -> Generator[Results, None, None]:
    with closing(connect()) as link:
        yield from _Dispatcher(link, worker, tasks).results()


@dataclass
class _Bundle:
    """Without a ticket, it is for this process to perform."""

    parts: list[Part]
    ticket: Any = None
    reply: Future[bytes] | None = None


class _Dispatcher:
    """While it waits it yields empty results, so that the search can notice a closed pipe."""

    def __init__(self, link: "Link", worker: Worker, tasks: Iterator[Task]) -> None:
        self._link = link
        self._worker = worker
        self._bundles = self._bundled(_parts(worker.job, tasks))
        self._pending: deque[_Bundle] = deque()

    def results(self) -> Iterator[Results]:
        link, pending = self._link, self._pending
        yield from (Results() for _ in link.wait_for_workers())
        while True:
            pending += islice(self._bundles, max(self._window - len(pending), 0))
            if not pending:
                return
            for bundle in islice(pending, _FETCHED_AHEAD):
                if bundle.ticket is not None and bundle.reply is None:
                    bundle.reply = link.fetch(bundle.ticket)
            yield from self._results_of(pending.popleft())

    @property
    def _window(self) -> int:
        return BUNDLES_PER_THREAD * max(self._link.threads, 1)

    def _bundled(self, parts: Iterator[tuple[bool, Part]]) -> Iterator[_Bundle]:
        """Bundles start small, so that a small search is shared too, and the first hits come soon."""
        job, sent = pack(self._worker.job), 0
        for here, run in groupby(parts, itemgetter(0)):
            while bundle := [part for _, part in islice(run, min(1 + sent // self._window, BUNDLE_TASKS))]:
                yield _Bundle(bundle, None if here else self._link.submit(job, pack(bundle)))
                sent += 1

    def _results_of(self, bundle: _Bundle) -> Iterator[Results]:
        if bundle.reply is not None:
            yield from (Results() for _ in self._link.wait(bundle.reply))
            reply: Reply = pickle.loads(bundle.reply.result())
            # A file that has changed here too is no fault of the cluster, and was read as it would be here.
            if unseen := next(filter(is_as_listed, reply.unseen), None):
                raise InkgrepError(
                    f"{unseen.path}: a worker on {reply.host} does not see this file as it is here; "
                    "workers need the same files at the same paths, or URLs such as s3://"
                )
            if reply.results is not None:
                yield from map(pickle.loads, reply.results)
                return
        for part in bundle.parts:
            yield from self._worker.perform(part.task)


def _parts(job: Job, tasks: Iterator[Task]) -> Iterator[tuple[bool, Part]]:
    """The tasks as a cluster needs them, each after whether it must stay in this process."""
    # A range sends its lines back to be numbered and selected, which suits only a search that shows them all.
    # A deferred search sends them back in any case.
    shows_all = job.sink.needs.records and job.top is None
    divide = job.deferred or (shows_all and not job.selection.invert)
    place = partial(_place, job)
    for task in tasks:
        if isinstance(task, Files):
            serial = task.serial
            for (here, folder), entries in groupby(task.entries, place):
                yield here, Part(folder, files := Files(serial, [*entries]))
                serial += len(files.entries)
        elif divide or task.span.start == 0:
            here, folder = place(task.source)
            yield here, Part(folder, task if divide else Files(task.serial, [task.source]))


def _place(job: Job, entry: Entry) -> tuple[bool, str | None]:
    """Whether only this process can read the entry rightly, and the folder that its path starts from."""
    path, options = entry.path, job.read
    if isinstance(entry, Document):
        return True, None
    if is_url(path):
        return False, None
    if isinstance(entry, Source) and (entry.size < 0 or path in job.aliases or path.startswith(_OWN_FILES)):
        return True, None
    if os.path.isabs(path):
        return False, ""
    folder = os.path.join(os.getcwd(), "")
    # An --include glob that happens to fit the folder's own name would let in a whole archive.
    misled = (options.include or options.globs) and MemberFilter.of(
        folder + path, options
    ) != MemberFilter.of(path, options)
    return bool(misled), folder
