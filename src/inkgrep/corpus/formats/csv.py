"""Tables with a header row, as data sets and spreadsheets write them: commas, semicolons, tabs or bars."""

import csv
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input, listing

# In characters. It also bounds what a quotation mark that is never closed can swallow.
LONGEST_FIELD = 100_000_000
# Spreadsheets put titles, or `sep=;`, above the header.
_HEADER_WITHIN = 20
_DELIMITERS = "\t,;|"
_SAMPLED_LINES, _SAMPLED_CHARACTERS = 1000, 1 << 20

csv.field_size_limit(max(csv.field_size_limit(), LONGEST_FIELD))


def records(source: Input, field: str) -> Iterator[str]:
    lines = source.lines()
    header = _find_header(lines, field)
    if header is None:
        return
    header_line, delimiter, names, column = header
    sample = _sample(lines) if delimiter == "\t" else []
    unquoted = delimiter == "\t" and _is_unquoted(sample, len(names))
    rows = _split_rows(chain(sample, lines)) if unquoted else _quoted_rows(chain(sample, lines), delimiter)
    for line, cells, fault in rows:
        if not fault and not any(cell.strip() for cell in cells):
            continue
        if not fault and (len(cells) <= column or any(cells[len(names) :])):
            fault = f"does not have the header's {len(names)} fields, but {len(cells)}"
        if fault:
            source.fault(f"the record on line {header_line + line} {fault}; all of it was searched")
        yield delimiter.join(cells) if fault else cells[column]


def _find_header(lines: Iterator[str], field: str) -> tuple[int, str, list[str], int] | None:
    """The header's line, the delimiter, the names and the field's place. None for an empty file."""
    widest: list[str] = []
    for number, line in enumerate(islice(lines, _HEADER_WITHIN), 1):
        # A single column is read with commas, so that its quotation marks count.
        for delimiter in sorted(_DELIMITERS, key=lambda mark: (-line.count(mark), mark != ",")):
            names = [name.strip() for name in _cells(line, delimiter)]
            folded = [name.casefold() for name in names]
            if field.casefold() in folded:
                column = names.index(field) if field in names else folded.index(field.casefold())
                return number, delimiter, names, column
            if len(widest) < 2 and len(names) > len(widest) and any(names) and not line.startswith("sep="):
                widest = names
    if widest:
        raise DamagedError(f"has no field {field!r}; it has {listing(widest)}")
    return None


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [line]


def _sample(lines: Iterator[str]) -> list[str]:
    sample, size = [], 0
    for line in islice(lines, _SAMPLED_LINES):
        sample.append(line)
        size += len(line)
        if size > _SAMPLED_CHARACTERS:
            break
    return sample


def _is_unquoted(sample: list[str], width: int) -> bool:
    """Most tab-separated files quote nothing, and then a bare `"` must not swallow the rows after it."""
    even = sum(line.count("\t") == width - 1 for line in sample)
    if even == sum(1 for line in sample if line != "\n"):
        return True
    # The sample may end inside its last record.
    return any(fault for _, _, fault in list(_quoted_rows(sample, "\t"))[:-1])


def _split_rows(lines: Iterable[str]) -> Iterator[tuple[int, list[str], str]]:
    for number, line in enumerate(lines, 1):
        yield number, [_unquote(cell) for cell in line.rstrip("\n").split("\t")], ""


def _unquote(cell: str) -> str:
    """Undo a spreadsheet's quoting where it is unmistakable: around a cell, and doubled inside it."""
    inner = cell[1:-1]
    if cell[:1] == cell[-1:] == '"' and '""' in inner and '"' not in inner.replace('""', ""):
        return inner.replace('""', '"')
    return cell


def _quoted_rows(lines: Iterable[str], delimiter: str) -> Iterator[tuple[int, list[str], str]]:
    """Each record's first line, its cells and its fault. A faulty record is one cell of raw text."""
    raw: list[str] = []

    def noted() -> Iterator[str]:
        for line in lines:
            raw.append(line)
            yield line

    reader = csv.reader(noted(), delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t")
    while True:
        raw.clear()
        number = reader.line_num + 1
        try:
            yield number, next(reader), ""
        except StopIteration:
            return
        except csv.Error as error:
            too_long = "field limit" in str(error)
            fault = (
                f"is past the limit of {LONGEST_FIELD:,} characters" if too_long else "has an unmatched quote"
            )
            yield number, ["".join(raw)], fault
