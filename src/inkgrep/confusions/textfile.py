"""Reads a small text file or table that a person saved, whatever their editor did to it."""

import codecs
import io
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from inkgrep.errors import InkgrepError

if TYPE_CHECKING:
    from inkgrep.tables import Table

MEGABYTE = 1 << 20
LARGEST_TEXT_FILE = 64 * MEGABYTE

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Four accented letters in a row, or six with signs among them, are another script in its own code page.
_NOT_WESTERN = rb"[\xc0-\xff]{4}|[\xa1-\xfe]{6}"


def read_text(
    path: str | os.PathLike[str], largest: int = LARGEST_TEXT_FILE, encoding: str | None = None
) -> str:
    """The file's text, with LF line ends and no byte-order mark. `largest` is a limit in bytes."""
    return decoded(read_bytes(os.fspath(path), largest), os.fspath(path), encoding)


def read_table(path: str | os.PathLike[str], wanted: Sequence[str], encoding: str | None = None) -> "Table":
    """A CSV or TSV file, or the one sheet of a workbook whose header names the wanted columns."""
    from inkgrep import workbooks
    from inkgrep.tables import SheetTable, Table

    data = read_bytes(name := os.fspath(path), LARGEST_TEXT_FILE)
    if not data.startswith(workbooks.SIGNATURES):
        return Table(io.StringIO(decoded(data, name, encoding)), wanted)
    faults: list[str] = []
    sheets = workbooks.sheets(data, faults.append)
    tables = {sheet.name: SheetTable(list(sheet.rows), wanted) for sheet in sheets}
    if faults:
        raise InkgrepError(f"{name}: {faults[0]}")
    fitting = [sheet for sheet, table in tables.items() if table.has_header] or list(tables)
    if len(fitting) > 1:
        raise InkgrepError(
            f"{name}: the sheets {fitting[0]!r} and {fitting[1]!r} could each be the table; "
            f"only one may have a header that names {' and '.join(wanted)}"
        )
    return tables[fitting[0]] if fitting else Table((), wanted)


def read_bytes(name: str, largest: int) -> bytes:
    try:
        with open(name, "rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        raise InkgrepError(f"{name}: {error.strerror}") from error
    if len(data) > largest:
        raise InkgrepError(f"{name}: larger than the limit of {largest // MEGABYTE} MB for such a file")
    return data


def decoded(data: bytes, name: str, encoding: str | None = None) -> str:
    encoding = encoding or _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _with_line_feeds(data[: error.start].decode(encoding)).count("\n") + 1
        raise InkgrepError(
            f"{name}:{line}: byte 0x{data[error.start]:02X} is not valid {encoding.upper()}; "
            "save the file as UTF-8"
        ) from error
    if "\0" in text:
        raise InkgrepError(f"{name}: not a text file; save it as plain text, in UTF-8")
    return _with_line_feeds(text.lstrip("\ufeff"))


def with_text(data: bytes, text: str) -> bytes:
    """New text for a file that held `data`, with the same line ends and, if it will serve, encoding."""
    encoding = _encoding(data)
    old = data.decode(encoding)
    line_end = re.search("\r\n?|\n", old)
    text = "\ufeff" * old.startswith("\ufeff") + text.replace("\n", line_end[0] if line_end else "\n")
    with suppress(UnicodeEncodeError):
        if _encoding(new := text.encode(encoding)) == encoding:
            return new
    return text.encode()


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # In UTF-16, the high byte of every space, digit and line end is zero.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 50 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    # Text in a code page is almost never valid UTF-8 by chance: a mixture is damaged UTF-8.
    valid = data.decode("utf-8", "ignore")
    invalid = len(data) - len(valid.encode())
    beyond_ascii = len(valid) - len(valid.encode("ascii", "ignore"))
    if invalid > 2 * beyond_ascii and not re.search(_NOT_WESTERN, data):
        return "windows-1252"
    return "utf-8"
