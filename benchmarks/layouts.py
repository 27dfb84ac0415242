"""Sections on a folder of ALTO. Each docstring is printed above its table."""

import sys

from bench import INKGREP, Bench, files_in, inkgrep, megabytes, ratio, say, table, timed
from timing import Command

PATTERN = "Smith"
REPEATS = 3
_PARSE_ONLY = """
import multiprocessing, pathlib, sys
from lxml import etree

def parse(path):
    etree.parse(path, etree.XMLParser(resolve_entities=False))

with multiprocessing.get_context("fork").Pool() as pool:
    pool.map(parse, [str(path) for path in pathlib.Path(sys.argv[1]).rglob("*") if path.is_file()], 10)
"""


def alto(bench: Bench) -> None:
    """A search of ALTO against only parsing it with lxml, both on all cores."""
    if not bench.alto:
        say("Left out: it needs --alto.")
        return
    search = inkgrep(PATTERN, bench.alto)
    parse = Command([sys.executable, "-c", _PARSE_ONLY, bench.alto], hits=None, worst_status=0)
    ours, theirs = bench.race(search, parse)
    row = [timed(ours), f"{ours.cores:.2f}", f"{theirs.seconds:.3f} s", f"{theirs.cores:.2f}"]
    row.append(ratio(ours.seconds, theirs.seconds))
    table(["inkgrep", "Cores in use", "lxml", "Cores in use", "Ratio"], [row])
    once, often = bench.race(search, inkgrep(PATTERN, *[bench.alto] * REPEATS), runs=1, memory=True)
    count = len(files_in(bench.alto))
    rows = [[f"{n * count:,}", timed(run), megabytes(run.memory)] for n, run in ((1, once), (REPEATS, often))]
    table(["Files", "Time, one run", "Memory"], rows)


def index(bench: Bench) -> None:
    """A search of ALTO with its index, against one without."""
    if not bench.alto:
        say("Left out: it needs --alto.")
        return
    [build] = bench.race(
        Command([f"{INKGREP}-index", "build", bench.alto], hits=None, worst_status=0), runs=1
    )
    size = sum(file.stat().st_size for file in files_in(bench.scratch / "index"))
    plain, indexed = bench.race(inkgrep("--no-index", PATTERN, bench.alto), inkgrep(PATTERN, bench.alto))
    gain = ratio(plain.seconds, indexed.seconds)
    table(
        ["Plain", "Indexed", "Times faster", "Build", "Index"],
        [[timed(plain), timed(indexed), gain, f"{build.seconds:.1f} s", megabytes(size)]],
    )
