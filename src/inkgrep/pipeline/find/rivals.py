"""Which of the matches that overlap stay."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.native.rows import Match, Matches
from inkgrep.pipeline.batch import thousandths

_LIKELY = thousandths(DEFAULT_MIN_SCORE)


def longest_names(text: bytes, matches: Matches, labels: Sequence[str]) -> Matches:
    """Among the rows of a table, the likely match with the most letters wins, and then the best.

    So `New York` is no hit for York. Equals all stay, but only one of a label. Patterns past the `labels` are
    mere conditions, and take no part.
    """
    beaten = []
    for cluster in _clusters(matches):
        rows = [(index, match) for index in cluster if (match := matches[index]).pattern < len(labels)]
        kept: list[tuple[tuple[int, ...], Match]] = []
        for standing, index, match in sorted((_standing(text, match), index, match) for index, match in rows):
            if any(
                other.start < match.end
                and match.start < other.end
                and (best < standing or labels[other.pattern] == labels[match.pattern])
                for best, other in kept
            ):
                beaten.append(index)
            else:
                kept.append((standing, match))
    return matches.without(sorted(beaten))


def _standing(text: bytes, match: Match) -> tuple[int, ...]:
    letters = sum(map(str.isalnum, text[match.start : match.end].decode()))
    return -letters if match.score >= _LIKELY else 0, -match.score


def _clusters(matches: Matches) -> Iterator[range]:
    """The runs of two or more matches, each of which overlaps an earlier one."""
    first, reaches = 0, accumulate(matches.column("end"), max)
    for index, (reach, start) in enumerate(
        zip(reaches, [*matches.column("start")[1:], None], strict=False), 1
    ):
        if start is None or start >= reach:
            if index - first > 1:
                yield range(first, index)
            first = index
