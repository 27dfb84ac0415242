"""hOCR: HTML whose classes name pages, lines and words, and whose titles hold their boxes.

It is read as HTML, since it is so often not well-formed. The file is cut into pages before it is parsed,
so an unclosed tag cannot harm the next page, and a book needs no more memory than a leaf.
"""

import re
from collections.abc import Iterator

from lxml import etree

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, as_utf8, count_nodes, limit_passed
from inkgrep.corpus.formats.model import Page, Rectangle, Word, from_corners, page_of_words

_PAGE_CLASS = re.compile(rb"ocr_page(?=\W)")
_UP_TO_A_CLASS = re.compile(rb"""<\w[^<>]*\sclass\s*=\s*["']?(?:[\w -]* )?""")
_LONGEST_TAG = 4096
_BBOX = re.compile(r"\bbbox" + r"\s+(-?[\d.]+)" * 4)
_IMAGE = re.compile(r"""\bimage\s+(?:"([^"]*)"|'([^']*)'|([^;,]+))""")
_WORDS = {"ocrx_word", "ocr_word"}
_LINES = {"ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat", "ocr_par"}
_BLOCKS = {"br", "div", "p", "li", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6"}
# `del` holds a rejected reading, and so do the elements that Tesseract gives these ids.
_UNSEEN = {"head", "title", "script", "style", "del"}
_CHOICE_IDS = ("lstm_choices", "timestep", "symbol_", "choice_")


def pages(source: Input) -> Iterator[Page]:
    markup = b""
    for number, markup in enumerate(_page_markups(as_utf8(source, source.blocks())), 1):
        parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
        root = etree.fromstring(markup, parser) if markup.strip() else None
        if cause := limit_passed(parser.error_log):
            source.fault(cause)
        if root is not None:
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
    lines: list[list[Word]] = [[]]
    _collect(root, None, False, lines)
    title = next((item.get("title", "") for item in root.iter() if "ocr_page" in _classes(item)), "")
    bounds, image = _rectangle(title), _IMAGE.search(title)
    return page_of_words(
        number, lines, bounds[2:] if bounds else (0, 0), "".join(image.groups("")).strip() if image else ""
    )


def _collect(element: Element, rectangle: Rectangle | None, in_word: bool, lines: list[list[Word]]) -> None:
    """Add the element's text. Text takes the box of its word, or failing that of what holds it."""
    if element.tag in _UNSEEN or (in_word and element.get("id", "").startswith(_CHOICE_IDS)):
        return
    classes = _classes(element)
    is_word = not _WORDS.isdisjoint(classes)
    is_line = not is_word and (element.tag in _BLOCKS or not _LINES.isdisjoint(classes))
    if (is_word or is_line) and "ocr_page" not in classes:
        rectangle, in_word = _rectangle(element.get("title", "")) or rectangle, is_word
        _set_apart(is_line, lines)
    _add(element.text, rectangle, in_word, lines)
    for child in element:
        _collect(child, rectangle, in_word, lines)
        _add(child.tail, rectangle, in_word, lines)
    if is_word or is_line:
        _set_apart(is_line, lines)


def _add(text: str | None, rectangle: Rectangle | None, in_word: bool, lines: list[list[Word]]) -> None:
    # Inside a word, white space only indents the elements of its letters.
    if text and not text.isspace():
        lines[-1].append((text.strip() if in_word else text, rectangle))
    elif text and not in_word:
        _set_apart(False, lines)


def _set_apart(new_line: bool, lines: list[list[Word]]) -> None:
    if lines[-1] and new_line:
        lines.append([])
    elif lines[-1] and not lines[-1][-1][0].endswith(" "):
        text, rectangle = lines[-1][-1]
        lines[-1][-1] = text + " ", rectangle


def _classes(element: Element) -> list[str]:
    return (element.get("class") or "").split()


def _rectangle(title: str) -> Rectangle | None:
    found = _BBOX.search(title)
    return from_corners(found.groups()) if found else None
