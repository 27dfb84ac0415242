"""Has a Dask cluster read scans. The readings come back, so its workers need no folder to keep them in."""

import os
import pickle
import socket
from collections.abc import Generator, Iterator
from concurrent.futures import Future
from contextlib import closing
from itertools import islice
from typing import Any

from inkgrep.corpus.document import Problem
from inkgrep.corpus.sources.remote import is_url
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.executors.dask import connector
from inkgrep.pipeline.executors.dask_worker import check_version
from inkgrep.scans import models
from inkgrep.scans.reading import PageTask, attempt
from inkgrep.scans.store import Reading, Scan

_PAGES_PER_THREAD = 2


def read_on_cluster(
    address: str, tasks: Iterator[PageTask]
) -> Generator[tuple[Scan, Reading | Problem], None, None]:
    """Each page as soon as it is done."""
    with closing(connector(address)()) as link:
        for _ in link.wait_for_workers():
            pass
        running: dict[Future[bytes], tuple[Scan, Any]] = {}
        while True:
            for task in islice(tasks, max(_PAGES_PER_THREAD * max(link.threads, 1) - len(running), 0)):
                ticket = link.submit(os.fsencode(os.getcwd()), pickle.dumps(task), f"{__name__}:serve")
                running[link.fetch(ticket)] = task.scan, ticket
            if not running:
                return
            for _ in link.wait(next(iter(running))):
                if any(reply.done() for reply in running):
                    break
            for reply in [reply for reply in running if reply.done()]:
                # That raises the cluster's failure, if it was one.
                for _ in link.wait(reply):
                    pass
                scan, outcome = running.pop(reply)[0], pickle.loads(reply.result())
                yield scan, outcome._replace(path=scan.path) if isinstance(outcome, Problem) else outcome


def serve(version: str, key: str, folder: bytes, page: bytes) -> bytes:
    """Runs on a worker. Paths start from `folder`."""
    check_version(version)
    scan, data = pickle.loads(page)
    try:
        models.check(scan.model)
    except InkgrepError as error:
        raise InkgrepError(f"a worker on {socket.gethostname()}: {error}") from error
    if data is None and not is_url(scan.path):
        scan = scan._replace(path=os.path.join(os.fsdecode(folder), scan.path))
        if not os.path.exists(scan.path.partition("!")[0]):
            raise InkgrepError(
                f"{scan.path}: a worker on {socket.gethostname()} does not see this file; "
                "workers need the same files at the same paths"
            )
    return pickle.dumps(attempt(PageTask(scan, data)))
