"""IIIF annotations: a page of them (Presentation 3) or a list (Presentation 2). Each canvas is a page."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from inkgrep.corpus.escapes import unescaped
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, from_size
from inkgrep.corpus.formats.services.lines import Line, in_lines, page_of_lines
from inkgrep.corpus.formats.services.nodes import Node, child, children, listed, string
from inkgrep.corpus.formats.services.remainder import WORD
from inkgrep.corpus.formats.services.responses import read_responses

# The levels of the Text Granularity extension, best first. Single glyphs do not show where words end.
_LEVELS = ("word", "line", "paragraph", "block", "page", "glyph")
_OTHER_BODIES = "other"
_TEXT_KEYS = ("value", "chars", "cnt:chars", "bodyvalue")
# The finest level that has this share of the fullest one's letters is the main text.
_NEARLY_ALL = 0.9
_XYWH = re.compile(r"xywh=(?:pixel:)?([\d.]++),([\d.]++),([\d.]++),([\d.]++)")
_POINTS = re.compile(r"""\b(?:points|d)=["']([-\d.,\sMLZz]++)["']""")


def pages(source: Input) -> Iterator[Page]:
    streamed = "items", "resources"
    copies = *_TEXT_KEYS, "target", "on", "dctype"
    return read_responses(source, _is_annotation, partial(_pages, source), streamed, copies, required=False)


def _pages(source: Input, annotations: Iterator[Node]) -> Iterator[Page]:
    canvases: dict[str, dict[str, list[Word]]] = defaultdict(lambda: defaultdict(list))
    count = 0
    for annotation in annotations:
        count += 1
        if texts := list(dict.fromkeys(_texts(annotation))):
            canvas, box = _target([*listed(annotation, "target"), *listed(annotation, "on"), ""][0])
            level = string(annotation, "textgranularity", "dctype").lower()
            canvases[canvas][level if level in _LEVELS else ""].append((texts[0], box))
            canvases[canvas][_OTHER_BODIES] += [(text, box) for text in texts[1:]]
    if not canvases and count and not source.faults:
        source.fault("its annotations hold no text, but only point to other files; search those")
    for number, levels in enumerate(canvases.values(), 1):
        yield page_of_lines(number, _once(levels) + _lines(levels[""]) + _lines(levels[_OTHER_BODIES]))


def _once(levels: dict[str, list[Word]]) -> list[Line]:
    """The lines of one level, and those of the others whose words it does not have."""
    letters = {level: sum(len("".join(text.split())) for text, _ in levels[level]) for level in _LEVELS}
    main = next(level for level in _LEVELS if letters[level] >= _NEARLY_ALL * max(letters.values()))
    lines = _lines(levels[main])
    read = Counter(word for text, _ in levels[main] for word in WORD.findall(text))
    for level in _LEVELS[:-1]:
        left, new = read.copy(), []
        for text, box in levels[level] if level != main else ():
            for line in text.split("\n"):
                words = Counter(WORD.findall(line))
                if any(left[word] < times for word, times in words.items()):
                    new.append((line, box))
                    read.update(words)
                else:
                    left.subtract(words)
        lines += _lines(new)
    return lines


def _is_annotation(node: Node) -> bool:
    return ("target" in node or "on" in node) and any(
        key in node for key in ("body", "resource", "bodyvalue")
    )


def _texts(annotation: Node) -> Iterator[str]:
    """Of every body, however choices and lists nest them. The default of a choice comes first."""
    pending = [annotation]
    while pending:
        body = pending.pop()
        text = string(body, *_TEXT_KEYS)
        is_markup = "html" in string(body, "format") or text.startswith("<p")
        if is_markup and (plain := unescaped(text.encode(errors="replace"), "xml")):
            text = plain.text.decode()
        if text := text.strip():
            yield text
        keys = sorted(body.keys() - {"target", "on", "selector"}, key=lambda key: (key != "default", key))
        pending += reversed([inner for key in keys for inner in children(body, key)])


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
