"""A confusion list as a table to read."""

from collections.abc import Iterator
from textwrap import TextWrapper

from inkgrep.confusions.costs import Confusions
from inkgrep.output.plain import printable

_NO_BREAK = "\0"
_COLUMN = 9


def confusion_table(confusions: Confusions, width: int) -> Iterator[str]:
    """Lines: the general costs, then each printed side with its readings, cheapest first."""
    if confusions.description:
        yield printable(" ".join(confusions.description.split()))
    yield f"language: {printable(confusions.language)}"
    yield (
        f"unlisted costs: substitution {confusions.substitution:g}, "
        f"insertion or deletion {confusions.indel:g}, accent {confusions.accent:g}"
    )
    yield f"rules: {rule_count(confusions):,}"
    if not confusions.rules:
        return
    yield ""
    yield f"{'printed':<{_COLUMN}} read as, and its cost"
    wrapper = TextWrapper(
        width, subsequent_indent=" " * (_COLUMN + 1), break_on_hyphens=False, break_long_words=False
    )
    for printed in sorted(confusions.rules, key=lambda side: (not side.isalpha(), side.lower(), side)):
        readings = sorted((cost, read) for read, cost in confusions.rules[printed].items())
        cells = [f"{_shown(read)}{_NO_BREAK}{cost:g}" for cost, read in readings]
        wrapper.initial_indent = f"{_shown(printed):<{_COLUMN}} "
        yield wrapper.fill("   ".join(cells)).replace(_NO_BREAK, " ")


def rule_count(confusions: Confusions) -> int:
    return sum(map(len, confusions.rules.values()))


def _shown(side: str) -> str:
    return printable(side).replace(" ", "␣").replace("\t", "␉") if side else "(nothing)"
