"""The plain twins of the kernel's lines/. Each table is given, and given back, as its cells."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterator

from inkgrep.native.edges import INSIDE_A_WORD, line_end
from inkgrep.native.rows import CERTAIN, CONTEXT, ELSEWHERE, FIRST, OPENS, UNENDED, Ink, Line, Lines, Matches


def fill_ties(
    text: bytes, cells: "array[int]", capitalised: bytes, tie: Callable[[bytes, int, int, int], int], /
) -> None:
    """`capitalised` has a flag for each pattern. The kernel asks for the `tie` only beyond ASCII."""
    matches = Matches(cells)
    matches.fill("tie", [tie(text, m.start, m.end, any(capitalised[m.pattern :][:1])) for m in matches])


def fill_ranks(cells: "array[int]", per_score: int, per_cost: int, /) -> None:
    matches = Matches(cells)
    matches.fill("rank", [(CERTAIN - m.score) * per_score + m.cost * per_cost + m.tie for m in matches])


def count_whole_words(cells: "array[int]", least: int, /) -> dict[tuple[int, int], int]:
    """By page and pattern, the matches that are whole words, score at least so much and await no pooling."""
    sure = (m for m in Matches(cells) if not m.evidence and m.score >= least and m.tie < INSIDE_A_WORD)
    return dict(Counter((match.page, match.pattern) for match in sure))


def lines_of(text: bytes, cells: "array[int]", start: int, number: int, gaps: int, stop: int, /) -> bytes:
    """The lines in which these matches start, and any others that start from offset `gaps` to `stop`.

    `number` is that of the line at `start`. If it is 0, lines are not counted.
    """
    found: dict[int, Line] = {}
    for index, match in enumerate(Matches(cells)):
        begin = text.rfind(b"\n", 0, match.start) + 1
        line = found.get(begin) or Line(begin, 0, index, rank=match.rank)
        end = max(line.end, line_end(text, max(match.start, match.end - 1)))
        uncertain, rank = line.uncertain + (match.score < CERTAIN), min(line.rank, match.rank)
        found[begin] = Line(begin, end, line.first, line.matches + 1, uncertain, rank)
    while gaps < stop:
        end = line_end(text, gaps)
        found.setdefault(text.rfind(b"\n", 0, gaps) + 1, Line(gaps, end))
        gaps = end + 1
    lines = []
    for _, line in sorted(found.items()):
        if number and line.start > start:
            number, start = number + text.count(b"\n", start, line.start), line.start
        lines.append(line._replace(number=number))
    return Lines.of(lines).cells.tobytes()


def print_lines(
    text: bytes,
    lines: "array[int]",
    matches: "array[int]",
    ink: Ink,
    singly: bool,
    clean: Callable[[bytes], bytes] | None,
    /,
) -> list[tuple[int, int, bytes]]:
    """The lines as grep prints them, as records, each after the rank and the start of its first line.

    Unless they come `singly`, the lines of one rank are joined, but not across one that is printed elsewhere.
    The kernel asks to `clean` only text that is not printable ASCII.
    """
    records: list[tuple[int, int, bytearray]] = []
    joins = False
    for line in Lines(lines) if singly else sorted(Lines(lines), key=lambda line: line.rank):
        if not (joins and records[-1][0] == line.rank):
            records.append((line.rank, line.start, bytearray()))
        records[-1][2].extend(ink.separator if line.looks & OPENS else b"")
        if line.part != ELSEWHERE:
            records[-1][2].extend(b"".join(_parts(text, line, Matches(matches).on(line), ink, clean)))
        joins = not singly and line.part != ELSEWHERE
    return [(rank, start, bytes(printed)) for rank, start, printed in records if printed]


def _parts(
    text: bytes, line: Line, matches: Matches, ink: Ink, clean: Callable[[bytes], bytes] | None
) -> Iterator[bytes]:
    def shown(start: int, end: int) -> bytes:
        part = text[start:end].replace(b"\n", b" ")
        return clean(part) if clean else part

    if line.matches or line.part == FIRST:
        yield ink.context_prefix if line.looks & CONTEXT else ink.prefix
        after = ink.context_after_number if line.looks & CONTEXT else ink.after_number
        for number in filter(None, (line.number * ink.numbers, line.column * ink.columns)):
            yield b"%b%d%b" % (ink.before_number, number, after)
    done = line.start
    for match in matches if ink.before_match else ():
        if done <= match.start < (end := min(match.end, line.end)):
            yield from (shown(done, match.start), ink.before_match, shown(match.start, end), ink.after_match)
            done = end
    yield shown(done, line.end) + (b"" if line.looks & UNENDED else b"\n")
