"""A real scheduler and real worker processes, all on this machine's loopback address."""

import json
import logging
import os
import pickle
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from unittest import mock

import pytest
from corpus.files import alto, zipped
from scan_samples import needs_extra, saved, small
from searching import COMMAND, inkgrep, start, write_files

import inkgrep as library
from inkgrep.corpus.document import Source
from inkgrep.pipeline import tasks as dealing
from inkgrep.pipeline.executors import dask as cluster
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.worker import Worker
from inkgrep.scans import reading

distributed = pytest.importorskip("distributed")
cluster_link = pytest.importorskip("inkgrep.pipeline.executors.dask_link")
fsspec = pytest.importorskip("fsspec")
moto_server = pytest.importorskip("moto.server")

SPELLINGS = ["Billington", "Billmgton", "Bil-\nlington", "BILLINGTON", "Wellington", "Billingtou", "nobody"]
PAGES = {
    f"papers/{n % 3}/p{n}.txt": f"Page {n}\nMrs. {SPELLINGS[n % 7]} sang\n\nand {SPELLINGS[n % 5]} left\n"
    for n in range(24)
}
FILES = PAGES | {
    "papers/long.txt": "".join(f"line {n} of {SPELLINGS[n % 7] * (n % 40 < 7)}\n" for n in range(700)),
    "papers/notice.txt": "Nothing to report.\n",
    "papers/scan.xml": alto("Mrs.", "Billmgton"),
    "papers/batch.zip": zipped({"a.txt": b"Billington\n", "b.xml": alto("Billmgton")}),
    "papers/broken.gz": b"\x1f\x8b\x08 cut short",
}
PATIENCE = 60


class Cluster:
    def __init__(self, folder, settings):
        self._folder, self._settings = folder, settings
        self.processes = []
        self.scheduler = self._start("scheduler", "--port=0", "--scheduler-file=address.json")

    def _start(self, role, *arguments):
        loopback = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *loopback, *arguments]
        process = subprocess.Popen(command, cwd=self._folder, env=self._settings, stderr=subprocess.DEVNULL)
        self.processes.append(process)
        return process

    def add_worker(self):
        return self._start("worker", self.address, "--no-nanny", "--nthreads=2", "--local-directory=.")

    @property
    def address(self):
        note = self._folder / "address.json"
        until(lambda: note.exists() and note.read_text().rstrip().endswith("}"))
        return json.loads(note.read_text())["address"]

    def close(self):
        for process in self.processes:
            process.kill()
            process.wait()


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture(scope="module")
def settings(tmp_path_factory):
    """The environment of every process: a stand-in for S3, and never the user's own account."""
    server = moto_server.ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    s3 = {
        "key": "dummy",
        "secret": "dummy",
        "endpoint_url": f"http://127.0.0.1:{server.get_host_and_port()[1]}",
    }
    with pytest.MonkeyPatch.context() as patch:
        for name in os.environ:
            if name.startswith(("AWS_", "DASK_", "FSSPEC_")) or name.lower().endswith("_proxy"):
                patch.delenv(name)
        patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
        patch.setenv("AWS_CONFIG_FILE", os.devnull)
        patch.setenv("AWS_SHARED_CREDENTIALS_FILE", os.devnull)
        patch.setenv("FSSPEC_S3", json.dumps(s3))
        patch.setenv("INKGREP_INDEX_DIR", str(tmp_path_factory.mktemp("indexes")))
        patch.setitem(fsspec.config.conf, "s3", s3)
        yield dict(os.environ)
    server.stop()


@pytest.fixture(scope="module")
def shared(tmp_path_factory, settings):
    with (
        closing(Cluster(tmp_path_factory.mktemp("cluster"), settings)) as started,
        distributed.Client(started.address, set_as_default=False) as started.client,
    ):
        yield started


