"""Reads (ocr, truth) pairs from a table, as a program or a spreadsheet saves it."""

import csv
import io
import re
from itertools import islice
from typing import NamedTuple

from inkgrep.errors import InkgrepError

COLUMNS = ("ocr", "truth")
_DELIMITERS = "\t,;"
# A title or a note may stand above the heading.
_HEADING_WITHIN = 20
_QUOTED_CELL = re.compile(r'(?:^|\t)"[^"]*(?:""|\n)', re.MULTILINE)


class _Heading(NamedTuple):
    line: int
    delimiter: str
    cells: list[str]


def is_table(text: str) -> bool:
    return _heading(text) is not None


def table_pairs(path: str, text: str) -> list[tuple[str, str]]:
    """The pairs in the text of a TSV or CSV file whose heading names the columns ocr and truth."""
    heading = _heading(text)
    if heading is None:
        raise InkgrepError(f"{path}: no heading names the columns ocr and truth; add one as the first line")
    ocr, truth = map(heading.cells.index, COLUMNS)
    pairs = []
    for line, row in _rows(path, text, heading):
        if any(row[len(heading.cells) :]):
            raise InkgrepError(
                f"{path}:{line}: {len(row)} cells, but the heading has {len(heading.cells)}; "
                f"put quotes round a cell that holds {heading.delimiter!r}"
            )
        if len(row) > max(ocr, truth):
            pairs.append((row[ocr], row[truth]))
        elif "".join(row).strip():
            raise InkgrepError(
                f"{path}:{line}: {len(row)} cell(s), too few for both ocr and truth; mend the row"
            )
    return pairs


def _heading(text: str) -> _Heading | None:
    for number, line in enumerate(islice(text[:100_000].split("\n"), _HEADING_WITHIN), 1):
        for delimiter in _DELIMITERS:
            cells = [cell.strip(' "').lower() for cell in line.split(delimiter)]
            if all(column in cells for column in COLUMNS):
                return _Heading(number, delimiter, cells)
    return None


def _rows(path: str, text: str, heading: _Heading) -> list[tuple[int, list[str]]]:
    """Each row below the heading, with the line on which it starts."""
    body = "".join(text.split("\n", heading.line)[heading.line :])
    if heading.delimiter != "\t":
        return _quoted_rows(path, body, heading)
    # OCR text is full of stray quotes. A TSV is taken as quoted only if all of it reads well that way.
    lines = [(number, line.split("\t")) for number, line in enumerate(body.split("\n"), heading.line + 1)]
    if _QUOTED_CELL.search(body):
        try:
            rows = _quoted_rows(path, body, heading)
        except InkgrepError:
            return lines
        if all(len(row) in (0, len(heading.cells)) and "\t" not in "".join(row) for _, row in rows):
            return rows
    return lines


def _quoted_rows(path: str, body: str, heading: _Heading) -> list[tuple[int, list[str]]]:
    csv.field_size_limit(max(csv.field_size_limit(), len(body)))
    reader = csv.reader(io.StringIO(body), delimiter=heading.delimiter, strict=True)
    rows, line = [], heading.line + 1
    try:
        for row in reader:
            rows.append((line, row))
            line = heading.line + reader.line_num + 1
    except csv.Error as error:
        raise InkgrepError(
            f"{path}:{line}: not valid CSV ({error}); close the quoted cell, and double each quote in it"
        ) from None
    return rows
