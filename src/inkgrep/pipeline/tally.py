"""What a search counts. Every figure is a sum, so it does not matter who counted which part."""

from collections import Counter
from dataclasses import dataclass, field

MOST_UNDATED_NAMED = 20


@dataclass(slots=True)
class PageCounts:
    hits: int = 0
    with_hit: int = 0
    searched: int = 0

    def add(self, other: "PageCounts") -> None:
        self.hits += other.hits
        self.with_hit += other.with_hit
        self.searched += other.searched


@dataclass(slots=True)
class Spelling:
    """How often one spelling of a pattern was found, with its least cost and its best score."""

    count: int
    cost: float
    score: float


@dataclass
class Tally:
    """`size` is the bytes of finished files, as stored. `spellings` is keyed by pattern and text.

    `likely` counts the deferred matches that look like hits, and `doubtful` those that just fell short.
    `dates` is keyed by ISO dates, and by "" for none. `pages_read` of `pages_to_read` is how far the scans
    have been read again. `textless` counts the images that were passed over and have no OCR beside them, and
    `unchecked` the hits that had no scan to be checked on.
    """

    files: int = 0
    matched_files: int = 0
    lines: int = 0
    hits: int = 0
    likely: int = 0
    doubtful: int = 0
    size: int = 0
    text_size: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    languages: Counter[str] = field(default_factory=Counter)
    spellings: dict[tuple[str, str], Spelling] = field(default_factory=dict)
    dates: dict[str, PageCounts] = field(default_factory=dict)
    undated: int = 0
    undated_names: list[str] = field(default_factory=list)
    pages_read: int = 0
    pages_to_read: int = 0
    textless: int = 0
    unchecked: int = 0

    def pages_of(self, date: str) -> PageCounts:
        return self.dates.get(date) or self.dates.setdefault(date, PageCounts())

    def count_undated(self, files: int, names: list[str]) -> None:
        self.undated += files
        self.undated_names += names[: MOST_UNDATED_NAMED - len(self.undated_names)]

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
        self.likely += other.likely
        self.doubtful += other.doubtful
        self.size += other.size
        self.text_size += other.text_size
        self.unchecked += other.unchecked
        self.textless += other.textless
        self.skipped.update(other.skipped)
        self.languages.update(other.languages)
        self.count_undated(other.undated, other.undated_names)
        for date, counts in other.dates.items():
            self.pages_of(date).add(counts)
        for key, spelling in other.spellings.items():
            self.count_spelling(key, spelling.count, spelling.cost, spelling.score)
