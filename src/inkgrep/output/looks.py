"""How text and edits look on a terminal: colours, stand-ins for white space, and widths."""

import re
import unicodedata

from inkgrep.alignment import Step
from inkgrep.output.plain import printable
from inkgrep.symbols import clusters

# Parameters of the terminal's "select graphic rendition" sequence.
BOLD = "1"
DIM = "2"
EDIT_COLOURS = {
    "match": "1;32",
    "substitute": "1;4;31",
    "insert": "1;9;31",
    "delete": "1;7;31",
    "combine": "1;4;33",
    "split": "1;4;36",
    "recombine": "1;4;35",
    "join": "1;34",
}

LINE_END = "⏎"
_LINE_END = re.compile(r"[^\S\n]*\n\s*")
_SPACES = re.compile(r"\s+")


def paint(text: str, look: str, colour: bool) -> str:
    return f"\x1b[{look}m{text}\x1b[0m" if colour and text else text


def visible(text: str) -> str:
    """Harmless text on one line, with line ends marked and other white space squeezed."""
    if text.isprintable() and "  " not in text:
        return text
    return printable(_SPACES.sub(" ", _LINE_END.sub(LINE_END, text))).replace("\u00ad", "-")


def visible_part(step: Step, part: str) -> str:
    """One side of a step. In an edit, a space or a bare accent must be seen too."""
    shown = visible(part)
    if shown and unicodedata.category(shown[0])[0] == "M":
        shown = "◌" + shown
    return shown if step.op == "match" else shown.replace(" ", "␣")


def cells(text: str) -> int:
    """How many columns printable text fills."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def pad(text: str, width: int) -> str:
    return text + " " * (width - cells(text))


def fitting(text: str, width: int, from_end: bool = False) -> str:
    """As much of the text as fits in so many columns. A letter keeps its accents."""
    width = max(width, 0)
    if text.isascii():
        return text[max(len(text) - width, 0) :] if from_end else text[:width]
    step = -1 if from_end else 1
    kept = []
    for cluster in list(clusters(text))[::step]:
        width -= cells(cluster)
        if width < 0:
            break
        kept.append(cluster)
    return "".join(kept[::step])
