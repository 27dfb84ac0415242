"""Fuzzes inkgrep, one target after another. The exit status is 1 if anything was found."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import atheris
import sanitized

HERE = Path(__file__).resolve().parent
TARGETS = sorted(path.stem for path in HERE.glob("targets/*.py"))
# Edges only: tracing comparisons as well would slow the sieve, which is little else.
COVERAGE = "-fsanitize-coverage=inline-8bit-counters,pc-table"


def environment(target, scratch):
    if target not in ("kernel", "asides", "lines", "lexicon", "judge"):
        return {**os.environ, "PYTHONPATH": str(HERE.parent / "src")}
    runtime = os.path.join(atheris.path(), "asan_with_fuzzer.so")
    # Python's own allocator is much faster, but would hide the ends of small arrays lent to the kernel.
    return {**sanitized.build(scratch, ["clang", COVERAGE], runtime), "PYTHONMALLOC": "malloc"}


def fuzz(target, folder, arguments):
    """Whether the target came through unharmed."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        variables = environment(target, Path(scratch))
        variables["PYTHONPATH"] += os.pathsep + str(HERE.parent / "tests")
        command = [sys.executable, HERE / "driver.py", target, folder]
        if arguments.replay:
            command += ["--replay", arguments.replay.resolve()]
            return subprocess.call(command, env=variables, cwd=scratch) == 0
        log = folder / "log"
        started = time.monotonic()
        with log.open("wb") as file:
            command.append(f"-max_total_time={arguments.seconds}")
            process = subprocess.Popen(command, env=variables, cwd=scratch, stdout=file, stderr=file)
            _, status, usage = os.wait4(process.pid, 0)
    lines = log.read_text(errors="replace").splitlines()
    findings = [line for line in lines if line.startswith("FINDING")]
    runs = next((line.split()[-1] for line in lines if "number_of_executed_units" in line), "unknown")
    print(
        f"{target}: {runs} executions, {(time.monotonic() - started) / 60:.1f} minutes, "
        f"{(usage.ru_utime + usage.ru_stime) / 60:.1f} of CPU",
        *findings,
        *([f"FINDING: the process died; see {log}"] if status else []),
        sep="\n",
        flush=True,
    )
    return not status and not findings


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)} (default: all)")
    parser.add_argument("--seconds", type=int, default=600, help="for each target (default: 600)")
    parser.add_argument("--folder", type=Path, default=HERE.parent / "build/fuzz", help="for inputs and logs")
    parser.add_argument("--replay", type=Path, metavar="FILE", help="run one saved input instead")
    arguments = parser.parse_args()
    if unknown := {target.partition(":")[0] for target in arguments.targets} - set(TARGETS):
        parser.error(f"no target {min(unknown)}; choose from {', '.join(TARGETS)}")
    if arguments.replay and len(arguments.targets) != 1:
        parser.error("--replay needs one target")
    folder = arguments.folder.resolve()
    passed = [
        fuzz(target, folder / target.replace(":", "-"), arguments) for target in arguments.targets or TARGETS
    ]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
