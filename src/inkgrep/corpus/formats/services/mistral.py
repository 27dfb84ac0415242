"""Mistral OCR: Markdown for each page. Where blocks were asked for, they give the boxes of paragraphs."""

import re
from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, from_corners
from inkgrep.corpus.formats.services.markdown import plain
from inkgrep.corpus.formats.services.nodes import Node, child, children, number, size_of, string
from inkgrep.corpus.formats.services.offsets import MarkedPage, located, pages_of_text
from inkgrep.corpus.formats.services.responses import each, read_responses

# A table that was asked for apart leaves a link to itself in the text.
_LINK = re.compile(r"\[[^][\n]*+\]\(([^()\n]*+)\)")
_CORNERS = ("topleftx", "toplefty", "bottomrightx", "bottomrighty")


def pages(source: Input) -> Iterator[Page]:
    copies = "markdown", "header", "footer", "content"
    return read_responses(source, _is_page, each(_page), ("pages",), copies)


def _is_page(node: Node) -> bool:
    return isinstance(node.get("markdown"), str)


def _page(page: Node) -> Iterator[Page]:
    tables = {string(table, "id"): string(table, "content") for table in children(page, "tables")}
    body = _LINK.sub(lambda link: tables.pop(link[1], link[0]), page["markdown"])
    text = plain("\n".join([string(page, "header"), body, *tables.values(), string(page, "footer")]))
    lines = (
        (line.strip(), from_corners([number(block, corner) for corner in _CORNERS]))
        for block in children(page, "blocks")
        for line in plain(string(block, "content")).split("\n")
    )
    marked = MarkedPage(
        int(number(page, "index")) + 1, size_of(child(page, "dimensions")), located(text, lines)
    )
    return pages_of_text(text, [marked])
