"""A short cut for `Job.plain_lines`: a block's matching lines are counted, ranked and printed in bulk.

The general way makes several objects for each line, and a common word is on every other line.
"""

from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.pipeline.collect.order import ranks
from inkgrep.pipeline.excerpt import Settled
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.ranking import UNRANKED, Groups
from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import Block, inside_line, line_end
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import Origin

# To `bytes.find`, a number is quicker than bytes.
_NEWLINE = ord("\n")


class _Lines(NamedTuple):
    """For each line: its start, the end of the last line that its matches reach, and its best rank."""

    starts: list[int]
    ends: list[int]
    ranks: list[tuple[float, ...]]


def settle_all(job: Job, origin: Origin, block: Block) -> Settled | None:
    """The lines of a block whose matches are all hits. None if it must go the general way."""
    lines = _lines(job, origin, block, block.matches)
    return lines and Settled(len(lines.starts), len(block.matches), _groups(job, origin, block, lines))


def settle_exact(job: Job, origin: Origin, block: Block) -> Settled | None:
    """Take from a block the lines with an exact hit, whose rank no pooled score can change."""
    exact = [match for match in block.matches if match.score == 1]
    lines = _lines(job, origin, block, exact) if exact else None
    if lines is None:
        return None
    text, waiting = block.text, []
    if len(exact) < len(block.matches):
        taken = set(lines.starts)
        for match in [match for match in block.matches if match.score != 1]:
            if text.rfind(_NEWLINE, 0, match.start) + 1 not in taken:
                waiting.append(match)
            elif text.find(_NEWLINE, match.start, match.end) >= 0 and job.sink.needs.lines:
                # If this is a hit, the line is printed with the next.
                return None
    block.matches = waiting
    return Settled(len(lines.starts), len(exact), _groups(job, origin, block, lines))


def _lines(job: Job, origin: Origin, block: Block, matches: Sequence[Match]) -> _Lines | None:
    text = block.text
    if origin.binary or block.paused or inside_line(text, block.start) or inside_line(text, block.stop):
        return None
    ranked = job.order is not Order.FILE and job.sink.needs.lines
    lines = starts, ends, best = _Lines([], [], [])
    find, rfind, end = text.find, text.rfind, -1
    for match, rank in zip(
        matches, ranks(job, text, matches) if ranked else [()] * len(matches), strict=True
    ):
        if match.start > end:
            if (end := find(_NEWLINE, match.start)) < 0:
                end = len(text)
            starts.append(rfind(_NEWLINE, 0, match.start) + 1)
            ends.append(end)
            best.append(rank)
        elif rank < best[-1]:
            best[-1] = rank
        if match.end > end:
            ends[-1] = max(ends[-1], line_end(text, match.end - 1))
            if match.end > block.stop:
                return None
    if (
        len(text) > window.LONGEST_LINE
        and max(map(int.__sub__, ends, starts), default=0) > window.LONGEST_LINE
    ):
        return None
    return lines


def _groups(job: Job, origin: Origin, block: Block, lines: _Lines) -> Groups:
    if not (job.sink.needs.lines and lines.starts):
        return {}
    text = block.text
    flat = text.replace(b"\n", b" ")
    texts = [flat[start:end] for start, end in zip(lines.starts, lines.ends, strict=True)]
    if job.positions:
        texts = job.sink.numbered(origin, _numbers(block, lines.starts), texts)
    by_rank: dict[tuple[float, ...], list[bytes]] = {rank: [] for rank in set(lines.ranks)}
    for rank, line in zip(lines.ranks, texts, strict=True):
        by_rank[rank].append(line)
    # Without --top nobody counts records, so those of one rank may be one.
    parts = (lambda group: [group]) if job.top is None else (lambda group: [[line] for line in group])
    return {
        (rank, origin.path) if rank else UNRANKED: [job.sink.joined(origin, part) for part in parts(group)]
        for rank, group in by_rank.items()
    }


def _numbers(block: Block, starts: list[int]) -> list[int]:
    count, at, number, numbers = block.text.count, block.start, block.origin.line, []
    for start in starts:
        number, at = number + count(_NEWLINE, at, start), start
        numbers.append(number)
    return numbers
