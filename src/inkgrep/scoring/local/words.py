"""A match is judged word by word. Each misread word is a claim that the page has that word there."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from inkgrep.alignment import Step

# The other words of a phrase add no more to a claim than this many letters would.
_MOST_SUPPORT = 16
_WITH_DIGITS = re.compile(r"(?<![^\W_])[^\W\d_]*\d[^\W_]*")
_NUMBER = re.compile(r"\d+(?:st|nd|rd|th|er|[de])?", re.IGNORECASE)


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
    claims = [
        claim._replace(support=min(letters - len(claim.word), _MOST_SUPPORT), other_cost=total - claim.cost)
        for claim in words
        if claim.cost
    ]
    return claims + [number for claim in claims for number in _other_numbers(claim, alignment)]


def _other_numbers(claim: Claim, alignment: Sequence[Step]) -> Iterator[Claim]:
    """A number that looks like another is a claim of its own, with no support: any year fits a date."""
    printed = _WITH_DIGITS.findall(claim.word)
    if not printed:
        return
    found = [*_WITH_DIGITS.finditer("".join(step.read for step in alignment), claim.start, claim.end)]
    ends = [*accumulate(len(step.read) for step in alignment)]
    for number, read in zip(printed, found, strict=True) if len(printed) == len(found) else ():
        ours, theirs = (re.sub(r"\D", "", word) for word in (number, read[0]))
        # Ours, with some digits lost or read as letters.
        unmet = iter(ours)
        is_garbled = not _NUMBER.fullmatch(read[0]) and all(digit in unmet for digit in theirs)
        if ours != theirs and not is_garbled:
            steps = zip(alignment, ends, strict=True)
            cost = sum(step.cost for step, end in steps if read.start() <= end <= read.end())
            yield Claim(number, read.start(), read.end(), cost or claim.cost)
