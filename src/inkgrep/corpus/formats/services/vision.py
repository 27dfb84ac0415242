"""Google Cloud Vision: the response for an image, a batch of them, or the output for a PDF or TIFF."""

from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Word, around, page_of_words, with_hyphen
from inkgrep.corpus.formats.services.nodes import (
    Node,
    bounding_poly,
    child,
    children,
    number,
    size_of,
    string,
)
from inkgrep.corpus.formats.services.offsets import MarkedPage, located, pages_of_text
from inkgrep.corpus.formats.services.responses import each, read_responses

# The Python client writes each kind of break as its place in this list.
_BREAKS = ("UNKNOWN", "SPACE", "SURE_SPACE", "EOL_SURE_SPACE", "HYPHEN", "LINE_BREAK")
_LINE_ENDS = _BREAKS[3:]


def pages(source: Input) -> Iterator[Page]:
    copies = "blocks", "textannotations"
    return read_responses(source, _is_response, each(_pages), ("responses",), copies)


def _is_response(node: Node) -> bool:
    """For a blank image the service answers with an empty object, which still counts as a page."""
    if "responses" in node:
        return bool(node["responses"] == [{}])
    has_text = "fulltextannotation" in node or "textannotations" in node or children(node, "pages", "blocks")
    return bool(has_text) or "pagenumber" in child(node, "context")


def _pages(response: Node) -> Iterator[Page]:
    first = int(number(child(response, "context"), "pagenumber"))
    full = child(response, "fulltextannotation") or response
    if children(full, "pages", "blocks", "paragraphs", "words"):
        for page in children(full, "pages"):
            size = size_of(page)
            paragraphs = children(page, "blocks", "paragraphs")
            yield page_of_words(first, [line for part in paragraphs for line in _lines(part, size)], size)
        return
    whole, *words = children(response, "textannotations") or [{}]
    text = string(whole, "description") or string(full, "text")
    placed = [
        (string(word, "description"), bounding_poly(child(word, "boundingpoly"), (0, 0))) for word in words
    ]
    yield from pages_of_text(text, [MarkedPage(first, (0, 0), located(text, placed))])


def _lines(paragraph: Node, size: tuple[float, float]) -> list[list[Word]]:
    lines: list[list[Word]] = [[]]
    for word in children(paragraph, "words"):
        symbols = children(word, "symbols")
        box = bounding_poly(child(word, "boundingbox"), size) or around(
            bounding_poly(child(symbol, "boundingbox"), size) for symbol in symbols
        )
        text = ""
        for symbol in symbols:
            detected = child(symbol, "property", "detectedbreak")
            if symbol is symbols[-1]:
                detected = detected or child(word, "property", "detectedbreak")
            letter, kind = string(symbol, "text"), _kind(detected)
            text, following = (text, letter) if detected.get("isprefix") else (text + letter, "")
            if kind in _LINE_ENDS:
                lines[-1].append((with_hyphen(text) if kind == "HYPHEN" else text, box))
                lines.append([])
                text = ""
            text += " " * (kind in ("SPACE", "SURE_SPACE")) + following
        lines[-1].append((text, box))
    return lines


def _kind(detected: Node) -> str:
    if not detected:
        return ""
    place = int(number(detected, "type"))
    return _BREAKS[place] if 0 < place < len(_BREAKS) else string(detected, "type")
