"""Runs tasks on this machine's cores."""

import os
import sys
from collections.abc import Generator, Iterator
from itertools import chain, islice

from inkgrep.corpus.cores import MOST_JOBS, usable_cores
from inkgrep.pipeline.worker import Result, Task, Worker


def run_locally(
    worker: Worker, tasks: Iterator[Task], jobs: int | None = None
) -> Generator[Result, None, None]:
    """The results of the tasks, in order. A search of one task starts no pool."""
    jobs = min(jobs or usable_cores(), MOST_JOBS)
    first = list(islice(tasks, 2 if jobs > 1 else 0))
    tasks = chain(first, tasks)
    if len(first) < 2:
        for task in tasks:
            yield from worker.perform(task)
        return
    worker.searcher.warm()
    if _can_fork():
        from inkgrep.pipeline.executors.fork import in_processes

        yield from in_processes(worker.perform, tasks, jobs)
    else:
        from inkgrep.pipeline.executors.threads import in_threads

        yield from in_threads(worker.perform, tasks, jobs)


def _can_fork() -> bool:
    # A child would inherit the locks of other threads, held for ever.
    threading = sys.modules.get("threading")
    return hasattr(os, "fork") and (threading is None or threading.active_count() == 1)
