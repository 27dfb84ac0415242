"""The reading of a scan: the one that was kept, or else a new one."""

import io
from contextlib import nullcontext
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.corpus.document import DamagedError, Problem
from inkgrep.corpus.formats.model import Word
from inkgrep.corpus.members import open_member
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.corpus.streams import HEAD_SIZE
from inkgrep.scans import models, store
from inkgrep.scans.store import Reading, Scan

if TYPE_CHECKING:
    from PIL import Image

# A broadsheet at 300 dpi. No finer scan is read any better, and this keeps a worker under 1 GB.
_MOST_PIXELS = 64_000_000


class PageTask(NamedTuple):
    """A page to read, with the bytes of its file if they are at hand."""

    scan: Scan
    data: bytes | None = None


def reading_of(scan: Scan) -> Reading | Problem:
    if kept := store.load(scan):
        return kept
    if isinstance(outcome := attempt(PageTask(scan)), Reading):
        store.save(scan, outcome)
    return outcome


def attempt(task: PageTask) -> Reading | Problem:
    try:
        return _read(*task)
    except DamagedError as error:
        return unreadable(task.scan.path, error)


def unreadable(path: str, cause: object) -> Problem:
    return Problem(path, f"the scan cannot be read: {cause}")


def _read(scan: Scan, data: bytes | None) -> Reading:
    picture, size = picture_of(scan.path, scan.page, data)
    if picture is None:
        return Reading.of(size, [])
    if language := models.tesseract_language(scan.model):
        from inkgrep.scans import tesseract

        lines = tesseract.read(picture, language)
    else:
        from inkgrep.scans import page

        lines = page.read(picture, scan.model)
    scale = size[0] / picture.width

    def scaled(word: Word) -> Word:
        left, top, right, bottom = (
            round(min(side * scale, most), None if isinstance(most, int) else 2)
            for side, most in zip(word[1] or (0, 0, 0, 0), size * 2, strict=True)
        )
        return word[0], (left, top, right, bottom)

    return Reading.of(size, [list(map(scaled, line)) for line in lines])


def picture_of(
    path: str, page: int, data: bytes | None = None
) -> "tuple[Image.Image | None, tuple[int, int]]":
    """A page in grey, if it is a scan, and its size in the pixels of its image or the points of its PDF."""
    from inkgrep.corpus.pictures import in_grey, pdf_in_grey

    with open_member(path) if data is None else nullcontext(io.BytesIO(data)) as stream:
        is_image = kind_of(stream.read(HEAD_SIZE)) == IMAGE
        return (in_grey if is_image else pdf_in_grey)(stream, page, _MOST_PIXELS)
