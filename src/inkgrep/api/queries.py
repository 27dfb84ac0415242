"""Reads a table of queries: a pattern to each row, and perhaps its label and its kind."""

import os
from collections.abc import Iterable, Iterator, Mapping

from inkgrep.confusions.textfile import read_table
from inkgrep.errors import InkgrepError
from inkgrep.match.limits import LONGEST_PATTERN
from inkgrep.match.options import KINDS, Query
from inkgrep.tables import column_of

_COLUMNS = ("pattern", "label", "kind")


def queries_of(tables: Iterable[str | os.PathLike[str] | Mapping[str, object]]) -> Iterator[Query]:
    """Each item is the path of a table, or one row of one."""
    for number, item in enumerate(tables, 1):
        if isinstance(item, Mapping):
            yield _query(f"queries, row {number}", *(_text(item.get(name)) for name in _COLUMNS))
        else:
            yield from _read(os.fsdecode(item))


def _read(path: str) -> list[Query]:
    table = read_table(path, _COLUMNS[:1])
    if not table.has_header:
        raise InkgrepError(
            f"{path}: no heading names the column pattern; add one as the first row, "
            "with label and kind beside it if you want them"
        )
    columns, queries = [column_of(name, table.names) for name in _COLUMNS], []
    for row in table.rows():
        place = f"{path}, row {row.line}"
        if row.fault:
            raise InkgrepError(f"{place}: the record {row.fault}; put quotes round a cell that holds a comma")
        # A table that was copied from a chat or a Markdown file has a fence around it.
        if not row.blank and not row.cells[0].startswith("```"):
            cells = dict(enumerate(row.whole))
            queries.append(_query(place, *("" if n is None else cells.get(n, "") for n in columns)))
    if not queries:
        raise InkgrepError(f"{path}: no patterns in this table")
    return queries


def _query(place: str, pattern: str, label: str, kind: str) -> Query:
    kind = kind.strip().lower()
    # A space that a spreadsheet left after a name would make the search miss it before a comma.
    pattern = pattern if kind == "regex" else " ".join(pattern.split())
    if not pattern.strip():
        raise InkgrepError(f"{place}: the pattern is empty")
    if len(pattern) > LONGEST_PATTERN:
        raise InkgrepError(f"{place}: the pattern passes the limit of {LONGEST_PATTERN:,} characters")
    if kind and kind not in KINDS:
        raise InkgrepError(f"{place}: unknown kind {kind!r}; choose from {', '.join(KINDS)}")
    return Query(pattern, " ".join(label.split()) or pattern, kind, place)


def _text(value: object) -> str:
    """A data frame has NaN for an empty cell."""
    return "" if value is None or value != value else str(value)
