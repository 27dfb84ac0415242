"""Cuts from a block the lines that may be reported, so that little has to travel and to wait."""

from collections.abc import Iterator

from inkgrep.match.options import MARGIN
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.scan import packed
from inkgrep.pipeline.scan.block import Block, Position, advance, character_start, inside_line, line_end
from inkgrep.pipeline.scan.window import line_cut
from inkgrep.pipeline.searcher import Match

# With more lines wanted than one in so many bytes, picking them out costs more than sending all.
_SPARSE = 1024


def cut_out(block: Block, job: Job, describer: Describer) -> Iterator[Block]:
    """Blocks from which the job selects what it would from this one, whichever of its matches are kept."""
    if _stays_whole(block, job):
        # Its margins go with it, so the details can wait until they are asked for. Its file cannot go.
        first = character_start(block.text, max(block.start - MARGIN, 0))
        last = line_cut(block.text, block.stop + MARGIN, complete=True) or len(block.text)
        lazy = not describer.needs_file
        if not lazy:
            block.unpack()
        bounds = first, block.start, block.stop, last
        part = _part(block, bounds, block.matches, block.origin, describer, lazy)
        part.exact = packed.moved(block.exact, -first)
        yield part
        return
    block.unpack()
    at, origin, runs = block.start, block.origin, _runs(block, *job.selection.context or (0, 0))
    placeless = job.plain_lines and not (job.positions or describer.needed or block.readings)
    if (
        placeless
        and len(runs) > 1
        and runs[-1][1] <= block.stop
        and block.text.find(b"\f", at, block.stop) < 0
    ):
        yield _run_together(block, runs)
        return
    for start, end, matches in runs:
        at, origin = start, advance(origin, block.text, at, start, job.positions)
        bounds = start, start, min(end, block.stop), end
        yield _part(block, bounds, matches, origin, describer, lazy=not describer.needed)


def _stays_whole(block: Block, job: Job) -> bool:
    text, start, stop = block.text, block.start, block.stop
    if job.selection.invert:
        return True
    if inside_line(text, start) or inside_line(text, stop):
        return job.selection.gaps or block.has_matches or text.find(b"\n", start, stop) >= 0
    context = sum(job.selection.context or ())
    count = len(block.matches) + len(block.exact) // packed.SIZE
    return (count * (context + 1) + context) * _SPARSE > stop - start


def _runs(block: Block, before: int, after: int) -> list[tuple[int, int, list[Match]]]:
    """The runs of lines that matches touch or have as context, those in the next and last blocks too."""
    text, runs = block.text, list[tuple[int, int, list[Match]]]()

    def add(start: int, end: int, matches: list[Match]) -> None:
        if runs and start <= runs[-1][1]:
            start, reached, earlier = runs.pop()
            earlier += matches
            end, matches = max(end, reached), earlier
        if start < end:
            runs.append((start, end, matches))

    def back(at: int) -> int:
        for _ in range(before):
            if at > block.start:
                at = text.rfind(b"\n", 0, at - 1) + 1
        return at

    def on(at: int) -> int:
        for _ in range(after):
            if at < block.stop:
                at = min(line_end(text, at) + 1, len(text))
        return at

    add(block.start, on(block.start), [])
    for match in block.matches:
        end = min(line_end(text, match.end - 1) + 1, len(text))
        add(back(text.rfind(b"\n", 0, match.start) + 1), on(end), [match])
    add(back(block.stop), block.stop, [])
    return runs


def _run_together(whole: Block, runs: list[tuple[int, int, list[Match]]]) -> Block:
    """Where it does not matter on which line they stood, the runs of one page are quicker as one block."""
    size, moved = 0, list[Match]()
    for start, end, matches in runs:
        moved += [match.moved(size - start) for match in matches]
        size += end - start
    text = b"".join([whole.text[start:end] for start, end, _ in runs])
    return Block(text, 0, size, moved, whole.offset + runs[0][0], whole.origin)


def _part(
    whole: Block,
    bounds: tuple[int, int, int, int],
    matches: list[Match],
    origin: Position,
    describer: Describer,
    lazy: bool,
) -> Block:
    """`bounds` are the part's first byte, its start and stop, and the end of its text."""
    first, start, stop, last = bounds
    details = {}
    if not lazy or whole.readings:
        described = [match for match in matches if not lazy or (match.start, match.pattern) in whole.readings]
        details = {
            (match.start - first, match.pattern): describer.details(whole, match) for match in described
        }
    moved = [match.moved(-first) for match in matches] if first else matches
    text = whole.text[first:last]
    return Block(text, start - first, stop - first, moved, whole.offset + first, origin, details=details)
