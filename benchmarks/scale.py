"""Sections on what size does to time and memory. Each docstring is printed above its table."""

from bench import FEW_RUNS, RARE_NAME, Bench, counting, inkgrep, megabytes, ratio, table, timed
from texts import join_files, near_matches
from timing import Command

GROWTH = 10
NEAR_MATCH_SIZE = 1_000_000
HUGE_FILE_SIZE = 3_000_000_000
LONG_LINE_SIZE = 1_000_000_000


def growth(bench: Bench) -> None:
    """Ten times the input: the corpus named ten times over, and 1 and 10 MB that are all near-matches."""
    near = near_matches(bench.scratch / "near.txt", NEAR_MATCH_SIZE)
    more = near_matches(bench.scratch / "more.txt", GROWTH * NEAR_MATCH_SIZE)
    pairs = {
        "The corpus, `-c`": (
            counting(RARE_NAME, bench.corpus),
            counting(RARE_NAME, *[bench.corpus] * GROWTH),
        ),
        "Near-matches, `-c`": (counting(RARE_NAME, near), counting(RARE_NAME, more)),
        "Near-matches, ranked": (inkgrep(RARE_NAME, near), inkgrep(RARE_NAME, more)),
    }
    rows = []
    for name, commands in pairs.items():
        small, large = bench.race(*commands, most_runs=FEW_RUNS, memory=True)
        times = [timed(small), timed(large), ratio(large.seconds, small.seconds)]
        rows.append([name, *times, megabytes(small.memory), megabytes(large.memory)])
    table(["Input", "Once", "Ten times", "Ratio", "Memory once", "Memory ten times"], rows)


def common_word(bench: Bench) -> None:
    """A word on nearly every line, ranked. One run."""
    rows = [
        _with_memory(bench, f"`{' '.join(words)}`", inkgrep(*words, bench.corpus))
        for words in (["the"], ["--top", "20", "the"])
    ]
    table(["Search", "Time", "Memory"], rows)


def huge_files(bench: Bench) -> None:
    """A rare name in one huge file, made by repeating the corpus. One run."""
    rows = []
    for size, line_ends in ((HUGE_FILE_SIZE, True), (LONG_LINE_SIZE, False)):
        file = join_files(bench.files, bench.scratch / "huge.txt", size, line_ends)
        name = megabytes(size) + ("" if line_ends else " with no line end")
        rows.append(_with_memory(bench, name, inkgrep(RARE_NAME, file)))
    table(["File", "Time", "Memory"], rows)


def _with_memory(bench: Bench, name: str, command: Command) -> list[str]:
    [timing] = bench.race(command, most_runs=1, memory=True)
    return [name, timed(timing), megabytes(timing.memory)]
