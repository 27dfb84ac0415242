"""The key by which a match is ranked. Less is better."""

from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.scan.edges import is_whole_word, starts_in_lower_case
from inkgrep.pipeline.searcher import Match


def rank(job: Job, describer: Describer, block: Block, match: Match) -> tuple[float, ...]:
    """Among equals, whole words come first, and then those with the pattern's capital."""
    start, end, pattern, cost, score = match[:5]
    tie = 0 if is_whole_word(block.text, start, end) else 2
    if job.sought[pattern][0].isupper():
        tie += starts_in_lower_case(block.text, start)
    if job.order is Order.RANK:
        return -score, cost, tie
    if job.order is Order.COST:
        return cost, -score, tie
    return describer.details(block, match).normalized or 0.0, -score, tie
