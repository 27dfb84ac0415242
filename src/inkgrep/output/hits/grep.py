"""What grep prints, byte for byte: lines, counts and file names."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from inkgrep.corpus.names import as_bytes
from inkgrep.native import kernel
from inkgrep.native.rows import ELSEWHERE, OPENS, Ink, Line, Lines, Matches
from inkgrep.output.plain import printable
from inkgrep.pipeline.batch import Batch
from inkgrep.pipeline.sink import NOTHING, Needs, Sink

_MATCH, _NAME, _NUMBER, _MARK = b"01;31", b"35", b"32", b"36"


@dataclass(frozen=True)
class GrepStyle:
    """Lines carry their file's name if `names` is set, unless the file is `unnamed`.

    `harmless` is for output that a terminal will show: control characters are then replaced.
    """

    names: bool = False
    unnamed: str | None = None
    numbers: bool = False
    columns: bool = False
    null: bool = False
    colour: bool = False
    harmless: bool = False

    def brush(self, look: bytes) -> tuple[bytes, bytes]:
        return (b"\x1b[%bm\x1b[K" % look, b"\x1b[m\x1b[K") if self.colour else (b"", b"")

    def paint(self, text: bytes, look: bytes) -> bytes:
        return text.join(self.brush(look)) if self.colour and text else text

    def name(self, path: str, end: bytes) -> bytes:
        name = self.paint(as_bytes(printable(path) if self.harmless else path), _NAME)
        return name + (b"\0" if self.null else end)

    def prefix(self, path: str, mark: bytes) -> bytes:
        if not self.names or path == self.unnamed:
            return b""
        if self.colour or self.harmless or self.null:
            return self.name(path, self.paint(mark, _MARK))
        return as_bytes(path) + mark

    @lru_cache(maxsize=1)  # noqa: B019
    def ink(self, path: str) -> Ink:
        before, after = self.brush(_NUMBER)
        prefix, context_prefix = (self.prefix(path, mark) for mark in (b":", b"-"))
        selected, context = (after + self.paint(mark, _MARK) for mark in (b":", b"-"))
        return Ink(
            self.separator,
            prefix,
            context_prefix,
            before,
            selected,
            context,
            *self.brush(_MATCH),
            self.numbers,
            self.columns,
        )

    def place(self, path: str, line: int, column: int) -> bytes:
        """What stands before a selected line."""
        ink, numbers = self.ink(path), [line] * self.numbers + [column] * self.columns
        return ink.prefix + b"".join(b"%b%d%b" % (ink.before_number, n, ink.after_number) for n in numbers)

    def text(self, text: bytes) -> bytes:
        text = text.replace(b"\n", b" ")
        return printable(text.decode()).encode() if self.harmless else text

    def found(self, text: bytes) -> bytes:
        return self.paint(self.text(text), _MATCH)

    @property
    def separator(self) -> bytes:
        """Every group of lines begins with this. Whoever prints the groups drops the first."""
        return self.paint(b"--", _MARK) + b"\n"


class Counts(Sink):
    def __init__(self, style: GrepStyle, needs: Needs = NOTHING) -> None:
        super().__init__(needs)
        self._style = style

    def summary(self, path: str, count: int) -> bytes:
        return b"%b%d\n" % (self._style.prefix(path, b":"), count)


class FileNames(Sink):
    def __init__(self, style: GrepStyle, matching: bool, needs: Needs = NOTHING) -> None:
        super().__init__(needs)
        self._style = style
        self._matching = matching

    def summary(self, path: str, count: int) -> bytes:
        return self._style.name(path, b"\n") if bool(count) == self._matching else b""


class GrepLines(Sink):
    """`every_hit` gives a line once for each of its hits, as vim wants."""

    def __init__(
        self,
        style: GrepStyle,
        needs: Needs = NOTHING,
        *,
        only_matching: bool = False,
        every_hit: bool = False,
    ) -> None:
        marked = only_matching or every_hit or style.columns or style.colour
        super().__init__(needs._replace(lines=True, positions=style.numbers, unmarked=not marked))
        self._style = style
        self._only_matching = only_matching
        self._every_hit = every_hit

    def lines(self, batch: Batch, lines: Lines, singly: bool) -> Iterator[tuple[int, int, bytes]]:
        style, matches = self._style, batch.matches
        if not self.needs.unmarked and any(matches.column("pattern")):
            matches = _apart(matches, lines)
        if self._only_matching or self._every_hit or style.columns:
            lines = Lines.of(row for line in lines for row in self._rows(batch.text, line, matches))
        if batch.origin.record:
            # The lines of a record are not lines of its file, so they have its number.
            lines.fill("number", [batch.origin.record] * len(lines))
        ink, clean = style.ink(batch.origin.path), style.text if style.harmless else None
        if self.needs.reread:
            for row in lines:
                text, line, shown = self._as_reread(batch, row, matches)
                for rank, _, printed in kernel.print_lines(text, line.cells, shown.cells, ink, True, clean):
                    yield rank, row.start, printed
            return
        # A long line with many hits would fill memory, if its copies were all made at once.
        for part in (Lines.of([row]) for row in lines) if self._every_hit else [lines]:
            yield from kernel.print_lines(batch.text, part.cells, matches.cells, ink, singly, clean)

    def _as_reread(self, batch: Batch, line: Line, matches: Matches) -> tuple[bytes, Lines, Matches]:
        """A line by itself, with the new reading in place of the words in which only that has a match."""
        text, done, shown = b"", line.start, []
        for match in matches.on(line):
            if done <= match.start < match.end:
                lead, read, trail = "", batch.text[match.start : min(match.end, line.end)], ""
                if quote := batch.details_of(match).quote:
                    read = quote.text.encode()
                    if not self._only_matching:
                        lead, trail = (
                            quote.before[len(quote.before) - quote.lead :],
                            quote.after[: quote.trail],
                        )
                text += batch.text[done : match.start] + lead.encode()
                shown.append(match._replace(start=len(text), end=len(text) + len(read)))
                text, done = text + read + trail.encode(), match.end
        text += batch.text[done : line.end]
        whole = line._replace(start=0, end=len(text), first=0, matches=len(shown))
        return text, Lines.of([whole]), Matches.of(shown)

    def _rows(self, text: bytes, line: Line, matches: Matches) -> Iterator[Line]:
        """What is printed of a line. Columns are in bytes, as vim counts, unless its start is gone."""
        if not line.matches:
            yield line._replace(column=0, part=ELSEWHERE if self._only_matching else line.part)
            return
        start, end, first, count, _, _, number, column, _, looks = line
        for index, match in enumerate(matches.on(line), first):
            at = match.start - start if column == 1 else len(text[start : match.start].decode())
            if not (self._only_matching or self._every_hit):
                yield line._replace(column=column + at)
                return
            if match.end > match.start:
                span = (
                    (match.start, match.end, index, 1) if self._only_matching else (start, end, first, count)
                )
                yield Line(*span, 0, match.rank, number, column + at, looks=looks)
                looks &= ~OPENS


def _apart(matches: Matches, lines: Lines) -> Matches:
    """Where matches of different patterns overlap, the cheapest stays, then the first and longest.

    The others are made empty, and so do not show.
    """
    shown = matches.between(0, len(matches))
    for line in lines:
        if line.matches > 1:
            covered = bytearray(line.end + 1 - line.start)
            numbered = enumerate(matches.on(line), line.first)
            for index, match in sorted(
                numbered, key=lambda each: (each[1].cost, each[1].start, -each[1].end)
            ):
                start, end = match.start - line.start, match.end - line.start
                if covered.find(1, start, end) < 0:
                    covered[start:end] = b"\1" * (end - start)
                else:
                    shown.set(index, "end", match.start)
    return shown
