"""The key by which a match is ranked. Less is better."""

from collections.abc import Sequence

from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.job import Job, Order
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.scan.edges import is_whole_word, starts_in_lower_case, whole_words
from inkgrep.pipeline.searcher import Match

_INSIDE_A_WORD = 2


def rank(job: Job, describer: Describer, block: Block, match: Match) -> tuple[float, ...]:
    """Among equals, whole words come first, and then those with the pattern's capital."""
    start, end, pattern, cost, score = match[:5]
    tie = 0 if is_whole_word(block.text, start, end) else _INSIDE_A_WORD
    if pattern in job.capitalised:
        tie += starts_in_lower_case(block.text, start)
    if job.order is Order.RANK:
        return -score, cost, tie
    if job.order is Order.COST:
        return cost, -score, tie
    return describer.details(block, match).normalized or 0.0, -score, tie


def ranks(job: Job, text: bytes, matches: Sequence[Match]) -> list[tuple[float, ...]]:
    """`rank` for many matches, in any order but the normalized."""
    ties = [0 if whole else _INSIDE_A_WORD for whole in whole_words(text, matches)]
    if capitalised := job.capitalised:
        ties = [
            tie + (match.pattern in capitalised and starts_in_lower_case(text, match.start))
            for match, tie in zip(matches, ties, strict=True)
        ]
    if job.order is Order.COST:
        return [(match.cost, -match.score, tie) for match, tie in zip(matches, ties, strict=True)]
    return [(-match.score, match.cost, tie) for match, tie in zip(matches, ties, strict=True)]
