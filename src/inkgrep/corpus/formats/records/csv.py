"""Tables with a header row, as data sets and spreadsheets write them."""

from collections.abc import Iterator

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input, Record, listing
from inkgrep.tables import Table, column_of


def records(source: Input, field: str) -> Iterator[Record]:
    table = Table(source.lines(), [field])
    if table.has_header:
        yield from records_of_table(source, table)
    elif table.names:
        raise DamagedError(f"has no field {field!r}; it has {listing(table.names)}")


def records_of_table(source: Input, table: Table) -> Iterator[Record]:
    kept = {name: at for name in source.options.keep if (at := column_of(name, table.names)) is not None}
    for row in table.rows():
        if row.fault:
            source.fault(f"the record on line {row.line} {row.fault}; all of it was searched")
        if not row.blank:
            cells = row.whole
            yield Record(
                row.cells[0], {name: cells[at] if at < len(cells) else None for name, at in kept.items()}
            )
