"""Cuts the words of a hit out of the scan, so that the eye can judge what the machine read."""

import io
import math
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageOps

from inkgrep.corpus import formats, pictures
from inkgrep.corpus.document import STANDARD_INPUT, Box, DamagedError, Document, ReadOptions
from inkgrep.corpus.formats.layout import Layout, Sheet
from inkgrep.corpus.formats.model import Rectangle
from inkgrep.corpus.members import open_member
from inkgrep.corpus.scans import ScanFinder, page_of_image
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.corpus.streams import HEAD_SIZE
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.hit import Hit

# A broadsheet in JPEG 2000 takes seconds to decode, and a report should not take an afternoon.
MOST_SECONDS = 120

_WIDTH, _TALLEST = 760, 420
# In heights of the marked line: the margin above and below it, and the least width.
_MARGIN, _BREADTH = 1.4, 18
_HIGHLIGHT, _OUTLINE = (255, 228, 110), (196, 84, 20)
_UNREADABLE = (OSError, DamagedError, InkgrepError)

# Gives the picture of a part of the page, in the file's units, at so many pixels a unit.
_Cutter = Callable[[Rectangle, float], Image.Image]


@dataclass(slots=True)
class Clippings:
    """The JPEG pictures of one hit, the path and page of each one's scan, and why any are missing."""

    pictures: list[bytes] = field(default_factory=list)
    scans: list[tuple[str, int]] = field(default_factory=list)
    trouble: str = ""


class _Surface(NamedTuple):
    """A page to cut from. Its size is in the file's units of width, of which `stretch` make one of height."""

    path: str
    cut: _Cutter
    width: float
    height: float
    stretch: float = 1


class _BadScanError(Exception):
    """Its message says what is wrong with a page image."""


def clip(hits: Sequence[Hit], options: ReadOptions) -> list[Clippings]:
    """The clippings of each hit. Each page is decoded once, and a page with no scan gives none."""
    results = [Clippings() for _ in hits]
    wanted: dict[str, dict[int, list[tuple[Clippings, list[Box]]]]] = defaultdict(lambda: defaultdict(list))
    for hit, result in zip(hits, results, strict=True):
        for boxes in _neighbours(hit.boxes):
            wanted[hit.path][boxes[0].page].append((result, boxes))
    finder, deadline = ScanFinder(), time.monotonic() + MOST_SECONDS
    wanted.pop(STANDARD_INPUT, None)
    for path, pages in wanted.items():
        sheets = _sheets(path, options) if time.monotonic() < deadline else {}
        for number, requests in sorted(pages.items()):
            try:
                if time.monotonic() >= deadline:
                    raise _BadScanError(f"clipping stopped at its limit of {MOST_SECONDS} seconds")
                with _page(path, number, sheets, finder) as page:
                    if page:
                        for result, boxes in requests:
                            made = _picture(boxes, *page[1:])
                            result.pictures += made
                            result.scans += [(page.path, number)] * len(made)
            except _BadScanError as error:
                for result, _ in requests:
                    result.trouble = str(error)
    return results


def _neighbours(boxes: Sequence[Box]) -> list[list[Box]]:
    """Boxes that one picture can show. A word may run on into another column or page."""
    groups: list[list[Box]] = []
    for box in boxes:
        last = groups[-1][-1] if groups else None
        if last and last.page == box.page and abs(box.y - last.y) < 4 * max(box.height, last.height):
            groups[-1].append(box)
        else:
            groups.append([box])
    return groups


def _sheets(path: str, options: ReadOptions) -> dict[int, Sheet] | None:
    """What the file says of its pages. None for a PDF, which is its own scan. An image names itself."""
    try:
        with open_member(path) as stream:
            if kind_of(stream.read(HEAD_SIZE)) == IMAGE:
                return {n: Sheet(n, *size, path) for n, size in enumerate(pictures.page_sizes(stream), 1)}
            format = formats.identify_file(stream, path, options).format
        if format == "pdf":
            return None
        if format:
            with open_member(path) as stream:
                for item in formats.read(format, path, stream, options):
                    if isinstance(item, Document) and isinstance(item.layout, Layout):
                        return {sheet.number: sheet for sheet in item.layout.sheets}
    except _UNREADABLE:
        pass
    return {}


