"""Performs tasks in forked processes, and streams their results in order.

The standard library's pools return each result whole and take longer to import and start than a small
search does. Here a task may give any amount of output, and a worker that runs ahead is simply not read.
"""

import fcntl
import gc
import os
import pickle
import select
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from typing import Any, NoReturn, TypeVar

from inkgrep.errors import InkgrepError
from inkgrep.pipeline.spool import pickled

Task = TypeVar("Task")
Result = TypeVar("Result")

# Results that wait for an earlier task to finish, in bytes and in tasks.
_READ_AHEAD = 16 << 20
_TASKS_AHEAD = 1024
# A second task waits in each worker's pipe, so that it never idles.
_QUEUED = 2
_HEADER = 8
# With room for a whole message, a worker goes on while its parent waits for a core. Linux allows no more.
_PIPE_SIZE = 1 << 20


def in_processes(
    perform: Callable[[Task], Iterable[Result]], tasks: Iterator[Task], count: int
) -> Generator[Result, None, None]:
    """All `count` workers are forked before any task is asked for."""
    pool = _Pool(tasks)
    try:
        for _ in range(count):
            pool.children.append(_Child(perform, pool.children))
        yield from pool.results()
    finally:
        # The system takes a while to clear each away, and can do that side by side.
        for child in pool.children:
            child.kill()
        for child in pool.children:
            child.wait()


class _Child:
    """A worker process, as its parent sees it. An empty message ends the results of a task."""

    def __init__(self, perform: Callable[[Any], Iterable[Any]], siblings: list["_Child"]) -> None:
        tasks, self.task_pipe = os.pipe()
        self.result_pipe, results = os.pipe()
        with suppress(AttributeError, OSError):  # Only Linux can, and it limits a user's total.
            fcntl.fcntl(results, fcntl.F_SETPIPE_SZ, _PIPE_SIZE)
        self._pid = os.fork()
        if not self._pid:
            _serve(perform, tasks, results, [*siblings, self])
        os.close(tasks)
        os.close(results)
        os.set_blocking(self.task_pipe, False)
        self.unsent = bytearray()
        # For each of its unfinished tasks, where the messages go.
        self.inboxes: deque[deque[bytes]] = deque()

    def send(self) -> None:
        # If the worker has died, `receive` will say so.
        with suppress(BlockingIOError, BrokenPipeError):
            del self.unsent[: os.write(self.task_pipe, self.unsent)]

    def receive(self) -> int:
        """Read a message that has begun to come, and give its size. A worker writes each all at once."""
        message = self._read(int.from_bytes(self._read(_HEADER)))
        (self.inboxes[0] if message else self.inboxes.popleft()).append(message)
        return len(message)

    def _read(self, size: int) -> bytes:
        parts = []
        while size:
            if not (part := os.read(self.result_pipe, size)):
                raise InkgrepError(
                    "a worker process died, perhaps for lack of memory; the search is incomplete"
                )
            parts.append(part)
            size -= len(part)
        return b"".join(parts)

    def close_pipes(self) -> None:
        os.close(self.task_pipe)
        os.close(self.result_pipe)

    def kill(self) -> None:
        self.close_pipes()
        # The host program may reap children by itself.
        with suppress(ProcessLookupError):
            os.kill(self._pid, signal.SIGKILL)

    def wait(self) -> None:
        with suppress(ChildProcessError):
            os.waitpid(self._pid, 0)


class _Pool:
    def __init__(self, tasks: Iterator[Any]) -> None:
        self._tasks = tasks
        self._inboxes: deque[deque[bytes]] = deque()
        self._waiting = 0
        self.children: list[_Child] = []

    def results(self) -> Iterator[Any]:
        while True:
            self._hand_out()
            if not self._inboxes:
                return
            if not self._inboxes[0]:
                self._exchange()
            elif message := self._inboxes[0].popleft():
                self._waiting -= len(message)
                result = pickle.loads(message)
                if isinstance(result, Exception):
                    raise result
                yield result
            else:
                self._inboxes.popleft()

    def _hand_out(self) -> None:
        while len(self._inboxes) < _TASKS_AHEAD:
            child = min(self.children, key=lambda child: len(child.inboxes))
            if len(child.inboxes) >= _QUEUED or (task := next(self._tasks, None)) is None:
                return
            self._inboxes.append(deque())
            child.inboxes.append(self._inboxes[-1])
            child.unsent += _message(task)
            child.send()

    def _exchange(self) -> None:
        """Wait until some worker can be read or written."""
        poll = select.poll()
        for child in self.children:
            if child.unsent:
                poll.register(child.task_pipe, select.POLLOUT)
            if child.inboxes and (self._waiting < _READ_AHEAD or child.inboxes[0] is self._inboxes[0]):
                poll.register(child.result_pipe, select.POLLIN)
        ready = dict(poll.poll())
        for child in self.children:
            if child.task_pipe in ready:
                child.send()
            if child.result_pipe in ready:
                self._waiting += child.receive()


def _message(value: object) -> bytes:
    data = pickled(value)
    return len(data).to_bytes(_HEADER) + data


def _serve(
    perform: Callable[[Any], Iterable[Any]], tasks: int, results: int, others: list[_Child]
) -> NoReturn:
    """A worker's whole life. Should the parent vanish, the next read or write ends it."""
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        gc.freeze()
        for child in others:
            child.close_pipes()
        with open(tasks, "rb") as source, open(results, "wb") as sink:
            while header := source.read(_HEADER):
                try:
                    for result in perform(pickle.loads(source.read(int.from_bytes(header)))):
                        sink.write(_message(result))
                        sink.flush()
                except Exception as error:
                    import traceback

                    error.add_note(traceback.format_exc())
                    sink.write(_message(error))
                sink.write(bytes(_HEADER))
                sink.flush()
    finally:
        os._exit(0)