@pytest.fixture
def two(shared):
    """The shared cluster, with two workers again if a test has killed one."""
    for _ in range(3 - sum(process.poll() is None for process in shared.processes)):
        shared.add_worker()
    until(lambda: len(shared.client.nthreads()) == 2)
    return shared


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    """A folder that is not the workers', and tasks so small that there are many."""
    write_files(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(dealing, "TASK_FILES", 2)
    monkeypatch.setattr(dealing, "RANGE_SIZE", 2000)
    yield
    logging.disable(logging.NOTSET)


@pytest.fixture
def on_workers(two):
    """Runs a line of Python in each worker, where `patch` changes things until the test ends."""

    def execute(code):
        two.client.run(
            exec, f"import sys; from inkgrep.pipeline.executors import dask_worker as work; {code}", {}
        )

    execute("import builtins, pytest; builtins.patch = pytest.MonkeyPatch()")
    yield execute
    two.client.run(exec, "patch.undo()", {})


@pytest.fixture
def endless(two, on_workers, tmp_path):
    """A search, in a process of its own, whose one task runs until it is cancelled."""
    on_workers(
        "import itertools, time; "
        "forever = lambda *_: (time.sleep(0.05) or work.Results() for _ in itertools.count()); "
        "patch.setattr(work, '_perform', forever)"
    )
    with start("--scheduler", two.address, "Billington", "papers/0/p0.txt") as process:
        until(lambda: busy(two))
        yield process
        process.kill()


def busy(cluster):
    return any(cluster.client.run(lambda dask_worker: len(dask_worker.active_keys)).values())


def same_on(cluster, *arguments, **settings):
    ran = inkgrep("--scheduler", cluster.address, *arguments, **settings)
    assert ran == inkgrep("-j1", *arguments, **settings)
    return ran


def replies_to(cluster, monkeypatch, *arguments):
    """What the workers sent during a search, bundle by bundle."""
    replies, plain_wait = [], cluster_link.Link.wait

    def wait(link, fetching):
        yield from plain_wait(link, fetching)
        reply = pickle.loads(fetching.result())
        replies.append([pickle.loads(result) for result in reply.results])

    monkeypatch.setattr(cluster_link.Link, "wait", wait)
    same_on(cluster, *arguments)
    return replies


@pytest.mark.parametrize(
    "flags",
    [
        "-n",
        "-n --sort file",
        "--json",
        "--csv --sort cost -k 2",
        "--json --sort normalized",
        "--explain",
        "--json --top 7",
        "--top 3 --sort file",
        "--variants",
        "-c",
        "-L",
        "-q",
        "-vn",
        "-n -C1",
        "-o -m2",
        "--json --width 3 --and sang --andnot line",
        "--timeline year",
    ],
)
def test_output_is_that_of_a_local_search(two, flags):
    ran = same_on(two, *flags.split(), "Billington", "papers", "absent")
    assert ran.output or (flags, ran.status) == ("-q", 0)


def test_a_passage_goes_to_the_workers_with_the_job(two):
    story = "The steamer Corunna went ashore on Tuesday night, and all forty of her crew were saved."
    Path("papers/wreck.txt").write_text(story.replace("h", "b"))
    ran = same_on(two, "--json", "--reprints", "-", "papers", stdin=story)
    assert [hit["path"] for hit in ran.hits] == ["papers/wreck.txt"]


def test_tables_dates_and_seen_hits_travel(two, tmp_path):
    (tmp_path / "q.csv").write_text("pattern,label\nBillington,singer\nMrs. Billington,wife\n")
    (tmp_path / "seen.csv").write_bytes(inkgrep("--csv", "Billington", "papers/0").output)
    counted = same_on(
        two, "--queries=q.csv", "--capitals", "--count-by=label,source", r"--source=/(\d)/", "papers"
    )
    assert counted.lines[1].startswith("singer\t0\t")
    hits = same_on(two, "--json", "--sort=path", "--seen=seen.csv", "Billington", "papers/0", "papers/1").hits
    assert {hit["path"][:8] for hit in hits} == {"papers/1"}


def test_paths_are_shown_as_they_were_given(two, tmp_path):
    paths = ["./papers/1", tmp_path / "papers/0", f"../{tmp_path.name}/papers/2"]
    assert len(same_on(two, "--top", "25", "Billington", *paths).lines) == 25
    assert same_on(two, "Billington", "papers/0/p0.txt").lines[0] == "Mrs. Billington sang"
    assert same_on(two, "-l", "Billington").lines[0] == "papers/0/p0.txt"


def test_a_glob_never_matches_the_current_folder(two, tmp_path):
    assert same_on(two, "--include", f"*{tmp_path.name}*", "Billington", "papers").status == 1


def test_standard_input_is_read_here_in_its_turn(two):
    ran = same_on(two, "--sort=file", "Billington", "papers/0", "-", "papers/1", stdin="Billington\n")
    assert "(standard input):Billington" in ran.lines[1:-1]
    with open("papers/0/p0.txt") as file:
        assert same_on(two, "Billington", f"/dev/fd/{file.fileno()}", "papers/notice.txt").status == 0


def test_python_gets_the_same_hits(two):
    hits = list(library.search("Billington", "papers/1", scheduler=two.address))
    assert hits and hits == list(library.search("Billington", "papers/1", jobs=1))


def test_workers_read_a_bucket(two):
    s3 = fsspec.filesystem("s3")
    s3.mkdir("papers")
    s3.pipe(
        {name: Path(name).read_bytes() for name in FILES if name.endswith(("/p0.txt", "/p1.txt", ".zip"))}
    )
    hits = same_on(two, "--json", "Billington", "s3://papers").hits
    assert {"s3://papers/0/p0.txt", "s3://papers/batch.zip!b.xml"} <= {hit["path"] for hit in hits}


def test_each_worker_compiles_the_patterns_once(two, on_workers):
    on_workers("work._compiled.cache_clear()")
    same_on(two, "Billington", "papers")
    caches = two.client.run(
        lambda: tuple(sys.modules["inkgrep.pipeline.executors.dask_worker"]._compiled.cache_info()[:2])
    )
    assert max(compiled for _, compiled in caches.values()) == 1
    assert sum(reused for reused, _ in caches.values()) > 5


@pytest.mark.parametrize(("flags", "most_records"), [("--top 2", 2), ("--variants", 0)])
def test_workers_reduce_what_they_send(two, monkeypatch, flags, most_records):
    monkeypatch.setattr(cluster, "BUNDLES_PER_THREAD", 1)
    replies = replies_to(two, monkeypatch, "--local-score", *flags.split(), "Billington", "papers")
    assert max(results.tally.files for [results] in replies) > dealing.TASK_FILES
    assert max(sum(map(len, results.groups.values())) for [results] in replies) == most_records


@pytest.mark.parametrize("flags", ["-n", "-C1", "-c"])
def test_the_text_of_a_large_file_stays_on_the_workers(two, on_workers, monkeypatch, flags):
    # The last range is a few lines, and would else be sent whole, with margins that span this small file.
    on_workers("patch.setattr('inkgrep.pipeline.waiting.outbox._SPARSE', 10)")
    replies = replies_to(two, monkeypatch, flags, "-k0", "line 351 of", "papers/long.txt")
    assert (len(replies) > 1) == (flags != "-c")
    assert "line 351" in repr(replies) or flags == "-c"
    assert "line 360" not in repr(replies)


def test_a_reply_too_large_is_made_here_instead(two, on_workers):
    on_workers("patch.setattr(work, 'LARGEST_REPLY', 700)")
    assert len(same_on(two, "--json", "Billington", "papers").hits) > 50


def test_work_is_listed_only_a_little_ahead(two):
    listed = []
    source = Source("papers/0/p0.txt", os.path.getsize("papers/0/p0.txt"))
    tasks = (listed.append(n) or dealing.Files(n, [source]) for n in range(10_000))
    with closing(cluster.on_cluster(two.address)(Worker(Job(("Billington",))), tasks)) as results:
        next(result for result in results if result != Results())
    assert len(listed) == 4 * cluster.BUNDLES_PER_THREAD


def test_a_worker_killed_midway_changes_nothing(two, on_workers):
    victim = next(process for process in reversed(two.processes) if process.poll() is None)
    dying = "lambda *_: os.kill(os.getpid(), 9)"
    on_workers(f"import os; os.getpid() == {victim.pid} and patch.setattr(work, '_pickled', {dying})")
    same_on(two, "--json", "--sort=file", "Billington", "papers")
    assert victim.wait(PATIENCE) == -signal.SIGKILL


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("patch.setattr(work, '__version__', '0.0.1')", "runs inkgrep 0.0.1, but this is"),
        ("patch.setitem(sys.modules, work.__name__, None)", "a worker lacks inkgrep"),
        ("patch.setattr(work, 'is_as_listed', lambda _: False)", "does not see this file"),
        ("patch.setattr(work, '_perform', lambda *_: 1 / 0)", "failed with ZeroDivisionError"),
    ],
    ids=["other version", "no inkgrep", "other files", "fault"],
)
def test_an_unfit_worker_ends_the_search(two, on_workers, change, message):
    on_workers(change)
    ran = inkgrep("--scheduler", two.address, "Billington", "papers/0")
    assert (ran.status, ran.output) == (2, b"")
    assert message in ran.errors


