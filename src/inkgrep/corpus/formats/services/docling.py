"""A DoclingDocument, in the order of its tree, or the older flat form. Boxes are those of paragraphs."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, page_of_words
from inkgrep.corpus.formats.services.nodes import (
    Node,
    as_number,
    child,
    children,
    listed,
    number,
    size_of,
    string,
)
from inkgrep.corpus.formats.services.responses import each, read_responses

_ITEMS = ("texts", "tables", "pictures", "groups", "key_value_items", "form_items")
_OLDER_ITEMS = ("main-text", "tables", "figures", "footnotes", "page-headers", "page-footers")
_NOWHERE = 0, 0


def pages(source: Input) -> Iterator[Page]:
    copies = "orig", "grid", "prov", "parent", "children", "selfref", "$ref", "name", "file-info"
    return read_responses(source, _is_document, each(_pages), copies=copies)


def _is_document(node: Node) -> bool:
    return "main-text" in node or ("texts" in node and "body" in node)


def _pages(document: Node) -> Iterator[Page]:
    sizes = {_page(page): size_of(page) for page in children(document, "page-dimensions")}
    for page in child(document, "pages").values():
        if isinstance(page, dict):
            sizes[_page(page)] = size_of(child(page, "size"))
    lines: dict[int, list[list[Word]]] = defaultdict(list)
    at = min(sizes, default=1)
    for item in _items(document):
        for place, line in _lines(item):
            at = _page(place) or at
            height = sizes.get(at, _NOWHERE)[1]
            lines[at].append([(text, _box(node, height)) for text, node in line])
    for at in sorted({*lines, *sizes}):
        yield page_of_words(at, lines[at], sizes.get(at, _NOWHERE))


def _page(node: Node) -> int:
    return int(number(node, "pageno") or number(node, "page"))


def _items(document: Node) -> Iterator[Node]:
    """Each item once: those that the tree reaches, and then any others."""
    kinds = _OLDER_ITEMS if "main-text" in document else _ITEMS
    unseen = {
        f"#/{kind}/{index}": item
        for kind in kinds
        for index, item in enumerate(listed(document, kind.replace("_", "")))
        if isinstance(item, dict)
    }
    tree = children(document, "body", "children") + children(document, "furniture", "children")
    pending = [*tree, *({"$ref": name} for name in unseen)][::-1]
    while pending:
        if item := unseen.pop(string(pending.pop(), "$ref", "cref"), None):
            yield item
            pending += reversed([item, *children(item, "captions"), *children(item, "children")])


def _lines(item: Node) -> Iterator[tuple[Node, list[tuple[str, Node]]]]:
    """Each line, with the node that has its page, and for each piece of it the node that has its box."""
    places = children(item, "prov") or [{}]
    text, start = string(item, "text", "orig"), 0
    # A paragraph that runs on into another column or page has a place for each part.
    for place, following in zip(places, [*places[1:], {}], strict=True):
        end = (
            max(int(as_number(listed(following, "charspan")[0])), start)
            if following.get("charspan")
            else None
        )
        if end is not None and (end := text.find(" ", max(end - 1, start))) < 0:
            end = None
        yield from ((place, [(line, place)]) for line in text[start:end].split("\n") if line)
        start = len(text) if end is None else end
    for row in _rows(item):
        yield (
            places[0],
            [(string(cell, "text") + " ", cell if cell.get("bbox") else places[0]) for cell in row],
        )
    for cell in children(item, "graph", "cells"):
        if not cell.get("itemref"):
            yield child(cell, "prov"), [(string(cell, "text"), child(cell, "prov"))]


def _rows(table: Node) -> Iterator[list[Node]]:
    """A cell that refers to other items has its text in those."""
    cells = [cell for cell in children(table, "data", "tablecells") if not cell.get("ref")]
    cells.sort(key=lambda cell: (number(cell, "startrowoffsetidx"), number(cell, "startcoloffsetidx")))
    yield from (list(row) for _, row in groupby(cells, lambda cell: number(cell, "startrowoffsetidx")))
    for row in listed(table, "data"):
        if isinstance(row, list):
            # The older form repeats a cell that spans columns.
            cells = [cell for cell in row if isinstance(cell, dict)]
            yield [next(same) for _, same in groupby(cells, lambda cell: string(cell, "text"))]


def _box(node: Node, height: float) -> Rectangle | None:
    if box := child(node, "bbox"):
        sides, rises = [number(box, side) for side in "ltrb"], box.get("coordorigin") == "BOTTOMLEFT"
    else:
        sides, rises = [as_number(side) for side in listed(node, "bbox")], True
    if rises:
        sides[1::2] = [height - y for y in sides[1::2]]
    return from_corners([round(side, 2) for side in sides]) if height or not rises else None
