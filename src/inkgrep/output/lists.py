"""Confusion lists as tables to read."""

import io
from collections.abc import Collection, Iterable, Iterator, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.layers import UNSEEN
from inkgrep.output.plain import printable

# Stands for a space at which no line may break. `printable` lets no surrogate through from the list itself.
_NO_BREAK = "\ud800"


def confusion_table(confusions: Confusions, width: int, own: bool = False) -> Iterator[str]:
    """Lines: the general costs, each printed side with its readings by the list they come from, verdicts.

    `own` keeps to the rules that the user's files name.
    """
    rows = list(_rule_rows(confusions, own))
    if confusions.description:
        yield printable(" ".join(confusions.description.split()))
    yield "language: " + ("auto" if confusions.detect_language else printable(confusions.language))
    yield (
        f"unlisted costs: substitution {confusions.substitution:g}, "
        f"insertion or deletion {confusions.indel:g}, accent {confusions.accent:g}"
    )
    named = sum(cells.count(_NO_BREAK) for *_, cells in rows)
    yield f"rules: {rule_count(confusions):,}" + f"; named in your own lists: {named:,}" * own
    if rows:
        yield ""
        yield from table(["printed", "from", "read as, and its cost"], rows, width)
    verdicts = [
        [printable(pattern), verdict, ", ".join(map(printable, spellings))]
        for verdict, listed in (("accept", confusions.accept), ("reject", confusions.reject))
        for pattern, spellings in listed.items()
    ]
    if verdicts:
        yield ""
        yield from table(["pattern", "verdict", "spellings"], sorted(verdicts), width)


def table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], width: int, numbers: Collection[int] = ()
) -> list[str]:
    """The lines of a plain table. With no headings it has two columns. Those of `numbers` are set right."""
    drawn = Table(box=None, pad_edge=False, show_header=bool(headings))
    for column, heading in enumerate(headings or ("", "")):
        drawn.add_column(heading, justify="right" if column in numbers else "left", overflow="fold")
    for row in rows:
        drawn.add_row(*map(Text, row))
    text = io.StringIO()
    Console(file=text, width=width, color_system=None).print(drawn)
    return [line.rstrip().replace(_NO_BREAK, " ") for line in text.getvalue().splitlines()]


def rule_count(confusions: Confusions) -> int:
    return sum(map(len, confusions.rules.values()))


def _rule_rows(confusions: Confusions, own: bool) -> Iterator[list[str]]:
    bundled = bundled_names()
    for printed in sorted(confusions.origins, key=lambda side: (not side.isalpha(), side.lower(), side)):
        costs, origins = confusions.rules.get(printed, {}), confusions.origins[printed]
        cells: dict[str, list[str]] = {}
        for read in sorted(origins, key=lambda read: (read not in costs, costs.get(read), read)):
            cost = f"{costs[read]:g}" if read in costs else "off"
            cells.setdefault(origins[read], []).append(f"{_shown(read)}{_NO_BREAK}{cost}")
        for origin, readings in cells.items():
            if not (own and (origin in bundled or origin.endswith(UNSEEN))):
                yield [_shown(printed), printable(origin), "   ".join(readings)]


def _shown(side: str) -> str:
    return printable(side).replace(" ", "␣").replace("\t", "␉") if side else "(nothing)"
