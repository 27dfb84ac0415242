"""The section that starts a Dask scheduler and its workers, on this machine's loopback address."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path
from time import monotonic, sleep

from bench import COMMON_NAME, GROWTH, Bench, Pair, counting, say, table
from timing import CommandError

WORKERS = 2
_LOOPBACK = ("--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0")
_PATIENCE = 60


def cluster(bench: Bench) -> None:
    """A real scheduler with two workers of one thread, against two local cores.

    The difference between the two sizes is the cost of more text, without that of connecting.
    """
    if not find_spec("distributed"):
        say("Left out: it needs inkgrep[cluster].")
        return
    sizes = {"four copies": [bench.copies], "forty copies": [bench.copies] * GROWTH}
    with _running(bench.scratch) as address:
        pairs = (
            Pair(
                f"`--scheduler -c {COMMON_NAME}`; {name}",
                counting("--scheduler", address, COMMON_NAME, *paths),
                f"`-j{WORKERS}`",
                counting(f"-j{WORKERS}", COMMON_NAME, *paths),
            )
            for name, paths in sizes.items()
        )
        table(bench.HEAD, bench.compare(pairs))


@contextmanager
def _running(folder: Path) -> Iterator[str]:
    with ExitStack() as stack:

        def start(role: str, *arguments: str) -> None:
            command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *_LOOPBACK, *arguments]
            process = stack.enter_context(subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)

        note, deadline = folder / "scheduler.json", monotonic() + _PATIENCE
        start("scheduler", "--port=0", f"--scheduler-file={note}")
        while not (note.exists() and note.read_text().rstrip().endswith("}")):
            if monotonic() > deadline:
                raise CommandError("the scheduler did not start")
            sleep(0.1)
        address = json.loads(note.read_text())["address"]
        for _ in range(WORKERS):
            start("worker", address, "--no-nanny", "--nthreads=1", "--local-directory=.")
        from distributed import Client

        with Client(address) as client:
            client.wait_for_workers(WORKERS, _PATIENCE)
        yield address
