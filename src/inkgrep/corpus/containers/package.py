"""Zip archives that are one document, not a collection: Office Open XML, OpenDocument and EPUB."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import BinaryIO

from inkgrep.corpus.containers import zip
from inkgrep.corpus.containers.expansion import EXPANSION_RATIO, Budget
from inkgrep.corpus.containers.member import Member
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.streams import Stream

# One in a pipe or an archive is held in memory, since its parts are read in an order of their own.
LARGEST_HELD_PACKAGE = 128 << 20
# Of all the parts that are read. A package's text is held whole, and a bomb can keep just under the ratio
# that `expansion` allows. A tag takes about a microsecond to read.
MOST_MARKUP = 256 << 20
MOST_TAGS = 10_000_000

_LONGEST_KIND = 200
# Where the name of the first member stands, and what it may be in a package.
_FIRST_NAME = 30
_PART = re.compile(
    rb"mimetype|\[Content_Types\]|(?:_rels|docProps|word|xl|ppt|customXml|META-INF|OEBPS|OPS|EPUB|Configurations2)/"
    rb"|(?:content|styles|meta|settings)\.xml"
)


class Package(Stream):
    """Stands for a file's stream. It has no bytes of its own, but parts that are asked for by name."""

    def __init__(self, format: str, file: BinaryIO, directory: zip.Directory, budget: Budget, expanded: bool):
        super().__init__((), expanded=expanded)
        self.format = format
        self._archive = file
        self._budget = budget
        self._size = self._tags = 0
        # Links between parts often differ in case from the parts' names.
        self.names = [name for name, _ in directory]
        self._parts = {name.lower(): info for name, info in directory}
        self._parts |= dict(directory)

    def __contains__(self, name: str) -> bool:
        return self._find(name) is not None

    def _find(self, name: str) -> zipfile.ZipInfo | None:
        return self._parts.get(name) or self._parts.get(name.lower())

    @property
    def exhausted(self) -> bool:
        """Whether a limit has been passed, so that no more parts are read."""
        return self._budget.exhausted or self._size > MOST_MARKUP or self._tags > MOST_TAGS

    def whole(self) -> bytes:
        """The file itself, for a library that unpacks it in its own way."""
        for info in set(self._parts.values()):
            self._budget.spend(max(info.file_size - EXPANSION_RATIO * info.compress_size, 0))
        self._archive.seek(0)
        return self._archive.read(MOST_MARKUP + 1)

    def member(self, name: str) -> Member:
        """A part that is a file in its own right."""
        if info := self._find(name):
            return zip.member_at(self._archive, name, info, self._budget, self.expanded)
        return Member(name, Stream.failing("this part is missing"))

    def part(self, name: str) -> Iterator[bytes]:
        """The chunks of a part. Only one part can be read at a time."""
        info, stream = self._find(name), self.member(name).stream
        if not (info and stream):
            raise DamagedError("this part is missing")
        # The size that the directory claims stops an honest bomb at once, and the count any other.
        before = self._size
        self._count(before + info.file_size, 0)
        for chunk in stream.chunks():
            self._count(max(self._size, before + stream.tell()), chunk.count(b"<"))
            yield chunk

    def _count(self, size: int, tags: int) -> None:
        self._size, self._tags = size, self._tags + tags
        if self._size > MOST_MARKUP or self._tags > MOST_TAGS:
            raise DamagedError(
                f"refused: past the limit of {MOST_MARKUP >> 20} MB or {MOST_TAGS:,} tags in one document; "
                "--format text searches its parts as they are"
            )


def held(archive: Stream) -> BinaryIO | None:
    """A copy with random access of a streamed zip that opens as a package does. Nothing is consumed."""
    if not _PART.match(archive.peek(_FIRST_NAME + 20), _FIRST_NAME):
        return None
    data = archive.peek(LARGEST_HELD_PACKAGE + 1)
    return io.BytesIO(data) if len(data) <= LARGEST_HELD_PACKAGE else None


def format_of(file: BinaryIO, directory: zip.Directory) -> str | None:
    """The format that a zip with these members has, if it is a package."""
    names = dict(directory)
    if "[Content_Types].xml" in names:
        for folder, format in ("word/", "docx"), ("xl/", "xlsx"), ("ppt/", "pptx"):
            if any(name.startswith(folder) for name in names):
                return format
    if "META-INF/container.xml" in names and any(name.endswith(".opf") for name in names):
        return "epub"
    if names.keys() & {"content.xml", "encrypted-package"} and names.keys() & {
        "mimetype",
        "META-INF/manifest.xml",
    }:
        info = names.get("mimetype")
        kind = info and info.compress_size < _LONGEST_KIND and zip.member_at(file, "", info, Budget()).stream
        return "ods" if kind and b"spreadsheet" in kind.peek(_LONGEST_KIND) else "odt"
    return None
