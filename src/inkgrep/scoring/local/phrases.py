"""Pools the evidence of a pattern's words.

In a name or a date, one other word makes another person or day. The longer the pattern, the less likely it is
that a page has all but one of its words by chance; what counts then is how much of it differs.
"""

import math
from collections.abc import Sequence

from inkgrep.scoring.local.words import Word
from inkgrep.scoring.model import Hypothesis, beyond

# In nats. A word that is surely another is no surer for being very garbled.
_SUREST = 9.0


def hypotheses(doubts: Sequence[float], every_word: Sequence[Word]) -> list[Hypothesis]:
    """`doubts` are the odds against each word that was misread."""
    words, cost = len(every_word), sum(word.cost for word in every_word)
    letters = sum(len(word.printed) for word in every_word) + 1
    worst = min(math.log(sum(doubts) + 1e-6), _SUREST)
    others = sum(doubt / (1 + doubt) for doubt in doubts)
    one_word = {
        "base": 1,
        "doubt": worst,
        "words over 2": min(beyond(words, 2), 3),
        "words over 5": min(beyond(words, 5), 12),
    }
    passage = {
        "base": 1,
        "share of other words": others / words,
        "other words": math.log1p(others),
        "cost a letter": 10 * cost / letters,
        "length": math.log(letters / 20),
    }
    return [
        Hypothesis("pattern", {}),
        Hypothesis("one other word", one_word),
        Hypothesis("other text", passage),
    ]
