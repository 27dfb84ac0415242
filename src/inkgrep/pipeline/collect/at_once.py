"""A short cut for `Job.plain_lines`: a block's matching lines are counted, ranked and printed in bulk.

The general way makes several objects for each line, and a common word is on every other line.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import partial
from io import BytesIO
from typing import NamedTuple

from inkgrep.native import kernel
from inkgrep.native.edges import TIES, tie
from inkgrep.pipeline.collect.order import grade
from inkgrep.pipeline.excerpt import Settled
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import UNRANKED, Groups
from inkgrep.pipeline.scan import packed, window
from inkgrep.pipeline.scan.block import Block, inside_line
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import Origin, Record

# To `bytes.find`, a number is quicker than bytes.
_NEWLINE = ord("\n")


class _Lines(NamedTuple):
    """The `table` that the engine's `lines_of` gives, and its first column. Unranked, it has no `grades`."""

    table: bytes
    starts: Sequence[int]
    grades: list[tuple[float, float]]
    hits: int


def settle_all(job: Job, origin: Origin, block: Block) -> Settled | None:
    """The lines of a block whose matches are all hits. None if it must go the general way."""
    lines = _lines(job, origin, block, block.matches)
    return lines and _settled(job, origin, block, lines)


def settle_exact(job: Job, origin: Origin, block: Block) -> Settled | None:
    """Take from a block the lines with an exact hit, whose rank no pooled score can change."""
    sure = [match for match in block.matches if match.score == 1]
    lines = _lines(job, origin, block, sure) if sure or block.exact else None
    if lines is None:
        return None
    text, taken, waiting = block.text, lines.starts, []
    for match in block.matches:
        if match.score == 1:
            continue
        line = text.rfind(_NEWLINE, 0, match.start) + 1
        if taken[-1] < line or taken[bisect_left(taken, line)] != line:
            waiting.append(match)
        elif text.find(_NEWLINE, match.start, match.end) >= 0 and job.sink.needs.lines:
            # If this is a hit, the line is printed with the next.
            return None
    block.matches, block.exact = waiting, b""
    return _settled(job, origin, block, lines)


def _lines(job: Job, origin: Origin, block: Block, matches: Sequence[Match]) -> _Lines | None:
    """Those of the block's packed matches, and of these."""
    text, grades, ties = block.text, [], b""
    if origin.binary or block.paused or inside_line(text, block.start) or inside_line(text, block.stop):
        return None
    if job.order is not Order.FILE and job.sink.needs.lines:
        own = [grade(job, match.cost, match.score) for match in matches]
        grades = sorted({grade(job, 0.0, 1.0), *own})
        number = {each: n for n, each in enumerate(grades)}
        hits = packed.merged(block.exact, [(*m[:3], number[g]) for m, g in zip(matches, own, strict=True)])
        ties = kernel.ties(text, hits, job.capitalised, tie)
    else:
        hits = packed.merged(block.exact, [(*m[:3], 0) for m in matches]) if matches else block.exact
    table = kernel.lines_of(text, hits, ties)
    columns = memoryview(table).cast("i")
    starts, ends = columns[::3], columns[1::3]
    if block.stop < len(text) and max(ends, default=-1) >= block.stop:
        return None
    if (
        len(text) > window.LONGEST_LINE
        and max(map(int.__sub__, ends, starts), default=0) > window.LONGEST_LINE
    ):
        return None
    return _Lines(table, starts, grades, len(hits) // packed.SIZE)


def _settled(job: Job, origin: Origin, block: Block, lines: _Lines) -> Settled:
    groups: Groups = {}
    if job.sink.needs.lines:
        for rank, records in _records(job, origin, block, lines):
            key = (*lines.grades[rank // TIES], rank % TIES, origin.path) if lines.grades else UNRANKED
            groups[key] = records
    return Settled(len(lines.starts), lines.hits, groups)


def _records(job: Job, origin: Origin, block: Block, lines: _Lines) -> Iterator[tuple[int, list[Record]]]:
    """Without --top nobody counts records, so the lines of one rank may be one."""
    prefix, texts_by_rank = job.sink.prefix(origin), partial(kernel.texts_by_rank, block.text, lines.table)
    if job.top is None and not job.positions:
        for rank, joined in texts_by_rank(prefix).items():
            yield rank, [bytes(joined)]
        return
    numbers = _numbers(block, lines) if job.positions else {}
    for rank, joined in texts_by_rank(b"").items():
        texts = BytesIO(joined).readlines()
        if numbers:
            texts = job.sink.numbered(origin, numbers[rank], texts)
        yield rank, [prefix + prefix.join(texts)] if job.top is None else [prefix + text for text in texts]


def _numbers(block: Block, lines: _Lines) -> dict[int, list[int]]:
    """The numbers of the lines, under their ranks."""
    ranks = memoryview(lines.table).cast("i")[2::3]
    numbers: dict[int, list[int]] = {rank: [] for rank in set(ranks)}
    count, at, number = block.text.count, block.start, block.origin.line
    for start, rank in zip(lines.starts, ranks, strict=True):
        number, at = number + count(_NEWLINE, at, start), start
        numbers[rank].append(number)
    return numbers
