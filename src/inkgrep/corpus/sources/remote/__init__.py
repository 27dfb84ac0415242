"""Files in object stores and on servers, reached through fsspec.

Each kind of `Store` can say what is at a URL, list a folder and open a file. `s3` and `http` ask their
servers in their own terms, and share `download`, which takes a file up again where it was cut. Any other
scheme is left to its fsspec package.
"""

import io
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, BinaryIO

from inkgrep.corpus.document import Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.sources import globs
from inkgrep.corpus.sources.globs import EXCLUDED, SPECIAL
from inkgrep.corpus.streams import cause_of

if TYPE_CHECKING:
    from inkgrep.corpus.sources.remote.store import Store

# A file up to this size is fetched at once, and can then be read in any order.
HELD_WHOLE = 8 << 20


def is_url(path: str) -> bool:
    """Whether the path starts with a scheme, such as `s3://`."""
    return "://" in path and re.match(r"[A-Za-z][A-Za-z0-9+.-]+://", path) is not None


def walk(url: str, options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    """The files at or under a URL, in sorted order."""
    try:
        store = _store(url)
        pending = store.find(url)[::-1]
    except OSError as error:
        yield Problem(url, cause_of(error))
        return
    top = url.removesuffix("/") + "/"
    while pending:
        path, kind, size = pending.pop()
        below = path[len(top) :].removesuffix("/")
        if kind == "file":
            wanted = globs.wants_file(below, options, top) if below else globs.wants_named_file(url, options)
            yield Source(path, size) if wanted else Skipped(path, EXCLUDED)
        elif kind != "directory":
            yield Skipped(path, SPECIAL)
        elif not (
            globs.wants_folder(below, options, top) if below else globs.wants_named_folder(url, options)
        ):
            yield Skipped(path.removesuffix("/"), EXCLUDED)
        else:
            try:
                pending += sorted(store.entries(path), reverse=True)
            except OSError as error:
                yield Problem(path.removesuffix("/"), cause_of(error))


def open_url(url: str, size: int) -> BinaryIO:
    """Open a remote file, whose size is -1 if unknown. Every failure, now or later, is an `OSError`."""
    file = _store(url).open(url)
    if not 0 <= size <= HELD_WHOLE:
        return io.BufferedReader(file, 1 << 16)
    with io.BufferedReader(file) as buffered:
        data = buffered.read(size + 1)
    # The size is only what the server said some time ago.
    return io.BytesIO(data) if len(data) <= size else open_url(url, -1)


def _store(url: str) -> "Store":
    scheme, _, rest = url.partition("://")
    scheme = scheme.lower()
    if scheme in ("s3", "s3a") and rest.strip("/"):
        from inkgrep.corpus.sources.remote.s3 import S3

        return S3(scheme)
    if scheme in ("http", "https"):
        from inkgrep.corpus.sources.remote.http import Http

        return Http(scheme)
    from inkgrep.corpus.sources.remote.store import Store

    return Store(scheme)
