"""Reads (ocr, truth) pairs from a table."""

from inkgrep.errors import InkgrepError
from inkgrep.tables import Table

COLUMNS = ("ocr", "truth")


def table_pairs(path: str, table: Table) -> list[tuple[str, str]]:
    """The pairs in a table that was read for `COLUMNS`."""
    if not table.has_header:
        raise InkgrepError(f"{path}: no heading names the columns ocr and truth; add one as the first line")
    pairs = []
    for line, cells, fault, *_ in table.rows():
        if fault:
            raise InkgrepError(
                f"{path}:{line}: the record {fault}; put quotes round a cell that holds a delimiter or a "
                "quote, and double each quote in it"
            )
        pairs.append((cells[0], cells[1]))
    return pairs
