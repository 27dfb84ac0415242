"""The key by which a match is ranked. Less is better."""

from inkgrep.native.edges import tie
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.searcher import Match


def rank(job: Job, describer: Describer, block: Block, match: Match) -> tuple[float, ...]:
    among_equals = tie(block.text, match.start, match.end, job.capitalised[match.pattern])
    if job.order is Order.NORMALIZED:
        return describer.details(block, match).normalized or 0.0, -match.score, among_equals
    return *grade(job, match.cost, match.score), among_equals


def grade(job: Job, cost: float, score: float) -> tuple[float, float]:
    """The start of a rank, in any order but the normalized."""
    return (cost, -score) if job.order is Order.COST else (-score, cost)
