"""Runs tasks on this machine's cores."""

import os
import sys
from collections.abc import Generator, Iterator
from itertools import chain, islice
from typing import Protocol, TypeVar

from inkgrep.corpus.cores import MOST_JOBS, usable_cores

Task_contra = TypeVar("Task_contra", contravariant=True)
Result_co = TypeVar("Result_co", covariant=True)


class Performer(Protocol[Task_contra, Result_co]):
    def warm(self) -> None:
        """Load now what forked workers can share."""

    def perform(self, task: Task_contra, /) -> Iterator[Result_co]: ...


def run_locally(
    worker: Performer[Task_contra, Result_co], tasks: Iterator[Task_contra], jobs: int | None = None
) -> Generator[Result_co, None, None]:
    """The results of the tasks, in order. A search of one task starts no pool."""
    jobs = min(jobs or usable_cores(), MOST_JOBS)
    # Listing files can start a thread, and so can the caller between two results. So the tasks that show how
    # many workers are needed come first, and then all those are forked at once.
    first = list(islice(tasks, jobs if jobs > 1 else 0))
    tasks = chain(first, tasks)
    if len(first) < 2:
        for task in tasks:
            yield from worker.perform(task)
        return
    worker.warm()
    if _can_fork():
        from inkgrep.pipeline.executors.fork import in_processes

        yield from in_processes(worker.perform, tasks, len(first))
    else:
        from inkgrep.pipeline.executors.threads import in_threads

        yield from in_threads(worker.perform, tasks, len(first))


def _can_fork() -> bool:
    # A child would inherit the locks of other threads, held for ever.
    return hasattr(os, "fork") and _thread_count() == 1


def _thread_count() -> int:
    try:
        # Linux also knows of the threads that libraries start in C.
        return len(os.listdir("/proc/self/task"))
    except OSError:
        threading = sys.modules.get("threading")
        return threading.active_count() if threading else 1
