"""Gives an alignment of folded strings back the capitals, ligatures and spaces that the user wrote."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from inkgrep.alignment import Step
from inkgrep.symbols import clusters, fold, fold_cluster


def respelt(steps: tuple[Step, ...], a: str, b: str, ignore_case: bool) -> tuple[Step, ...]:
    """The same steps in the spelling of a and b. Those that reorder text, as idwp's may, stay folded."""
    printed, read = [step.printed for step in steps], [step.read for step in steps]
    if "".join(printed) != fold(a, ignore_case) or "".join(read) != fold(b, ignore_case):
        return steps
    sides = zip(steps, _as_written(printed, a, ignore_case), _as_written(read, b, ignore_case), strict=True)
    return tuple(replace(step, printed=above, read=below) for step, above, below in sides)


def _as_written(parts: Sequence[str], text: str, ignore_case: bool) -> Iterator[str]:
    """Each part of the folded text. A ligature or a pile of marks that lies in two parts stays folded."""
    units: list[tuple[str, str]] = []  # as written, as folded
    for cluster in clusters(text):
        symbols = fold_cluster(cluster, ignore_case)
        if symbols == " " and units and units[-1][1] == " ":
            cluster = units.pop()[0] + cluster
        units.append((cluster, symbols))

    units.reverse()
    for part in parts:
        written, wanted = "", len(part)
        while wanted:
            cluster, symbols = units.pop()
            if len(symbols) > wanted:
                units.append((symbols[wanted:], symbols[wanted:]))
                cluster = symbols = symbols[:wanted]
            written += cluster
            wanted -= len(symbols)
        yield written
