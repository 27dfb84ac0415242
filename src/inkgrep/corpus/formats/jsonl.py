"""JSON Lines: one object a line."""

import json
from collections.abc import Iterator

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input, listing

_MISSING = object()
# Numbers are only ever searched, so they keep their spelling. Raw tabs in strings are common and harmless.
_DECODER = json.JSONDecoder(strict=False, parse_int=str, parse_float=str, parse_constant=str)


def records(source: Input, field: str) -> Iterator[str]:
    first = True
    for number, line in enumerate(source.lines(), 1):
        if line.isspace():
            continue
        if first and (line.strip() == "{" or line.lstrip().startswith("[")):
            raise DamagedError("is JSON, but not JSON Lines; `jq -c '.[]'` puts each record on a line")
        first = False
        try:
            yield _text(_DECODER.decode(line), field)
        except json.JSONDecodeError as error:
            source.fault(f"line {number} is not valid JSON: {error.msg.removesuffix(' at')}")
            yield ""
        except RecursionError:
            source.fault(f"line {number} is nested past the depth limit for JSON")
            yield ""
        except LookupError as error:
            source.fault(f"the record on line {number} {error}")
            yield ""


def _text(record: object, field: str) -> str:
    if not isinstance(record, dict):
        raise LookupError("is not a JSON object")
    value = record.get(field, _MISSING)
    if value is _MISSING:
        value = record
        for key in field.split("."):
            if not isinstance(value, dict) or key not in value:
                raise LookupError(f"has no field {field!r}; it has {listing(record)}")
            value = value[key]
    return "\n".join(_strings(value))


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _strings(item)
