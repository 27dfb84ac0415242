"""Shows a hit on its scan: in the desktop's viewer, or where there is none, in dots on the terminal."""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from statistics import fmean, pstdev

from PIL import Image
from rich.text import Text

from inkgrep.corpus.document import ReadOptions
from inkgrep.errors import InkgrepError
from inkgrep.output.report.clippings import clip
from inkgrep.pipeline.hit import Hit

# The bit of each dot in a Braille character, by row and column.
_DOTS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))
_BRAILLE = 0x2800
# Ink is darker than the picture's mean by so many standard deviations, for microfilm has no black.
_INK = 0.7
# The marking has so much less blue than red, in levels from 0 to 255.
_MARKED = 60


def clipping(hit: Hit, options: ReadOptions) -> Image.Image:
    """The part of the page round a hit, with its words marked."""
    [found] = clip([hit], options)
    if not found.pictures:
        lacking = "no scan was found beside this file" if hit.boxes else "this file has no scan"
        raise InkgrepError(found.trouble or lacking)
    # A word may run on into another column.
    parts = [Image.open(io.BytesIO(picture)) for picture in found.pictures]
    whole = Image.new("RGB", (max(part.width for part in parts), sum(part.height for part in parts)), "white")
    top = 0
    for part in parts:
        whole.paste(part, (0, top))
        top += part.height
    return whole


def open_in_viewer(picture: Image.Image, folder: str) -> bool:
    """False if there is no desktop, or its viewer fails."""
    remote = "SSH_CONNECTION" in os.environ
    display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    command = "open" if sys.platform == "darwin" and not remote else "xdg-open" if display else None
    if not command or not shutil.which(command):
        return False
    with tempfile.NamedTemporaryFile(suffix=".png", dir=folder, delete=False) as file:
        picture.save(file, "PNG")
    null = subprocess.DEVNULL
    viewer = subprocess.Popen(
        [command, file.name], stdin=null, stdout=null, stderr=null, start_new_session=True
    )
    try:
        return viewer.wait(timeout=2) == 0
    except subprocess.TimeoutExpired:  # Some stay until the picture is closed.
        return True


def in_dots(picture: Image.Image, columns: int, rows: int) -> Text:
    scale = min(2 * columns / picture.width, 4 * rows / picture.height)
    columns, rows = max(int(picture.width * scale / 2), 1), max(int(picture.height * scale / 4), 1)
    # The marking leaves the red of the paper as it was.
    levels = picture.getchannel("R").resize((2 * columns, 4 * rows), Image.Resampling.LANCZOS).tobytes()
    ink = fmean(levels) - _INK * pstdev(levels)
    colours = picture.resize((columns, rows), Image.Resampling.BOX).tobytes()
    text = Text(no_wrap=True)
    for row in range(rows):
        for column in range(columns):
            dots = sum(
                bit
                for down, bits in enumerate(_DOTS)
                for across, bit in enumerate(bits)
                if levels[(4 * row + down) * 2 * columns + 2 * column + across] < ink
            )
            red, _, blue = colours[3 * (row * columns + column) :][:3]
            text.append(
                chr(_BRAILLE + dots), f"#000000 on {'#ffe46e' if red - blue > _MARKED else '#ffffff'}"
            )
        text.append("\n" * (row < rows - 1))
    return text
