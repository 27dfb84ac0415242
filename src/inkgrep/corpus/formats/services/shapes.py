"""JSON that is pages of lines, and perhaps of their words. One reader serves all, by a table of their keys.

The keys are those that the programs' own source writes: `export` in docTR 1.1, `_to_json` in PaddleX 3.7,
the schemas of Surya 0.22, the renderers of marker 2.0, and impresso's JSON schemas. Their earlier forms are
read too. `_rewritten` brings what is stored in another way into the same form.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, groupby, repeat
from typing import Any, NamedTuple

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, from_size, with_hyphen
from inkgrep.corpus.formats.services.lines import Line, page_of_lines
from inkgrep.corpus.formats.services.markdown import plain, without_tags
from inkgrep.corpus.formats.services.nodes import (
    Node,
    as_number,
    child,
    children,
    listed,
    number,
    polygon,
    size_of,
    string,
)
from inkgrep.corpus.formats.services.offsets import Mark, MarkedPage, pages_of_text
from inkgrep.corpus.formats.services.responses import read_responses

Size = tuple[float, float]
# A line takes ten times the memory of its JSON. A broadsheet has about 2,000.
MOST_LINES = 500_000


class Shape(NamedTuple):
    """Where a program keeps each thing. Of several keys, the first that a node has counts.

    A page has all the keys that are its `marks`. `lines` are paths from a page, and all are followed. A line
    that has no text of its own stands for its `children`, if it has any.
    """

    marks: set[str]
    lines: tuple[str, ...]
    text: tuple[str, ...]
    box: tuple[str, ...]
    number: Callable[[Node], float]
    size: Callable[[Node], Size] = size_of
    words: str = "words"
    # Boxes are corners, unless they are left, top, width and height.
    has_sides: bool = False
    in_shares: bool = False
    cleaned: Callable[[str], str] = str


def _after(key: str) -> Callable[[Node], float]:
    """For pages that count from 0."""
    return lambda page: number(page, key) + 1


def _in_id(before: str, first: int) -> Callable[[Node], float]:
    digits = re.compile(before + r"(\d{1,9})")
    return lambda page: int(found[1]) + 1 - first if (found := digits.search(string(page, "id"))) else 0


def _items(key: str, width: int, height: int) -> Callable[[Node], Size]:
    def size(page: Node) -> Size:
        values = [*listed(page, key), 0, 0, 0, 0]
        return size_of({"width": values[width], "height": values[height]})

    return size


_SURYA = Shape(
    marks={"textlines"},
    lines=("textlines", "blocks"),
    text=("text", "html"),
    box=("bbox", "polygon"),
    number=lambda page: number(page, "page"),
    size=_items("imagebbox", 2, 3),
    cleaned=without_tags,
)
_PADDLE = Shape(
    marks={"reclines"},
    lines=("reclines",),
    text=("text", "transcription"),
    box=("points", "textregion", "textboxposition"),
    number=_after("pageindex"),
)
_SHAPES = (
    Shape(  # docTR
        marks={"pageidx", "dimensions"},
        lines=("blocks.lines", "tables.cells", "predicted"),
        text=("value",),
        box=("geometry",),
        number=_after("pageidx"),
        size=_items("dimensions", 1, 0),
        in_shares=True,
    ),
    Shape(  # PaddleOCR's PP-Structure and VL
        marks={"parsingreslist"},
        lines=("parsingreslist",),
        text=("blockcontent",),
        box=("blockbbox",),
        number=_after("pageindex"),
        cleaned=plain,
    ),
    _PADDLE,
    _SURYA,
    _SURYA._replace(marks={"blocks", "imagebbox"}),
    Shape(  # marker
        marks={"blocktype", "id", "children"},
        lines=("children",),
        text=("html",),
        box=("bbox", "polygon"),
        number=_in_id("/page/", 0),
        size=_items("bbox", 2, 3),
        cleaned=without_tags,
    ),
    Shape(  # impresso's pages
        marks={"id", "r"},
        lines=("r.p.l",),
        text=("tx",),
        box=("c",),
        number=_in_id("-p", 1),
        size=lambda page: size_of({"width": page.get("fw"), "height": page.get("fh")}),
        words="t",
        has_sides=True,
    ),
)
# Its pages are known by where they stand, so `azure` finds them.
AZURE = Shape(
    marks=set(),
    lines=("lines", "blocks.lines", "regions.lines"),
    text=("text", "content"),
    box=("polygon", "boundingpolygon", "boundingbox"),
    number=lambda page: number(page, "pagenumber") or number(page, "page"),
)
_COPIES = (
    *(
        "words",
        "chars",
        "r",
        "ppreb",
        "html",
        "blockcontent",
        "reclines",
        "textword",
        "predictions",
    ),
    *("tableofcontents", "pagestats", "sectionhierarchy", "images", "label", "rawlabel", "predhtml"),
)


def pages(source: Input) -> Iterator[Page]:
    return read_responses(
        source, _is_response, partial(_pages, source), ("pages", "children"), _COPIES, rewritten=_rewritten
    )


def _shape_of(node: Node) -> Shape | None:
    return next((shape for shape in _SHAPES if shape.marks <= node.keys()), None)


def _is_response(node: Node) -> bool:
    return "ppreb" in node or _shape_of(node) is not None


def _pages(source: Input, found: Iterator[Node]) -> Iterator[Page]:
    """Pages keep their numbers while those rise, and then count on. A loose line goes on with its page."""
    last, was_loose = 0, False
    for node in found:
        if "ppreb" not in node and (shape := _shape_of(node)):
            page = page_of(node, shape)
            last = page.number = max(page.number, last + (not (was_loose and "loose" in node)))
            was_loose = "loose" in node
            if any(block.get("error") is True for block in children(node, "blocks")):
                source.fault(f"the OCR program could not read a part of page {last}")
            yield page
        else:
            yield from _article(node)


def page_of(page: Node, shape: Shape) -> Page:
    size = shape.size(page)
    scale = size if shape.in_shares and all(size) else (1, 1)
    lines: list[Line] = []
    pending = [line for path in shape.lines for line in children(page, *path.split("."))][::-1]
    while pending:
        _refuse_if_too_many(len(lines))
        line = pending.pop()
        words: list[Word] = []
        spaced: list[str] = []
        for word in children(line, shape.words):
            # In impresso's words, `hy` marks the first piece of a broken one, and `gn` one glued to the next.
            text = shape.cleaned(string(word, *shape.text))
            words.append((with_hyphen(text) if word.get("hy") else text, box_of(word, shape, scale)))
            spaced += words[-1][0], "" if word.get("gn") else " "
        text = shape.cleaned(string(line, *shape.text)) or "".join(spaced)
        if not text.strip():
            pending += reversed(children(line, "children"))
        elif "\n" in text:
            _refuse_if_too_many(len(lines) + text.count("\n"))
            box = box_of(line, shape, scale)
            lines += [Line(part, box, []) for part in text.split("\n")]
        else:
            lines.append(Line(text, box_of(line, shape, scale), words))
    return page_of_lines(
        int(shape.number(page)), lines, (1, 1) if shape.in_shares and not all(size) else size
    )


def _refuse_if_too_many(lines: int) -> None:
    if lines > MOST_LINES:
        raise DamagedError(
            f"refused: past the limit of {MOST_LINES:,} lines in one page; --format text searches it as it is"
        )


def box_of(node: Node, shape: Shape, scale: Size = (1, 1)) -> Rectangle | None:
    value = next((node[key] for key in shape.box if node.get(key)), None)
    if isinstance(value, str):
        return from_size(*[*value.split(","), "", "", ""][:4])
    box = _sides(value) if shape.has_sides else polygon(value) if isinstance(value, list) else None
    if box and scale != (1, 1):
        return from_corners([round(side * factor, 2) for side, factor in zip(box, scale * 2, strict=True)])
    return box


def _sides(value: Any) -> Rectangle | None:
    if not isinstance(value, list) or len(value) < 4:
        return None
    left, top, width, height = map(as_number, value[:4])
    return from_corners([left, top, left + width, top + height])


def _article(item: Node) -> Iterator[Page]:
    """impresso's rebuilt text of one article, whose words point into it. Its pages are those of its issue."""
    text, marked = string(item, "ft"), []
    for page in children(item, "ppreb"):
        # The two pieces of a broken word start at the same place, and the longer is the whole word.
        words = sorted(children(page, "t"), key=lambda word: (number(word, "s"), -number(word, "l")))
        marks = [
            Mark(start := int(number(word, "s")), start + int(number(word, "l")), _sides(word.get("c")))
            for word in words
        ]
        marked.append(MarkedPage(max(int(number(page, "n")), 1), (0, 0), marks))
    letters = list(text)
    for end in map(int, map(as_number, listed(item, "lb"))):
        if 0 <= end < len(text) and text[end] == " ":
            letters[end] = "\n"
    return pages_of_text("".join(letters), marked)


