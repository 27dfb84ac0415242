"""Reads a table row by row, as a program or a spreadsheet saves it: with commas, semicolons, tabs or bars.

The standard library parses the cells. This file finds the header, the delimiter and the manner of quoting.
A sheet of one of the `workbooks` has its cells apart already, and needs only its header found.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib.util import find_spec, module_from_spec
from itertools import chain, islice
from typing import Any, NamedTuple

# In characters. It also bounds what a quotation mark that is never closed can swallow.
LONGEST_FIELD = 100_000_000
# Spreadsheets put titles, or `sep=;`, above the header.
_HEADER_WITHIN = 20
_DELIMITERS = "\t,;|"
_SAMPLED_LINES, _SAMPLED_CHARACTERS = 1000, 1 << 20


class Row(NamedTuple):
    """`fault` ends a sentence that starts with "the record". A row with one has all its text in one cell.

    `blank` says that no column holds anything, wanted or not. `whole` has the cells of all columns.
    """

    line: int
    cells: list[str]
    fault: str = ""
    blank: bool = False
    whole: Sequence[str] = ()


class Table:
    """The columns that are `wanted`, of lines that end in LF. Case and spaces in the header do not matter.

    If no header names them all, `has_header` is false and `names` are those of the likeliest header. The
    rows are then those of a tab-separated file whose first columns are the wanted ones.
    """

    def __init__(self, lines: Iterable[str], wanted: Sequence[str]) -> None:
        self.has_header = False
        self.names: list[str] = []
        self._lines = iter(lines)
        self._delimiter, self._columns = "\t", list(range(len(wanted)))
        self._header, self._header_line = "", 0
        passed = []
        for number, line in enumerate(islice(self._lines, _HEADER_WITHIN), 1):
            if self._takes_as_header(line, wanted):
                self.has_header, self._header, self._header_line = True, line, number
                return
            passed.append(line)
        self._lines = chain(passed, self._lines)

    def rows(self) -> Iterator[Row]:
        """Each row's wanted cells, in the order asked for. Empty lines are passed over."""
        width = len(self.names) if self.has_header else None
        for row in self._whole_rows():
            line, cells = self._header_line + row.line, row.cells
            blank = _is_blank(row)
            if row.fault:
                yield Row(line, cells, row.fault)
            elif len(cells) > max(self._columns) and not (width and any(cells[width:])):
                yield Row(line, [cells[column] for column in self._columns], blank=blank, whole=cells)
            elif not blank:
                fault = (
                    f"does not have the header's {width} fields, but {len(cells)}"
                    if width
                    else f"has fewer than {len(self._columns)} columns"
                )
                yield Row(line, [self._delimiter.join(cells)], fault)

    def _takes_as_header(self, line: str, wanted: Sequence[str]) -> bool:
        # A single column is read with commas, so that its quotation marks count.
        for delimiter in sorted(_DELIMITERS, key=lambda mark: (-line.count(mark), mark != ",")):
            if not line.startswith("sep=") and self._is_header(_cells(line, delimiter), wanted):
                self._delimiter = delimiter
                return True
        return False

    def _is_header(self, cells: list[str], wanted: Sequence[str]) -> bool:
        names = [" ".join(cell.split()) for cell in cells]
        columns = [column for name in wanted if (column := column_of(name, names)) is not None]
        if len(columns) == len(wanted):
            self._columns, self.names = columns, names
            return True
        if len(self.names) < min(2, len(names)) and any(names):
            self.names = names
        return False

    def _whole_rows(self) -> Iterator[Row]:
        if self._delimiter != "\t":
            return _quoted_rows(self._lines, self._delimiter)
        # Most tab-separated files quote nothing, and then a bare `"` must not swallow the rows after it.
        sample, whole = _sample(self._lines)
        lines = chain(sample, self._lines)
        quoted = list(_quoted_rows(sample, "\t"))
        if not whole and quoted and quoted[-1].fault:  # The sample may end inside its last record.
            sample = sample[: quoted.pop().line - 1]
        width = len(self.names) if self.has_header else len(quoted[0].cells) if quoted else 0
        split = list(_split_rows(sample, all_quoted=False))
        if not any(row.fault for row in quoted) and _misfits(quoted, width) < _misfits(split, width):
            return _quoted_rows(lines, "\t")
        cells = [cell for line in (self._header, *sample) for cell in line.rstrip("\n").split("\t")]
        marked = [cell for cell in cells if '"' in cell]
        return _split_rows(lines, all_quoted=bool(marked) and all(map(_is_quoted, marked)))


