"""Which lines are reported: grep's -v, -m, -A and -B."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import Position, character_start
from inkgrep.pipeline.scan.lines import SNIPPET, Stretch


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


class Selector:
    """Selects and counts the lines of one file, and puts their context around them."""

    def __init__(self, selection: Selection) -> None:
        self.count = 0
        self._invert = selection.invert
        self._limit = selection.max_count
        self._grouped = selection.context is not None
        self._before, self._after = selection.context or (0, 0)
        self._taken = False
        self.start_document()

    def start_document(self) -> None:
        self._earlier: deque[Stretch] = deque(maxlen=self._before)
        self._owed = 0
        self._next_line = -1

    @property
    def finished(self) -> bool:
        return self.count == self._limit and not self._owed

    def add(self, lines: int) -> int:
        """Count lines that were selected elsewhere. Gives how many of them are within the limit."""
        taken = lines if self._limit is None else min(lines, self._limit - self.count)
        self.count += taken
        return taken

    def select(self, stretches: Iterable[Stretch]) -> Iterator[Stretch]:
        for stretch in stretches:
            wanted = bool(stretch.matches) != self._invert
            if not stretch.begins:
                if wanted and self._taken:
                    yield stretch
                continue
            self._taken = wanted and self.count != self._limit
            if not self._taken:
                if self._grouped:
                    yield from self._context(stretch)
            elif stretch.matches and not self._grouped:
                self.count += 1
                yield stretch
            else:
                yield from self._take(stretch)

    def _take(self, stretch: Stretch) -> Iterator[Stretch]:
        lines, rest = _count_lines(stretch), None
        if self._limit is not None and self.count + lines > self._limit:
            lines = self._limit - self.count
            stretch, rest = _split(stretch, lines)
        self.count += lines
        while self._earlier:
            if (earlier := self._earlier.popleft()).position.line < stretch.position.line:
                yield self._shown(earlier, 1)
        yield self._shown(stretch, lines)
        self._owed = self._after
        if rest:
            yield from self._context(rest)

    def _context(self, stretch: Stretch) -> Iterator[Stretch]:
        stretch.selected = False
        if stretch.matches:
            head, tail = [stretch][: self._owed], [stretch][self._owed :]
        else:
            texts = stretch.text.split(b"\n", self._owed)
            rest = texts.pop() if len(texts) > self._owed else None
            head = _single_lines(stretch, texts, 0)
            tail = []
            if rest is not None and self._before:
                texts = rest.rsplit(b"\n", self._before)[-self._before :]
                tail = _single_lines(stretch, texts, _count_lines(stretch) - len(texts))
        self._owed -= len(head)
        self._earlier += tail
        for line in head:
            yield self._shown(line, 1)

    def _shown(self, stretch: Stretch, lines: int) -> Stretch:
        stretch.adjacent = not self._grouped or stretch.position.line == self._next_line
        self._next_line = stretch.position.line + lines
        return stretch


def _count_lines(stretch: Stretch) -> int:
    return 1 if stretch.matches else stretch.text.count(b"\n") + 1


def _split(stretch: Stretch, lines: int) -> tuple[Stretch, Stretch]:
    rest = stretch.text.split(b"\n", lines)[-1]
    head = replace(stretch, text=stretch.text[: -len(rest) - 1])
    return head, replace(stretch, text=rest, position=Position(stretch.position.line + lines))


def _single_lines(stretch: Stretch, texts: list[bytes], skipped: int) -> list[Stretch]:
    """Lines of context. Of a very long one, only the start."""
    lines = []
    for number, text in enumerate(texts, stretch.position.line + skipped):
        if not stretch.ends or len(text) > window.LONGEST_LINE:
            text = text[: character_start(text, SNIPPET)]
        lines.append(Stretch(text, [], Position(number), stretch.block, selected=False))
    return lines
