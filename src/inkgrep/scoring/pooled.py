"""The pooled score corrects the local odds with what the whole search saw."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from inkgrep.match.options import MatchOptions
from inkgrep.quick_dataclasses import dataclass, field
from inkgrep.scoring.evidence import Evidence

# A hit from this score on is worth a look, even if it is not likely enough to be reported.
DOUBTFUL = 0.1


def least_local_score(least_pooled: float) -> float:
    """The local score from which a candidate must be kept for the pooled score."""
    return min(least_pooled, DOUBTFUL) / 3


@dataclass
class Census:
    """Sums over the text searched, which no division of the work can change. `size` is in bytes."""

    size: int = 0
    exact: Counter[int] = field(default_factory=Counter)
    spellings: Counter[tuple[int, str]] = field(default_factory=Counter)

    def count(self, pattern: int, evidence: Evidence | None) -> None:
        """Count one match. One without evidence is exact."""
        if evidence is None:
            self.exact[pattern] += 1
        else:
            self.spellings[pattern, evidence.spelling] += 1

    def add(self, other: "Census") -> None:
        self.size += other.size
        self.exact.update(other.exact)
        self.spellings.update(other.spellings)


class PooledScorer:
    """`sample` gives pieces of the corpus's text. It is called only if the corpus's own words are needed."""

    def __init__(
        self,
        patterns: Sequence[str],
        options: MatchOptions,
        census: Census,
        sample: Callable[[], Iterable[str]],
    ) -> None:
        self._patterns, self._census = patterns, census

    def score(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> float:
        exact = self._census.exact[pattern]
        odds = evidence.odds * (3 if exact_on_page else min(3, 1e6 * (exact + 2) / (self._census.size + 1)))
        odds /= 1 + 10 * (self._census.spellings[pattern, evidence.spelling] - 1) / (exact + 1)
        return round(min(odds / (1 + odds), 0.99), 3)

    def reasons(self, pattern: int, evidence: Evidence, exact_on_page: bool) -> list[str]:
        """What the corpus says for or against a hit."""
        times, exact = self._census.spellings[pattern, evidence.spelling], self._census.exact[pattern]
        return [f"this spelling stands {times} times, and {self._patterns[pattern]} {exact} times"]
