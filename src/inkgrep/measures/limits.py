"""How long the strings may be. Each limit is checked before any work is done."""

from inkgrep.errors import InkgrepError

MAX_SYMBOLS = 100_000
# The product of the two lengths, for the measures that fill one table.
MAX_CELLS = 2_000 * 2_000


def check_size(metric: str, what: str, size: int, limit: int, remedy: str = "") -> None:
    """Refuse work that would take minutes."""
    if size > limit:
        refusal = f"the strings are too long for {metric}: {what} is {size:,}, and the limit is {limit:,}"
        raise InkgrepError(f"{refusal}; {remedy}" if remedy else refusal)


def check_table_size(metric: str, x: str, y: str) -> None:
    """Refuse strings whose table would be too large."""
    check_size(metric, "the length of the longer", max(len(x), len(y)), MAX_SYMBOLS)
    check_size(metric, "the product of their lengths", len(x) * len(y), MAX_CELLS)
