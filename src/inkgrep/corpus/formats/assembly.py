"""Feeds a reader its file, and turns the pages or records that it gives into documents."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from io import BytesIO, FileIO
from itertools import islice
from typing import BinaryIO, NamedTuple

from inkgrep.corpus.containers.member import Members
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions
from inkgrep.corpus.encoding.decoding import decode
from inkgrep.corpus.formats.layout import Layout
from inkgrep.corpus.formats.model import Page

BLOCK_SIZE = 1 << 20
LARGEST_IN_MEMORY = 512 << 20
# Further faults of one file are counted, so that a million bad rows do not bury the hits.
MOST_FAULTS_NAMED = 10
_MOST_FIELDS_NAMED = 12


class Input:
    """A file being read, and what has been found wrong with it."""

    def __init__(self, path: str, stream: BinaryIO, options: ReadOptions) -> None:
        self.path = path
        self.stream = stream
        self.options = options
        self.faults = 0
        # For a reader to set. They are asked for after the file's own text has been searched.
        self.attached: Members | None = None
        self._held: BinaryIO | None = None
        self._problems: list[Problem] = []

    def fault(self, cause: str) -> None:
        """Note damage that reading can go on from. Where it cannot, raise `DamagedError`."""
        self.faults += 1
        if self.faults <= MOST_FAULTS_NAMED:
            self._problems.append(Problem(self.path, cause))

    def warn(self, cause: str) -> None:
        """Note something that the user should hear of, but that is no failure."""
        self._problems.append(Problem(self.path, cause, warning=True))

    def new_problems(self) -> list[Problem]:
        """What has been noted since the last call."""
        problems, self._problems = self._problems, []
        return problems

    def blocks(self) -> Iterator[bytes]:
        """The raw bytes, up to any damage in the container that holds them."""
        read = getattr(self.stream, "read1", self.stream.read)
        try:
            while block := read(BLOCK_SIZE):
                yield block
        except DamagedError as error:
            self.fault(str(error))

    def is_whole_file(self) -> bool:
        """Whether the stream is a file on disk, which can be read in any order."""
        raw = getattr(self.stream, "raw", self.stream)
        return isinstance(raw, FileIO) and raw.seekable() and self.stream.tell() == 0

    def text(self) -> Iterator[str]:
        """The file's text, in chunks."""
        return (chunk.decode() for chunk in decode(self.blocks(), self.options.encoding, self.warn))

    def lines(self) -> Iterator[str]:
        """The file's lines, each with its line end."""
        return lines_of(self.text())

    def seekable(self, what: str) -> BinaryIO:
        """The file with random access. One that comes from an archive or a pipe has to be held in memory."""
        self._held = self._held or (self.stream if self.is_whole_file() else self._in_memory(what))
        return self._held

    def _in_memory(self, what: str) -> BinaryIO:
        held = BytesIO()
        for block in self.blocks():
            if held.tell() + len(block) > LARGEST_IN_MEMORY:
                raise DamagedError(
                    f"refused: past the limit of {LARGEST_IN_MEMORY >> 20} MB for {what} "
                    "in an archive or a pipe; unpack it first"
                )
            held.write(block)
        held.seek(0)
        return held


class Record(NamedTuple):
    """The text to search, and those of the fields to keep that the record has."""

    text: str
    fields: Mapping[str, object]


def lines_of(chunks: Iterable[str]) -> Iterator[str]:
    """The lines of a text, each with its line end."""
    unfinished: list[str] = []
    for chunk in chunks:
        *whole, last = chunk.split("\n")
        if whole:
            whole[0] = "".join([*unfinished, whole[0]])
            unfinished.clear()
            for line in whole:
                yield line + "\n"
        unfinished.append(last)
    if last := "".join(unfinished):
        yield last


def listing(names: Collection[str]) -> str:
    """A record's field names, short enough for a message."""
    shown = ", ".join(repr(name[:40]) for name in islice(names, _MOST_FIELDS_NAMED))
    return shown + ", ..." if len(names) > _MOST_FIELDS_NAMED else shown or "none"


def document_of_pages(source: Input, format: str, pages: Iterable[Page]) -> Iterator[Document | Problem]:
    """All pages as one running text, since words and phrases run on from page to page."""
    layout, chunks, size = Layout(), [], 0
    try:
        for page in pages:
            if text := layout.add(page, size):
                chunks.append(text)
                size += len(text)
    except DamagedError as error:
        source.fault(str(error))
    # First, because a search that needs only one hit may never ask for more than the document.
    yield from _last_problems(source)
    if chunks or not source.faults:
        yield Document(source.path, chunks, format, layout)


def documents_of_records(
    source: Input, format: str, records: Iterable[Record]
) -> Iterator[Document | Problem]:
    """One document a record, as the records arrive."""
    keep, seen, record = source.options.keep, set[str](), 0
    try:
        for record, (text, found) in enumerate(records, 1):
            seen.update(found)
            yield from source.new_problems()
            if text:
                chunk = text.encode(errors="replace").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
                fields = {name: found.get(name) for name in keep} if keep else None
                yield Document(source.path, (chunk,), format, record=record, fields=fields)
    except DamagedError as error:
        source.fault(str(error))
    if record and (absent := [name for name in dict.fromkeys(keep) if name not in seen]):
        source.warn(f"no record has the field {listing(absent)}")
    yield from _last_problems(source)


def _last_problems(source: Input) -> Iterator[Problem]:
    yield from source.new_problems()
    if source.faults > MOST_FAULTS_NAMED:
        yield Problem(source.path, f"{source.faults - MOST_FAULTS_NAMED:,} more faults are not listed")
