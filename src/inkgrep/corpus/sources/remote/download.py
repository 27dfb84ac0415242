"""A file on a server, read in one request for as long as that lasts, and taken up again where it is cut."""

import errno
import io
from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple

from inkgrep.corpus.sources.remote.store import failures

# A download that breaks off this many times in a row, with no new byte between, is given up.
MOST_ATTEMPTS = 3
# It is cheaper to read past this much than to ask again.
_LONGEST_SKIP = 8 << 20
_PIECE = 1 << 20


class Response(NamedTuple):
    """A body that begins at `start`, which may be before the byte that was asked for."""

    read: Callable[[int], Awaitable[bytes]]
    close: Callable[[], object]
    start: int
    # Of the whole file, or -1.
    size: int
    has_ranges: bool
    # Differs if the file has been replaced.
    version: str


class Download(io.RawIOBase):
    """`request(start)` runs, like all else that touches the connection, on fsspec's event loop."""

    def __init__(self, loop: Any, request: Callable[[int], Awaitable[Response]]) -> None:
        self._loop, self._request = loop, request
        self._position = self._reached = 0
        self._response: Response | None = None
        self._first: Response = self._run(request, 0)
        self._response, self.size = self._first, self._first.size

    def _run(self, function: Callable[..., Any], *arguments: object) -> Any:
        from fsspec.asyn import sync

        with failures():
            return sync(self._loop, function, *arguments)

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return bool(self._first.has_ranges and self.size >= 0)

    def tell(self) -> int:
        return self._position

    def seek(self, offset: int, whence: int = 0) -> int:
        position = offset + (0, self._position, self.size)[whence]
        if position < 0:
            raise OSError(errno.EINVAL, "Invalid argument")
        self._position = position
        return self._position

    def readinto(self, buffer: Any) -> int:
        if 0 <= self.size <= self._position:
            return 0
        if not 0 <= self._position - self._reached <= _LONGEST_SKIP:
            self._hang_up()
        for _ in range(MOST_ATTEMPTS):
            response = self._response or self._ask_again()
            try:
                data = self._run(self._next, response, len(buffer))
            except OSError as error:
                cause = str(error)
            else:
                if data or self.size < 0:
                    buffer[: len(data)] = data
                    self._position += len(data)
                    return len(data)
                cause = "the data ends early"
            self._hang_up()
        raise OSError(f"the download was cut {MOST_ATTEMPTS} times at byte {self._position:,}: {cause}")

    def _ask_again(self) -> Response:
        response: Response = self._run(self._request, self._position)
        self._response, self._reached = response, response.start
        if response.version != self._first.version or response.start > self._position:
            self._hang_up()
            raise OSError("the file changed while it was read")
        return response

    async def _next(self, response: Response, size: int) -> bytes:
        while (behind := self._position - self._reached) > 0:
            if not (skipped := await response.read(min(behind, _PIECE))):
                raise OSError("the data ends early")
            self._reached += len(skipped)
        data = await response.read(size)
        self._reached += len(data)
        return data

    def _hang_up(self) -> None:
        if self._response:
            self._loop.call_soon_threadsafe(self._response.close)
            self._response = None

    def close(self) -> None:
        self._hang_up()
        super().close()