@contextmanager
def _page(
    path: str, number: int, sheets: dict[int, Sheet] | None, finder: ScanFinder
) -> Iterator[_Surface | None]:
    if sheets is None:
        with _pdf_page(path, number) as page:
            yield _Surface(path, *page)
    elif number in sheets and (found := _scan(path, sheets[number], finder)):
        image, scan = found
        width, height = sheets[number].width or scan.width, sheets[number].height or scan.height
        across = scan.width / width

        def cut(part: Rectangle, scale: float) -> Image.Image:
            left, top, right, bottom = (side * across for side in part)
            pixels = math.floor(left), math.floor(top), math.ceil(right), math.ceil(bottom)
            return pictures.on_paper(scan.crop(pixels), "RGB").resize(
                _size(part, scale), Image.Resampling.LANCZOS
            )

        yield _Surface(image, cut, width, scan.height / across, scan.height / across / height)
    else:
        yield None


@contextmanager
def _pdf_page(path: str, number: int) -> Iterator[tuple[_Cutter, float, float]]:
    try:
        with open_member(path) as stream, pictures.pdf_page(stream, number - 1) as page:
            width, height = page.get_size()

            def cut(part: Rectangle, scale: float) -> Image.Image:
                margins = part[0], height - part[3], width - part[2], part[1]
                with closing(page.render(scale=scale, crop=margins)) as bitmap:
                    picture: Image.Image = bitmap.to_pil().convert("RGB")
                return picture

            yield cut, width, height
    except _UNREADABLE as error:
        raise _BadScanError(f"{path} cannot be shown: {error}") from error


def _scan(path: str, sheet: Sheet, finder: ScanFinder) -> tuple[str, Image.Image] | None:
    trouble = None
    for image, of_page in finder.candidates(path, sheet) if sheet.image != path else [(path, False)]:
        try:
            with open_member(image) as stream:
                page = page_of_image(sheet.number, of_page, len(pictures.page_sizes(stream)))
                if page is not None:
                    return image, pictures.decoded(stream, page)
        except _UNREADABLE as error:
            trouble = trouble or f"{image} cannot be shown: {error}"
    if trouble:
        raise _BadScanError(trouble)
    return None


def _size(part: Rectangle, scale: float) -> tuple[int, int]:
    return max(1, round((part[2] - part[0]) * scale)), max(1, round((part[3] - part[1]) * scale))


def _picture(boxes: list[Box], cut: _Cutter, width: float, height: float, stretch: float) -> list[bytes]:
    """The boxes, marked, with the lines around them. Nothing if they lie off the page."""
    # Textract measures in parts of the page, so that its units across and down differ.
    boxes = [replace(box, y=box.y * stretch, height=box.height * stretch) for box in boxes]
    left, right = min(box.x for box in boxes), max(box.x + box.width for box in boxes)
    top, bottom = min(box.y for box in boxes), max(box.y + box.height for box in boxes)
    if left >= width or top >= height or right <= 0 or bottom <= 0:
        return []
    line = max(max(box.height for box in boxes), height / 400)
    breadth = min(max(right - left + 2 * line, _BREADTH * line), width)
    start = min(max((left + right - breadth) / 2, 0), width - breadth)
    part = start, max(top - _MARGIN * line, 0), start + breadth, min(bottom + _MARGIN * line, height)
    picture = cut(part, min(_WIDTH / breadth, _TALLEST / (part[3] - part[1])))
    # Microfilm is grey, and would make a muddy ground for the marks.
    picture = ImageOps.autocontrast(picture, preserve_tone=True)
    across, down = picture.width / breadth, picture.height / (part[3] - part[1])
    # Multiplying the marks in leaves the ink black, like a highlighter.
    marks = Image.new("RGB", picture.size, "white")
    for box in boxes:
        x, y = (box.x - start) * across, (box.y - part[1]) * down
        corners = x - 4, y - 3, x + box.width * across + 4, y + box.height * down + 3
        ImageDraw.Draw(marks).rectangle(corners, _HIGHLIGHT, _OUTLINE, width=2)
    saved = io.BytesIO()
    ImageChops.multiply(picture, marks).save(saved, "JPEG", quality=70, optimize=True)
    return [saved.getvalue()]
