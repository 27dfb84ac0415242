"""hOCR: HTML whose classes name pages, lines and words, and whose titles hold their boxes.

It is read as HTML, since it is so often not well-formed. The file is cut into pages before it is parsed,
so an unclosed tag cannot harm the next page, and a book needs no more memory than a leaf.
"""

import re
from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.hocr_text import Collector, classes_of, rectangle_in
from inkgrep.corpus.formats.html_markup import parse_html
from inkgrep.corpus.formats.markup import Element, as_utf8, count_nodes
from inkgrep.corpus.formats.model import Page, page_of_words

_PAGE_CLASS = re.compile(rb"ocr_page(?=\W)")
_UP_TO_A_CLASS = re.compile(rb"""<\w[^<>]*\sclass\s*=\s*["']?(?:[\w -]* )?""")
_LONGEST_TAG = 4096
_IMAGE = re.compile(r"""\bimage\s+(?:"([^"]*)"|'([^']*)'|([^;,]+))""")
_ORDER = re.compile(r"(?:^|;)\s*+order\s+(\d{1,9})")


def pages(source: Input) -> Iterator[Page]:
    markup = b""
    for number, markup in enumerate(_page_markups(as_utf8(source, source.blocks())), 1):
        if (root := parse_html(source, markup)) is not None:
            if re.search(rb"order(?<=[\s;\"']order) \d", markup):
                _put_in_order(root)
            yield _page(number, root)
    last = markup.lower()
    if last.count(b"<div") > last.count(b"</div") and b"</body" not in last and b"</html" not in last:
        source.fault("truncated hOCR: the file ends in the middle of a page")


def _page_markups(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """The file, cut before each page but the first."""
    held, searched, nodes, begun = bytearray(), 0, 0, False
    for chunk in chunks:
        held += chunk
        cut = 0
        for name in _PAGE_CLASS.finditer(held, searched):
            searched = name.end()
            opening = held.rfind(b"<", max(name.start() - _LONGEST_TAG, 0), name.start())
            if opening >= 0 and _UP_TO_A_CLASS.fullmatch(held, opening, name.start()):
                if begun:
                    yield bytes(held[cut:opening])
                    cut, nodes = opening, 0
                begun = True
        searched = max(searched, len(held) - len(b"ocr_page")) - cut
        del held[:cut]
        nodes = count_nodes(nodes, chunk[-len(held) :])
    yield bytes(held)


def _page(number: int, root: Element) -> Page:
    collector = Collector()
    lines = collector.read_whole(root)
    title = next((item.get("title", "") for item in root.iter() if "ocr_page" in classes_of(item)), "")
    bounds, image = rectangle_in(title), _IMAGE.search(title)
    name = "".join(image.groups("")).strip() if image else ""
    return page_of_words(number, lines, bounds[2:] if bounds else (0, 0), name, collector.others)


def _put_in_order(root: Element) -> None:
    """Elements that have the property `order` swap places among themselves."""
    for parent in list(root.iter()):
        children = list(parent)
        ranks = {
            at: found for at, child in enumerate(children) if (found := _ORDER.search(child.get("title", "")))
        }
        if len(ranks) > 1:
            ordered = iter(sorted(ranks, key=lambda at: int(ranks[at][1])))
            parent[:] = [children[next(ordered) if at in ranks else at] for at in range(len(children))]
