"""Reads a source itself, with no short cut: out of its containers, through its format, into documents."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import BinaryIO, cast

from inkgrep.corpus import formats
from inkgrep.corpus.containers import Boundary, Item, Leaf, unpack, unpack_attached
from inkgrep.corpus.containers.member import Attached
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.encoding.decoding import declared_code_page, decode
from inkgrep.corpus.plain import is_binary, plain_text
from inkgrep.corpus.signatures import PASSED_OVER, is_old_workbook, is_stump, kind_of, why_unreadable
from inkgrep.corpus.sources.globs import MemberFilter, uncompressed_name
from inkgrep.corpus.sources.opening import open_source
from inkgrep.corpus.streams import CHUNK_SIZE, Stream, cause_of

Content = Document | Problem | Skipped | Boundary

_PACKAGES = (None, "docx", "pptx", "xlsx", "odt", "ods", "epub")


def contents(source: Source, options: ReadOptions) -> Iterator[Content]:
    """Everything in a source, with the boundaries between the members of archives."""
    try:
        with open_source(source) as stream:
            picker = MemberFilter.of(source.path, options)
            yield from _read_all(unpack(source.path, stream, picker, options.format in _PACKAGES), options)
    except (OSError, DamagedError) as error:
        yield Problem(source.path, cause_of(error))


def _read_all(items: Iterator[Item], options: ReadOptions) -> Iterator[Content]:
    for item in items:
        if not isinstance(item, Leaf):
            yield item
        elif item.whole and (text := plain_text(item.whole, item.path, options)):
            yield Document(item.path, (text,))
        else:
            for content in _read_leaf(item.path, item.stream, item.format, options):
                if isinstance(content, Attached):
                    as_they_come = replace(options, format=None, field=None, encoding=None)
                    yield from _read_all(unpack_attached(item, content.members), as_they_come)
                else:
                    yield content


def _read_leaf(
    path: str, stream: Stream, format: str | None, options: ReadOptions
) -> Iterator[Document | Problem | Skipped | Attached]:
    try:
        head = stream.head()
        if format:
            yield from formats.read(format, path, cast(BinaryIO, stream), options)
        elif (kind := kind_of(head)) in PASSED_OVER and not options.binary_as_text:
            yield Skipped(path, PASSED_OVER[kind])
        elif kind and not options.binary_as_text and (cause := why_unreadable(kind, path, stream.peek)):
            yield Problem(path, cause)
        elif (
            kind
            and not (options.binary_as_text or options.format)
            and is_old_workbook(kind, path, stream.peek)
        ):
            yield from formats.read("xlsx", path, cast(BinaryIO, stream), options)
        elif is_stump(head, uncompressed_name(path) if stream.expanded else path):
            yield Problem(path, "truncated: the data ends early" if head else "the file is empty")
        elif (identity := formats.identify(head, uncompressed_name(path), options, stream.peek)).format:
            if stream.file:
                stream.file.seek(0)
            yield from formats.read(identity.format, path, stream.file or cast(BinaryIO, stream), options)
        else:
            yield from _read_text(path, stream, options, identity.syntax)
    except DamagedError as error:
        yield Problem(path, str(error))


def _read_text(
    path: str, stream: Stream, options: ReadOptions, syntax: str | None
) -> Iterator[Document | Problem]:
    warnings: list[Problem] = []
    encoding = options.encoding
    if syntax == "xml" and not encoding and declared_code_page(stream.head()):
        encoding = declared_code_page(stream.peek(CHUNK_SIZE))
    chunks = decode(
        stream.chunks(), encoding, lambda cause: warnings.append(Problem(path, cause, warning=True))
    )
    first = next(chunks, b"")
    # As early as can be, because a search that needs only one hit may never ask for more than the document.
    yield from warnings
    warnings.clear()
    yield Document(
        path, chain([first] if first else [], chunks), binary=is_binary(first, options), syntax=syntax
    )
    yield from warnings
