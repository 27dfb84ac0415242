"""One file on a web server, which may or may not serve ranges (RFC 9110)."""

import asyncio
import re
from typing import Any

from inkgrep.corpus.sources.remote.download import MOST_ATTEMPTS, Download, Response
from inkgrep.corpus.sources.remote.store import Entry, Store, failures

SECONDS_TO_CONNECT, SECONDS_OF_SILENCE = 10, 60
# A server that is busy is asked again after this many seconds, and then after twice as many.
FIRST_PAUSE = 0.5
_BUSY = (429, 500, 502, 503, 504)
_RANGE_START = re.compile(r"bytes (\d{1,20})-")


class Http(Store):
    def find(self, url: str) -> list[Entry]:
        # Not HEAD, which signed links and many scripts refuse.
        with self.open(url) as file:
            return [Entry(url, "file", file.size)]

    def open(self, url: str) -> Download:
        with failures():
            filesystem = self.filesystem()
            from aiohttp import ClientTimeout

        # aiohttp's own limit is five minutes for the whole of a download.
        timeout = ClientTimeout(sock_connect=SECONDS_TO_CONNECT, sock_read=SECONDS_OF_SILENCE)
        settings = {"timeout": timeout, **filesystem.kwargs}

        async def request(start: int) -> Response:
            # Offsets must count the bytes of the file, not of a compressed form of it.
            headers = {"Accept-Encoding": "identity", **settings.get("headers", {})}
            if start:
                headers["Range"] = f"bytes={start}-"
            session = await filesystem.set_session()
            for attempt in range(1, MOST_ATTEMPTS + 1):
                answer = await session.get(filesystem.encode_url(url), **settings | {"headers": headers})
                if answer.status < 400:
                    break
                answer.close()
                if answer.status not in _BUSY or attempt == MOST_ATTEMPTS:
                    refusal = f"the server answered {answer.status} {answer.reason}".rstrip()
                    raise FileNotFoundError if answer.status in (404, 410) else OSError(refusal)
                await asyncio.sleep(FIRST_PAUSE * attempt)
            return _response(answer)

        return Download(filesystem.loop, request)


def _response(answer: Any) -> Response:
    headers = answer.headers
    found = _RANGE_START.match(headers.get("Content-Range", "")) if answer.status == 206 else None
    start = int(found[1]) if found else 0
    is_plain = headers.get("Content-Encoding", "identity") == "identity"
    if start and not is_plain:
        answer.close()
        raise OSError("the download was cut, and the server's compression keeps it from being taken up again")
    size = start + answer.content_length if is_plain and answer.content_length is not None else -1
    has_ranges = is_plain and headers.get("Accept-Ranges") == "bytes"
    version = headers.get("ETag") or headers.get("Last-Modified") or ""
    return Response(answer.content.read, answer.close, start, size, has_ranges, version)
