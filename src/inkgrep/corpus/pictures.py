"""Decodes a page image, or draws a page of a PDF, within stated limits. Any fault is a `DamagedError`."""

import math
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any, BinaryIO

from PIL import Image, UnidentifiedImageError

from inkgrep.corpus.document import DamagedError, ReadOptions
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.streams import cause_of

# A broadsheet of 600 by 750 mm has 251 million at 600 dpi.
LARGEST_SCAN_PIXELS = 300_000_000

# Pillow could also hand a file to Ghostscript, which no page image needs.
_FORMATS = ("JPEG", "PNG", "TIFF", "JPEG2000", "WEBP", "GIF", "BMP", "PPM")
# The TIFF tag whose lowest bit marks a smaller copy of a page, as in a pyramid.
_SUBFILE_TYPE = 254
# OpenCV counts a side in 15 bits, and a page grows when it is levelled.
_LONGEST_SIDE = 22_000
_BAND_PIXELS = 4_000_000
# In pixels a point: a page of a PDF is drawn at the resolution of its scan, or else at 200 dpi.
_DRAWN_SCALE = 200 / 72


def page_sizes(stream: BinaryIO) -> list[tuple[int, int]]:
    """The width and height of each page in an image file. Only a TIFF has more than one."""
    with _opened(stream) as image:
        return [image.size for _ in _pages(image)]


def decoded(stream: BinaryIO, index: int) -> Image.Image:
    """A page of an image file, counted from 0."""
    with _opened(stream, index) as image:
        image.load()
        return image


def in_grey(stream: BinaryIO, index: int, most_pixels: int) -> tuple[Image.Image, tuple[int, int]]:
    """A page, shrunk by a whole factor if it has too many pixels, and the size that it had."""
    with _opened(stream, index) as image:
        size = image.size
        halvings = max(math.ceil(math.log2(image.width * image.height / most_pixels) / 2), 0)
        # These two formats can be decoded small, in a fraction of the time and memory.
        image.draft("L", (image.width >> halvings, image.height >> halvings))
        if image.format == "JPEG2000":
            image.reduce = halvings  # type: ignore[assignment, method-assign]
        image.load()
        factor = math.ceil(
            max(math.sqrt(image.width * image.height / most_pixels), max(image.size) / _LONGEST_SIDE)
        )
        grey = Image.new("L", (math.ceil(image.width / factor), math.ceil(image.height / factor)))
        # Band by band, since a whole copy would double the memory.
        rows = factor * max(_BAND_PIXELS // image.width // factor, 1)
        for top in range(0, image.height, rows):
            band = on_paper(image.crop((0, top, image.width, min(top + rows, image.height))), "L")
            grey.paste(band.reduce(factor), (0, top // factor))
        return grey, size


def on_paper(picture: Image.Image, mode: str) -> Image.Image:
    """With eight bits a channel, and white where it was transparent."""
    if picture.mode.startswith("I"):
        # A plain conversion would clip sixteen bits to white.
        picture = picture.convert("I").point(lambda level: level / 256).convert("L")
    if picture.has_transparency_data:
        picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    return picture.convert(mode)


@contextmanager
def _opened(stream: BinaryIO, index: int | None = None) -> Iterator[Image.Image]:
    # Pillow refuses twice its own limit, which is less than a broadsheet.
    if Image.MAX_IMAGE_PIXELS is not None:
        Image.MAX_IMAGE_PIXELS = max(Image.MAX_IMAGE_PIXELS, LARGEST_SCAN_PIXELS // 2)
    too_large = f"past the limit of {LARGEST_SCAN_PIXELS:,} pixels"
    try:
        with warnings.catch_warnings(action="ignore"):
            stream.seek(0)
            image = Image.open(stream, formats=_FORMATS)
            if index is not None and index not in _pages(image):
                raise DamagedError(f"the image has no page {index + 1}")
            if image.width * image.height > LARGEST_SCAN_PIXELS:
                raise DamagedError(too_large)
            yield image
    except UnidentifiedImageError as error:
        raise DamagedError("not an image, or of a kind that cannot be decoded") from error
    except Image.DecompressionBombError as error:
        raise DamagedError(too_large) from error
    except DamagedError:
        raise
    except Exception as error:  # Pillow's decoders raise errors of almost any class.
        raise DamagedError(cause_of(error)) from error


def _pages(image: Any) -> Iterator[int]:
    """Turns the image to each page, and gives its index."""
    yield (index := 0)
    for frame in range(1, image.n_frames if image.format == "TIFF" else 1):
        image.seek(frame)
        if not image.tag_v2.get(_SUBFILE_TYPE, 0) & 1:
            yield (index := index + 1)


def pdf_page_count(stream: BinaryIO) -> int:
    from inkgrep.corpus.formats.pdf import PDFIUM_LOCK, opened

    stream.seek(0)
    with opened(Input("", stream, ReadOptions())) as document, PDFIUM_LOCK:
        return len(document)


@contextmanager
def pdf_page(stream: BinaryIO, index: int) -> Iterator[Any]:
    """A `pypdfium2.PdfPage`, and the lock under which it may be used."""
    from pypdfium2 import PdfiumError

    from inkgrep.corpus.formats.pdf import PDFIUM_LOCK, opened

    stream.seek(0)
    try:
        with (
            opened(Input("", stream, ReadOptions())) as document,
            PDFIUM_LOCK,
            closing(document[index]) as page,
        ):
            yield page
    except (PdfiumError, ValueError) as error:
        raise DamagedError(f"page {index + 1} of the PDF cannot be drawn: {error}") from error


def pdf_in_grey(stream: BinaryIO, index: int, most_pixels: int) -> tuple[Image.Image | None, tuple[int, int]]:
    """A page as it is shown, and its size in points. One that holds text and no image is no scan."""
    import pypdfium2.raw as pdfium

    with pdf_page(stream, index) as page:
        width, height = size = page.get_size()
        kinds, scales = set(), [0.0]
        for item in page.get_objects():
            kinds.add(item.type)
            if item.type == pdfium.FPDF_PAGEOBJ_IMAGE:
                left, bottom, right, top = item.get_bounds()
                area = (right - left) * (top - bottom)
                # A stamp or a logo does not say how fine the scan is.
                if area > width * height / 10:
                    scales.append(math.sqrt(math.prod(item.get_px_size()) / area))
        if pdfium.FPDF_PAGEOBJ_TEXT in kinds and pdfium.FPDF_PAGEOBJ_IMAGE not in kinds:
            return None, size
        scale = min(
            max(scales) or _DRAWN_SCALE,
            math.sqrt(most_pixels / max(width * height, 1)),
            _LONGEST_SIDE / max(*size, 1),
        )
        # PDFium rounds the size up, and one pixel too many would blur the whole scan.
        with closing(page.render(scale=scale * (1 - 1e-6), grayscale=True)) as bitmap:
            return bitmap.to_pil().convert("L"), size
