"""Reads (ocr, truth) pairs from a table."""

import io

from inkgrep.errors import InkgrepError
from inkgrep.tables import Table

COLUMNS = ("ocr", "truth")


def is_table(text: str) -> bool:
    return Table(io.StringIO(text), COLUMNS).has_header


def table_pairs(path: str, text: str) -> list[tuple[str, str]]:
    """The pairs in the text of a TSV or CSV file whose header names the columns ocr and truth."""
    table = Table(io.StringIO(text), COLUMNS)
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
