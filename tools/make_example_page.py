"""Make examples/alto/: an invented newspaper column, badly printed, and what Tesseract reads in it.

    python tools/make_example_page.py      # needs tesseract and the Liberation Serif font

The wear is seeded, but another release of Tesseract, Pillow or the font will misread other words.
"""

import random
import subprocess
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "alto"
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
SIZE, MARGIN, LEADING = (1160, 940), 60, 60
SEED = 4


def printed() -> Image.Image:
    page = Image.new("L", SIZE, "white")
    draw = ImageDraw.Draw(page)
    middle, right = SIZE[0] / 2, SIZE[0] - MARGIN
    draw.text((middle, 90), HEADING, font=ImageFont.truetype("LiberationSerif-Bold.ttf", 56), anchor="ms")
    draw.line((middle - 120, 122, middle + 120, 122), width=3)
    font = ImageFont.truetype("LiberationSerif-Regular.ttf", 48)
    lines = COLUMN.splitlines()
    for row, line in enumerate(lines):
        words = line.split()
        gap = (right - MARGIN - sum(map(font.getlength, words))) / (len(words) - 1)
        left = float(MARGIN)
        for word in words:
            draw.text((left, 200 + row * LEADING), word, font=font, anchor="ls")
            left += font.getlength(word) + (font.getlength(" ") if line is lines[-1] else gap)
    return page


def worn(page: Image.Image) -> Image.Image:
    """Ink that spreads here and fails there, scanned at too low a resolution."""
    chance = random.Random(SEED)

    def noise(grain: int) -> Image.Image:
        size = page.width // grain, page.height // grain
        return Image.frombytes("L", size, chance.randbytes(size[0] * size[1])).resize(page.size)

    inked = Image.blend(
        page.filter(ImageFilter.GaussianBlur(2.6)), Image.blend(noise(3), noise(40), 0.35), 0.3
    )
    inked = inked.point(lambda level: 255 if level > 168 else 40)
    paper = Image.blend(Image.new("L", page.size, 240), noise(80), 0.06)
    return ImageChops.multiply(inked, paper).resize((page.width // 2, page.height // 2))


def main() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    worn(printed()).save(FOLDER / "concert.jpg", quality=70, optimize=True)
    subprocess.run(["tesseract", "concert.jpg", "concert", "--psm", "6", "alto"], cwd=FOLDER, check=True)


if __name__ == "__main__":
    main()
