"""Builds, inspects and removes the index of a folder or file."""

import multiprocessing
import os
import signal
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass, field

from inkgrep.corpus.document import STANDARD_INPUT, Problem, ReadOptions, Source
from inkgrep.corpus.index import store
from inkgrep.corpus.index.locations import home
from inkgrep.corpus.index.record import Outcome, State, examine, update
from inkgrep.corpus.sources import remote
from inkgrep.corpus.sources.walk import walk
from inkgrep.corpus.streams import cause_of
from inkgrep.errors import InkgrepError

_BATCH_FILES = 64
_BATCH_BYTES = 4 << 20


@dataclass
class Summary:
    """A path's files by their state, the entries whose files are gone, and the size of all entries."""

    files: Counter[State] = field(default_factory=Counter)
    deleted: int = 0
    size: int = 0


def locate(path: str) -> str:
    """The real path by which the index knows a path."""
    if not path or path == STANDARD_INPUT or remote.is_url(path):
        raise InkgrepError(f"{path or repr(path)}: only local files and folders can be indexed")
    return os.path.realpath(path)


def sources(root: str) -> Iterator[Source | Problem]:
    """The regular files at or under a real path, the index itself aside."""
    own = os.path.realpath(home())
    for found in walk([root], ReadOptions()):
        if isinstance(found, Problem) or (
            isinstance(found, Source) and found.size >= 0 and not store.is_within(found.path, own)
        ):
            yield found


def build(root: str, jobs: int, report: Callable[[Problem], None], advance: Callable[[int], None]) -> Summary:
    """Bring the index of a real path up to date. `advance` hears of the bytes that are done with."""
    summary = Summary()
    try:
        store.add_root(root)
        store.sweep_drafts()
        for stored in store.entries(root):
            if store.is_orphan(stored.path):
                store.discard(stored.path)
                summary.deleted += 1
        for source, outcome in _update_all(_batches(sources(root), report), jobs):
            summary.files[outcome.state] += 1
            for problem in outcome.problems:
                report(problem)
            advance(source.size)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InkgrepError(
            f"{home()}: cannot write the index: {cause_of(error)}; INKGREP_INDEX_DIR chooses another folder"
        ) from error
    except BrokenExecutor as error:
        raise InkgrepError(f"{root}: a worker died; build again to go on from here") from error
    summary.size = sum(stored.size for stored in store.entries(root))
    return summary


def is_indexed(root: str) -> bool:
    """Whether a build took in the path, or some part of it."""
    return any(store.is_within(root, built) for built in store.roots()) or any(store.entries(root))


def status(root: str) -> Summary:
    """What a build would find to do."""
    summary = Summary()
    summary.files.update(examine(found.path).state for found in sources(root) if isinstance(found, Source))
    for stored in store.entries(root):
        summary.deleted += store.is_orphan(stored.path)
        summary.size += stored.size
    return summary


def remove(root: str) -> Summary:
    """Delete every entry at or under a real path, which need no longer exist."""
    summary = Summary()
    for stored in store.entries(root):
        store.discard(stored.path)
        summary.deleted += 1
        summary.size += stored.size
    for built in store.roots():
        if store.is_within(built, root):
            store.forget_root(built)
    store.sweep_drafts()
    return summary


def _batches(found: Iterable[Source | Problem], report: Callable[[Problem], None]) -> Iterator[list[Source]]:
    batch, size = [], 0
    for item in found:
        if isinstance(item, Problem):
            report(item)
            continue
        batch.append(item)
        size += item.size
        if len(batch) >= _BATCH_FILES or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _update_batch(batch: list[Source]) -> list[tuple[Source, Outcome]]:
    return [(source, update(source.path)) for source in batch]


def _update_all(batches: Iterable[list[Source]], jobs: int) -> Iterator[tuple[Source, Outcome]]:
    if jobs == 1:
        for batch in batches:
            yield from _update_batch(batch)
        return
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(jobs, initializer=_start_worker) as pool:
        running: set[Future[list[tuple[Source, Outcome]]]] = set()
        batches = iter(batches)
        try:
            while True:
                while len(running) < 2 * jobs and (batch := next(batches, [])):
                    running.add(pool.submit(_update_batch, batch))
                if not running:
                    return
                done, running = wait(running, return_when=FIRST_COMPLETED)
                for future in done:
                    yield from future.result()
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            pool.shutdown(cancel_futures=True)
            store.sweep_drafts()
            raise


def _start_worker() -> None:
    """A worker leaves Ctrl-C to its parent, and does not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
