"""The lines, words and second readings in the elements of one page of hOCR."""

import re

from inkgrep.corpus.formats.html_markup import BLOCKS
from inkgrep.corpus.formats.markup import Element
from inkgrep.corpus.formats.model import OtherReading, Rectangle, Word, around, from_corners

_BBOX = re.compile(r"\bbbox" + r"\s+(-?[\d.]+)" * 4)
_POLYGON = re.compile(r"\bpoly((?:[\s,]++-?[\d.]++)+)")
_INDENT = re.compile(r"\A[ \t]*+\n\s*+|(?<!\s)[ \t]*+\n\s*+\Z")
_WORDS = {"ocrx_word", "ocr_word"}
_LINES = {
    *("ocr_line", "ocrx_line", "ocr_par", "ocr_carea", "ocr_column", "ocrx_block", "ocr_display"),
    *("ocr_header", "ocr_footer", "ocr_pageno", "ocr_caption", "ocr_float", "ocr_textfloat"),
}
_LETTERS = {"ocr_cinfo", "ocrx_cinfo"}
# These may be an image, whose `alt` has their text.
_PICTURED = {"ocr_dropcap", "ocr_glyph", "ocr_glyphs"}
# `del` holds a rejected reading, and so do the elements that Tesseract gives these ids.
_UNSEEN = {"head", "title", "script", "style", "del"}
_CHOICE_IDS = ("lstm_choices", "timestep", "symbol_", "choice_")


def classes_of(element: Element) -> list[str]:
    """The names in an element's `class`."""
    return (element.get("class") or "").split()


def rectangle_in(title: str) -> Rectangle | None:
    """The `bbox` among an element's properties, or else the box around its `poly`."""
    if found := _BBOX.search(title):
        return from_corners(found.groups())
    found = _POLYGON.search(title)
    return from_corners(found[1].replace(",", " ").split()) if found else None


class Collector:
    """Text takes the box of its word, or failing that of what holds it."""

    def __init__(self) -> None:
        self.lines: list[list[Word]] = [[]]
        self.others: list[OtherReading] = []
        # A drop capital often stands outside the line that it begins, so it waits for the next text.
        self._capital: Word | None = None

    def read_whole(self, element: Element) -> list[list[Word]]:
        """The lines of all that an element holds."""
        self._read_content(element, None, False)
        if self._capital:
            self._set_apart(False)
            self.lines[-1].append(self._capital)
        return self.lines

    def _read(self, element: Element, rectangle: Rectangle | None, in_word: bool) -> None:
        if element.tag in _UNSEEN or (in_word and element.get("id", "").startswith(_CHOICE_IDS)):
            return
        classes = classes_of(element)
        is_word = not _WORDS.isdisjoint(classes)
        is_line = not is_word and (element.tag in BLOCKS or not _LINES.isdisjoint(classes))
        if (is_word or is_line) and "ocr_page" not in classes:
            rectangle, in_word = rectangle_in(element.get("title", "")) or rectangle, is_word
            self._set_apart(is_line)
        if "alternatives" in classes:
            self._read_alternatives(element, rectangle, in_word)
        elif not _PICTURED.isdisjoint(classes):
            self._read_glyph(element, rectangle, in_word, "ocr_dropcap" in classes)
        else:
            self._read_content(element, rectangle, in_word)
        if is_word or is_line:
            self._set_apart(is_line)

    def _read_content(self, element: Element, rectangle: Rectangle | None, in_word: bool) -> None:
        self._add(element.text, rectangle, in_word)
        for child in element:
            self._read(child, rectangle, in_word)
            if child.tail and not (in_word and child.tail.isspace() and _LETTERS & set(classes_of(child))):
                self._add(child.tail, rectangle, in_word)

    def _read_glyph(self, element: Element, rectangle: Rectangle | None, in_word: bool, drops: bool) -> None:
        text = "".join(["".join([text for text, _ in line]) for line in Collector().read_whole(element)])
        text = text.strip() or next((image.get("alt", "") for image in element.iter("img")), "")
        own = rectangle_in(element.get("title", ""))
        self._add(text, rectangle if in_word else own or rectangle, in_word)
        if drops and text.strip():
            self._capital = self.lines[-1].pop()

    def _read_alternatives(self, element: Element, rectangle: Rectangle | None, in_word: bool) -> None:
        """White space between the readings is only there for the eye."""
        line, first = len(self.lines) - 1, len(self.lines[-1])
        self._add((element.text or "").strip(), rectangle, in_word)
        for child in element:
            self._read(child, rectangle, in_word)
            self._add((child.tail or "").strip(), rectangle, in_word)
        if first == len(self.lines[line]) and line + 1 < len(self.lines):
            line, first = line + 1, 0
        for rejected in element.iterchildren("del"):
            text = " ".join(["".join([text for text, _ in row]) for row in Collector().read_whole(rejected)])
            self.others.append(OtherReading(line, first, text, len(self.lines[line]) - first))

    def _add(self, text: str | None, rectangle: Rectangle | None, in_word: bool) -> None:
        if text and in_word and "\n" in text:
            text = _INDENT.sub("", text)
        if not text:
            return
        if text.isspace():
            self._set_apart(False)
            return
        if self._capital:
            (capital, place), self._capital = self._capital, None
            if not text.startswith(" ") or "\n" in text:
                # The capital may be a word by itself, and the file does not say.
                text = text.lstrip()
                self.others.append(
                    OtherReading(len(self.lines) - 1, len(self.lines[-1]), f"{capital} {text}")
                )
            text, rectangle = capital + text, around([place, rectangle])
        self.lines[-1].append((text, rectangle))

    def _set_apart(self, new_line: bool) -> None:
        line = self.lines[-1]
        if line and new_line:
            self.lines.append([])
        elif line and not line[-1][0].endswith(" "):
            line[-1] = line[-1][0] + " ", line[-1][1]
