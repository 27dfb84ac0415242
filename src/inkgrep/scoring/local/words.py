"""A candidate is judged word by word. This cuts its alignment into words."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from inkgrep.alignment import Step


class Word(NamedTuple):
    """A word of the pattern, and where its reading stands in the candidate's text, in characters.

    `support` counts the letters of the pattern's other words, and `other_cost` is what those cost.
    """

    printed: str
    start: int
    end: int
    cost: float
    support: int = 0
    other_cost: float = 0.0


def words_of(alignment: Sequence[Step]) -> list[Word]:
    """Words part only at spaces that were read as spaces, so two that were run together count as one."""
    words = [Word("", 0, 0, 0.0)]
    for step in alignment:
        printed, start, end, spent = words.pop()[:4]
        if step.op == "insert" and not step.cost and any(map(str.isspace, step.read)):
            # What stands between the words of a search in any order.
            onward = end + len(step.read)
            words += [Word(printed, start, end, spent), Word("", onward, onward, 0.0)]
            continue
        if step.op != "match" and step.printed == " " and (gap := re.search(r"\s+", step.read)):
            # A speck beside a space belongs to the word that it touches.
            ending, onward, last = end + gap.start(), end + gap.end(), end + len(step.read)
            share = step.cost if gap.start() else 0.0
            words += [Word(printed, start, ending, spent + share), Word("", onward, last, step.cost - share)]
            continue
        pieces = re.split(r"(\s+)", step.read) if step.op == "match" and " " in step.printed else [step.read]
        printed += step.printed if len(pieces) == 1 else pieces[0]
        words.append(Word(printed, start, end + len(pieces[0]), spent + step.cost))
        for space, piece in zip(pieces[1::2], pieces[2::2], strict=True):
            start = words[-1].end + len(space)
            words.append(Word(piece, start, start + len(piece), 0.0))
    letters, cost = sum(len(word.printed) for word in words), sum(word.cost for word in words)
    return [
        word._replace(support=letters - len(word.printed), other_cost=cost - word.cost)
        for word in words
        if word.printed or word.cost
    ]
