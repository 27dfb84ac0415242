"""Runs one target under libFuzzer, in a scratch folder. run.py starts it.

A target has `check(data)`, which raises on a finding, and `seeds()`. Where its input is text, it also has
`WORDS`, which mutations put in whole. `TARGET:FORMAT` starts from the seeds of that format alone.
"""

import hashlib
import random
import re
import signal
import sys
import traceback
from importlib import import_module
from pathlib import Path

import atheris

# In CPU time, so that a busy machine is no finding. Instrumented code is about ten times slower.
HANG_SECONDS = 20
# Only libFuzzer's wall clock can stop a hang inside C.
LIBFUZZER_FLAGS = ["-timeout=300", "-max_len=8192", "-rss_limit_mb=2048", "-print_final_stats=1"]

PIECES = [
    re.compile(form)
    for form in (rb'(?<==")[^"]*', rb"[-\d.]+", rb"\w+", rb"<[^<>]*>", rb"<(\w+)\b.*?</\1>", rb".*\n", rb"\b")
]


class Hang(BaseException):
    """Not an `Exception`, so that nothing under test can swallow it."""


def raise_hang(*_):
    raise Hang(f"more than {HANG_SECONDS} seconds")


def keeping_findings(check, folder):
    """Saves the first input that fails at each place, and lets the fuzzer go on."""
    seen = set()

    def guarded(data):
        try:
            signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
            check(data)
        except (Exception, Hang) as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}"
            if place not in seen:
                seen.add(place)
                saved = folder / f"finding-{hashlib.sha1(data).hexdigest()[:10]}"
                saved.write_bytes(data)
                traceback.print_exc()
                print(f"FINDING: {place}; the input is {saved}", file=sys.stderr, flush=True)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    return guarded


def mutator(words):
    """Changed bytes seldom leave a file well-formed, so most mutations change a value, a tag or a line."""

    def mutate(data, most, seed):
        rng = random.Random(seed)
        pieces = list(rng.choice(PIECES).finditer(data))
        if not pieces or rng.random() < 0.3:
            return atheris.Mutate(data, most)
        piece, word = rng.choice(pieces), rng.choice(words).encode()
        new = rng.choice([word, word, word + piece[0], b"", piece[0] * 2, rng.choice(pieces)[0]])
        return (data[: piece.start()] + new + data[piece.end() :])[:most]

    return mutate


def seeds_of(target, format):
    """Where a seed is not a file as it stands, its target has `as_file(seed)`."""
    from inkgrep.corpus.document import Document, ReadOptions, Source
    from inkgrep.corpus.read import documents

    for seed in target.seeds():
        size = Path("seed").write_bytes(getattr(target, "as_file", bytes)(seed))
        options = ReadOptions(field="text" if format == "parquet" else None, use_index=False)
        read = documents(Source("seed", size), options)
        if any(isinstance(item, Document) and item.format == format for item in read):
            yield seed


def main(name, folder, *flags):
    name, _, format = name.partition(":")
    if flags[0] == "--replay":
        import_module(f"targets.{name}").check(Path(flags[1]).read_bytes())
        return
    # The kernel's target is guided by its C code alone. The others gain nothing from slowing the scanner.
    import_module("inkgrep.match.finder")
    import_module("inkgrep.match.backends.native")
    if name != "kernel":
        atheris.instrument_imports(include=["inkgrep"]).__enter__()
    target = import_module(f"targets.{name}")
    inputs = Path(folder, "inputs")
    inputs.mkdir(exist_ok=True)
    if not (seeds := list(seeds_of(target, format) if format else target.seeds())):
        sys.exit(f"{name} has no seed of the format {format}")
    for number, seed in enumerate(seeds):
        (inputs / f"seed-{number}").write_bytes(seed)
    signal.signal(signal.SIGPROF, raise_hang)
    arguments = [name, str(inputs), f"-artifact_prefix={folder}/", *LIBFUZZER_FLAGS, *flags]
    mutation = {"custom_mutator": mutator(target.WORDS)} if hasattr(target, "WORDS") else {}
    atheris.Setup(arguments, keeping_findings(target.check, Path(folder)), **mutation)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
