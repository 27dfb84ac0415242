"""IIIF annotations: a page of them (Presentation 3) or a list (Presentation 2). Each canvas is a page."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.escapes import unescaped
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, from_size
from inkgrep.corpus.formats.services.lines import Line, in_lines, page_of_lines
from inkgrep.corpus.formats.services.nodes import Node, child, children, listed, string
from inkgrep.corpus.formats.services.responses import responses

# The levels of the Text Granularity extension, best first. Single glyphs do not show where words end.
_LEVELS = ("word", "line", "paragraph", "block", "page", "glyph")
_XYWH = re.compile(r"xywh=(?:pixel:)?([\d.]++),([\d.]++),([\d.]++),([\d.]++)")
_POINTS = re.compile(r"""\b(?:points|d)=["']([-\d.,\sMLZz]++)["']""")


def pages(source: Input) -> Iterator[Page]:
    canvases: dict[str, dict[str, list[Word]]] = defaultdict(lambda: defaultdict(list))
    count = 0
    for annotation in responses(source, _is_annotation, streamed=("items", "resources"), required=False):
        count += 1
        if text := _text(annotation):
            canvas, box = _target([*listed(annotation, "target"), *listed(annotation, "on"), ""][0])
            level = string(annotation, "textgranularity", "dctype").lower()
            canvases[canvas][level if level in _LEVELS else ""].append((text, box))
    if not canvases and count and not source.faults:
        raise DamagedError("its annotations hold no text, but only point to other files; search those")
    for number, levels in enumerate(canvases.values(), 1):
        best = next((levels[level] for level in _LEVELS if level in levels), [])
        yield page_of_lines(number, _lines(best) + _lines(levels[""]))


def _is_annotation(node: Node) -> bool:
    return ("target" in node or "on" in node) and any(
        key in node for key in ("body", "resource", "bodyvalue")
    )


def _text(annotation: Node) -> str:
    texts = [string(annotation, "bodyvalue")]
    for body in children(annotation, "body") + children(annotation, "resource"):
        # Of a choice, the first is the default.
        body = [*children(body, "default"), *children(body, "items"), body][0]
        text = string(body, "value", "chars", "cnt:chars")
        is_markup = string(body, "format") == "text/html" or text.startswith("<p")
        if is_markup and (plain := unescaped(text.encode(errors="replace"), "xml")):
            text = plain.text.decode()
        texts.append(text)
    return "\n".join(filter(None, texts)).strip()


def _target(target: Any) -> tuple[str, Rectangle | None]:
    node = target if isinstance(target, dict) else {"id": target}
    named = ("source", "full", "id", "@id")
    address = string(child(node, "source") or child(node, "full") or node, *named)
    selectors = children(node, "selector")
    selectors += [
        inner for one in selectors for key in ("default", "item", "items") for inner in children(one, key)
    ]
    values = [string(selector, "value") or "xywh=" + string(selector, "region") for selector in selectors]
    canvas = address.partition("#")[0]
    for value in (address, *values):
        if found := _XYWH.search(value):
            return canvas, from_size(*found.groups())
    outline = next(filter(None, map(_POINTS.search, values)), None)
    return canvas, from_corners(re.findall(r"-?[\d.]+", outline[1])) if outline else None


def _lines(texts: list[Word]) -> list[Line]:
    """Annotations of single words are put into lines by where they stand."""
    if sum(" " in text or "\n" in text for text, _ in texts) * 10 <= len(texts):
        return in_lines(texts)
    return [Line(line, box, []) for text, box in texts for line in text.split("\n")]
