"""What the corpus hands to a search."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, Protocol

if TYPE_CHECKING:
    from inkgrep.corpus.formats.layout import Layout

STANDARD_INPUT = "-"


@dataclass(frozen=True, slots=True)
class Box:
    """A rectangle on a page, in the file's own units, from the top left corner."""

    page: int
    x: float
    y: float
    width: float
    height: float


class Alternative(NamedTuple):
    """A second reading of the words between two byte offsets of a document's text."""

    start: int
    end: int
    text: str


class PageMap(Protocol):
    """Maps byte offsets in a document's text back to its pages."""

    def place(self, start: int, end: int) -> tuple[int | None, tuple[Box, ...]]:
        """The page on which the span starts, and a box for each line, around the words that it touches."""

    def page_at(self, offset: int) -> int | None:
        """The number of the page on which this offset lies."""

    def image_name(self, page: int) -> str:
        """The image that the file names for the page of this number, or nothing."""

    def whole(self) -> "Layout":
        """The map itself, loaded if it was stored."""

    @property
    def page_count(self) -> int:
        """How many pages there are, with or without text."""

    @property
    def has_alternatives(self) -> bool:
        """Whether `alternatives` may give anything. It costs nothing to ask."""

    def alternatives(self, wanted: Callable[[str], bool] | None = None) -> list[Alternative]:
        """The second readings, or those whose text is wanted, each once and in the order of the text."""


@dataclass(slots=True)
class Document:
    """One running text. A file of records gives one document a record, all under the same path.

    `chunks` can be read once, and only until the next document is asked for. Joined, they are valid UTF-8
    with LF line ends; each ends on a whole character. An empty chunk says that a live stream has paused.
    Reading them may raise `DamagedError`, and what came before it stands.

    `syntax` is "xml" or "json" for such a file of no known format, whose text `escapes` can spell out.
    `fields` has a record's values for the names in `ReadOptions.keep`, with None for those that it lacks.
    """

    path: str
    chunks: Iterable[bytes]
    format: str = "text"
    layout: PageMap | None = None
    record: int | None = None
    binary: bool = False
    syntax: str | None = None
    fields: Mapping[str, object] | None = None


class DamagedError(Exception):
    """A file cannot be read, or read further. The message gives the cause, without the path."""


class Problem(NamedTuple):
    """Something that the user must hear of. Unless it is only a warning, the exit status becomes 2."""

    path: str
    cause: str
    warning: bool = False


class Skipped(NamedTuple):
    """A file passed over quietly, such as a page image. The statistics count these by reason."""

    path: str
    reason: str


class Source(NamedTuple):
    """A file to read: a local path, a URL or `STANDARD_INPUT`. Its size is -1 where that is unknown.

    A `named` file was asked for by itself, so it is not passed over quietly.
    """

    path: str
    size: int
    named: bool = False


@dataclass(frozen=True)
class ReadOptions:
    """Which files to read, and how."""

    include: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    exclude_dir: tuple[str, ...] = ()
    encoding: str | None = None
    format: str | None = None
    field: str | None = None
    binary_as_text: bool = False
    use_index: bool = True
    keep: tuple[str, ...] = ()
    follow_links: bool = False
    globs: tuple[str, ...] = ()
