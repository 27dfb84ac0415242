"""Tesseract's TSV: one row for each page, block, paragraph, line and word.

Nothing in it is quoted, so rows are split at tabs and never given to a CSV reader.
"""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Page, Word, extent, from_size, page_of_words

_COLUMNS = "level page_num block_num par_num line_num word_num left top width height conf text".split()  # noqa: SIM905
_PAGE_LEVEL, _WORD_LEVEL = "1", "5"


def pages(source: Input) -> Iterator[Page]:
    for page_number, rows in groupby(_rows(source), itemgetter(1)):
        size: tuple[float, float] = 0, 0
        lines: list[list[Word]] = []
        for _, line in groupby(rows, itemgetter(2, 3, 4)):
            lines.append([])
            for level, *_, left, top, width, height, _, text in line:
                if level == _PAGE_LEVEL:
                    size = extent(width), extent(height)
                elif level == _WORD_LEVEL:
                    lines[-1].append((text + " ", from_size(left, top, width, height)))
        yield page_of_words(int(extent(page_number)) or 1, lines, size)


def _rows(source: Input) -> Iterator[list[str]]:
    headed = False
    for number, line in enumerate(source.lines(), 1):
        row = line.rstrip("\n").split("\t", len(_COLUMNS) - 1)
        # Editors strip the tab before an empty text.
        if len(row) == len(_COLUMNS) - 1 and line.endswith("\n"):
            row.append("")
        if line.split() == _COLUMNS:
            headed = True
        elif len(row) == len(_COLUMNS) and row[0].isdecimal():
            headed = True
            yield row
        elif line.strip() and not headed:
            raise DamagedError("does not have the twelve columns of Tesseract's TSV; try --field text")
        elif line.strip():
            source.fault(f"line {number} is truncated, or is not a row of Tesseract's TSV")
