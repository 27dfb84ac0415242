"""Finds a service's responses in a file: one alone, an array, a line each, or wrapped in other objects."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.json_values import JsonValues
from inkgrep.corpus.formats.model import Page
from inkgrep.corpus.formats.services.nodes import Node, child, string

# Much of a response, and of no use to a search.
_DROPPED = ("confidence", "detectedlanguages", "appearance", "imagebase64", "grid")


@lru_cache(maxsize=1 << 10)
def _key(name: str) -> str:
    key = name.replace("_", "").lower()
    return "" if key in _DROPPED else key


def _node(pairs: list[tuple[str, Any]]) -> Node:
    node = {_key(name): value for name, value in pairs}
    node.pop("", None)
    return node


# An integer of thousands of digits is an error, but a float is not.
_DECODER = json.JSONDecoder(strict=False, object_pairs_hook=_node, parse_int=float)


def responses(
    source: Input, is_response: Callable[[Node], bool], streamed: tuple[str, ...] = (), required: bool = True
) -> Iterator[Node]:
    """The outermost objects that pass the test. An array whose key is `streamed` may be of any length."""
    found = False
    opened = (lambda name: _key(name) in streamed) if streamed else None
    try:
        for value in JsonValues(source.text(), _DECODER, opened):
            pending = [value]
            while pending:
                value = pending.pop()
                if isinstance(value, list):
                    pending += reversed(value)
                elif isinstance(value, dict):
                    if failure := string(child(value, "error"), "message"):
                        source.fault(f"the OCR service reported an error: {failure[:200]!r}")
                    if is_response(value):
                        found = True
                        yield value
                    else:
                        pending += reversed(value.values())
    except DamagedError as error:
        source.fault(str(error))
    if required and not found and not source.faults:
        source.fault("has no text where its format keeps it; --format text searches it as it is")


def numbered(pages: Iterable[Page]) -> Iterator[Page]:
    """Pages keep the numbers that the service gave, while those rise. In a batch they count on."""
    last = 0
    for page in pages:
        last = page.number = max(page.number, last + 1)
        yield page
