"""Azure's OCR, Read (2 to 4), Form Recognizer and Document Intelligence. Boxes are in pixels or inches."""

from bisect import bisect_left
from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_size
from inkgrep.corpus.formats.services.lines import Line, in_lines, page_of_lines
from inkgrep.corpus.formats.services.markdown import plain
from inkgrep.corpus.formats.services.nodes import (
    Node,
    child,
    children,
    listed,
    number,
    polygon,
    size_of,
    string,
)
from inkgrep.corpus.formats.services.offsets import MarkedPage, located, pages_of_text
from inkgrep.corpus.formats.services.responses import numbered, responses

# Where each version keeps its pages.
_PAGES = ("pages", "readresults", "recognitionresults", "recognitionresult", "readresult")


def pages(source: Input) -> Iterator[Page]:
    return numbered(page for result in responses(source, _is_result) for page in _pages(result))


def _is_result(node: Node) -> bool:
    if "regions" in node or (
        isinstance(node.get("content"), str) and ("pages" in node or "apiversion" in node)
    ):
        return True
    return any(page.keys() & {"lines", "words", "blocks"} for key in _PAGES for page in children(node, key))


def _pages(result: Node) -> Iterator[Page]:
    sheets = [result] if "regions" in result else [page for key in _PAGES for page in children(result, key)]
    if (text := string(result, "content")) and not any(children(page, "lines") for page in sheets):
        # Of a Word or HTML file there are no lines, and perhaps no words.
        text = plain(text) if string(result, "contentformat") == "markdown" else text
        marked, at = [], 0
        for page in sheets:
            marks = located(text, map(_word, children(page, "words")), at)
            at = marks[-1].end if marks else at
            marked.append(MarkedPage(_number(page), size_of(page), marks))
        yield from pages_of_text(text, marked)
        return
    for page in sheets:
        size = size_of(page if "width" in page else child(result, "metadata"))
        yield page_of_lines(_number(page), _lines(page), size)


def _number(page: Node) -> int:
    return int(number(page, "pagenumber") or number(page, "page"))


def _lines(page: Node) -> list[Line]:
    """Words stand in their line, or else beside the lines, where their offsets tell whose they are.

    Offsets are only compared with one another, so it does not matter which unit was asked for.
    """
    words = sorted(children(page, "words"), key=_offset)
    offsets = [_offset(word) for word in words]
    left = dict(enumerate(words))
    lines, reached = [], 0
    for line in (
        children(page, "lines") + children(page, "blocks", "lines") + children(page, "regions", "lines")
    ):
        own = children(line, "words")
        for span in children(line, "spans"):
            start = number(span, "offset")
            places = range(bisect_left(offsets, start), bisect_left(offsets, start + number(span, "length")))
            # Spans do not overlap. If they did, following them all could take quadratic time.
            if (reached := reached + len(places)) <= 2 * len(words):
                own += [left.pop(place) for place in places if place in left]
        lines.append(Line(*_word(line), [_word(word) for word in own]))
    return lines or in_lines(map(_word, words))


def _offset(word: Node) -> float:
    return number(child(word, "span"), "offset")


def _word(node: Node) -> Word:
    return string(node, "text", "content"), _box(node)


def _box(node: Node) -> Rectangle | None:
    if sides := string(node, "boundingbox"):
        return from_size(*[*sides.split(","), "", "", ""][:4])
    return polygon(listed(node, "polygon") or listed(node, "boundingpolygon") or listed(node, "boundingbox"))
