"""Rebuilds examples/pages/ and examples/alto/: sets text in type, wears it, and has Tesseract read it.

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
FONT = ImageFont.truetype("LiberationSerif-Regular.ttf", 48)
MARGIN = 60
BLUR = 2.6
HEADING = "CONCERT AT THE TOWN HALL."
COLUMN = """\
On Wednesday evening Mrs. Billington sang before
the largest company that the hall has held since the
opening of the railway. The mayor received Mrs. Bil-
lington at the door, and led her to the platform amid
much cheering. In the second part Mrs. Billington
was joined by Mr. Hammond, of Wellington Street,
whose voice has lost nothing by his long illness. The
harbour band played between the songs. We under-
stand that Mrs. Billington has given the whole of her
fee to the infirmary, and that the town council will
ask her to return in the summer. Mrs. Billington
left by the morning train for Birmingham."""


def ragged(lines: list[str], width: int = 1200, leading: int = 58) -> Image.Image:
    page = Image.new("L", (width, 2 * MARGIN + leading * len(lines)), "white")
    for row, line in enumerate(lines):
        ImageDraw.Draw(page).text((MARGIN, MARGIN + leading * row), line, font=FONT, fill="black")
    return page


def justified(heading: str, lines: list[str], width: int = 1160, leading: int = 60) -> Image.Image:
    top, middle = 200, width / 2
    page = Image.new("L", (width, top + leading * len(lines) + 20), "white")
    pen = ImageDraw.Draw(page)
    pen.text((middle, 90), heading, font=ImageFont.truetype("LiberationSerif-Bold.ttf", 56), anchor="ms")
    pen.line((middle - 120, 122, middle + 120, 122), width=3)
    for row, line in enumerate(lines):
        words = line.split()
        gap = (width - 2 * MARGIN - sum(map(FONT.getlength, words))) / (len(words) - 1)
        left = float(MARGIN)
        for word in words:
            pen.text((left, top + row * leading), word, font=FONT, anchor="ls")
            left += FONT.getlength(word) + (FONT.getlength(" ") if line is lines[-1] else gap)
    return page


def noise(size: tuple[int, int], coarseness: int, chance: random.Random) -> Image.Image:
    width, height = (side // coarseness for side in size)
    specks = Image.frombytes("L", (width, height), chance.randbytes(width * height))
    return specks.resize(size, Image.Resampling.BICUBIC)


def inked(
    page: Image.Image, chance: random.Random, patch: int, unevenness: float, grain: float
) -> Image.Image:
    """Ink that spread on rough paper. The lighter the grey that then prints, the more letters merge."""
    paper = Image.blend(noise(page.size, 3, chance), noise(page.size, patch, chance), unevenness)
    return Image.blend(page.filter(ImageFilter.GaussianBlur(BLUR)), paper, grain)


def make_text(truth: Path) -> None:
    """Scanned askew and too coarsely."""
    page = ragged(truth.read_text(encoding="utf-8").splitlines())
    ink = inked(page, random.Random(truth.name), patch=90, unevenness=0.4, grain=0.25)
    printed = ink.point(lambda grey: 0 if grey < 146 else 255)
    scan = io.BytesIO()
    printed.rotate(0.3, Image.Resampling.BILINEAR, fillcolor="white").reduce(3).save(scan, "PNG")
    command = ["tesseract", "stdin", "stdout", "--psm", "6", "--dpi", "100"]
    text = subprocess.check_output(command, input=scan.getvalue()).decode().rstrip() + "\n"
    (EXAMPLES / "pages" / truth.name).write_text(text, encoding="utf-8")


def make_alto() -> None:
    """Its scan is kept, for the clippings of a report, so it has to look like paper."""
    page, chance, folder = justified(HEADING, COLUMN.splitlines()), random.Random(4), EXAMPLES / "alto"
    ink = inked(page, chance, patch=40, unevenness=0.35, grain=0.3)
    paper = Image.blend(Image.new("L", page.size, 240), noise(page.size, 80, chance), 0.06)
    scan = ImageChops.multiply(ink.point(lambda grey: 255 if grey > 168 else 40), paper)
    scan.resize((page.width // 2, page.height // 2)).save(folder / "concert.jpg", quality=70, optimize=True)
    subprocess.run(["tesseract", "concert.jpg", "concert", "--psm", "6", "alto"], cwd=folder, check=True)


if __name__ == "__main__":
    for truth in sorted((EXAMPLES / "truth").glob("*.txt")):
        make_text(truth)
    make_alto()
