"""Keeps what was read from each page, beside the index. docs/internals/index-format.md has the format.

A reading costs seconds, and is filed under the content of its scan. So it outlasts a move of the file, and
any change to its OCR or to inkgrep's readers. A note only saves opening a file again, and holds while that
file is unchanged. Both are written whole and then renamed into place, so a kill leaves nothing half done.
"""

import glob
import hashlib
import json
import os
import shutil
import zlib
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from inkgrep.corpus.formats.model import Word
from inkgrep.corpus.index.entry import stamp_of
from inkgrep.corpus.index.locations import home
from inkgrep.corpus.index.record import settled_status
from inkgrep.corpus.streams import cause_of
from inkgrep.errors import InkgrepError
from inkgrep.scans.models import stored_name

FORMAT_VERSION = 1
_DRAFT = ".draft"


class Scan(NamedTuple):
    """One page of an image file or a PDF, counted from 0, and the model that is to read it."""

    path: str
    page: int
    digest: str
    model: str


class Reading(NamedTuple):
    """The lines of a page in order, and for each the left, top, right and bottom of one word after another.

    Words are one space apart. Sizes are in the pixels of an image, or the points of a PDF.
    """

    width: float
    height: float
    lines: list[str]
    boxes: list[list[float]]

    @classmethod
    def of(cls, size: tuple[float, float], lines: list[list[Word]]) -> "Reading":
        lines = [line for line in lines if line]
        boxes = [[side for _, box in line for side in box or (0, 0, 0, 0)] for line in lines]
        return cls(*size, [" ".join(text for text, _ in line) for line in lines], boxes)

    def words(self, line: int) -> list[Word]:
        sides = iter(self.boxes[line])
        return list(
            zip(self.lines[line].split(" "), zip(sides, sides, sides, sides, strict=True), strict=True)
        )


def folder() -> str:
    return os.path.join(os.path.dirname(home()), f"readings-v{FORMAT_VERSION}")


def path_of(scan: Scan) -> str:
    return f"{folder()}/pages/{scan.digest[:2]}/{scan.digest}/{scan.page}-{stored_name(scan.model)}"


def has(scan: Scan) -> bool:
    return os.path.exists(path_of(scan))


def has_any(scan: Scan) -> bool:
    """By whatever model."""
    kept = glob.glob(f"{glob.escape(os.path.dirname(path_of(scan)))}/{scan.page}-*")
    return any(not name.endswith(_DRAFT) for name in kept)


def discard(scan: Scan) -> None:
    """Delete the readings of every page of a scan's file, by whatever model."""
    shutil.rmtree(os.path.dirname(path_of(scan)), ignore_errors=True)


def load(scan: Scan) -> Reading | None:
    """None if there is none, or it is damaged."""
    try:
        return Reading(*_read(path_of(scan)))
    except (OSError, ValueError, TypeError, zlib.error):
        return None


def save(scan: Scan, reading: Reading) -> None:
    try:
        _write(path_of(scan), reading)
    except OSError as error:
        raise _unwritable(error) from error


def check_writable() -> None:
    """Before the first page is read, rather than after."""
    try:
        os.makedirs(
            folder(), mode=0o700, exist_ok=True
        )  # It holds the text of files that others may not read.
    except OSError as error:
        raise _unwritable(error) from error


def _unwritable(error: OSError) -> InkgrepError:
    return InkgrepError(
        f"{folder()}: cannot keep the readings: {cause_of(error)}; INKGREP_INDEX_DIR chooses another folder"
    )


def noted(path: str, question: str, answer: Callable[[], Any]) -> Any:
    """An answer about a file, in the terms of JSON. An empty one is not worth keeping."""
    if not (status := settled_status(path)):
        return answer()
    place = f"{_notes_on(path)}/{hashlib.sha256(os.fsencode(question)).hexdigest()[:32]}"
    with suppress(OSError, ValueError, TypeError, zlib.error):
        stamp, known = _read(place)
        if stamp == stamp_of(status):
            return known
    if found := answer():
        with suppress(OSError):
            _write(place, [stamp_of(status), found])
    return found


def has_notes(path: str) -> bool:
    """Whether a search for scans has ever found anything in a file."""
    return os.path.isdir(_notes_on(path))


def discard_notes(path: str) -> None:
    shutil.rmtree(_notes_on(path), ignore_errors=True)


def _notes_on(path: str) -> str:
    name = hashlib.sha256(os.fsencode(os.path.realpath(path))).hexdigest()
    return f"{folder()}/notes/{name[:2]}/{name}"


def _read(path: str) -> Any:
    with open(path, "rb") as file:
        return json.loads(zlib.decompress(file.read()))


def _write(path: str, value: Any) -> None:
    os.makedirs(folder(), mode=0o700, exist_ok=True)
    os.makedirs(os.path.dirname(path), exist_ok=True)
    draft = f"{path}.{os.urandom(4).hex()}{_DRAFT}"
    try:
        with open(draft, "wb") as file:
            file.write(zlib.compress(json.dumps(value, separators=(",", ":")).encode()))
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.unlink(draft)
