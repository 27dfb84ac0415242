"""The cells of a workbook (xlsx, xlsb, xls or ods) as text, read by calamine.

Calamine holds a sheet as a full grid, so two cells far apart can ask for gigabytes, and it ends the process
when it cannot have them. So this file is run as a script, in a process with limits of its own. That takes
the workbook on standard input, and writes a line of JSON for each row.
"""

import json
import resource
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import timedelta
from itertools import groupby
from typing import NamedTuple

# A sheet of a million rows and five columns of text needs about half of the memory.
MOST_MEMORY = 1 << 30
MOST_SECONDS = 120
# In characters. A workbook may name one sheet any number of times.
MOST_TEXT = 256 << 20
# A zip, and the compound file of Office before 2007.
SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Sheet(NamedTuple):
    """Each row that holds anything has its number and its cells, from column A to the last that is filled."""

    number: int
    name: str
    rows: Iterator[tuple[int, list[str]]]


def sheets(workbook: bytes, fault: Callable[[str], None]) -> Iterator[Sheet]:
    """The sheets that hold anything, hidden ones too. Each can be read until the next is asked for.

    `fault` is told why, if anything could not be read. The rows before it stand.
    """
    for (number, name), rows in groupby(_rows(workbook, fault), lambda row: row[:2]):
        yield Sheet(number, name, (row[2:] for row in rows))


def _rows(workbook: bytes, fault: Callable[[str], None]) -> Iterator[tuple[int, str, int, list[str]]]:
    from subprocess import DEVNULL, PIPE, Popen

    command = [sys.executable, "-P", __file__, *map(str, (MOST_MEMORY, MOST_SECONDS, MOST_TEXT))]
    with Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL) as process:
        assert process.stdin and process.stdout
        try:
            with suppress(BrokenPipeError), process.stdin:
                process.stdin.write(workbook)
            for line in process.stdout:
                if not line.endswith(b"\n"):
                    break
                if isinstance(row := json.loads(line), str):
                    fault(row)
                else:
                    yield tuple(row)
            if process.wait():
                fault(
                    f"refused: the spreadsheet is past the limit of {MOST_MEMORY >> 20:,} MB of memory, "
                    f"{MOST_SECONDS} seconds or {MOST_TEXT >> 20} MB of text; save its sheets as CSV"
                )
        finally:
            process.kill()


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        # A spreadsheet shows 15 digits, which hides the noise of binary fractions.
        return str(int(value)) if value.is_integer() and abs(value) < 1e18 else f"{value:.15g}"
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value).removesuffix(" 00:00:00")


def _lines() -> Iterator[object]:
    """The rows, and last of all a string if some could not be read."""
    try:
        import python_calamine as calamine
    except ImportError:
        yield "reading a spreadsheet needs calamine: pip install python-calamine"
        return
    from io import BytesIO

    fault, place = "", "the spreadsheet"
    try:
        workbook = calamine.CalamineWorkbook.from_filelike(BytesIO(sys.stdin.buffer.read()))
        for number, (name, kind) in enumerate([(s.name, s.typ) for s in workbook.sheets_metadata], 1):
            if kind != calamine.SheetTypeEnum.WorkSheet:
                continue
            place = f"the sheet {name[:40]!r}"
            try:
                sheet = workbook.get_sheet_by_index(number - 1)
            except calamine.CalamineError as error:
                fault = fault or f"{place} cannot be read: {str(error)!r:.200}"
                continue
            if start := sheet.start:
                # These rows begin at the top of the sheet, but at the first column that is used.
                for row, values in enumerate(sheet.iter_rows(), 1):
                    if values.count("") < len(values):
                        while values[-1] == "":
                            values.pop()
                        yield number, name, row, [""] * start[1] + [_text(value) for value in values]
    except calamine.PasswordError:
        fault = "needs a password; save it without one first"
    except (MemoryError, GeneratorExit):
        raise
    except BaseException as error:  # A panic in Rust is no `Exception`.
        fault = fault or f"{place} is damaged, or of another kind: {str(error)!r:.200}"
    if fault:
        yield fault


def _main(memory: int, seconds: int, room: int) -> None:
    limits = {resource.RLIMIT_AS: memory, resource.RLIMIT_CPU: seconds, resource.RLIMIT_CORE: 0}
    for kind, most in limits.items():
        with suppress(ValueError, OSError):  # A lower limit is in force, or the system has none.
            resource.setrlimit(kind, (most, most))
    with open(sys.stdout.fileno(), "w", encoding="utf-8", closefd=False) as output:
        for line in _lines():
            room -= output.write(json.dumps(line, ensure_ascii=False) + "\n")
            if room < 0:
                sys.exit(1)


if __name__ == "__main__":
    _main(*map(int, sys.argv[1:]))
