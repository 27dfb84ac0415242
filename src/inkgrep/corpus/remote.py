"""Files in object stores and on servers, reached through fsspec."""

import re
from collections.abc import Iterator

from inkgrep.corpus.document import Problem, ReadOptions, Skipped, Source


def is_url(path: str) -> bool:
    """Whether the path starts with a scheme, such as `s3://`."""
    return "://" in path and re.match(r"[A-Za-z][A-Za-z0-9+.-]+://", path) is not None


def walk(url: str, options: ReadOptions) -> Iterator[Source | Problem | Skipped]:
    """The files at or under a URL."""
    yield Problem(url, "remote paths cannot be read")
