"""Opens one file by the path that a hit gives, however deep in archives it lies."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, NamedTuple

from inkgrep.corpus.containers import SEPARATOR, Leaf, unpack
from inkgrep.corpus.document import DamagedError, Problem, Source
from inkgrep.corpus.sources import remote
from inkgrep.corpus.sources.opening import open_source
from inkgrep.corpus.streams import Stream, cause_of

# `open_member` gives random access, so it holds in memory whatever is not a file of its own.
LARGEST_OPENED_MEMBER = 512 << 20


class _Route(NamedTuple):
    """Picks the members that lead to one path. Names may hold the separator themselves."""

    rest: str

    def pick(self, name: str) -> "_Route | None":
        leads_there = (self.rest + SEPARATOR).startswith(name + SEPARATOR)
        return _Route(self.rest[len(name) + 1 :]) if leads_there else None


@contextmanager
def open_member(path: str) -> Iterator[BinaryIO]:
    """Open a file, decompressed and seekable, by the path that a hit gives: `c.png`, or `a.zip!b/c.png`."""
    outer = outermost_file(path)
    cause = "No such file or directory"
    try:
        with open_source(Source(outer, -1)) as stream:
            for item in unpack(outer, stream, _Route(path[len(outer) + 1 :])):
                if isinstance(item, Leaf) and item.path == path:
                    yield seekable(item.stream)
                    return
                if isinstance(item, Problem):
                    cause = item.cause
    except OSError as error:
        raise DamagedError(cause_of(error)) from error
    raise DamagedError(cause)


def outermost_file(path: str) -> str:
    """The file itself, or the archive that holds it."""
    if remote.is_url(path):
        return path.partition(SEPARATOR)[0]
    outer = path
    while not os.path.isfile(outer):
        if SEPARATOR not in outer:
            raise DamagedError("No such file or directory")
        outer = outer.rpartition(SEPARATOR)[0]
    return outer


def seekable(stream: Stream) -> BinaryIO:
    if stream.file:
        stream.file.seek(0)
        return stream.file
    held = io.BytesIO()
    for chunk in stream.chunks():
        if held.tell() + len(chunk) > LARGEST_OPENED_MEMBER:
            raise DamagedError(f"past the limit of {LARGEST_OPENED_MEMBER >> 20} MB for a file in an archive")
        held.write(chunk)
    held.seek(0)
    return held
