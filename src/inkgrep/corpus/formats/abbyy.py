"""ABBYY FineReader XML: page > block > par > line > formatting, which holds text or a charParams a letter."""

from collections.abc import Iterator
from itertools import groupby

from inkgrep.corpus.formats.alternatives import LONGEST_READING, WordReading, of_spans
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, namespace, page_elements
from inkgrep.corpus.formats.model import Page, Rectangle, Word, around, extent, from_corners


def pages(source: Input) -> Iterator[Page]:
    for number, element, transient in page_elements(source, "page"):
        yield _page(number, element, transient)


def _page(number: int, page: Element, transient: bool) -> Page:
    lines = list(page.iter(namespace(page) + "line"))
    texts = ["".join([text for text, _ in _letters(line)]) for line in lines]
    size = extent(page.get("width")), extent(page.get("height"))
    read = Page(number, texts, lambda at: _words(lines[at]), *size, transient=transient)
    if (
        next(page.iter(namespace(page) + "wordRecVariant", namespace(page) + "charRecVariant"), None)
        is not None
    ):
        read.alternatives = lambda: (other for at, line in enumerate(lines) for other in _variants(at, line))
    return read


def _variants(index: int, line: Element) -> Iterator[WordReading]:
    """A letter holds its own variants. Those of a word stand before its first letter."""
    ns = namespace(line)
    letters = list(_letters(line))
    spelt, start, spans = "".join([text for text, _ in letters]), 0, []
    for text, letter in letters:
        if letter is not line:
            variants = letter.iter(ns + "charRecVariant")
            spans += [(start, start + len(text), _own_text(variant)) for variant in variants]
            before = letter.getprevious()
            if before is not None and before.tag == ns + "wordRecVariants":
                end = start + len(spelt[start : start + LONGEST_READING].partition(" ")[0])
                spans += [(start, end, _variant_text(variant)) for variant in before.iter(ns + "variantText")]
        start += len(text)
    return of_spans(index, spelt, spans)


def _variant_text(variant: Element) -> str:
    letters = variant.iterchildren(namespace(variant) + "charParams")
    return _own_text(variant).strip() or "".join([_own_text(letter).strip() for letter in letters])


def _letters(line: Element) -> Iterator[tuple[str, Element]]:
    """Each letter with its element, or each run of text with the line. Variant readings lie deeper."""
    ns = namespace(line)
    for run in line.findall(ns + "formatting") or [line]:
        letters = run.findall(ns + "charParams")
        if not letters:
            yield _own_text(run), line
        for letter in letters:
            # Tools that tidy XML leave a space as an empty element.
            yield _own_text(letter).strip() or " ", letter


def _own_text(element: Element) -> str:
    text = element.text or ""
    return text + "".join(child.tail or "" for child in element) if len(element) else text


def _words(line: Element) -> Iterator[Word]:
    for is_space, group in groupby(_letters(line), lambda letter: letter[0] == " "):
        if not is_space:
            texts, elements = zip(*group, strict=True)
            yield "".join(texts), around(map(_rectangle, elements)) or _rectangle(line)


def _rectangle(element: Element) -> Rectangle | None:
    return from_corners([element.get(side) for side in "ltrb"])
