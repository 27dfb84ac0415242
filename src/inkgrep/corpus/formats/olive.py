"""Olive XML: one article or advertisement, whose Primitives hold words, with an empty `L` before each line.

A word is a `W`, or pieces `Q` up to a last piece `q`, after which `QW` repeats it whole. `NS` says that no
space follows. `BOX` is left, top, right, bottom, in pixels of the scan, whose size the file does not give.
"""

from collections.abc import Iterator

from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.markup import local_name, parse
from inkgrep.corpus.formats.model import OtherReading, Page, Word, from_corners, page_of_words, with_hyphen


def pages(source: Input) -> Iterator[Page]:
    lines: list[list[Word]] = [[]]
    others = []
    # The pieces of the latest word, and the line and place of each.
    pieces: list[tuple[str, int, int]] = []
    for element in parse(source).iter("{*}Primitive", "{*}L", "{*}W", "{*}S", "{*}Q", "{*}q", "{*}QW"):
        name, text, line = local_name(element), element.text or "", lines[-1]
        if name in ("Primitive", "L"):
            if line and pieces and not line[-1][0].endswith(" "):
                line[-1] = with_hyphen(line[-1][0]), line[-1][1]
            lines.append([])
        elif name == "QW":
            if pieces and _letters(text) != _letters("".join([piece for piece, _, _ in pieces])):
                _, row, first = pieces[0]
                others.append(OtherReading(row, first, text, sum(at == row for _, at, _ in pieces)))
            pieces = []
        else:
            if name in ("Q", "q"):
                pieces.append((text, len(lines) - 1, len(line)))
            joined = name == "Q" or element.get("NS") == "y"
            line.append((text if joined else text + " ", from_corners(element.get("BOX", "").split())))
    yield page_of_words(1, lines, alternatives=others)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))
