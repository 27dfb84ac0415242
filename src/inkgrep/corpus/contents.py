"""Reads a source itself, with no short cut: out of its containers, through its format, into documents."""

from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO, cast

from inkgrep.corpus import formats
from inkgrep.corpus.containers import Boundary, Leaf, unpack
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.encoding.decoding import declared_code_page, decode, is_utf8, unify_line_ends
from inkgrep.corpus.signatures import PASSED_OVER, is_stump, kind_of, why_unreadable
from inkgrep.corpus.sources.globs import MemberFilter, uncompressed_name
from inkgrep.corpus.sources.opening import open_source
from inkgrep.corpus.streams import CHUNK_SIZE, HEAD_SIZE, Stream, cause_of

# A NUL within this many bytes of the start makes a file binary.
BINARY_WINDOW = 96 << 10
# A file this short may be the stump of something else.
_STUMP = 9

Content = Document | Problem | Skipped | Boundary


def is_binary(text: bytes, options: ReadOptions) -> bool:
    """Whether a document that starts with this decoded text is to be treated as binary."""
    return not options.binary_as_text and text.find(0, 0, BINARY_WINDOW) >= 0


def plain_text(data: bytes, name: str, options: ReadOptions) -> bytes | None:
    """The text of a whole file that has no signature, if it is plain UTF-8 and so needs no further look."""
    if (
        len(data) <= _STUMP
        or options.encoding
        or 0 in data
        or formats.identify(data[:HEAD_SIZE], name, options, lambda size: data[:size]) != formats.PLAIN_TEXT
        or not is_utf8(data)
        or data[0] == 0xEF  # Perhaps a byte-order mark.
    ):
        return None
    return unify_line_ends(data)


def contents(source: Source, options: ReadOptions) -> Iterator[Content]:
    """Everything in a source, with the boundaries between the members of archives."""
    try:
        with open_source(source) as stream:
            packages = options.format in (None, "docx", "odt", "epub")
            for item in unpack(source.path, stream, MemberFilter.of(source.path, options), packages):
                if not isinstance(item, Leaf):
                    yield item
                elif item.whole and (text := plain_text(item.whole, item.path, options)):
                    yield Document(item.path, (text,))
                elif item.format:
                    yield from formats.read(item.format, item.path, cast(BinaryIO, item.stream), options)
                else:
                    yield from _read_leaf(item.path, item.stream, options)
    except (OSError, DamagedError) as error:
        yield Problem(source.path, cause_of(error))


def _read_leaf(path: str, stream: Stream, options: ReadOptions) -> Iterator[Document | Problem | Skipped]:
    try:
        head = stream.head()
        if (kind := kind_of(head)) in PASSED_OVER and not options.binary_as_text:
            yield Skipped(path, PASSED_OVER[kind])
        elif kind and not options.binary_as_text and (cause := why_unreadable(kind, path, stream.peek)):
            yield Problem(path, cause)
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
