"""What a whole search saw. All of it is sums, so no division of the work can change it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from inkgrep.match.options import DEFAULT_MIN_SCORE

# With more distinct spellings than this, they are counted in a table of fixed size: a count-min sketch.
MOST_SPELLINGS = 100_000
_SKETCH_CELLS = 1 << 23
# Pooling multiplies a score by no more than this, so a search knows which candidates it must keep.
MOST_RAISED = 8
# Spellings are counted from these log odds on, a chance of 0.05, under every --min-score alike.
COUNTED_FROM = -2.9
# A hit from this score on is worth a look, even if it is not likely enough to be reported.
DOUBTFUL = 0.1
# A user is told where pooling removes many hits that had this local score.
SURE = 0.7

_Key = tuple[int, str]


class Evidence(NamedTuple):
    """What the local score hands on to the pooled one.

    `spelling` and `looks` are those of the most doubtful of the pattern's `words`: the whole word that holds
    it, and its `model.LOOKS` as floats. The rules keep the chance from `least` to `most`, and the `prior` of
    the candidate's expansion then multiplies it.
    """

    log_odds: float
    spelling: str
    looks: bytes
    words: int = 1
    least: float = 0.0
    most: float = 1.0
    prior: float = 1.0


def least_local_score(least_pooled: float) -> float:
    """The local score from which a candidate must be kept for the pooled score. Both are rounded."""
    return max(min(least_pooled, DEFAULT_MIN_SCORE) / MOST_RAISED - 0.001, 0)


@dataclass
class Census:
    """`size` is the bytes of text."""

    size: int = 0
    exact: Counter[int] = field(default_factory=Counter)
    _spellings: Counter[_Key] = field(default_factory=Counter)
    _sketch: memoryview | None = None

    def count(self, pattern: int, evidence: Evidence | None) -> None:
        """Count one match. One without evidence is exact."""
        if evidence is None:
            self.exact[pattern] += 1
        elif evidence.log_odds >= COUNTED_FROM:
            self._spellings[pattern, evidence.spelling] += 1

    def add(self, other: "Census") -> None:
        """Take in the census of a part, which is small enough never to have needed the sketch."""
        self.size += other.size
        self.exact.update(other.exact)
        self._spellings.update(other._spellings)
        if self._sketch is None and len(self._spellings) > MOST_SPELLINGS:
            self._sketch = memoryview(bytearray(4 * _SKETCH_CELLS)).cast("I")
        if self._sketch is not None:
            for key, times in self._spellings.items():
                for cell in _cells(key):
                    self._sketch[cell] = min(self._sketch[cell] + times, 2**32 - 1)
            self._spellings.clear()

    def times(self, pattern: int, spelling: str) -> int:
        """How often this spelling stands for this pattern. The sketch may, rarely, say too many."""
        key = pattern, spelling
        sketched = min(self._sketch[cell] for cell in _cells(key)) if self._sketch is not None else 0
        return max(sketched + self._spellings[key], 1)


def _cells(key: _Key) -> Iterator[int]:
    from hashlib import blake2b

    digest = blake2b(ascii(key).encode(), digest_size=8).digest()
    return (int.from_bytes(half) % _SKETCH_CELLS for half in (digest[:4], digest[4:]))
