"""Reads parsed JSON of which any part may be missing, null or of the wrong type.

Keys are in lower case and without underscores, since each client library spells them in its own way.
"""

from collections.abc import Iterable
from typing import Any

from inkgrep.corpus.formats.model import Rectangle, extent, from_corners

Node = dict[str, Any]

_LARGEST_NUMBER = 1e15


def child(node: Node, *keys: str) -> Node:
    """The object at the end of a path, or an empty one."""
    for key in keys:
        value = node.get(key)
        node = value if isinstance(value, dict) else {}
    return node


def listed(node: Node, key: str) -> list[Any]:
    """An array's items. A single value counts as an array of one."""
    value = node.get(key)
    return value if isinstance(value, list) else [] if value is None else [value]


def children(node: Node, *keys: str) -> list[Node]:
    """All the objects at the end of a path through arrays."""
    nodes = [node]
    for key in keys:
        nodes = [item for node in nodes for item in listed(node, key) if isinstance(item, dict)]
    return nodes


def string(node: Node, *keys: str) -> str:
    """The first of these that is a text."""
    return next((value for key in keys if isinstance(value := node.get(key), str) and value), "")


def as_number(value: Any) -> float:
    """Google leaves out a zero, and writes long integers as strings."""
    try:
        value = float(value or 0)
    except (TypeError, ValueError):
        return 0
    return float(value) if abs(value) < _LARGEST_NUMBER else 0


def number(node: Node, key: str) -> float:
    return as_number(node[key]) if key in node else 0


def size_of(node: Node) -> tuple[float, float]:
    return extent(str(number(node, "width"))), extent(str(number(node, "height")))


def polygon(points: Iterable[Any], scale: tuple[float, float] = (1, 1)) -> Rectangle | None:
    """The rectangle around points that are objects or pairs, or whose numbers simply follow one another."""
    values: list[float] = []
    for point in points:
        if isinstance(point, dict):
            values += number(point, "x") * scale[0], number(point, "y") * scale[1]
        elif isinstance(point, list):
            values += map(as_number, point[:2])
        else:
            values.append(as_number(point))
    return from_corners(values)


def bounding_poly(poly: Node, size: tuple[float, float]) -> Rectangle | None:
    """Google gives pixels, or for a PDF only parts of the page's size."""
    scale = size if all(size) else (1, 1)
    return polygon(children(poly, "vertices")) or polygon(children(poly, "normalizedvertices"), scale)
