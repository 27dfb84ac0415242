"""Raw bytes on their way from a file, a pipe or an archive to a reader."""

import io
import mmap
import os
import select
import time
from collections.abc import Iterable, Iterator
from typing import BinaryIO, Self

from inkgrep.corpus.document import DamagedError

CHUNK_SIZE = 1 << 20
# Containers and formats are recognised by this many bytes.
HEAD_SIZE = 8192
# A pipe that is silent for this many seconds has paused.
PAUSE = 0.05
# A file may have become a FIFO since it was listed, and opening that would wait for ever.
REGULAR_FILE_FLAGS = os.O_RDONLY | os.O_NONBLOCK


def cause_of(error: Exception) -> str:
    """An error in words, without the path that `OSError` would repeat."""
    return getattr(error, "strerror", None) or str(error) or type(error).__name__


class Stream(io.BufferedIOBase):
    """Chunks, read as a file that can look ahead and take bytes back.

    When the chunks end in `DamagedError`, every byte before it is handed out first.
    `file` holds the same bytes with random access, where there is such a thing; `live` marks a pipe, and
    `expanded` bytes that came out of a decompressor.
    """

    def __init__(
        self,
        chunks: Iterable[bytes],
        file: BinaryIO | None = None,
        live: bool = False,
        expanded: bool = False,
    ) -> None:
        self.file = file
        self.live = live
        self.expanded = expanded
        self.damage: DamagedError | None = None
        self._chunks = iter(chunks)
        self._held = b""
        self._offset = 0
        self._position = 0

    @classmethod
    def failing(cls, cause: str) -> Self:
        """A stream that cannot be read at all."""
        stream = cls(())
        stream.damage = DamagedError(cause)
        return stream

    def readable(self) -> bool:
        return True

    def tell(self) -> int:
        return self._position

    def _next(self) -> bytes | None:
        try:
            return next(self._chunks, None)
        except DamagedError as error:
            self.damage = error
            return None

    def _fill(self, size: int) -> None:
        missing = size - len(self._held) + self._offset
        if missing <= 0:
            return
        parts = [self._held[self._offset :]] if missing < size else []
        while missing > 0 and (chunk := self._next()) is not None:
            parts.append(chunk)
            missing -= len(chunk)
        self._held, self._offset = b"".join(parts), 0

    def peek(self, size: int = 1) -> bytes:
        """The next `size` bytes, or all that remain, left unread."""
        self._fill(size)
        return self._held[self._offset : self._offset + size]

    def arrived(self, size: int) -> bytes:
        """Like `peek`, but waits for one byte only."""
        self._fill(1)
        return self._held[self._offset : self._offset + size]

    def head(self) -> bytes:
        """The first bytes, left unread. Of a pipe, a first line of plain text is enough."""
        head = self.arrived(HEAD_SIZE) if self.live else self.peek(HEAD_SIZE)
        while len(head) < HEAD_SIZE and (10 not in head or 0 in head or head.startswith(b"<?xml")):
            if len(self.peek(len(head) + 1)) == len(head):
                break
            head = self.arrived(HEAD_SIZE)
        if not head and self.damage:
            raise self.damage
        return head

    def read(self, size: int | None = -1) -> bytes:
        if size is None or size < 0:
            return b"".join(self.chunks())
        data = self.peek(size)
        if size and not data and self.damage:
            raise self.damage
        self._offset += len(data)
        self._position += len(data)
        return data

    def read1(self, size: int = -1) -> bytes:
        return self.read(len(self.arrived(CHUNK_SIZE if size < 0 else size)) or min(abs(size), 1))

    def skip(self, count: int) -> None:
        """Move past bytes that `peek` has given."""
        self.unread(-count)

    def unread(self, count: int) -> None:
        """Take back the last `count` bytes of the latest read."""
        self._offset -= count
        self._position -= count

    def take(self, count: int) -> Iterator[bytes]:
        """Exactly `count` bytes, in chunks."""
        while count > 0:
            chunk = self.read1(min(count, CHUNK_SIZE))
            if not chunk:
                raise DamagedError("truncated: the data ends early")
            count -= len(chunk)
            yield chunk

    def chunks(self) -> Iterator[bytes]:
        """All that remains: in full chunks, or from a pipe as it comes, pauses included."""
        if self.live:
            yield self.read(len(self._held) - self._offset)
            yield from self._chunks
        while chunk := self.read(CHUNK_SIZE):
            yield chunk


def file_chunks(file: BinaryIO, size: int = -1) -> Iterator[bytes]:
    """The chunks of an open file, of which `size` bytes are expected."""
    total = 0
    try:
        # The head comes alone, since it is all that is read of a page image.
        while chunk := file.read(CHUNK_SIZE - total % CHUNK_SIZE if total else HEAD_SIZE):
            total += len(chunk)
            yield chunk
    except OSError as error:
        raise DamagedError(cause_of(error)) from error
    if total < size and size != mmap.PAGESIZE:  # Files under /sys claim that size, whatever they hold.
        raise DamagedError("the file shrank while it was read")


def pipe_chunks(descriptor: int) -> Iterator[bytes]:
    """What has arrived in a pipe, and an empty chunk each time that it pauses."""
    size = CHUNK_SIZE // 8  # The first hits should not wait for a full chunk to be searched.
    try:
        while True:
            if not _ready(descriptor, PAUSE):
                yield b""
                _ready(descriptor, None)
            # A pipe hands over little at a time, and every chunk has its price further on.
            deadline = time.monotonic() + PAUSE
            parts, room, size = [], size, CHUNK_SIZE
            while part := os.read(descriptor, room):
                parts.append(part)
                room -= len(part)
                patience = deadline - time.monotonic()
                if not room or patience <= 0 or not _ready(descriptor, patience):
                    break
            if parts:
                yield b"".join(parts)
            if not part:
                return
    except OSError as error:
        raise DamagedError(cause_of(error)) from error


def _ready(descriptor: int, seconds: float | None) -> bool:
    try:
        return bool(select.select([descriptor], [], [], seconds)[0])
    except (OSError, ValueError):  # Not every descriptor can be watched; a read then waits by itself.
        return True
