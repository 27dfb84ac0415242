"""Has Tesseract read a page, lines and order included."""

import io
import os
import subprocess
from functools import cache
from typing import TYPE_CHECKING

from inkgrep.corpus.document import DamagedError, ReadOptions
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.model import Word
from inkgrep.corpus.formats.tesseract import pages
from inkgrep.errors import InkgrepError

if TYPE_CHECKING:
    from PIL import Image


@cache
def languages() -> tuple[str, ...]:
    """None if Tesseract is not installed."""
    try:
        listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True, check=False)
    except OSError:
        return ()
    return tuple(listed.stdout.splitlines()[1:])


def check_language(language: str) -> None:
    if not languages():
        raise InkgrepError("Tesseract is not installed, or has no languages")
    if missing := [name for name in language.split("+") if name not in languages()]:
        raise InkgrepError(f"Tesseract lacks the language {missing[0]!r}; it has {', '.join(languages())}")


def read(picture: "Image.Image", language: str) -> list[list[Word]]:
    image = io.BytesIO()
    picture.save(image, "PPM")
    command = ["tesseract", "stdin", "stdout", "-l", language, "-c", "tessedit_create_tsv=1"]
    # Each core has a page of its own.
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    done = subprocess.run(command, input=image.getvalue(), capture_output=True, env=environment, check=False)
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise DamagedError(f"Tesseract failed: {said or done.returncode}")
    return [
        [(word, box) for text, box in page.words(line) for word in text.split()]
        for page in pages(Input("", io.BytesIO(done.stdout), ReadOptions()))
        for line in range(len(page.lines))
    ]
