"""What a worker sends back: rendered records under their ranks, counts and problems."""

from collections import Counter
from dataclasses import dataclass, field
from time import monotonic

from inkgrep.corpus.document import Problem

# Records sort by rank, then path. Those with the same key stay in the order in which they were found.
Key = tuple[tuple[float, ...], str]
Groups = dict[Key, list[bytes]]
UNRANKED: Key = ((), "")

# What Python spends on a record and on a group, beyond the bytes themselves.
RECORD_OVERHEAD = 48
GROUP_OVERHEAD = 400
_FULL = 1 << 20
_PATIENCE = 0.2


@dataclass(slots=True)
class Spelling:
    """How often one spelling of a pattern was found, with its least cost and its best score."""

    count: int
    cost: float
    score: float


@dataclass
class Tally:
    """`size` is the bytes of finished files, as stored. `spellings` is keyed by pattern and text."""

    files: int = 0
    matched_files: int = 0
    lines: int = 0
    hits: int = 0
    size: int = 0
    text_size: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    spellings: dict[tuple[str, str], Spelling] = field(default_factory=dict)

    def count_spelling(self, key: tuple[str, str], count: int, cost: float, score: float) -> None:
        known = self.spellings.get(key)
        if known is None:
            self.spellings[key] = Spelling(count, cost, score)
        else:
            known.count += count
            known.cost = min(known.cost, cost)
            known.score = max(known.score, score)

    def add(self, other: "Tally") -> None:
        self.files += other.files
        self.matched_files += other.matched_files
        self.lines += other.lines
        self.hits += other.hits
        self.size += other.size
        self.text_size += other.text_size
        self.skipped.update(other.skipped)
        for key, spelling in other.spellings.items():
            self.count_spelling(key, spelling.count, spelling.cost, spelling.score)


@dataclass
class Results:
    groups: Groups = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)


class Best:
    """Records by key. With a `limit`, those that cannot be among the first so many are dropped."""

    def __init__(self, limit: int | None) -> None:
        self._limit = limit
        self._groups: Groups = {}
        self._count = 0
        self.size = 0
        # No record with this key or a later one can be among the first.
        self.bound: Key | None = None

    def add(self, key: Key, records: list[bytes]) -> None:
        if self.bound is not None and key >= self.bound:
            return
        self.size += sum(map(len, records)) + RECORD_OVERHEAD * len(records)
        self._count += len(records)
        group = self._groups.get(key)
        if group is None:
            self._groups[key] = records
            self.size += GROUP_OVERHEAD
        else:
            group += records
        if self._limit is not None and self._count >= 2 * self._limit:
            self._prune(self._limit)

    def take(self) -> Groups:
        if self._limit is not None and self._count > self._limit:
            self._prune(self._limit)
        groups, self._groups, self._count, self.size = self._groups, {}, 0, 0
        return groups

    def _prune(self, room: int) -> None:
        groups, self._groups, self._count, self.size = self._groups, {}, room, 0
        for key in sorted(groups):
            kept = self._groups[key] = groups[key][:room]
            self.size += sum(map(len, kept)) + RECORD_OVERHEAD * len(kept) + GROUP_OVERHEAD
            room -= len(kept)
            if not room:
                self.bound = key
                return


class ResultBuffer:
    """Gathers a harvest, and says when to hand it over: before it grows large, or stale."""

    def __init__(self, top: int | None) -> None:
        self.records = Best(top)
        self.problems: list[Problem] = []
        self.tally = Tally()
        self._due = monotonic() + _PATIENCE

    @property
    def full(self) -> bool:
        return self.records.size > _FULL

    @property
    def stale(self) -> bool:
        return monotonic() > self._due

    def empty(self) -> Results:
        harvest = Results(self.records.take(), self.problems, self.tally)
        self.problems, self.tally = [], Tally()
        self._due = monotonic() + _PATIENCE
        return harvest
