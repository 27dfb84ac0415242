"""Performs tasks in threads, for where forking is unsafe. Only the scan itself then runs in parallel."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from queue import Queue
from threading import Event, Thread
from typing import Any, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")

_READ_AHEAD = 8


def in_threads(
    perform: Callable[[Task], Iterable[Result]], tasks: Iterator[Task], count: int
) -> Generator[Result, None, None]:
    """The results of each task in turn. None ends those of one task."""
    cancelled = Event()
    running: deque[Queue[Any]] = deque()

    def work(task: Task, results: Queue[Any]) -> None:
        try:
            for result in perform(task):
                results.put(result)
                if cancelled.is_set():
                    return
            results.put(None)
        except BaseException as error:
            results.put(error)

    try:
        while True:
            while len(running) < count and (task := next(tasks, None)) is not None:
                running.append(Queue(_READ_AHEAD))
                Thread(target=work, args=(task, running[-1]), daemon=True).start()
            if not running:
                return
            result = running[0].get()
            if result is None:
                running.popleft()
            elif isinstance(result, BaseException):
                raise result
            else:
                yield result
    finally:
        cancelled.set()
        for results in running:
            while not results.empty():
                results.get()
