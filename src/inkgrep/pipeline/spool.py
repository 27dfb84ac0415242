"""Keeps values in order: in memory while they are few, and then in a temporary file."""

import os
import pickle
from collections.abc import Iterator
from typing import IO, Any

from inkgrep.errors import InkgrepError

_HEADER = 8


def pickled(value: object) -> bytes:
    return pickle.dumps(value, pickle.HIGHEST_PROTOCOL)


class Spool:
    """Values are found again by their offsets. Forked processes and threads may read at once."""

    def __init__(self, in_memory: int, advice: str) -> None:
        self.size = 0
        self._in_memory = in_memory
        self._advice = advice
        self._held = bytearray()
        self._file: IO[bytes] | None = None

    def append(self, value: object) -> None:
        data = pickled(value)
        self._held += len(data).to_bytes(_HEADER)
        self._held += data
        self.size += _HEADER + len(data)
        if self.size > self._in_memory:
            self._write()

    def read(self, offset: int) -> tuple[Any, int]:
        """The value at this offset, and the offset of the next."""
        size = int.from_bytes(self._bytes(offset, _HEADER))
        return pickle.loads(self._bytes(offset + _HEADER, size)), offset + _HEADER + size

    def values(self, start: int, stop: int) -> Iterator[Any]:
        while start < stop:
            value, start = self.read(start)
            yield value

    def close(self) -> None:
        """Forget everything. The spool may then be used again."""
        if self._file:
            self._file.close()
        self._file, self._held, self.size = None, bytearray(), 0

    def _bytes(self, offset: int, size: int) -> bytes | bytearray:
        if self._file:
            return os.pread(self._file.fileno(), size, offset)
        return self._held[offset : offset + size]

    def _write(self) -> None:
        import tempfile

        try:
            self._file = self._file or tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
            while self._held:
                del self._held[: self._file.write(self._held)]
        except OSError as error:
            raise InkgrepError(
                f"cannot keep the hits in a temporary file: {error.strerror}; "
                f"point TMPDIR at a larger disk, or {self._advice}"
            ) from error
