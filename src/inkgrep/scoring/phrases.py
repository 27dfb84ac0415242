"""A phrase is judged word by word. This cuts its alignment into words, and sums up their verdicts.

In a name or a date, one other word makes another person or day. The longer the pattern, the less likely it is
that a page has all but one of its words by chance; what counts then is how much of it differs.
"""

import math
import re
from collections.abc import Sequence
from struct import Struct
from typing import NamedTuple

from inkgrep.alignment import Step
from inkgrep.match.automaton.labels import thousandths
from inkgrep.native.features import Verdict
from inkgrep.scoring.model import LOOKS, LOOKS_BYTES, chance

# From this many words on a pattern is a quotation, which nothing else resembles by chance.
QUOTATION = 6
# In nats. A word that is surely another is no surer for being very garbled.
_SUREST = 12.0
# The fit has seen no longer quotation.
_MOST_WORDS, _MOST_LETTERS = 32, 160

PHRASE_FEATURES = ("words", "letters", "cost_a_letter", "worst", "next_worst", "others", "share", *LOOKS)
_SUMS = Struct("7f")


class Word(NamedTuple):
    """A word of the pattern, the bytes of the text that stand for it, and their cost in thousandths."""

    printed: str
    start: int
    end: int
    cost: int


def _size(read: str) -> int:
    return len(read.encode(errors="replace"))


def words_of(alignment: Sequence[Step], first: int) -> list[Word]:
    """Words part only at spaces that were read as spaces, so two that were run together count as one."""
    words = [Word("", first, first, 0)]
    for step in alignment:
        (printed, start, end, spent), cost = words.pop(), thousandths(step.cost)
        last = end + _size(step.read)
        if step.op == "insert" and not cost and any(map(str.isspace, step.read)):
            # What stands between the words of a search in any order.
            words += [Word(printed, start, end, spent), Word("", last, last, 0)]
        elif step.op != "match" and step.printed == " " and (gap := re.search(r"\s+", step.read)):
            # A speck beside a space belongs to the word that it touches.
            ending, onward = (end + _size(step.read[:at]) for at in gap.span())
            share = cost if gap.start() else 0
            words += [Word(printed, start, ending, spent + share), Word("", onward, last, cost - share)]
        else:
            is_spaced = step.op == "match" and " " in step.printed
            pieces = re.split(r"(\s+)", step.read) if is_spaced else [step.read]
            printed += step.printed if len(pieces) == 1 else pieces[0]
            words.append(Word(printed, start, end + _size(pieces[0]), spent + cost))
            for space, piece in zip(pieces[1::2], pieces[2::2], strict=True):
                start = words[-1].end + _size(space)
                words.append(Word(piece, start, start + _size(piece), 0))
    return [word for word in words if word.printed or word.cost]


def phrase_features(words: Sequence[Word], doubtful: Sequence[Verdict]) -> bytes:
    """`doubtful` has the verdicts on the misread words, the least likely first."""
    letters = sum(len(word.printed) for word in words) + 1
    worst, next_worst, *_ = [min(max(each.log_odds, -_SUREST), _SUREST) for each in doubtful] + [_SUREST]
    others = sum(chance(-verdict.log_odds) for verdict in doubtful) / len(words)
    sums = _SUMS.pack(
        math.log(min(len(words), _MOST_WORDS)),
        math.log(min(letters, _MOST_LETTERS)),
        sum(word.cost for word in words) / 1000 / letters,
        worst,
        next_worst,
        math.log1p(others * min(len(words), _MOST_WORDS)),
        others,
    )
    return sums + doubtful[0].features[LOOKS_BYTES]
