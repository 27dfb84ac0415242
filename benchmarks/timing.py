"""Times whole processes, in turns, so that a busy moment weighs on every rival alike."""

import os
import shlex
import subprocess
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median
from threading import Event, Thread
from time import perf_counter
from typing import NamedTuple

_SAMPLE_INTERVAL = 0.02
# A sample walks every page, and takes its time from the command. Beyond this size, samples get rarer.
_SAMPLED_QUICKLY = 30e6
# A race ends after so many seconds, once it has had the fewest rounds that give a median. A far longer one
# ends without them.
LONG_RACE, FEWEST_ROUNDS, LONGEST_RACE = 40, 3, 100

Counter = Callable[[Iterable[bytes]], int]


class CommandError(Exception):
    pass


def count_lines(output: Iterable[bytes]) -> int:
    return sum(1 for _ in output)


def add_counts(output: Iterable[bytes]) -> int:
    """The total of what `-c` printed."""
    return sum(int(line.rpartition(b":")[2]) for line in output)


@dataclass(frozen=True)
class Command:
    words: Sequence[str | Path]
    hits: Counter | None = count_lines
    environment: Mapping[str, str] = field(default_factory=dict)
    # To a grep, status 1 only means that nothing was found.
    worst_status: int = 1


class Timing(NamedTuple):
    """`cores` is processor time over wall time. `memory` is in bytes, and 0 unless it was asked for."""

    seconds: float
    cores: float
    hits: int | None
    memory: int
    runs: int = 1


def race(commands: Sequence[Command], runs: int, scratch: Path, memory: bool = False) -> list[Timing]:
    """For each command, its median time and its greatest memory."""
    # Inputs that were just made would be written to the disk during the race.
    os.sync()
    rounds, began = [], perf_counter()
    while len(rounds) < runs:
        rounds.append([_run(command, scratch, memory) for command in commands])
        if perf_counter() - began > (LONGEST_RACE if len(rounds) < FEWEST_ROUNDS else LONG_RACE):
            break
    return [
        Timing(
            median(timing.seconds for timing in timings),
            median(timing.cores for timing in timings),
            timings[0].hits,
            max(timing.memory for timing in timings),
            len(timings),
        )
        for timings in zip(*rounds, strict=True)
    ]


def _run(command: Command, scratch: Path, memory: bool) -> Timing:
    words = list(map(str, command.words))
    environment = {**os.environ, "INKGREP_INDEX_DIR": str(scratch / "index"), **command.environment}
    # An installed package has its bytecode, and nobody's own defaults should count.
    for name in ("PYTHONDONTWRITEBYTECODE", "INKGREP_CONFIG", "RIPGREP_CONFIG_PATH"):
        environment.pop(name, None)
    ended, sizes = Event(), [0]
    # A real file: a grep that writes to /dev/null stops at the first hit.
    with open(scratch / "output", "w+b") as output, open(scratch / "errors", "w+b") as errors:
        began = perf_counter()
        with subprocess.Popen(
            words, stdin=subprocess.DEVNULL, stdout=output, stderr=errors, env=environment
        ) as process:
            if memory:
                Thread(target=_sample, args=(process.pid, ended, sizes), daemon=True).start()
            _, status, usage = os.wait4(process.pid, 0)
            seconds = perf_counter() - began
            ended.set()
            process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if not 0 <= process.returncode <= command.worst_status:
            said = errors.read(1000).decode(errors="replace").strip()
            raise CommandError(f"`{shlex.join(words)}` ended with status {process.returncode}: {said}")
        hits = command.hits(output) if command.hits else None
        return Timing(seconds, (usage.ru_utime + usage.ru_stime) / seconds, hits, max(sizes))


def _sample(pid: int, ended: Event, sizes: list[int]) -> None:
    while not ended.wait(_SAMPLE_INTERVAL * max(sizes[-1] / _SAMPLED_QUICKLY, 1)):
        sizes.append(_memory_of(pid))


def _memory_of(pid: int) -> int:
    """The proportional set size of a process and its descendants, in which a shared page counts once."""
    size = 0
    with suppress(OSError, IndexError):  # It may end at any moment.
        size += 1024 * int(Path(f"/proc/{pid}/smaps_rollup").read_text().partition("\nPss:")[2].split()[0])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            size += sum(_memory_of(int(child)) for child in children.read_text().split())
    return size
