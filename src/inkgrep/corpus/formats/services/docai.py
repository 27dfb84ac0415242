"""Google Document AI: a document, one shard of it, or the blocks or chunks of the layout parser."""

from collections.abc import Callable, Iterator
from itertools import accumulate, groupby
from operator import itemgetter

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page
from inkgrep.corpus.formats.services.lines import page_of_text
from inkgrep.corpus.formats.services.nodes import (
    Node,
    bounding_poly,
    child,
    children,
    number,
    size_of,
    string,
)
from inkgrep.corpus.formats.services.offsets import Mark, MarkedPage, pages_of_text
from inkgrep.corpus.formats.services.responses import each, read_responses

_LEVELS = ("tokens", "lines", "paragraphs", "blocks")
_TEXTS = (("textblock", "text"), ("tableblock", "caption"), ("imageblock", "imagetext"))
# The ways from a block of the layout parser to the blocks in it.
_INNER = (
    ("textblock", "blocks"),
    ("tableblock", "headerrows", "cells", "blocks"),
    ("tableblock", "bodyrows", "cells", "blocks"),
    ("listblock", "listentries", "blocks"),
)


def pages(source: Input) -> Iterator[Page]:
    return read_responses(
        source, _is_document, each(_pages), copies=(*_LEVELS[:3], "symbols", "normalizedvalue")
    )


def _is_document(node: Node) -> bool:
    has_text = isinstance(node.get("text"), str) or "documentlayout" in node or "chunkeddocument" in node
    return has_text or bool(children(node, "pages", "dimension"))


def _pages(document: Node) -> Iterator[Page]:
    if not (text := string(document, "text")) and (parts := list(_blocks(document)) or _chunks(document)):
        for page, texts in groupby(parts, itemgetter(0)):
            yield page_of_text(page, "\n".join(text for _, text in texts))
        return
    marked = [_marked(page) for page in children(document, "pages")]
    marks = [mark for page in marked for mark in page.marks]
    place = _placing(text, marks, int(number(child(document, "shardinfo"), "textoffset")))
    for one in marked:
        one.marks[:] = [Mark(place(mark.start), place(mark.end), mark.box) for mark in one.marks]
    yield from pages_of_text(text, marked)


def _marked(page: Node) -> MarkedPage:
    size = size_of(child(page, "dimension"))
    layouts = next(
        filter(None, (children(page, level, "layout") for level in _LEVELS)), children(page, "layout")
    )
    marks = []
    for layout in layouts:
        box = bounding_poly(child(layout, "boundingpoly"), size)
        for segment in children(layout, "textanchor", "textsegments"):
            marks.append(Mark(int(number(segment, "startindex")), int(number(segment, "endindex")), box))
    return MarkedPage(int(number(page, "pagenumber")), size, marks)


def _placing(text: str, marks: list[Mark], offset: int) -> Callable[[int], int]:
    """From an index to a place in the text.

    The reference calls an index a "UTF-8 char index", and leaves open whether a shard counts from its own
    start. Characters from the start of the shard are usual; the last index shows if it is otherwise.
    """
    last = max((mark.end for mark in marks), default=0)
    if last <= len(text):
        return int
    shift = offset if min(mark.start for mark in marks) >= offset else 0
    if (
        last - shift <= len(text)
        or text.isascii()
        or last - shift > len(data := text.encode(errors="replace"))
    ):
        return lambda index: index - shift
    characters = list(accumulate((byte & 0xC0 != 0x80 for byte in data), initial=0))
    return lambda index: characters[min(max(index - shift, 0), len(data))]


def _blocks(document: Node) -> Iterator[tuple[int, str]]:
    pending = [(block, 1) for block in reversed(children(document, "documentlayout", "blocks"))]
    while pending:
        block, page = pending.pop()
        page = int(number(child(block, "pagespan"), "pagestart")) or page
        yield from ((page, text) for kind, key in _TEXTS if (text := string(child(block, kind), key)))
        pending += reversed([(inner, page) for path in _INNER for inner in children(block, *path)])


def _chunks(document: Node) -> list[tuple[int, str]]:
    chunks = children(document, "chunkeddocument", "chunks")
    return [
        (int(number(child(chunk, "pagespan"), "pagestart")), string(chunk, "content")) for chunk in chunks
    ]
