"""Mistral OCR: Markdown for each page. It says where pictures are, but not where words are."""

import re
from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page
from inkgrep.corpus.formats.services.lines import page_of_text
from inkgrep.corpus.formats.services.markdown import plain
from inkgrep.corpus.formats.services.nodes import Node, child, children, number, size_of, string
from inkgrep.corpus.formats.services.responses import numbered, responses

# A table that was asked for apart leaves a link to itself in the text.
_LINK = re.compile(r"\[[^][\n]*+\]\(([^()\n]*+)\)")


def pages(source: Input) -> Iterator[Page]:
    found = responses(source, lambda node: isinstance(node.get("markdown"), str), streamed=("pages",))
    return numbered(map(_page, found))


def _page(page: Node) -> Page:
    tables = {string(table, "id"): string(table, "content") for table in children(page, "tables")}
    body = _LINK.sub(lambda link: tables.pop(link[1], link[0]), page["markdown"])
    text = plain("\n".join([string(page, "header"), body, *tables.values(), string(page, "footer")]))
    return page_of_text(int(number(page, "index")) + 1, text, size_of(child(page, "dimensions")))
