"""Sections that time a search of plain text. Each docstring is printed above its table."""

import sys
from shutil import which

from bench import FEW_RUNS, QUERIES, RARE_NAME, Bench, counting, inkgrep, kernels, ratio, say, table, timed
from texts import join_files, surnames
from timing import Command, add_counts, race

PEERS = (("ugrep", "-rci", "-Z2"), ("rg", "-ic"))
NAME_COUNT = 1000
MODES = (
    ("--any-order", "Elizabeth Billington", "Elizabeth Billington"),
    ("--transitive", RARE_NAME, RARE_NAME),
    ("-E", "Bill?ing(ton|ham)s?", RARE_NAME),
    ("--sounds-like", RARE_NAME, RARE_NAME),
    ("--sounds-like", "Smyth", "Smyth"),
)
# A small file's time is mostly noise unless it is taken often.
_START_UP_RUNS = 5


def greps(bench: Bench) -> None:
    """`inkgrep -c` against other greps. Ratios are inkgrep's time over the peer's."""
    peers = [peer for peer in PEERS if which(peer[0])]
    for peer in PEERS:
        if peer not in peers:
            say(f"{peer[0]} is not installed, and is left out.")
    rows = []
    for query in QUERIES:
        ours = [counting(query, bench.corpus, INKGREP_KERNEL=kernel) for kernel in kernels()]
        timings = bench.race(*ours, *(Command([*peer, query, bench.corpus], add_counts) for peer in peers))
        for kernel, timing in zip(kernels(), timings, strict=False):
            theirs = [(timed(peer), ratio(timing.seconds, peer.seconds)) for peer in timings[len(ours) :]]
            rows.append([query, kernel, timed(timing), *(cell for pair in theirs for cell in pair)])
    heads = (head for peer in peers for head in (f"`{' '.join(peer)}`", "Ratio"))
    table(["Pattern", "Kernel", "`inkgrep -c`", *heads], rows)


def ranking(bench: Bench) -> None:
    """Ranked `--json`, which counts hits, against `-c`, which counts lines."""
    rows = []
    for query in QUERIES:
        ranked, counted = bench.race(inkgrep("--json", query, bench.corpus), counting(query, bench.corpus))
        rows.append([query, timed(ranked), timed(counted), ratio(ranked.seconds, counted.seconds)])
    table(["Pattern", "`--json`", "`-c`", "Ratio"], rows)


def one_file(bench: Bench) -> None:
    """`-c` on the corpus as one file. Start-up is the time for a file of one line, and is taken off both."""
    whole = join_files(bench.files, bench.scratch / "all.txt", sum(f.stat().st_size for f in bench.files))
    line = bench.scratch / "line.txt"
    rows = []
    for query in QUERIES[:2]:
        line.write_text(query + "\n")
        one, two, start = bench.race(
            counting("-j1", query, whole), counting("-j2", query, whole), counting(query, line)
        )
        gain = ratio(one.seconds - start.seconds, two.seconds - start.seconds)
        rows.append([query, timed(one), timed(two), f"{start.seconds:.3f} s", gain])
    table(["Pattern", "`-j1`", "`-j2`", "Start-up", "Times faster"], rows)


def start_up(bench: Bench) -> None:
    """One small file with an inexact hit, against Python importing typer."""
    page = bench.scratch / "page.txt"
    page.write_text("Last night Mrs. Billmgton sang at the Opera.\n")
    commands = [inkgrep(RARE_NAME, page), Command([sys.executable, "-c", "import typer"], worst_status=0)]
    ours, theirs = race(commands, _START_UP_RUNS * bench.runs, bench.scratch)
    row = [timed(ours), f"{theirs.seconds:.3f} s", ratio(ours.seconds, theirs.seconds)]
    table(["inkgrep", '`python -c "import typer"`', "Ratio"], [row])


def names(bench: Bench) -> None:
    """`-c -f` with many surnames, against one."""
    listed = bench.names or bench.scratch / "names.txt"
    if not bench.names:
        listed.write_text("\n".join(surnames(bench.files, NAME_COUNT)))
    count = sum(bool(line.strip()) for line in listed.read_bytes().splitlines())
    if not count:
        say("There are no surnames to seek; give some with --names.")
        return
    many, one = bench.race(
        counting("-f", listed, bench.corpus), counting(RARE_NAME, bench.corpus), most_runs=FEW_RUNS
    )
    table(
        [f"{count:,} surnames", RARE_NAME, "Ratio"],
        [[timed(many), timed(one), ratio(many.seconds, one.seconds)]],
    )


def modes(bench: Bench) -> None:
    """The other ways to match, against a plain search, all with `-c`."""
    rows = []
    for flag, pattern, literal in MODES:
        mode, plain = bench.race(
            counting(flag, pattern, bench.corpus), counting(literal, bench.corpus), most_runs=FEW_RUNS
        )
        shown = f"`{flag} '{pattern}'`".replace("|", r"\|")
        rows.append([shown, timed(mode), literal, timed(plain), ratio(mode.seconds, plain.seconds)])
    table(["Search", "Time", "Plain pattern", "Time", "Ratio"], rows)
