"""ALTO, versions 1 to 4: Page > TextBlock > TextLine > String, SP and HYP.

Most lines are plain: their text is the CONTENT of their Strings, and nothing else is read until a hit asks
for a box. The few Strings that need more thought are respelt beforehand.
"""

from collections.abc import Iterator

from lxml import etree

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import Element, namespace, page_elements
from inkgrep.corpus.formats.model import (
    MISREAD_HYPHENS,
    Page,
    Rectangle,
    Word,
    extent,
    from_size,
    with_hyphen,
)
from inkgrep.symbols import HYPHENS

# Strings with no SP between them are one word if the gap is under this share of their height.
_WIDEST_GAP_IN_WORD = 0.2
# A SUBS_CONTENT that changes more characters than this is another reading, not a correction.
_MOST_CORRECTED = 2


def pages(source: Input) -> Iterator[Page]:
    for number, element, transient in page_elements(source, "Page"):
        page = _AltoPage(element)
        image = element.getroottree().findtext("{*}Description/{*}sourceImageInformation/{*}fileName")
        size = extent(element.get("WIDTH")), extent(element.get("HEIGHT"))
        yield Page(number, page.texts(), page.words, *size, image or "", transient)


class _AltoPage:
    def __init__(self, page: Element) -> None:
        ns = namespace(page)
        self._page = page
        self._string, self._space, self._hyphen = ns + "String", ns + "SP", ns + "HYP"
        self._lines = _lines_in_reading_order(page)
        self._has_spaces = next(page.iter(self._space), None) is not None
        self._hyphenated = {hyphen.getparent() for hyphen in page.iter(self._hyphen)}
        self._mend_broken_words()

    def texts(self) -> list[str]:
        texts = []
        for line in self._lines:
            contents = [string.get("CONTENT", "") for string in line.iterchildren(self._string)]
            if line in self._hyphenated or (self._has_spaces and len(line) < 2 * len(contents) - 1):
                texts.append("".join([text for text, _ in self._pieces(line)]))
            else:
                texts.append(" ".join(contents))
        return texts

    def words(self, index: int) -> list[Word]:
        line = self._lines[index]
        return [(text, _rectangle(string) or _rectangle(line)) for text, string in self._pieces(line)]

    def _pieces(self, line: Element) -> list[tuple[str, Element]]:
        """Each String with its text, led by a space unless it carries on a word."""
        pieces: list[tuple[str, Element]] = []
        spaced = False
        for child in line:
            tag = child.tag
            if tag == self._space:
                spaced = True
            elif tag == self._string and (text := child.get("CONTENT")):
                joined = pieces and not spaced and self._has_spaces and _touch(pieces[-1][1], child)
                pieces.append((text if joined else " " + text, child))
                spaced = False
            elif tag == self._hyphen and pieces:
                mark = child.get("CONTENT", "")
                # A soft hyphen would not show, and some files give a character's number instead.
                mark = mark if mark in tuple(HYPHENS) and mark.isprintable() else "-"
                pieces[-1] = with_hyphen(pieces[-1][0], mark), pieces[-1][1]
        return pieces

    def _mend_broken_words(self) -> None:
        """Rewrite CONTENT so that each word marked as broken can be found whole."""
        marked: list[Element] = etree.ETXPath(f"descendant::{self._string}/@SUBS_TYPE/..")(self._page)  # type: ignore[assignment]
        position = {line: index for index, line in enumerate(self._lines)} if marked else {}
        mended = set()
        for first in marked:
            if first.get("SUBS_TYPE") != "HypPart1":
                continue
            line = first.getparent()
            second = self._opening_string(position[line] + 1) if line in position else None
            ends_line = next(first.itersiblings(self._string), None) is None
            if ends_line and second is not None and _continues(first, second):
                _respell_pair(first, second)
                mended.add(second)
            elif whole := first.get("SUBS_CONTENT"):
                # A speck, a heading or the end of the file stands between the pieces.
                first.set("CONTENT", whole)
                if line is not None and line in self._hyphenated:
                    etree.strip_elements(line, self._hyphen)
            else:
                first.set("CONTENT", with_hyphen(first.get("CONTENT", "")))
        # The rest of a word that began in another file.
        if marked and (opening := marked[0]).get("SUBS_TYPE") == "HypPart2" and opening not in mended:
            whole = opening.get("SUBS_CONTENT")
            if whole and self._page.getprevious() is None:
                opening.set("CONTENT", whole)

    def _opening_string(self, index: int) -> Element | None:
        holder = self._lines[index] if index < len(self._lines) else self._page.getnext()
        return None if holder is None else next(holder.iter(self._string), None)


