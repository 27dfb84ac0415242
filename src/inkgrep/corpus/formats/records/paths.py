"""Finds a field by its name, or by a path such as `page.lines.text`, which may lead through lists."""

from collections.abc import Iterator
from typing import Any

MISSING: Any = object()


def lookup(value: Any, path: str) -> Any:
    """The field's value, or `MISSING`. Through a list, it is the list of the values that its items have."""
    if isinstance(value, list):
        found = [inner for item in value if (inner := lookup(item, path)) is not MISSING]
        return found if found or not value else MISSING
    if not isinstance(value, dict):
        return None if value is None else MISSING
    if path in value:
        return value[path]
    # A name may have dots of its own.
    for cut in (at for at, character in enumerate(path) if character == "."):
        if path[:cut] in value and (inner := lookup(value[path[:cut]], path[cut + 1 :])) is not MISSING:
            return inner
    return MISSING


def text_of(value: Any) -> str:
    """A line for each string or number in a value."""
    return value if isinstance(value, str) else "\n".join(_strings(value))


def _strings(value: Any) -> Iterator[str]:
    pending = [value]
    while pending:
        value = pending.pop()
        if isinstance(value, list | dict):
            pending += reversed(value.values() if isinstance(value, dict) else value)
        elif value is not None and not isinstance(value, bool):
            yield str(value)
