"""The one section that runs inside this process."""

from collections.abc import Callable, Sequence, Sized
from functools import partial
from statistics import median
from time import perf_counter
from unittest.mock import patch

from bench import QUERIES, Bench, kernels, ratio, say, table

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions

BLOCK = 256 << 10
SAMPLE = 16 << 20
EDITS = 2

Scan = Callable[[bytes], Sized]


def scan(bench: Bench) -> None:
    """The scan alone: one core, 256 KB blocks of the corpus's first 16 MB in memory, the default list.

    Counts are of matches before scoring. sassy has unit costs and respects case, so it is given lower case.
    """
    blocks = _blocks(bench)
    lowered = [block.lower() for block in blocks]
    size = sum(map(len, blocks))
    try:
        from sassy import Searcher

        peer = Searcher("ascii", rc=False)
    except ImportError:
        peer = None
        say("sassy-rs is not installed, and is left out.")
    rows = []
    cases = [(kernel, cost) for kernel in kernels() for cost in (None, EDITS)]
    for query in QUERIES:
        rivals = [(_scanner(query, kernel, cost), blocks) for kernel, cost in cases]
        if peer:
            rivals.append((partial(peer.search, query.lower().encode(), k=EDITS), lowered))
        for scanner, texts in rivals:
            scanner(texts[0])  # Tables are filled on first use.
        rounds = [[_time(*rival) for rival in rivals] for _ in range(bench.runs)]
        times = [median(seconds for seconds, _ in column) for column in zip(*rounds, strict=True)]
        cells = [f"{size / t / 1e6:,.0f} MB/s ({n:,})" for t, (_, n) in zip(times, rounds[0], strict=True)]
        for (kernel, cost), seconds, cell in zip(cases, times, cells, strict=False):
            against = [cells[-1], ratio(times[-1], seconds)] if peer else []
            rows.append([query, kernel, f"cost {cost}" if cost else "default", cell, *against])
    against = [f"sassy, k={EDITS}", "Times faster"] if peer else []
    table(["Pattern", "Kernel", "Bounds", "inkgrep", *against], rows)


def _blocks(bench: Bench) -> list[bytes]:
    text = bytearray()
    for file in bench.files:
        with file.open("rb") as source:
            text += source.read(SAMPLE - len(text))
        if len(text) == SAMPLE:
            break
    # The scan is only ever given whole characters.
    return [text[at : at + BLOCK].decode(errors="ignore").encode() for at in range(0, len(text), BLOCK)]


def _scanner(query: str, kernel: str, cost: float | None) -> Scan:
    """The very finder that a search would use, so that its bounds are the search's."""
    with patch("inkgrep.native.CHOSEN", kernel):
        return Matcher([query], MatchOptions(load_confusions(), max_cost=cost)).candidates


def _time(scanner: Scan, blocks: Sequence[bytes]) -> tuple[float, int]:
    began = perf_counter()
    found = sum(len(scanner(block)) for block in blocks)
    return perf_counter() - began, found
