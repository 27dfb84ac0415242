"""What a cluster's worker does with a bundle of tasks.

Requests and replies travel as bytes, so the scheduler needs no inkgrep, and a worker can compare versions
before it unpickles anything.
"""

import os
import pickle
import socket
import zlib
from collections.abc import Iterator
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

from inkgrep import __version__
from inkgrep.corpus.document import Source
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.tasks import Range, Task
from inkgrep.pipeline.worker import Worker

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
    check_version(version)
    with _compiling:
        worker = _compiled(job)
    parts: list[Part] = pickle.loads(zlib.decompress(bundle))
    unseen = [source for part in parts for source in _local_sources(part) if not is_as_listed(source)]
    results = _while_wanted(key, (result for part in parts for result in _perform(worker, part)))
    return pickle.dumps(Reply(socket.gethostname(), unseen, _pickled(_reduced(worker.job, results))))


def check_version(version: str) -> None:
    host = socket.gethostname()
    if version != __version__:
        raise InkgrepError(
            f"a worker on {host} runs inkgrep {__version__}, but this is {version}; install the same on both"
        )


def is_as_listed(source: Source) -> bool:
    try:
        return os.stat(source.path).st_size == source.size
    except OSError:
        return False


@lru_cache(maxsize=4)
def _compiled(job: bytes) -> Worker:
    worker = Worker(pickle.loads(zlib.decompress(job)))
    worker.warm()
    return worker


def _local_sources(part: Part) -> list[Source]:
    if part.folder is None:
        return []
    entries = [part.task.source] if isinstance(part.task, Range) else part.task.entries
    return [entry._replace(path=part.folder + entry.path) for entry in entries if isinstance(entry, Source)]


def _perform(worker: Worker, part: Part) -> Iterator[Results]:
    return worker.perform(part.task, part.folder or "")


def _while_wanted(key: str, results: Iterator[Results]) -> Iterator[Results]:
    """Dask cannot stop a running task, and the search of one archive may outlast its client by hours."""
    from distributed import Reschedule, get_worker

    state = get_worker().state.tasks[key]
    for result in results:
        if state.state == "cancelled":
            raise Reschedule
        yield result


def _reduced(job: Job, results: Iterator[Results]) -> Iterator[Results]:
    """Only the best hits of the whole bundle, or one count for each spelling."""
    if job.deferred or not (job.sink.needs.spellings or (job.top and job.order is not Order.FILE)):
        yield from results
        return
    buffer = ResultBuffer(job)
    for result in results:
        buffer.records.update(result.groups)
        buffer.problems += result.problems
        buffer.tally.add(result.tally)
        if buffer.full:
            yield buffer.take()
    yield buffer.take()


def _pickled(results: Iterator[Results]) -> list[bytes] | None:
    pickles, size = [], 0
    for result in results:
        pickles.append(pickle.dumps(result))
        size += len(pickles[-1])
        if size > LARGEST_REPLY:
            return None
    return pickles
