"""Finds a service's responses in a file: one alone, an array, a line each, or wrapped in other objects."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.json_values import JsonValues, items_in, refuse_if_too_large
from inkgrep.corpus.formats.model import Page
from inkgrep.corpus.formats.services.lines import page_of_text
from inkgrep.corpus.formats.services.nodes import Node, child, children, listed, string
from inkgrep.corpus.formats.services.remainder import Known, strings

# Much of a response, and of no use to a search.
_DROPPED = ("confidence", "detectedlanguages", "imagebase64")
# Google's client gives a response as a string of JSON, which scripts then save as JSON once more.
_ENCODED_AGAIN = re.compile(r'\s*+[\[{][\[{\s]*+"')


@lru_cache(maxsize=1 << 10)
def _key(name: str) -> str:
    key = name.replace("_", "").lower()
    return "" if key in _DROPPED else key


def _node(pairs: list[tuple[str, Any]]) -> Node:
    node = {_key(name): value for name, value in pairs}
    if len(node) < len(pairs):
        # Keys may be the names of files, and `p1_1` is not `p11`.
        node = {}
        for at, (name, value) in enumerate(pairs):
            key = _key(name)
            node[f"{at}:{key}" if key and key in node else key] = value
    node.pop("", None)
    return node


# An integer of thousands of digits is an error, but a float is not.
_DECODER = json.JSONDecoder(strict=False, object_pairs_hook=_node, parse_int=float)


def read_responses(
    source: Input,
    is_response: Callable[[Node], bool],
    read: Callable[[Iterator[Node]], Iterable[Page]],
    streamed: tuple[str, ...] = (),
    copies: tuple[str, ...] = (),
    required: bool = True,
    rewritten: Callable[[Any, bool], Any] | None = None,
) -> Iterator[Page]:
    """The pages that `read` makes of the outermost objects that pass the test, then the file's other text.

    An array whose key is `streamed` may be of any length. Under the keys that are `copies` there is nothing
    but what `read` takes. Other text comes last, so that it parts no phrase that runs over a page break.
    Each value is first `rewritten`, with whether it is outermost, if responses come in other forms.
    """
    fresh: list[tuple[int, Sequence[str]]] = []
    remainder: dict[int, dict[str, None]] = {}

    def responses() -> Iterator[Node]:
        found, known, last = False, Known(()), 1
        for value in _values(source, streamed):
            holder = [value]
            for response in _within(source, holder, is_response, rewritten):
                found = True
                yield response
            if fresh:
                known, last = Known([line for _, lines in fresh for line in lines]), fresh[-1][0]
                fresh.clear()
            for stated, text in strings(holder, copies):
                for part in known.new_parts(text):
                    remainder.setdefault(max(stated or last, 1), {})[part] = None
        if required and not found and not source.faults:
            source.fault("has no text where its format keeps it; --format text searches it as it is")

    sizes: dict[int, tuple[float, float]] = {}
    for page in read(responses()):
        fresh.append((page.number, page.lines))
        sizes[page.number] = page.width, page.height
        yield page
    for number, texts in remainder.items():
        yield page_of_text(number, "\n".join(texts), sizes.get(number, (0, 0)))


def _values(source: Input, streamed: tuple[str, ...]) -> Iterator[Any]:
    try:
        yield from JsonValues(
            source.text(), _DECODER, (lambda key: _key(key) in streamed) if streamed else None
        )
    except DamagedError as error:
        source.fault(str(error))


def _within(
    source: Input,
    holder: list[Any],
    is_response: Callable[[Node], bool],
    rewritten: Callable[[Any, bool], Any] | None,
) -> Iterator[Node]:
    """The responses in the holder's one value. JSON within a string is parsed, and takes its place."""
    pending: list[tuple[Any, Any]] = [(holder, 0)]
    while pending:
        parent, key = pending.pop()
        if isinstance(value := parent[key], str) and _ENCODED_AGAIN.match(value):
            refuse_if_too_large(len(value), items_in(value))
            with suppress(ValueError, RecursionError):
                value = parent[key] = _DECODER.decode(value)
        if rewritten:
            value = parent[key] = rewritten(value, parent is holder)
        if isinstance(value, dict) and (failure := _failure(value)):
            source.fault(failure)
        if isinstance(value, dict) and is_response(value):
            yield value
        elif isinstance(value, dict | list):
            pending += [
                (value, key) for key in reversed(value if isinstance(value, dict) else range(len(value)))
            ]


def _failure(node: Node) -> str:
    if message := string(child(node, "error"), "message"):
        return f"the OCR service reported an error: {message[:200]!r}"
    if (status := string(node, "jobstatus")) and status != "SUCCEEDED":
        warnings = children(node, "warnings")
        pages = [f"{page:g}" for one in warnings for page in listed(one, "pages") if isinstance(page, float)]
        causes = " ".join(
            [status, string(node, "statusmessage"), *(string(one, "errorcode") for one in warnings)]
        )
        where = f", first on page {pages[0]}" if pages else ""
        return f"the OCR service did not finish its job: {' '.join(causes.split())[:200]!r}{where}"
    return ""


def numbered(pages: Iterable[Page]) -> Iterator[Page]:
    """Pages keep the numbers that the service gave, while those rise. In a batch they count on."""
    last = 0
    for page in pages:
        last = page.number = max(page.number, last + 1)
        yield page


def each(pages_of: Callable[[Node], Iterable[Page]]) -> Callable[[Iterator[Node]], Iterator[Page]]:
    """The `read` for responses that each have whole pages."""
    return lambda found: numbered(page for response in found for page in pages_of(response))