def _rewritten(value: Any, is_outermost: bool) -> Any:
    if value is None and is_outermost:  # PaddleOCR 2's page without text.
        return {"reclines": []}
    if line := _paddle_line(value):
        return {"reclines": [line], "loose": True}
    if isinstance(value, list):
        if value and _paddle_line(value[0]):
            return {"reclines": [_paddle_line(item) or item for item in value]}
    elif not isinstance(value, dict):
        return value
    elif isinstance(texts := value.get("rectexts") or value.get("rectext"), list):
        _refuse_if_too_many(len(texts))
        boxes = listed(value, "recpolys") or listed(value, "recboxes") or listed(value, "dtpolys")
        value["reclines"] = [
            {"text": text, "points": box}
            for text, box in zip(texts, chain(boxes, repeat(None)), strict=False)
        ]
    elif "rectexts" in value:
        value["reclines"] = []
    elif "predictions" in value:  # docTR's words, by the class of information that each gives.
        classes = child(value, "predictions")
        value["predicted"] = [word for name in classes for word in children(classes, name)]
    elif "pageinfo" in value:  # marker's chunks.
        sizes = child(value, "pageinfo")
        value["blocks"] = [
            {"blocktype": "Page", "id": f"/page/{at}", "children": list(blocks)} | child(sizes, str(at))
            for at, blocks in groupby(children(value, "blocks"), _in_id("/page/", 1))
        ]
    return value


def _paddle_line(value: Any) -> Node | None:
    """PaddleOCR 2 gives a line as its corners and `[text, score]`, or as an object, and a page as a list."""
    if isinstance(value, dict):
        return value if string(value, *_PADDLE.text) and value.keys() & _PADDLE.box else None
    match value:
        case [[[float(), float()], *_] as corners, [str() as text, *_] | (str() as text), *_]:
            return {"text": text, "points": corners}
    return None
