"""What grep prints, byte for byte: lines, counts and file names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from inkgrep.corpus.names import as_bytes
from inkgrep.output.plain import printable
from inkgrep.pipeline.scan.lines import Stretch
from inkgrep.pipeline.searcher import Match
from inkgrep.pipeline.sink import NOTHING, Needs, Origin, Sink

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

    def paint(self, text: bytes, look: bytes) -> bytes:
        return b"\x1b[%bm\x1b[K%b\x1b[m\x1b[K" % (look, text) if self.colour and text else text

    def name(self, path: str, end: bytes) -> bytes:
        name = self.paint(as_bytes(printable(path) if self.harmless else path), _NAME)
        return name + (b"\0" if self.null else end)

    def prefix(self, path: str, mark: bytes) -> bytes:
        if not self.names or path == self.unnamed:
            return b""
        if self.colour or self.harmless or self.null:
            return self.name(path, self.paint(mark, _MARK))
        return as_bytes(path) + mark

    def place(self, origin: Origin, line: int, column: int | None, mark: bytes) -> bytes:
        """What stands before a line. Those of a record are not lines of its file, so it gives its number."""
        place = self.prefix(origin.path, mark)
        if self.numbers:
            place += self.paint(b"%d" % (origin.record or line), _NUMBER) + self.paint(mark, _MARK)
        if self.columns and column is not None:
            place += self.paint(b"%d" % column, _NUMBER) + self.paint(mark, _MARK)
        return place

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


class Lines(Sink):
    """`every_hit` gives a line once for each of its hits, as vim wants.

    `inverted` says that lines are selected for having no match; `singly`, that each must be a record.
    """

    def __init__(
        self,
        style: GrepStyle,
        needs: Needs = NOTHING,
        *,
        only_matching: bool = False,
        every_hit: bool = False,
        inverted: bool = False,
        singly: bool = False,
    ) -> None:
        marked = only_matching or every_hit or style.columns or style.colour or style.harmless
        super().__init__(needs._replace(lines=True, positions=style.numbers, unmarked=not marked))
        self._style = style
        self._only_matching = only_matching
        self._every_hit = every_hit
        self._inverted = inverted
        self._singly = singly

    def lines(self, stretch: Stretch, origin: Origin) -> Iterator[tuple[Sequence[Match], bytes]]:
        style, matches, line = self._style, stretch.matches, stretch.position.line
        mark = b":" if stretch.selected else b"-"
        opening = b"" if stretch.adjacent else style.separator
        # With -m, a line of context may hold a match that was not counted.
        shown = matches if stretch.selected or self._inverted else []
        if self._only_matching:
            if opening:
                yield (), opening
            for match in _apart(shown):
                place = style.place(origin, line, _column(stretch, match) if style.columns else None, mark)
                yield (match,), b"%b%b\n" % (place, style.found(stretch.block.text[match.start : match.end]))
        elif matches:
            text = self._painted(stretch, shown) if style.colour else style.text(stretch.text)
            if self._every_hit and shown:
                for match in _apart(shown):
                    yield (
                        (match,),
                        b"%b%b%b\n"
                        % (opening, style.place(origin, line, _column(stretch, match), mark), text),
                    )
                    opening = b""
            elif not stretch.repeats:
                column = _column(stretch, shown[0]) if style.columns and shown else None
                yield matches, b"%b%b%b\n" % (opening, style.place(origin, line, column, mark), text)
        elif not stretch.begins:
            yield (), style.text(stretch.text) + b"\n" * stretch.ends
        else:
            yield from self._unmatched(stretch, origin, opening, mark)

    def prefix(self, origin: Origin) -> bytes:
        return self._style.prefix(origin.path, b":")

    def numbered(self, origin: Origin, numbers: Sequence[int], lines: list[bytes]) -> list[bytes]:
        return [b"%d:%b" % (origin.record or n, line) for n, line in zip(numbers, lines, strict=True)]

    def _unmatched(
        self, stretch: Stretch, origin: Origin, opening: bytes, mark: bytes
    ) -> Iterator[tuple[Sequence[Match], bytes]]:
        style, end = self._style, b"\n" * stretch.ends
        name, lines = style.prefix(origin.path, mark), stretch.text.split(b"\n")
        if not (style.numbers or style.harmless or self._singly):
            yield (), opening + name + (b"\n" + name).join(lines) + end
            return
        for number, text in enumerate(lines, stretch.position.line):
            yield (), opening + style.place(origin, number, None, mark) + style.text(text) + end
            opening = b""

    def _painted(self, stretch: Stretch, matches: Sequence[Match]) -> bytes:
        parts: list[bytes] = []
        done = 0
        for match in _apart(matches):
            start, end = match.start - stretch.start, match.end - stretch.start
            parts += self._style.text(stretch.text[done:start]), self._style.found(stretch.text[start:end])
            done = end
        return b"".join(parts) + self._style.text(stretch.text[done:])


def _column(stretch: Stretch, match: Match) -> int:
    """In bytes, as ripgrep and vim count. In characters where the start of a very long line is gone."""
    text, first = stretch.block.text, stretch.matches[0].start
    if len(text[stretch.start : first].decode()) + 1 == stretch.position.column:
        return match.start - stretch.start + 1
    return stretch.position.column + len(text[first : match.start].decode())


def _apart(matches: Sequence[Match]) -> Sequence[Match]:
    """Where matches of different patterns overlap, the cheapest stays, then the first and longest."""
    if len(matches) < 2:
        return matches
    clusters: list[list[Match]] = []
    reach = 0
    for match in matches:
        if match.start >= reach:
            clusters.append([])
        clusters[-1].append(match)
        reach = max(reach, match.end)
    kept: list[Match] = []
    for cluster in clusters:
        covered = bytearray(max(match.end for match in cluster) - cluster[0].start)
        for match in sorted(cluster, key=lambda match: (match.cost, match.start, -match.end)):
            start, end = match.start - cluster[0].start, match.end - cluster[0].start
            if covered.find(1, start, end) < 0:
                covered[start:end] = b"\1" * (end - start)
                kept.append(match)
    return sorted(kept)
