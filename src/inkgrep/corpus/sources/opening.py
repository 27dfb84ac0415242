"""Opens a source, wherever it is, as a stream."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from inkgrep.corpus.document import STANDARD_INPUT, DamagedError, Source
from inkgrep.corpus.sources import remote
from inkgrep.corpus.streams import REGULAR_FILE_FLAGS, Stream, file_chunks, pipe_chunks


@contextmanager
def open_source(source: Source) -> Iterator[Stream]:
    """The raw bytes of a local file, a remote one, a device or a pipe."""
    path, size = source.path, source.size
    if path == STANDARD_INPUT:
        yield _standard_input()
    elif remote.is_url(path):
        with remote.open_url(path, size) as file:
            yield Stream(file_chunks(file, size), file if file.seekable() else None)
    else:
        flags = os.O_RDONLY if size < 0 else REGULAR_FILE_FLAGS
        with open(path, "rb", opener=lambda path, _: os.open(path, flags)) as file:
            status = os.fstat(file.fileno())
            if stat.S_ISREG(status.st_mode):
                yield Stream(file_chunks(file, status.st_size), file)
            else:
                yield Stream(pipe_chunks(file.fileno()), live=True)


def _standard_input() -> Stream:
    if sys.stdin is None:
        raise DamagedError("standard input is closed")
    try:
        return Stream(pipe_chunks(sys.stdin.fileno()), live=True)
    except OSError:  # A program that embeds the search may have put an object in memory in its place.
        return Stream(file_chunks(sys.stdin.buffer))
