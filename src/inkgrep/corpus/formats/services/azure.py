"""Azure's OCR, Read (2 to 4), Form Recognizer and Document Intelligence. Boxes are in pixels or inches."""

from bisect import bisect_left
from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Word
from inkgrep.corpus.formats.services.lines import in_lines, page_of_lines
from inkgrep.corpus.formats.services.markdown import plain
from inkgrep.corpus.formats.services.nodes import Node, child, children, number, size_of, string
from inkgrep.corpus.formats.services.offsets import MarkedPage, located, pages_of_text
from inkgrep.corpus.formats.services.responses import each, read_responses
from inkgrep.corpus.formats.services.shapes import AZURE, box_of, page_of

# Where each version keeps its pages.
_PAGES = ("pages", "readresults", "recognitionresults", "recognitionresult", "readresult")


def pages(source: Input) -> Iterator[Page]:
    return read_responses(
        source, _is_result, each(_pages), copies=("words", "lines", "content", "orientation")
    )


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
            marked.append(MarkedPage(int(AZURE.number(page)), size_of(page), marks))
        yield from pages_of_text(text, marked)
        return
    for page in sheets:
        _put_words_in_lines(page)
        read = page_of(child(result, "metadata") | page, AZURE)
        if not read.lines:
            read = page_of_lines(read.number, in_lines(map(_word, children(page, "words"))), size_of(page))
        yield read


def _put_words_in_lines(page: Node) -> None:
    """Words that stand beside the lines have offsets, which tell whose they are.

    Offsets are only compared with one another, so it does not matter which unit was asked for.
    """
    words = sorted(children(page, "words"), key=_offset)
    offsets = [_offset(word) for word in words]
    left, reached = dict(enumerate(words)), 0
    for line in children(page, "lines"):
        own = line["words"] = children(line, "words")
        for span in children(line, "spans"):
            start = number(span, "offset")
            places = range(bisect_left(offsets, start), bisect_left(offsets, start + number(span, "length")))
            # Spans do not overlap. If they did, following them all could take quadratic time.
            if (reached := reached + len(places)) <= 2 * len(words):
                own += [left.pop(place) for place in places if place in left]


def _offset(word: Node) -> float:
    return number(child(word, "span"), "offset")


def _word(node: Node) -> Word:
    return string(node, *AZURE.text), box_of(node, AZURE)
