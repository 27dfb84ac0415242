"""A match is judged word by word. Each misread word is a claim that the page has that word there."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.alignment import Step

# The other words of a phrase add no more to a claim than this many letters would.
_MOST_SUPPORT = 16


class Claim(NamedTuple):
    """`start` and `end` are characters of the match's text.

    `support` counts the letters of the phrase's other words, and `other_cost` is what those cost.
    """

    word: str
    start: int
    end: int
    cost: float
    support: int = 0
    other_cost: float = 0.0


def claims_of(alignment: Sequence[Step]) -> list[Claim]:
    """Words part only at spaces that were read rightly, so two words run together make one claim."""
    words = [Claim("", 0, 0, 0.0)]
    for op, printed, read, cost in ((step.op, step.printed, step.read, step.cost) for step in alignment):
        word, start, end, spent = words.pop()[:4]
        if op == "insert" and not cost and any(map(str.isspace, read)):
            # What stands between the words of a search in any order.
            words += [Claim(word, start, end, spent), Claim("", end + len(read), end + len(read), 0.0)]
            continue
        pieces = re.split(r"(\s+)", read) if op == "match" and " " in printed else [read]
        words.append(
            Claim(
                word + (printed if len(pieces) == 1 else pieces[0]), start, end + len(pieces[0]), spent + cost
            )
        )
        for space, piece in zip(pieces[1::2], pieces[2::2], strict=True):
            start = words[-1].end + len(space)
            words.append(Claim(piece, start, start + len(piece), 0.0))
    letters = sum(len(claim.word) for claim in words)
    total = sum(claim.cost for claim in words)
    return [
        claim._replace(support=min(letters - len(claim.word), _MOST_SUPPORT), other_cost=total - claim.cost)
        for claim in words
        if claim.cost
    ]
