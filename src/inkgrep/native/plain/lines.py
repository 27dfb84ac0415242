"""The plain twin of the kernel's python_lines.c."""

from array import array
from collections.abc import Callable
from struct import iter_unpack

from inkgrep.native.edges import TIES


def line_end(text: bytes, at: int) -> int:
    end = text.find(b"\n", at)
    return end if end >= 0 else len(text)


def ties(
    text: bytes, packed: bytes, capitalised: bytes, tie: Callable[[bytes, int, int, int], int], /
) -> bytes:
    """The `tie` of each match, given a flag for each pattern, or none. The kernel asks only beyond ASCII."""
    matches = iter_unpack("4i", packed)
    return bytes(tie(text, start, end, any(capitalised[n : n + 1])) for start, end, n, _ in matches)


def lines_of(text: bytes, packed: bytes, ties: bytes, /) -> bytes:
    """Three numbers for each line with a match: its start, the end of the last line reached, its best rank.

    A match's rank is its grade and then its tie, as one number. Without `ties`, every rank is 0.
    """
    lines, first_end = array("i"), -1
    for index, (start, end, _, grade) in enumerate(iter_unpack("4i", packed)):
        rank = grade * TIES + ties[index] if ties else 0
        if start > first_end:
            first_end = line_end(text, start)
            lines.extend((text.rfind(b"\n", 0, start) + 1, first_end, rank))
        lines[-1] = min(lines[-1], rank)
        if end > lines[-2]:
            lines[-2] = line_end(text, end - 1)
    return lines.tobytes()


def texts_by_rank(text: bytes, lines: bytes, prefix: bytes, /) -> dict[int, bytearray]:
    """The lines of each rank, joined. Each has the prefix, spaces for the line ends in it, and its own."""
    groups: dict[int, bytearray] = {}
    for start, end, rank in iter_unpack("3i", lines):
        groups.setdefault(rank, bytearray()).extend(prefix + text[start:end].replace(b"\n", b" ") + b"\n")
    return groups
