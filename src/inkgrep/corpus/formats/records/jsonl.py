"""JSON records: an object on each line, or indented objects, or an array of them."""

import json
import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import Any

from inkgrep.corpus.formats.assembly import Input, Record, lines_of, listing
from inkgrep.corpus.formats.json_values import TOO_DEEP, JsonValues, items_in, refuse_if_too_large
from inkgrep.corpus.formats.records.paths import MISSING, lookup, text_of

# A kept value goes through other programs' parsers, and pickle.
_DEEPEST_KEPT = 50
# A file with a longer one is read as indented JSON is, which stops at the first damage.
_LONGEST_FIRST_LINE = 8 << 20
_NOTHING = Record("", {})


class _Number(str):
    """A number is searched as the file spells it."""

    __slots__ = ()


# Raw tabs in strings are common and harmless.
_DECODER = json.JSONDecoder(strict=False, parse_int=_Number, parse_float=_Number, parse_constant=_Number)


def records(source: Input, field: str) -> Iterator[Record]:
    chunks, start = source.text(), ""
    for chunk in chunks:
        start += chunk
        if (opening := start.lstrip()).startswith("[") or "\n" in opening or len(start) > _LONGEST_FIRST_LINE:
            break
    chunks = chain([start], chunks)
    if _has_a_record_a_line(start.lstrip()):
        yield from _by_line(source, lines_of(_bounded(chunks)), field)
    else:
        for number, value in enumerate(JsonValues(chunks, _DECODER), 1):
            yield _record(source, value, field, f"record {number}")


def _has_a_record_a_line(start: str) -> bool:
    """Such a file can be read on after damage, even if that is in its first line."""
    first, line_end, rest = start.partition("\n")
    if first.startswith("[") or not line_end:
        return False
    try:
        _DECODER.decode(first)
    except (json.JSONDecodeError, RecursionError):
        second = rest.lstrip("\n").partition("\n")[0].rstrip()
        return second.startswith("{") and second.endswith("}") and not first.rstrip().endswith("[")
    return True


def _bounded(chunks: Iterator[str]) -> Iterator[str]:
    """The same text, unless a line grows past the limits of one value."""
    size = items = 0
    for chunk in chunks:
        if "\n" in chunk:
            size = items = 0
        else:
            size, items = size + len(chunk), items + items_in(chunk)
            refuse_if_too_large(size, items)
        yield chunk


def _by_line(source: Input, lines: Iterator[str], field: str) -> Iterator[Record]:
    for number, line in enumerate(lines, 1):
        if line.isspace():
            continue
        try:
            yield _record(source, _DECODER.decode(line), field, f"the record on line {number}")
        except json.JSONDecodeError as error:
            source.fault(f"line {number} is not valid JSON: {error.msg.removesuffix(' at')}")
            yield _NOTHING
        except RecursionError:
            source.fault(f"line {number} {TOO_DEEP}")
            yield _NOTHING


def _record(source: Input, value: Any, field: str, name: str) -> Record:
    if isinstance(value, str):  # A record may have been encoded twice.
        with suppress(ValueError, RecursionError):
            value = _DECODER.decode(value)
    if not isinstance(value, dict):
        source.fault(f"{name} is not a JSON object")
        return _NOTHING
    try:
        found = lookup(value, field)
        kept = {
            key: _plain(inner) for key in source.options.keep if (inner := lookup(value, key)) is not MISSING
        }
    except RecursionError:
        source.fault(f"{name} {TOO_DEEP}")
        return _NOTHING
    if found is MISSING:
        source.fault(f"{name} has no field {field!r}; it has {listing(value)}")
        return Record("", kept)
    return Record(text_of(found), kept)


def _plain(value: Any, depth: int = 0) -> Any:
    """With numbers as numbers, where JSON can hold them."""
    if isinstance(value, _Number):
        if not math.isfinite(number := float(value)):
            return str(value)
        return int(value) if value.lstrip("-").isdecimal() else number
    if isinstance(value, str):
        return value if value.isascii() else value.encode(errors="replace").decode()
    if isinstance(value, list | dict) and depth == _DEEPEST_KEPT:
        return _plain(text_of(value))
    if isinstance(value, dict):
        return {_plain(key): _plain(item, depth + 1) for key, item in value.items()}
    return [_plain(item, depth + 1) for item in value] if isinstance(value, list) else value
