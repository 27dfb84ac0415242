"""Sections on what size does to time and memory. Each docstring is printed above its table."""

from collections.abc import Iterator, Mapping

from bench import COMMON_NAME, GROWTH, RARE_NAME, Bench, counting, inkgrep, megabytes, ratio, table, timed
from texts import join_files, long_lines, near_matches
from timing import FEWEST_ROUNDS, Command

LINE_LENGTH = 5000
NEAR_MATCH_SIZE = 1_000_000
HUGE_FILE_SIZE = 3_000_000_000
LONG_LINE_SIZE = 1_000_000_000
_GROWTH_HEAD = ("Input", "Once", "Ten times", "Ratio", "Memory once", "Memory ten times")


def growth(bench: Bench) -> None:
    """Ten times the input: four copies named ten times, 1 and 10 MB of near-matches, and longer lines.

    Near-matches take long to score, and get one run.
    """
    near = near_matches(bench.scratch / "near.txt", NEAR_MATCH_SIZE)
    more = near_matches(bench.scratch / "more.txt", GROWTH * NEAR_MATCH_SIZE)
    short, long = (long_lines(bench.scratch / f"{n}.txt", 20, n * LINE_LENGTH) for n in (1, GROWTH))
    pairs = {
        f"Four copies, {bench.shown(words)}": (
            search(words[-1], bench.copies),
            search(words[-1], *[bench.copies] * GROWTH),
        )
        for search, words in (
            (counting, ["-c", RARE_NAME]),
            (counting, ["-c", COMMON_NAME]),
            (inkgrep, [RARE_NAME]),
        )
    }
    pairs["Lines of 5 kB, `-c -E 'Smith.*'`"] = (
        counting("-E", "Smith.*", short),
        counting("-E", "Smith.*", long),
    )
    slow = {"Near-matches, ranked": (inkgrep(RARE_NAME, near), inkgrep(RARE_NAME, more))}
    table(_GROWTH_HEAD, [*_grown(bench, pairs, FEWEST_ROUNDS), *_grown(bench, slow, 1)])


def list_growth(bench: Bench) -> None:
    """A list of surnames in the corpus, and in the corpus named ten times over. One run."""
    listed = bench.surnames
    commands = counting("-f", listed, bench.corpus), counting("-f", listed, *[bench.corpus] * GROWTH)
    table(_GROWTH_HEAD, _grown(bench, {"`-c -f`": commands}, 1))


def _grown(bench: Bench, pairs: Mapping[str, tuple[Command, Command]], runs: int) -> Iterator[list[str]]:
    for name, commands in pairs.items():
        small, large = bench.race(*commands, runs=min(runs, bench.runs), memory=True)
        times = [timed(small), timed(large), ratio(large.seconds, small.seconds)]
        yield [name, *times, megabytes(small.memory), megabytes(large.memory)]


def common_word(bench: Bench) -> None:
    """A word on nearly every line, ranked. One run."""
    rows = [
        _with_memory(bench, f"`{' '.join(words)}`", inkgrep(*words, bench.corpus))
        for words in (["the"], ["--top", "20", "the"])
    ]
    table(["Search", "Time", "Memory"], rows)


def huge_files(bench: Bench) -> None:
    """A name, with `-c`, in one huge file that is made by repeating the corpus. One run."""
    rows = []
    for size, line_ends in ((HUGE_FILE_SIZE, True), (LONG_LINE_SIZE, False)):
        file = join_files(bench.files, bench.scratch / "huge.txt", size, line_ends)
        name = megabytes(size) + ("" if line_ends else " with no line end")
        rows.append(_with_memory(bench, name, counting(COMMON_NAME, file)))
    table(["File", "Time", "Memory"], rows)


def _with_memory(bench: Bench, name: str, command: Command) -> list[str]:
    [timing] = bench.race(command, runs=1, memory=True)
    return [name, timed(timing), megabytes(timing.memory)]
