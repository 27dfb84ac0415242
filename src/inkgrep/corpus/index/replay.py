"""Gives back from an entry what reading its file would give."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Any, BinaryIO

import zstandard

from inkgrep.corpus.containers import SEPARATOR
from inkgrep.corpus.contents import Content, contents
from inkgrep.corpus.document import (
    Alternative,
    Box,
    DamagedError,
    Document,
    Problem,
    ReadOptions,
    Skipped,
    Source,
)
from inkgrep.corpus.index import entry
from inkgrep.corpus.index.locations import entry_path
from inkgrep.corpus.sources.globs import EXCLUDED, MemberFilter
from inkgrep.native import kernel

if TYPE_CHECKING:
    from inkgrep.corpus.formats.layout import Layout

# After an entry has passed its check, only a write to it in mid-search, or forgery, can lead to these.
_FAULTS = (OSError, ValueError, TypeError, LookupError, AttributeError, RecursionError, zstandard.ZstdError)
_DAMAGED = "its index entry is damaged; search with --no-index, or run inkgrep-index remove"


def replay(source: Source, options: ReadOptions) -> Iterator[Content] | None:
    """The stored items of a source. The entry is checked to its end before the first one is given."""
    try:
        real_path = os.path.realpath(source.path)
        # A link of another name may be read as another format.
        if os.path.basename(real_path) != os.path.basename(source.path) or not os.access(real_path, os.R_OK):
            return None
        stamp = entry.stamp_of(os.stat(real_path))
        file = open(entry_path(real_path), "rb")  # noqa: SIM115 (It stays open, whatever a build replaces.)
    except OSError:
        return None
    if entry.holds(file, stamp):
        return _Replay(file, source, options).items()
    file.close()
    return None


class _Replay:
    def __init__(self, file: BinaryIO, source: Source, options: ReadOptions) -> None:
        self._file = file
        self._source = source
        self._options = options
        self._frames = entry.frames(file)
        self._ahead: entry.Frame | None = None
        self._documents = 0

    def items(self) -> Iterator[Content]:
        with self._file:
            try:
                yield from self._picked(self._source.path, MemberFilter.of(self._source.path, self._options))
            except _FAULTS:
                yield Problem(self._source.path, _DAMAGED)

    def _next(self) -> entry.Frame | None:
        frame, self._ahead = self._ahead or next(self._frames, None), None
        return frame

    def _picked(self, path: str, picker: MemberFilter | None) -> Iterator[Content]:
        """The items up to the end of the current member. With no picker, they are passed over."""
        while frame := self._next():
            if frame.tag != entry.ITEM:
                continue
            kind, *fields = json.loads(frame.payload)
            if kind == "leave":
                return
            if kind == "enter":
                inner_path, inner = path + SEPARATOR + fields[0], picker and picker.pick(fields[0])
                if picker and not inner:
                    yield Skipped(inner_path, EXCLUDED)
                yield from self._picked(inner_path, inner)
            elif picker and kind != "damage":  # Damage is met only by reading a document to its end.
                yield self._item(path, kind, fields)

    def _item(self, path: str, kind: str, fields: list[Any]) -> Document | Problem | Skipped:
        if kind == "problem":
            return Problem(path, *fields)
        if kind == "skipped":
            return Skipped(path, *fields)
        if kind != "document":
            return Problem(path, _DAMAGED)
        format, record, binary, layout_crc, *rest = fields
        more = rest[0] if rest else {}
        layout, syntax = None, more.get("syntax")
        if syntax not in (None, "xml", "json"):
            raise ValueError("an unknown syntax")
        if layout_crc is not None and (frame := self._next()):
            layout = _StoredLayout(
                self._file.name,
                frame,
                layout_crc,
                self._source,
                self._options,
                self._documents,
                int(more.get("pages", 0)),
                bool(more.get("alternatives")),
            )
        self._documents += 1
        return Document(path, self._chunks(), format, layout, record, binary, syntax)

    def _chunks(self) -> Iterator[bytes]:
        decompressor = zstandard.ZstdDecompressor()
        try:
            while (frame := self._next()) and frame.tag == entry.TEXT:
                if not 0 < zstandard.frame_content_size(frame.payload) <= entry.LONGEST_FRAME:
                    raise DamagedError(_DAMAGED)
                if not kernel.is_utf8(chunk := decompressor.decompress(frame.payload)):
                    raise DamagedError(_DAMAGED)
                yield chunk
            if frame and frame.payload.startswith(b'["damage"'):
                raise DamagedError(json.loads(frame.payload)[1])
            self._ahead = frame
        except _FAULTS as error:
            raise DamagedError(_DAMAGED) from error


@dataclass
class _StoredLayout:
    """A layout that stays on disk until a hit needs it. If it is damaged or gone, the file is read."""

    entry_path: str
    frame: entry.Frame
    crc: int
    source: Source
    options: ReadOptions
    ordinal: int
    page_count: int
    has_alternatives: bool
    loaded: "Layout | None" = None

    def place(self, start: int, end: int) -> tuple[int | None, tuple[Box, ...]]:
        return self.whole().place(start, end)

    def page_at(self, offset: int) -> int | None:
        return self.whole().page_at(offset)

    def image_name(self, page: int) -> str:
        return self.whole().image_name(page)

    def alternatives(self, wanted: Callable[[str], bool] | None = None) -> list[Alternative]:
        return self.whole().alternatives(wanted) if self.has_alternatives else []

    def whole(self) -> "Layout":
        from inkgrep.corpus.formats.layout import Layout

        if self.loaded is None:
            with suppress(OSError, ValueError, DamagedError), open(self.entry_path, "rb") as file:
                self.loaded = Layout.from_bytes(entry.load_layout(file, self.frame, self.crc))
        if self.loaded is None:
            documents = (item for item in contents(self.source, self.options) if isinstance(item, Document))
            document = next(islice(documents, self.ordinal, None), None)
            if document is None or not isinstance(document.layout, Layout):
                raise DamagedError("the file changed while it was searched")
            self.loaded = document.layout
        return self.loaded
