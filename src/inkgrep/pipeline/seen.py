"""The hits of an earlier search, which this one is to leave out."""

import os
import re
import unicodedata
from collections.abc import Callable

# A record or 0, a line and a column.
Place = tuple[int, int, int]

_NOT_PLAIN = re.compile("[^a-z]")


class Seen:
    """A hit is known by its file and place, its text, and its pattern or label.

    A spreadsheet may have changed any character but a plain letter, so only those are compared. Where one
    text is not the start of the other, the file has changed since, and the hit is new. Paths
    start from `folder`.
    """

    def __init__(self, folder: str) -> None:
        self.warnings: list[str] = []
        self._folder = folder
        self._files: dict[str, dict[Place, list[tuple[str, str, str]]]] = {}

    def add(self, path: str, place: Place, text: str, pattern: str, label: str) -> None:
        """An empty text or pattern stands for any."""
        # CSV has an apostrophe before what looks like a formula.
        places = self._files.setdefault(self._name(re.sub(r"^'(?=\s*[-=+@])", "", path)), {})
        places.setdefault(place, []).append((_letters(text), _letters(pattern), _letters(label)))

    def in_file(self, path: str) -> Callable[[Place, str, str, str], bool] | None:
        """What tells of a place, text, pattern and label in this file whether they were seen, if any were."""
        places = self._files.get(self._name(path))
        if not places:
            return None
        return lambda place, text, pattern, label: any(
            (_letters(text).startswith(was_text) or was_text.startswith(_letters(text)))
            and (was_pattern in ("", _letters(pattern)) or "" != was_label == _letters(label))
            for was_text, was_pattern, was_label in places.get(place, ())
        )

    def _name(self, path: str) -> str:
        """CSV has a sign in place of a character that cannot be printed."""
        whole = path if "://" in path else os.path.normpath(os.path.join(self._folder, path))
        return re.sub(
            "[\0-\x20\x7f-\x9f\u2400-\u2421\ufffd\udc80-\udcff]", " ", unicodedata.normalize("NFC", whole)
        )


def _letters(text: str) -> str:
    return _NOT_PLAIN.sub("", text.lower())
