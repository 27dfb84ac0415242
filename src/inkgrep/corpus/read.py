"""A source becomes documents, by the quickest way that gives the same ones."""

from collections.abc import Iterator

from inkgrep.corpus import formats
from inkgrep.corpus.document import (
    STANDARD_INPUT,
    Document,
    Problem,
    ReadOptions,
    Skipped,
    Source,
)
from inkgrep.corpus.encoding.decoding import check_encoding, unify_line_ends
from inkgrep.corpus.plain import opens_plainly
from inkgrep.corpus.signatures import IMAGE, kind_of
from inkgrep.errors import InkgrepError
from inkgrep.native import kernel


def check(options: ReadOptions) -> None:
    """Refuse options with which no file could be read."""
    if options.encoding is not None:
        check_encoding(options.encoding)
    if options.format is not None and options.format not in formats.FORMATS:
        raise InkgrepError(f"unknown format {options.format!r}; choose from {', '.join(formats.FORMATS)}")


def documents(source: Source, options: ReadOptions) -> Iterator[Document | Problem | Skipped]:
    """Everything that a source holds, and whatever went wrong in reading it."""
    from inkgrep.corpus import index
    from inkgrep.corpus.containers import Boundary
    from inkgrep.corpus.contents import contents

    for item in index.recall(source, options) or contents(source, options):
        if item == (STANDARD_INPUT, IMAGE):
            yield Problem(
                source.path, "an image has no text to search; --reread reads it, if you name the file"
            )
        elif item == (source.path, IMAGE) and source.named:
            yield Problem(source.path, "an image has no text to search; --reread reads it")
        elif not isinstance(item, Boundary):
            yield item


def small_plain_text(source: Source, options: ReadOptions, largest: int) -> bytes | None:
    """The text of the commonest kind of file, a page of UTF-8, as `documents` gives it, but sooner."""
    path, size, _ = source
    if not 0 < size <= largest or options.encoding or "://" in path:
        return None
    data = kernel.read_utf8(path, size)
    return (
        unify_line_ends(data) if data and not kind_of(data) and opens_plainly(data, path, options) else None
    )