def _continues(first: Element, second: Element) -> bool:
    whole, rest = first.get("SUBS_CONTENT"), second.get("CONTENT", "")
    if second.get("SUBS_TYPE") == "HypPart2":
        return not whole or second.get("SUBS_CONTENT") in (whole, "", None)
    return not whole or whole in _without_hyphen(first.get("CONTENT", "")) + rest


def _respell_pair(first: Element, second: Element) -> None:
    """Leave the pieces on their lines, with a hyphen, spelt as the file says that the whole word is."""
    printed, rest = first.get("CONTENT", ""), second.get("CONTENT", "")
    start = _without_hyphen(printed)
    whole = first.get("SUBS_CONTENT") or second.get("SUBS_CONTENT") or ""
    joined = start + rest
    if whole.lower() in joined.lower() or whole in f"{start}-{rest}":
        pass
    elif rest and len(whole) > 1 and _is_correction(joined, whole):
        cut = len(whole) - len(rest) if whole.endswith(rest) else len(start)
        cut = min(max(cut, 1), len(whole) - 1)
        printed = start = whole[:cut]
        second.set("CONTENT", whole[cut:])
    else:
        second.set("CONTENT", f"{rest} [{whole}]")
    first.set("CONTENT", printed if printed.endswith(tuple(HYPHENS)) else with_hyphen(start))


def _is_correction(read: str, whole: str) -> bool:
    from rapidfuzz.distance import Levenshtein

    return Levenshtein.distance(read, whole, score_cutoff=_MOST_CORRECTED) <= _MOST_CORRECTED


def _without_hyphen(text: str) -> str:
    # `Â¬` and `Â­` are hyphens that were encoded twice.
    return text[:-2] if text.endswith(("Â¬", "Â\u00ad")) else text.rstrip(HYPHENS + MISREAD_HYPHENS)


def _rectangle(element: Element) -> Rectangle | None:
    get = element.get
    return from_size(get("HPOS"), get("VPOS"), get("WIDTH"), get("HEIGHT"))


def _touch(one: Element, other: Element) -> bool:
    before, after = _rectangle(one), _rectangle(other)
    if not (before and after):
        return False
    height = max(before[3] - before[1], after[3] - after[1])
    return abs(after[0] - before[2]) < _WIDEST_GAP_IN_WORD * height


def _lines_in_reading_order(page: Element) -> list[Element]:
    """By the file's ReadingOrder, else by the blocks' IDNEXT, and otherwise as they are stored."""
    ns = namespace(page)
    order = page.getroottree().find(ns + "ReadingOrder")
    leading = _chained_blocks(page) if order is None else _listed_elements(page, order)
    return list(dict.fromkeys(line for holder in [*leading, page] for line in holder.iter(ns + "TextLine")))


def _listed_elements(page: Element, order: Element) -> list[Element]:
    ns = namespace(page)
    by_id = {
        item.get("ID"): item for item in page.iter(ns + "ComposedBlock", ns + "TextBlock", ns + "TextLine")
    }
    names = [name for reference in order.iter(ns + "ElementRef") for name in reference.get("REF", "").split()]
    return [by_id[name] for name in names if name in by_id]


def _chained_blocks(page: Element) -> list[Element]:
    ns = namespace(page)
    blocks = list(page.iter(ns + "ComposedBlock", ns + "TextBlock"))
    followers = {name for block in blocks if (name := block.get("IDNEXT"))}
    if not followers:
        return []
    by_id = {block.get("ID", ""): block for block in blocks}
    ordered: dict[Element, None] = {}
    for head in blocks:
        if head.get("ID") in followers or (head.tag != ns + "TextBlock" and not head.get("IDNEXT")):
            continue
        block: Element | None = head
        while block is not None and block not in ordered:
            ordered[block] = None
            block = by_id.get(block.get("IDNEXT") or " ")
    return list(ordered)
