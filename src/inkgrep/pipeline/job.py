"""A search, described so that it can be sent to another process."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions
from inkgrep.errors import InkgrepError
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.sink import NOTHING, Period, Sink

if TYPE_CHECKING:
    from inkgrep.pipeline.seen import Seen

INPUT_NAME = "(standard input)"
# So many words nearly always fit in the margin of a block, which is all that every block is sure to have.
WIDEST = 500


class Order(StrEnum):
    RANK = "rank"
    COST = "cost"
    FILE = "file"
    NORMALIZED = "normalized"
    DATE = "date"
    PATH = "path"


@dataclass(frozen=True)
class Selection:
    """`context` is the number of lines before and after. Even (0, 0) differs from None: it makes groups."""

    invert: bool = False
    max_count: int | None = None
    context: tuple[int, int] | None = None
    whole_lines: bool = False
    skip_binary: bool = False

    @property
    def gaps(self) -> bool:
        """Whether lines without a match matter."""
        return self.invert or self.context is not None


@dataclass(frozen=True)
class ScanOptions:
    """Whether to read the scans again, or else to check matches on them. `model` is the user's choice."""

    reread: bool = False
    check: bool = False
    model: str = ""


@dataclass(frozen=True)
class Job:
    """`top` keeps only the first records of the order. `aliases` are names to show in place of paths.

    A page's hits count only if it also has a hit for each `required` pattern, and none for a `forbidden` one.
    Those that were `seen` before are left out.
    """

    patterns: tuple[str, ...]
    match: MatchOptions = field(default_factory=MatchOptions)
    read: ReadOptions = field(default_factory=ReadOptions)
    selection: Selection = field(default_factory=Selection)
    sink: Sink = field(default_factory=Sink)
    order: Order = Order.FILE
    top: int | None = None
    pooled: bool = False
    required: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=lambda: {STANDARD_INPUT: INPUT_NAME})
    scans: ScanOptions = field(default_factory=ScanOptions)
    seen: "Seen | None" = None

    def __post_init__(self) -> None:
        needs = self.sink.needs
        if needs.width > WIDEST:
            raise InkgrepError(f"--width is limited to {WIDEST} words, not {needs.width}")
        if (needs.fields or needs.date_field is not None) and self.read.field is None:
            raise InkgrepError("--keep and --date-field take fields of records, so they need --field")
        if self.read.field is None and (unknown := needs.counted_fields):
            raise InkgrepError(
                "to count by source, say where it stands in the path, as --source 'papers/([^/]+)/' does"
                if unknown[0] == "source"
                else f"cannot count by {unknown[0]!r}: choose from label, {', '.join(Period)} and source, "
                "or give --field to count by a field of the records"
            )

    @cached_property
    def sought(self) -> tuple[str, ...]:
        """What a match's pattern is the index of. The job's own patterns come first."""
        conditions = dict.fromkeys((*self.required, *self.forbidden))
        return *self.patterns, *(pattern for pattern in conditions if pattern not in self.patterns)

    @property
    def warnings(self) -> list[str]:
        """What to tell of the files that the job was made from."""
        return [*self.match.confusions.warnings, *(self.seen.warnings if self.seen else ())]

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """What the hits of each pattern are counted under."""
        return tuple(query.label for query in self.match.queries) or self.patterns

    @cached_property
    def conditions(self) -> frozenset[int]:
        return frozenset(map(self.sought.index, (*self.required, *self.forbidden)))

    @cached_property
    def ranked(self) -> bool:
        """Whether the order goes by the matches themselves, and not just by where they are."""
        return self.order in (Order.RANK, Order.COST, Order.NORMALIZED)

    @cached_property
    def capitalised(self) -> bytes:
        """For each pattern, whether it starts with a capital."""
        return bytes(pattern[:1].isupper() for pattern in self.sought)

    @cached_property
    def positions(self) -> bool:
        """Whether lines and columns must be counted, which is slower than matching."""
        needs = self.sink.needs
        return needs.positions or needs.hits or self.selection.context is not None or self.seen is not None

    @cached_property
    def deferred(self) -> bool:
        """Whether a match's fate depends on more than the text near it."""
        return self.pooled or bool(self.conditions)

    @cached_property
    def live(self) -> bool:
        """Whether there can be anything to answer while its input pauses, if that is a pipe."""
        early = self.sink.needs.records or self.selection.max_count is not None
        return early and self.order is Order.FILE and not self.deferred

    @cached_property
    def independent(self) -> bool:
        """Whether a line can be reported without a look at the other lines of its file."""
        limited = self.selection.max_count is not None and self.sink.needs != NOTHING
        return not (self.selection.gaps or self.conditions or limited or self.seen)

    @cached_property
    def shows_scores(self) -> bool:
        """Whether a score can show in the output, if only by the order or by which of two spans is marked."""
        needs = self.sink.needs
        marks = needs.hits or needs.spellings or (needs.lines and not needs.unmarked)
        return marks or self.pooled or self.ranked or self.scans.check

    def shown(self, path: str) -> str:
        """The name under which a file, or a member of it, is reported."""
        aliases = self.aliases
        if path in aliases or "!" not in path:
            return aliases.get(path, path)
        outer, mark, member = path.partition("!")
        return aliases[outer] + mark + member if outer in aliases else path