def test_a_file_that_vanishes_is_named_and_the_search_goes_on(two):
    tasks = iter([dealing.Files(0, [Source("gone.txt", 10)])])
    results = cluster.on_cluster(two.address)(Worker(Job(("Billington",))), tasks)
    problems = [problem[:2] for result in results for problem in result.problems]
    assert problems == [("gone.txt", "No such file or directory")]


@pytest.mark.parametrize(
    ("end", "status"),
    [
        (lambda process: process.send_signal(signal.SIGINT), 130),
        (lambda process: process.stdout.close(), 141),
    ],
    ids=["Ctrl-C", "closed pipe"],
)
def test_an_abandoned_search_ends_quietly_and_frees_the_workers(two, endless, end, status):
    end(endless)
    assert (endless.wait(PATIENCE), endless.stderr.read()) == (status, b"")
    until(lambda: not busy(two))


def test_a_cluster_without_workers_and_a_frozen_or_dead_scheduler_are_errors(tmp_path, settings, monkeypatch):
    monkeypatch.setattr(cluster_link, "WORKER_WAIT", 0.3)
    with closing(Cluster(tmp_path, settings)) as empty:
        ran = inkgrep("--scheduler", empty.address, "Billington", "papers")
        assert ran.status == 2 and "has had no workers" in ran.errors

        monkeypatch.setattr(cluster_link, "WORKER_WAIT", PATIENCE)
        with closing(cluster_link.Link(empty.address)) as link:
            reply = link.fetch(link.submit(b"", b""))
            empty.scheduler.send_signal(signal.SIGSTOP)
            with (
                mock.patch.object(cluster_link, "ANSWER_WAIT", 0.3),
                pytest.raises(library.InkgrepError, match="lost the scheduler"),
            ):
                list(link.wait(reply))
            empty.scheduler.kill()
            with pytest.raises(library.InkgrepError, match="lost the scheduler"):
                list(link.wait(reply))


