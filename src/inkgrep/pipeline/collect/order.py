"""The key by which a match is ranked. Less is better."""

from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.searcher import Match


def rank(job: Job, describer: Describer, block: Block, match: Match) -> tuple[float, ...]:
    if job.order is Order.RANK:
        return -match.score, match.cost
    if job.order is Order.COST:
        return match.cost, -match.score
    return describer.details(block, match).normalized or 0.0, -match.score
