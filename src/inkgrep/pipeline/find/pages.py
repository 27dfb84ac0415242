"""Whether a plain text has pages. Only a form feed further on shows that a hit is on a first page."""

from collections import deque
from collections.abc import Iterable, Iterator
from time import monotonic

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.spans import OpenText
from inkgrep.corpus.streams import CHUNK_SIZE

# So much text may be held back, which bounds memory. A broadsheet page has a thousandth of it.
LONGEST_FIRST_PAGE = 32 << 20


def has_pages(chunks: Iterable[bytes]) -> bool:
    """Reads up to the first form feed, a pause, or the end of the longest first page."""
    room = LONGEST_FIRST_PAGE
    for chunk in chunks:
        if chunk.find(b"\f", 0, room) >= 0:
            return True
        room -= len(chunk)
        if room <= 0 or not chunk:
            break
    return False


def file_has_pages(text: OpenText) -> bool:
    spans = (text.span(at, at + CHUNK_SIZE) for at in range(0, text.stamp.size, CHUNK_SIZE))
    try:
        return has_pages(spans)
    except DamagedError:  # The range that meets the damage reports it.
        return False


def looked_ahead(chunks: Iterable[bytes], seconds: float | None) -> tuple[Iterator[bytes], bool]:
    """The same chunks, and whether they have pages, as far as can be told in so many seconds."""
    rest, held = iter(chunks), deque[bytes]()
    damage: list[DamagedError] = []
    deadline = None if seconds is None else monotonic() + seconds

    def ahead() -> Iterator[bytes]:
        try:
            for chunk in rest:
                held.append(chunk)
                yield chunk
                if deadline is not None and monotonic() > deadline:
                    return
        except DamagedError as error:
            damage.append(error)

    def again() -> Iterator[bytes]:
        while held:
            yield held.popleft()
        if damage:
            raise damage[0]
        yield from rest

    return again(), has_pages(ahead())