class SheetTable(Table):
    """The same for the numbered rows of a sheet. A row's `line` is its number, and none has a fault."""

    def __init__(self, rows: Iterable[tuple[int, list[str]]], wanted: Sequence[str]) -> None:
        super().__init__((), wanted)
        self._rows = iter(rows)
        passed = []
        for row in islice(self._rows, _HEADER_WITHIN):
            if self._is_header(row[1], wanted):
                self.has_header = True
                return
            passed.append(row)
        self._rows = chain(passed, self._rows)

    def rows(self) -> Iterator[Row]:
        width = max([len(self.names) * self.has_header, *(column + 1 for column in self._columns)])
        for number, cells in self._rows:
            whole = cells + [""] * (width - len(cells))
            wanted = [whole[column] for column in self._columns]
            yield Row(number, wanted, blank=not any(map(str.strip, cells)), whole=whole)


def column_of(name: str, names: Sequence[str]) -> int | None:
    """The place of a column. The case of its name counts only where it tells two columns apart."""
    name = " ".join(name.split()) if name not in names else name
    folded = [other.casefold() for other in names]
    if name.casefold() not in folded:
        return None
    return names.index(name) if name in names else folded.index(name.casefold())


@cache
def _csv() -> Any:
    """The standard parser, in an instance of our own: its limit on a field is one for the whole module."""
    spec = find_spec("_csv")
    assert spec and spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    module.field_size_limit(LONGEST_FIELD)
    return module


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return next(_csv().reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except _csv().Error:
        return [line]


def _sample(lines: Iterator[str]) -> tuple[tuple[str, ...], bool]:
    """The first lines, and whether they are all that there are."""
    sample, size = [], 0
    for line in lines:
        sample.append(line)
        size += len(line)
        if len(sample) == _SAMPLED_LINES or size > _SAMPLED_CHARACTERS:
            return tuple(sample), False
    return tuple(sample), True


def _is_blank(row: Row) -> bool:
    return not any(cell.strip() for cell in row.cells)


def _misfits(rows: list[Row], width: int) -> int:
    return sum(len(row.cells) != width and not _is_blank(row) for row in rows)


def _split_rows(lines: Iterable[str], all_quoted: bool) -> Iterator[Row]:
    """One row to a line.

    Quotes round a cell are taken off if the file has no other use for quotes, or if they are unmistakably
    a spreadsheet's, with doubled ones inside.
    """
    for number, line in enumerate(lines, 1):
        cells = line.rstrip("\n").split("\t")
        if '"' in line:
            cells = [
                cell[1:-1].replace('""', '"')
                if _is_quoted(cell) and (all_quoted or '""' in cell[1:-1])
                else cell
                for cell in cells
            ]
        yield Row(number, cells)


def _is_quoted(cell: str) -> bool:
    return len(cell) > 1 and cell[0] == cell[-1] == '"' and '"' not in cell[1:-1].replace('""', "")


def _quoted_rows(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    raw: list[str] = []

    def noted() -> Iterator[str]:
        for line in lines:
            raw.append(line)
            yield line

    reader = _csv().reader(noted(), delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t")
    while True:
        raw.clear()
        number = reader.line_num + 1
        try:
            yield Row(number, next(reader))
        except StopIteration:
            return
        except _csv().Error as error:
            too_long = "field limit" in str(error)
            fault = (
                f"is past the limit of {LONGEST_FIELD:,} characters" if too_long else "has an unmatched quote"
            )
            yield Row(number, ["".join(raw)], fault)
