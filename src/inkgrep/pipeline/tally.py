"""What a search counts. Every figure is a sum, so it does not matter who counted which part."""

from collections import Counter
from dataclasses import dataclass, field

MOST_NAMED = 20

# An ISO date or "", the values of the other keys that are counted by, and a label. Under None in place of a
# label stand all hits together, and the pages that were searched.
Cell = tuple[str, tuple[object, ...], str | None]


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
    `pooled_away` counts those that were sure by their local scores, and are no hits by their pooled ones.
    Each of the `flaws` has the number of files with it, and the first of their names. `seen` counts the hits
    that were left out for that. `pages_read` of `pages_to_read` is how far the scans
    have been read again. `textless` counts the images that were passed over and have no OCR beside them, and
    `unchecked` the hits that had no scan to be checked on.
    """

    files: int = 0
    matched_files: int = 0
    lines: int = 0
    hits: int = 0
    likely: int = 0
    doubtful: int = 0
    pooled_away: int = 0
    size: int = 0
    text_size: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    languages: Counter[str] = field(default_factory=Counter)
    spellings: dict[tuple[str, str], Spelling] = field(default_factory=dict)
    pages: dict[Cell, PageCounts] = field(default_factory=dict)
    flaws: dict[str, tuple[int, list[str]]] = field(default_factory=dict)
    seen: int = 0
    pages_read: int = 0
    pages_to_read: int = 0
    textless: int = 0
    unchecked: int = 0

    def pages_of(self, date: str, group: tuple[object, ...], label: str | None = None) -> PageCounts:
        cell = date, group, label
        return self.pages.get(cell) or self.pages.setdefault(cell, PageCounts())

    def count_flaw(self, flaw: str, names: list[str], files: int = 1) -> None:
        """The `flaw` is a sentence that lacks only the names."""
        before, named = self.flaws.get(flaw, (0, []))
        self.flaws[flaw] = before + files, (named + names)[:MOST_NAMED]

    def remarks(self) -> list[str]:
        return [
            f"{flaw} {', '.join(names)}" + f" and {files - len(names):,} more files" * (files > len(names))
            for flaw, (files, names) in self.flaws.items()
        ]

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
        self.pooled_away += other.pooled_away
        self.size += other.size
        self.text_size += other.text_size
        self.unchecked += other.unchecked
        self.textless += other.textless
        self.skipped.update(other.skipped)
        self.languages.update(other.languages)
        self.seen += other.seen
        for flaw, (files, names) in other.flaws.items():
            self.count_flaw(flaw, names, files)
        for cell, counts in other.pages.items():
            self.pages_of(*cell).add(counts)
        for key, spelling in other.spellings.items():
            self.count_spelling(key, spelling.count, spelling.cost, spelling.score)
