"""Which matches a job can report at all, whatever their scores."""

from inkgrep.pipeline.job import Job
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.searcher import Match, Searcher

_LINE_ENDS = (b"", b"\n")


def reportable(job: Job, searcher: Searcher, block: Block) -> list[Match]:
    """Those that --inexact and -x leave. The others still count for the census, and for --and."""
    text, matches = block.text, block.matches
    if job.match.inexact:
        grep_finds = searcher.matcher.grep_finds
        matches = [match for match in matches if not grep_finds(text, match.candidate)]
    if job.selection.whole_lines:
        matches = [
            m
            for m in matches
            if text[m.start - 1 : m.start] in _LINE_ENDS and text[m.end : m.end + 1] in _LINE_ENDS
        ]
    return matches
