"""About a megabyte of the corpus, from which the pooled score can learn its words.

The files are those with the least hashes of their names (a bottom-k sketch), so the choice depends on neither
the patterns, nor the cores, nor the folder from which the search was started.
"""

import heapq
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress

from inkgrep.corpus.document import DamagedError, Document, ReadOptions, Source
from inkgrep.corpus.read import documents
from inkgrep.pipeline.tasks import Entry

FILES = 64
SIZE = 1 << 20


class Sample:
    def __init__(self, options: ReadOptions) -> None:
        self._options = options
        self._chosen: list[tuple[int, int, Source]] = []

    def watch(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        """Pass the entries on, and choose among them. A pipe cannot be read again."""
        chosen = self._chosen
        for serial, entry in enumerate(entries):
            if isinstance(entry, Source) and entry.size > 0:
                name = zlib.crc32(entry.path.rpartition("/")[2].encode(errors="replace"))
                if len(chosen) < FILES or -name >= chosen[0][0]:
                    # Some archives call every page ocr.txt.
                    item = -name, zlib.crc32(b"%d" % serial), entry
                    (heapq.heappush if len(chosen) < FILES else heapq.heappushpop)(chosen, item)
            yield entry

    def __call__(self) -> Iterator[str]:
        """The heads of the chosen files. What one lacks of its share, the next may give."""
        room = SIZE
        for left, (*_, source) in zip(range(len(self._chosen), 0, -1), sorted(self._chosen), strict=True):
            for piece in self._head(source, room // left):
                room -= len(piece)
                yield piece.decode(errors="ignore")

    def _head(self, source: Source, room: int) -> Iterator[bytes]:
        for document in documents(source, self._options):
            if isinstance(document, Document) and not document.binary:
                head = bytearray()
                with suppress(DamagedError):  # The search itself has reported it.
                    for chunk in document.chunks:
                        head += chunk[: room - len(head)]
                        if len(head) == room:
                            break
                yield bytes(head)
                if not (room := room - len(head)):
                    return
