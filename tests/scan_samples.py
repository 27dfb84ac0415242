"""Small scans for the real recogniser, whose words stand where the writers of `ocr_samples` put them."""

import io
from functools import cache
from importlib.util import find_spec

import pytest
from ocr_samples import PAGE_SIZE, placed
from PIL import Image, ImageDraw, ImageFont

needs_extra = pytest.mark.skipif(
    not (find_spec("rapidocr") and find_spec("onnxruntime")), reason="needs the extra inkgrep[scans]"
)

PRINTED = """\
On Monday evening Mrs. Billington sang before
the largest company that the town has seen. The
mayor thanked her, and so did Colonel Hamp-
shire, who came with General Pemberton from the
harbour. Doctor Bullington was also present."""
# Each word keeps its length, and so its place.
MISREAD = """\
On Monday evening Mrs. Billingtou sang before
the largest xq#%vz; that the town has seen. The
mayor thanked her, and so did Colonel X#~q-
zx%kq, who came with General ?x#qw^zk* from the
harbour. Doctor Bullington was also present."""
# Pixels to one of the file's units.
SCALE = 2


@cache
def drawn(text=PRINTED, size=PAGE_SIZE):
    page, font = Image.new("L", (SCALE * size[0], SCALE * size[1]), "white"), ImageFont.load_default(36)
    for word, x, y, width, height in (word for line in placed(text) for word in line):
        strip = Image.new("L", (round(font.getlength(word)), 44), "white")
        ImageDraw.Draw(strip).text((0, 0), word, font=font, fill="black")
        page.paste(strip.resize((SCALE * width, SCALE * height)), (SCALE * x, SCALE * y))
    return page


def saved(picture, format="PNG", *more, **settings):
    file = io.BytesIO()
    # Saving leaves its settings on a picture.
    more = [page.copy() for page in more]
    picture.copy().save(
        file, format, **settings | ({"save_all": True, "append_images": more} if more else {})
    )
    return file.getvalue()


def small(text):
    """Quick to read, since it has no margins to speak of."""
    return drawn(text, (400, 200))


def box_of(word, text=PRINTED):
    return next(box for line in placed(text) for spelt, *box in line if spelt.startswith(word))


def is_near(box, expected, scale=1):
    """Whether the sides of a box in JSON are within a letter of the expected ones."""
    found = [box[side] / scale for side in ("x", "y", "width", "height")]
    return all(abs(one - other) <= 12 for one, other in zip(found, expected, strict=True))
