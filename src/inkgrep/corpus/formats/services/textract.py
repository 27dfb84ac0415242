"""Amazon Textract: one response, or the many of a long job. Boxes are parts of the page's size."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners
from inkgrep.corpus.formats.services.lines import Line, in_lines, page_of_lines
from inkgrep.corpus.formats.services.nodes import Node, child, children, listed, number, polygon, string
from inkgrep.corpus.formats.services.responses import numbered, read_responses

# Forms, invoices and identity papers repeat the words of the blocks.
_COPIES = ("blocks", "summaryfields", "lineitemgroups", "identitydocumentfields")


@dataclass
class _Blocks:
    """One page's lines, each with the ids of its words, and its words by their ids."""

    number: int
    lines: list[tuple[Word, list[str]]] = field(default_factory=list)
    words: dict[str, Word] = field(default_factory=dict)


def pages(source: Input) -> Iterator[Page]:
    return read_responses(source, lambda node: "blocktype" in node, _pages, ("blocks",), _COPIES)


def _pages(blocks: Iterator[Node]) -> Iterator[Page]:
    """A line and its words may be in different responses, so no page is finished before the file ends."""
    found: list[_Blocks] = []
    by_number: dict[int, _Blocks] = {}
    for block in blocks:
        kind, stated = string(block, "blocktype"), int(number(block, "page"))
        if kind == "PAGE" or not found or (stated and stated not in by_number):
            found.append(_Blocks(stated))
            by_number[stated] = found[-1]
        page = by_number[stated] if stated else found[-1]
        if kind == "LINE":
            links = [link for link in children(block, "relationships") if link.get("type") == "CHILD"]
            page.lines.append(
                (_word(block), [id for link in links for id in listed(link, "ids") if isinstance(id, str)])
            )
        elif kind == "WORD":
            page.words[string(block, "id") or str(len(page.words))] = _word(block)
    return numbered(map(_page, found))


def _word(block: Node) -> Word:
    return string(block, "text"), _box(child(block, "geometry"))


def _box(geometry: Node) -> Rectangle | None:
    if not (box := child(geometry, "boundingbox")):
        return polygon(children(geometry, "polygon"))
    left, top = number(box, "left"), number(box, "top")
    return from_corners([left, top, left + number(box, "width"), top + number(box, "height")])


def _page(blocks: _Blocks) -> Page:
    lines, words = [], blocks.words
    for (text, box), ids in blocks.lines:
        own = [words.pop(id) for id in ids if id in words]
        lines.append(Line(text, box, own if len(own) == len(ids) else []))
    # The lines of any words that are left are in the file before this one.
    left = words.values() if all(ids for _, ids in blocks.lines) else ()
    return page_of_lines(blocks.number, in_lines(left) + lines, (1, 1))
