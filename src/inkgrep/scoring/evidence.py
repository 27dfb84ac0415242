"""What the local score hands on to the pooled one."""

from typing import NamedTuple


class Evidence(NamedTuple):
    """The odds against a candidate, where those for it are 1, and what the corpus is to be asked about.

    The odds are in two parts: that the text was read rightly and says something else, and that it is
    something else `garbled`. `printed`, `spelling` and `cost` are those of the most doubtful of the pattern's
    `words`. `unknown` is the share of nearby words that the word list lacks, and None in English.
    `prior` is that of the candidate's expansion. A name that was read in lower case has its `capital_lost`.
    """

    as_read: float
    garbled: float
    printed: str
    spelling: str
    cost: float
    words: int = 1
    unknown: float | None = None
    prior: float = 1.0
    capital_lost: bool = False
