"""The connection to a Dask scheduler. Dask would wait for ever for workers; here every wait is watched."""

import asyncio
import operator
import pkgutil
from collections.abc import Awaitable, Iterator
from concurrent import futures
from contextlib import suppress
from time import monotonic, sleep
from typing import Any
from uuid import uuid4

import distributed

from inkgrep import __version__
from inkgrep.errors import InkgrepError

# Seconds: to reach the scheduler, for it to answer later on, and for a cluster without workers to get one.
CONNECT_WAIT = 5
ANSWER_WAIT = 60
WORKER_WAIT = 15
_PULSE = 0.25
_ROLL_CALL = 1.0
_CLOSE_WAIT = 1
# Workers look the function up themselves. One that could not unpickle its task would not say why.
_SERVE = "inkgrep.pipeline.executors.dask_worker:serve"


class Link:
    """`threads` is how many tasks the cluster could run at once when it was last asked."""

    def __init__(self, address: str) -> None:
        self._address = address
        try:
            self._client: Any = distributed.Client(  # type: ignore[no-untyped-call]
                address, timeout=CONNECT_WAIT, set_as_default=False, name="inkgrep"
            )
        except Exception as error:
            cause = f"no answer in {CONNECT_WAIT} seconds" if isinstance(error, OSError) else error
            raise InkgrepError(f"cannot reach a Dask scheduler at {address}: {cause}") from error
        # What other people's tasks print would land among the hits.
        self._client.unsubscribe_topic("print")  # type: ignore[no-untyped-call]
        self.threads = 0
        self._asked = self._staffed = monotonic()
        self._roll_call: futures.Future[dict[str, int]] | None = None

    def submit(self, job: bytes, bundle: bytes, serve: str = _SERVE) -> Any:
        """Start work on a bundle. It is forgotten once the ticket that this gives is."""
        key = f"inkgrep-{uuid4().hex}"
        # Left as text, the key would stand for the task's own result.
        own_key = (bytes.decode, key.encode())
        task = (operator.call, (pkgutil.resolve_name, serve), __version__, own_key, job, bundle)
        try:
            return self._client.get({key: task}, key, sync=False)
        except Exception as error:
            raise self._failure(error) from error

    def fetch(self, ticket: Any) -> futures.Future[bytes]:
        """Start to bring a reply here, as soon as there is one."""
        return self._start(ticket)

    def wait(self, fetching: futures.Future[bytes]) -> Iterator[None]:
        """Yields a few times a second until the reply has come."""
        self._watch()
        while not futures.wait([fetching], _PULSE).done and not fetching.cancelled():
            self._watch()
            yield
        try:
            fetching.result()
        except Exception as error:
            raise self._failure(error) from error

    def wait_for_workers(self) -> Iterator[None]:
        while not self.threads:
            self._watch()
            if self._roll_call:
                futures.wait([self._roll_call], _PULSE)
            elif not self.threads:
                sleep(_PULSE)
            yield

    def close(self) -> None:
        with suppress(Exception):
            self._client.close(timeout=_CLOSE_WAIT)

    def _start(self, awaitable: Awaitable[Any]) -> futures.Future[Any]:
        async def outcome() -> Any:
            return await awaitable

        return asyncio.run_coroutine_threadsafe(outcome(), self._client.loop.asyncio_loop)

    def _watch(self) -> None:
        now, call = monotonic(), self._roll_call
        if self._client.status != "running":
            raise self._lost()
        if call is None:
            if not self.threads or now - self._asked > _ROLL_CALL:
                self._roll_call, self._asked = self._start(self._client.scheduler.ncores()), now
        elif call.done():
            if call.cancelled() or call.exception():
                raise self._lost()
            had_workers, self.threads, self._roll_call = self.threads, sum(call.result().values()), None
            if had_workers or self.threads:
                self._staffed = now
            elif self._asked - self._staffed > WORKER_WAIT:
                raise InkgrepError(
                    f"the scheduler at {self._address} has had no workers for {WORKER_WAIT} seconds; "
                    f"start some with `dask worker {self._address}`"
                )
        elif now - self._asked > ANSWER_WAIT:
            raise self._lost()

    def _lost(self) -> InkgrepError:
        return InkgrepError(f"lost the scheduler at {self._address}; the search is incomplete")

    def _failure(self, error: Exception) -> InkgrepError:
        if isinstance(error, InkgrepError):
            return InkgrepError(str(error))
        if isinstance(error, ImportError) and (error.name or "").startswith("inkgrep"):
            return InkgrepError(f"a worker lacks inkgrep; install version {__version__} on every worker")
        if isinstance(error, distributed.KilledWorker):
            return InkgrepError(
                "one worker after another died on the same files, perhaps for lack of memory; "
                "the search is incomplete"
            )
        if self._client.status != "running" or isinstance(error, futures.CancelledError):
            return self._lost()
        return InkgrepError(f"the cluster failed with {error!r}; the search is incomplete")
