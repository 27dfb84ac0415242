"""Reads the scans of a search before it starts, a page to a task, since one PDF may be a day's work."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress
from itertools import groupby

from inkgrep.corpus.document import DamagedError, Problem
from inkgrep.corpus.members import outermost_file
from inkgrep.pipeline.executors.local import run_locally
from inkgrep.scans import store
from inkgrep.scans.inventory import picture_files
from inkgrep.scans.reading import PageTask, attempt
from inkgrep.scans.store import Reading, Scan


def read_ahead(
    scans: Iterable[Scan],
    jobs: int | None,
    scheduler: str | None,
    on_page: Callable[[int, int], object] | None,
) -> list[Problem]:
    """Read and keep the pages that are not kept yet. `on_page` hears how many are done, and of how many."""
    unread = [scan for scan in scans if not store.has(scan)]
    if not unread:
        return []
    store.check_writable()
    on_page = on_page or (lambda *_: None)
    on_page(0, len(unread))
    if scheduler is None:
        outcomes = run_locally(_Reader(), _tasks(unread), jobs)
    else:
        from inkgrep.pipeline.executors.dask_pages import read_on_cluster

        outcomes = (_kept(*outcome) for outcome in read_on_cluster(scheduler, _tasks(unread)))
    problems = []
    with closing(outcomes):
        for done, outcome in enumerate(outcomes, 1):
            problems += outcome
            on_page(done, len(unread))
    return problems


class _Reader:
    """It keeps each page itself, for its result may wait long behind a slower page's."""

    def warm(self) -> None:
        """The networks start threads, and cannot be loaded before a fork."""

    def perform(self, task: PageTask) -> Iterator[list[Problem]]:
        yield _kept(task.scan, attempt(task))


def _kept(scan: Scan, outcome: Reading | Problem) -> list[Problem]:
    if isinstance(outcome, Problem):
        return [outcome]
    store.save(scan, outcome)
    return []


def _tasks(scans: list[Scan]) -> Iterator[PageTask]:
    """An archive is unpacked here, in one pass. For each page to find itself in a tar would take one each."""
    for outer, inside in groupby(scans, _outermost):
        pages = {path: list(same) for path, same in groupby(inside, lambda scan: scan.path)}
        with suppress(DamagedError):
            for path, _, opened in picture_files(outer) if outer not in pages else ():
                if path in pages:
                    data = opened().read()
                    yield from (PageTask(scan, data) for scan in pages.pop(path))
        yield from (PageTask(scan) for same in pages.values() for scan in same)


def _outermost(scan: Scan) -> str:
    try:
        return outermost_file(scan.path)
    except DamagedError:
        return scan.path
