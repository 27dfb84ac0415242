"""Workbooks: a sheet to a page and a row to a line, or with a field, a row to a record."""

from collections.abc import Iterator

from inkgrep import workbooks
from inkgrep.corpus.containers.package import MOST_MARKUP
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input, Record, listing
from inkgrep.corpus.formats.documents import docx, odt
from inkgrep.corpus.formats.documents.events import package_of
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.model import Page
from inkgrep.corpus.formats.records.csv import records_of_table
from inkgrep.tables import SheetTable


def pages(source: Input) -> Iterator[Page]:
    package = package_of(source)
    if package and package.format == "ods":
        # Its cells hold their text as it is shown, beside their comments.
        yield from odt.pages(source)
        return
    prose, page = Prose(), 1
    for sheet in _sheets(source):
        for _ in range(page, sheet.number):
            prose.break_page()
        page = sheet.number
        for _, cells in sheet.rows:
            prose.add(" ".join(cells))
            prose.end_line()
            yield from prose.take()
        prose.add(sheet.name)
        prose.end_line()
    if main := docx.main_part(source):
        yield from docx.other_parts(source, prose, main, has_cells=True)
    yield from prose.take(last=True)


def records(source: Input, field: str) -> Iterator[Record]:
    odt.refuse_if_locked(source)
    others: list[str] = []
    names: list[str] = []
    found = False
    for sheet in _sheets(source):
        if (table := SheetTable(sheet.rows, [field])).has_header:
            found = True
            yield from records_of_table(source, table)
        else:
            others.append(sheet.name)
            names = names or table.names
    if others and not found:
        raise DamagedError(f"has no field {field!r}; it has {listing(names)}")
    if others:
        source.warn(f"these sheets have no field {field!r}, and were not searched: {listing(others)}")


def _sheets(source: Input) -> Iterator[workbooks.Sheet]:
    package = package_of(source)
    data = package.whole() if package else source.stream.read(MOST_MARKUP + 1)
    if len(data) > MOST_MARKUP:
        raise DamagedError(f"refused: past the limit of {MOST_MARKUP >> 20} MB for a spreadsheet")
    return workbooks.sheets(data, source.fault)
