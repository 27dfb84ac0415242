"""Rebuilds examples/pages/: sets examples/truth/ in type, wears it, and has Tesseract read it.

    apt-get install tesseract-ocr fonts-liberation
    python tools/make_examples.py

The wear is seeded, but another version of Tesseract, Pillow or the font makes other errors.
"""

import io
import random
import subprocess
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

EXAMPLES = Path(__file__).parent.parent / "examples"
FONT = "LiberationSerif-Regular.ttf"
TYPE_SIZE = 48
LEADING = 58
MARGIN = 60
WIDTH = 1200
BLUR = 2.6
GRAIN = 0.25
# Grey darker than this prints as ink: the higher, the more the letters run together.
INK_LEVEL = 146
SCAN_REDUCTION = 3


def typeset(lines: list[str]) -> Image.Image:
    page = Image.new("L", (WIDTH, 2 * MARGIN + LEADING * len(lines)), "white")
    font, pen = ImageFont.truetype(FONT, TYPE_SIZE), ImageDraw.Draw(page)
    for number, line in enumerate(lines):
        pen.text((MARGIN, MARGIN + LEADING * number), line, font=font, fill="black")
    return page


def noise(size: tuple[int, int], coarseness: int, chance: random.Random) -> Image.Image:
    width, height = (side // coarseness for side in size)
    specks = Image.frombytes("L", (width, height), chance.randbytes(width * height))
    return specks.resize(size, Image.Resampling.BICUBIC)


def worn(page: Image.Image, chance: random.Random) -> Image.Image:
    """Ink that spread unevenly on rough paper, scanned askew and too coarsely."""
    paper = ImageChops.blend(noise(page.size, 3, chance), noise(page.size, 90, chance), 0.4)
    inked = ImageChops.blend(page.filter(ImageFilter.GaussianBlur(BLUR)), paper, GRAIN)
    printed = inked.point(lambda grey: 0 if grey < INK_LEVEL else 255)
    return printed.rotate(0.3, Image.Resampling.BILINEAR, fillcolor="white").reduce(SCAN_REDUCTION)


def read(scan: Image.Image) -> str:
    image = io.BytesIO()
    scan.save(image, "PNG")
    command = ["tesseract", "stdin", "stdout", "--psm", "6", "--dpi", "100"]
    return subprocess.check_output(command, input=image.getvalue()).decode().rstrip() + "\n"


def main() -> None:
    for truth in sorted((EXAMPLES / "truth").glob("*.txt")):
        page = typeset(truth.read_text(encoding="utf-8").splitlines())
        text = read(worn(page, random.Random(truth.name)))
        (EXAMPLES / "pages" / truth.name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