def test_an_unreachable_scheduler_is_named(monkeypatch):
    monkeypatch.setattr(cluster_link, "CONNECT_WAIT", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        for address in (f"127.0.0.1:{closed.getsockname()[1]}", "papyrus://127.0.0.1:1"):
            ran = inkgrep("--scheduler", address, "Billington", "papers")
            assert ran.status == 2 and f"cannot reach a Dask scheduler at {address}" in ran.errors
    assert "address is empty" in inkgrep("--scheduler=", "Billington", "papers").errors


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, cluster_link.__name__)
    with pytest.raises(library.InkgrepError, match=r"pip install 'inkgrep\[cluster\]'"):
        library.search("Billington", "papers", scheduler="127.0.0.1:1")


def test_a_local_search_imports_nothing_of_dask():
    command = [COMMAND[0], "-X", "importtime", *COMMAND[1:], "Billington", "papers/0"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "inkgrep.pipeline.executors.local" in imports
    assert "dask" not in imports and "distributed" not in imports


@needs_extra
def test_scans_are_read_on_the_cluster_and_kept_here(two, monkeypatch):
    book = saved(small("General Pemberton came"), "TIFF", small("and Pemberton left"))
    write_files(Path(), {"scans/book.tif": book, "scans/cut.png": saved(small("unread"))[:200]})
    local = reading._read
    monkeypatch.setattr(
        reading, "_read", lambda scan, data: local(scan, data) if "cut" in scan.path else 1 / 0
    )
    ran = inkgrep("--reread", "--scheduler", two.address, "--json", "Pemberton", "scans")
    assert [hit["page"] for hit in ran.hits] == [1, 2]
    assert ran.errors.startswith("inkgrep: scans/cut.png: the scan cannot be read")
    assert inkgrep("--reread", "--json", "Pemberton", "scans").hits == ran.hits
