"""Reads the hits of an earlier search from its CSV or JSON, or from what a spreadsheet made of that."""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping

from inkgrep.confusions.textfile import LARGEST_TEXT_FILE, read_bytes, read_table, read_text
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.seen import Seen
from inkgrep.tables import column_of

_NEEDED = ("path", "line", "column")
_ADVICE = "--seen takes what --csv or --json printed"
# A spreadsheet may write 1234 as 1,234 or as 1234.00.
_NUMBER = re.compile(r"(\d+|\d{1,3}(?:[,.' \u00a0\u202f]\d{3})+)(?:[.,]0{1,2})?")

_Rows = Iterator[tuple[str, Mapping[str, object]]]


def seen_in(paths: Iterable[str]) -> Seen:
    seen = Seen(os.getcwd())
    for path in paths:
        files = set()
        for place, hit in _hits(path):
            if not hit.get("path"):
                raise InkgrepError(f"{place}: there is no path; {_ADVICE}")
            record = _number(place, "record", hit.get("record") or 0)
            line, column = (_number(place, name, hit.get(name)) for name in ("line", "column"))
            text, pattern, label = (str(hit.get(name) or "") for name in ("text", "pattern", "label"))
            seen.add(str(hit["path"]), (record, line, column), text, pattern, label)
            files.add(str(hit["path"]))
        if not files:
            seen.warnings.append(
                f"{path}: holds no hits, so it leaves none out; note that > empties a file at once"
            )
        elif not any(map(_may_be_here, files)):
            seen.warnings.append(
                f"{path}: none of its files, such as {min(files)}, is found from this folder"
            )
    return seen


def _may_be_here(path: str) -> bool:
    """A member of an archive is looked for no further than the archive."""
    return "://" in path or any(map(os.path.exists, (path, path.lstrip("'"), path.partition("!")[0])))


def _hits(path: str) -> _Rows:
    if not os.path.isfile(path) and os.path.exists(path):
        raise InkgrepError(f"{path}: not a regular file; {_ADVICE}")
    # These are the bytes of white space and byte-order marks, in any encoding of Unicode.
    start = read_bytes(path, LARGEST_TEXT_FILE).lstrip(b"\0\t\n\r \xef\xbb\xbf\xfe\xff")[:1]
    if not start:
        return iter(())
    return _objects(path) if start in b"{[" else _rows(path)


def _objects(path: str) -> _Rows:
    """One after another, on a line each or on many, or in an array: jq gives any of these."""
    text, at, line, decoder = read_text(path), 0, 1, json.JSONDecoder()
    filled, counted = re.compile(r"\S"), 0
    while start := filled.search(text, at):
        line, counted = line + text.count("\n", counted, start.start()), start.start()
        try:
            value, at = decoder.raw_decode(text, start.start())
        except (ValueError, RecursionError):
            raise InkgrepError(f"{path}, line {line}: this is not whole JSON; {_ADVICE}") from None
        for hit in value if isinstance(value, list) else [value]:
            yield f"{path}, line {line}", hit if isinstance(hit, dict) else {}


def _rows(path: str) -> _Rows:
    table = read_table(path, _NEEDED)
    if not table.has_header:
        raise InkgrepError(f"{path}: no heading names the columns path, line and column; {_ADVICE}")
    names = {column_of(name, table.names): name for name in (*_NEEDED, "record", "text", "pattern", "label")}
    for row in table.rows():
        place = f"{path}, row {row.line}"
        if row.fault:
            raise InkgrepError(f"{place}: the record {row.fault}")
        # `>>` repeats the header, and a person may add rows of notes or totals.
        if row.cells[0].strip() and [cell.lower() for cell in row.cells] != [*_NEEDED]:
            yield place, {names[n]: cell for n, cell in enumerate(row.whole) if n in names}


def _number(place: str, name: str, value: object) -> int:
    if not (found := _NUMBER.fullmatch(str(value).strip()[:30])):
        raise InkgrepError(f"{place}: the {name} is not a number; {_ADVICE}")
    return int(re.sub(r"\D", "", found[1]))
