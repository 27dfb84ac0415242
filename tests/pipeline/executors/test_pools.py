import os
import pickle
import signal
import subprocess
import sys
import time

import pytest
from searching import PLAIN, inkgrep, write_files

from inkgrep.corpus.document import Source
from inkgrep.errors import InkgrepError
from inkgrep.output.hits.json_lines import JsonLines
from inkgrep.pipeline import ranking
from inkgrep.pipeline import tasks as dealing
from inkgrep.pipeline.executors import fork as processes
from inkgrep.pipeline.executors import local
from inkgrep.pipeline.executors.fork import in_processes
from inkgrep.pipeline.executors.threads import in_threads
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.worker import Worker

pools = pytest.mark.parametrize("pool", [in_processes, in_threads])


@pools
def test_results_come_in_the_order_of_their_tasks(pool):
    def perform(task):
        time.sleep(0.05 * (task == 0))
        return [(task, part) for part in range(task % 3)]

    assert list(pool(perform, iter(range(20)), 3)) == [
        (task, part) for task in range(20) for part in range(task % 3)
    ]


@pools
def test_tasks_and_results_larger_than_a_pipe_do_not_block(pool, monkeypatch):
    monkeypatch.setattr(processes, "_READ_AHEAD", 1000)
    tasks = [bytes([number]) * 300_000 for number in range(6)]
    assert list(pool(lambda task: [task, task], iter(tasks), 2)) == [task for task in tasks for _ in range(2)]


@pools
def test_an_error_in_a_worker_is_raised(pool):
    def perform(task):
        raise InkgrepError(f"no {task}")

    with pytest.raises(InkgrepError, match="no 1"):
        list(pool(perform, iter([1, 2]), 2))


def test_a_dead_worker_is_an_error_and_not_a_miss():
    def perform(task):
        if task == 3:
            os.kill(os.getpid(), signal.SIGKILL)
        return [task]

    with pytest.raises(InkgrepError, match="incomplete"):
        list(in_processes(perform, iter(range(9)), 2))


def test_leaving_early_ends_the_workers():
    def perform(_):
        yield os.getpid()
        time.sleep(60)

    results = in_processes(perform, iter(range(4)), 2)
    worker = next(results)
    results.close()
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


def test_a_worker_and_its_results_survive_pickling(tmp_path):
    write_files(tmp_path, {"a.txt": "the market\n"})
    worker = Worker(Job(("market",), sink=JsonLines()))
    task = dealing.Files(0, [Source(str(tmp_path / "a.txt"), 11)])
    results = list(pickle.loads(pickle.dumps(worker)).perform(task))
    assert pickle.loads(pickle.dumps(results)) == list(worker.perform(task))
    assert results[0].tally.hits == 1


@pytest.fixture
def corpus(tmp_path):
    spellings = ["market", "markel", "nothing", "mar-\nket", "narkel"]
    pages = {
        f"{n % 3}/{n}.txt": "".join(f"{spellings[n * k % 5]} day {k}\n" for k in range(n)) for n in range(24)
    }
    write_files(tmp_path, pages)
    return tmp_path


@pytest.mark.parametrize("fork", [True, False])
@pytest.mark.parametrize(
    "flags", ["--json", "-c", "-l", "-nC1", "--variants", "--top 7", "-m2 --sort file", "-vn"]
)
def test_cores_batches_and_spilling_change_nothing(corpus, flags, fork, monkeypatch):
    arguments = (*PLAIN, "-k2", "market", corpus, *flags.split())
    alone = inkgrep("-j1", *arguments)
    monkeypatch.setattr(dealing, "TASK_FILES", 2)
    monkeypatch.setattr(dealing, "RANGE_SIZE", 100)
    monkeypatch.setattr(ranking, "IN_MEMORY", 2000)
    monkeypatch.setattr(local, "_can_fork", lambda: fork)
    assert alone.status == 0
    assert inkgrep("-j2", *arguments) == alone


@pytest.mark.parametrize("top", [1, 5, 100, 10_000])
def test_top_is_the_head_of_the_whole_ranking(corpus, top):
    arguments = (*PLAIN, "-k2", "--json", "market", corpus)
    hits = inkgrep(*arguments).hits
    assert hits == sorted(hits, key=lambda hit: (-hit["score"], hit["cost"], hit["path"], hit["line"]))
    assert inkgrep(*arguments, "--top", top).hits == hits[:top]


def test_a_full_temporary_disk_is_named(corpus, monkeypatch):
    monkeypatch.setattr(ranking, "IN_MEMORY", 0)
    monkeypatch.setattr("tempfile.TemporaryFile", lambda **_: open("/dev/full", "r+b", buffering=0))  # noqa: SIM115
    ran = inkgrep("market", corpus)
    assert (ran.status, "TMPDIR" in ran.errors) == (2, True)


def test_no_worker_is_forked_after_a_thread_has_started():
    """Listing a bucket starts one, perhaps long after the first files were handed out."""
    script = """
import os, sys, threading
from inkgrep.pipeline.executors.local import run_locally

class Doubler:
    def warm(self): ...
    def perform(self, task): return [2 * task]

def tasks():
    yield from range(1, int(sys.argv[1]))
    threading.Thread(target=threading.Event().wait, daemon=True).start()
    yield from range(int(sys.argv[1]), 20)

os.register_at_fork(before=lambda: print(threading.active_count()))
assert list(run_locally(Doubler(), tasks(), 4)) == list(range(2, 40, 2))
"""
    for first, forks in (("3", []), ("6", ["1"] * 4)):
        done = subprocess.run(
            [sys.executable, "-c", script, first], capture_output=True, text=True, check=True
        )
        assert done.stdout.split() == forks
