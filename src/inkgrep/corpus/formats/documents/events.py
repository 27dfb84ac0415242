"""Streams markup to a listener, element by element."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from posixpath import dirname, join, normpath
from urllib.parse import unquote

from lxml import etree

from inkgrep.corpus.containers.package import Package
from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.formats import markup
from inkgrep.corpus.formats.assembly import Input
from inkgrep.corpus.formats.documents.prose import Prose
from inkgrep.corpus.formats.model import Page

# Old pages leave hundreds of `font` tags open, and browsers show them all the same.
DEEPEST_HTML = 2048
# In the lists that say which parts a package has.
MOST_LISTED = 100_000
_STEP = 1 << 16

Attributes = Mapping[str, str]
# What is to be done at the end of an element.
Closer = Callable[[], None] | None


class Listener:
    """A target for lxml's parsers. A format says in `enter` and `text` what its markup means."""

    is_html = False

    def __init__(self, prose: Prose) -> None:
        self.prose = prose
        self.deepest = 0
        self._closers: list[Closer] = []
        self._skipping = False

    def enter(self, name: str, attributes: Attributes) -> Closer:
        """Take in the start of an element, whose name has no namespace."""
        raise NotImplementedError

    def text(self, text: str) -> None:
        """Take in character data."""

    def skip(self) -> Closer:
        """For `enter` to return: hear nothing of what the element holds."""
        self._skipping = True
        return self._stop_skipping

    def aside(self) -> Closer:
        """For `enter` to return: what the element holds follows its paragraph."""
        self.prose.open_aside()
        return self.prose.close_aside

    def paragraph(self) -> Closer:
        """For `enter` to return: the element stands on lines of its own."""
        self.prose.end_paragraph()
        return self.prose.end_paragraph

    def _stop_skipping(self) -> None:
        self._skipping = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self._closers.append(None if self._skipping else self.enter(_local(tag), attributes))
        if len(self._closers) > self.deepest:
            self.deepest = len(self._closers)

    def end(self, tag: str) -> None:
        if self._closers and (closer := self._closers.pop()):
            closer()

    def data(self, text: str) -> None:
        if not self._skipping:
            self.text(text)

    def close(self) -> None:
        """End whatever a damaged file leaves open."""
        while self._closers:
            self.end("")


@lru_cache(maxsize=512)
def _local(name: str) -> str:
    return name.rpartition("}")[2]


def attribute(attributes: Attributes, name: str) -> str:
    """An attribute's value, whatever its namespace, or nothing."""
    return next((value for key, value in attributes.items() if _local(key) == name), "")


def package_of(source: Input) -> Package | None:
    """The package that is being read, unless the file is a single part."""
    return source.stream if isinstance(source.stream, Package) else None


def listen(source: Input, listener: Listener, part: str | None = None) -> Iterator[Page]:
    """Feed it the file or a part, and give the pages as they are ready. What came before a fault stands."""
    package = package_of(source)
    if package and package.exhausted:
        return
    if listener.is_html:
        # HTML has no entities of its own to expand, and pages carry whole images in attributes.
        parser = etree.HTMLParser(target=listener, encoding="utf-8", no_network=True, huge_tree=True)  # type: ignore[arg-type]
    else:
        parser = markup.parser_for(listener)
    deepest = DEEPEST_HTML if listener.is_html else markup.DEEPEST_NESTING
    causes: list[str] = []
    blocks = _until_damage(package.part(part), causes) if package and part else source.blocks()
    try:
        for chunk in markup.as_utf8(source, blocks, is_part=bool(part)):
            for offset in range(0, len(chunk), _STEP):
                parser.feed(chunk[offset : offset + _STEP])
                yield from listener.prose.take()
                if listener.deepest > deepest:
                    raise DamagedError(markup.TOO_DEEP.format(deepest))
        parser.close()
    except etree.XMLSyntaxError:
        pass
    except UnicodeDecodeError:
        causes.append("malformed XML: an entity stands for a number that is no character")
    except DamagedError as error:
        causes.append(str(error))
    listener.close()
    log = parser.feed_error_log
    if (
        cause := causes[0]
        if causes
        else (markup.limit_passed if listener.is_html else markup.first_fault)(log)
    ):
        source.fault(f"{part}: {cause}" if part else cause)


def _until_damage(blocks: Iterator[bytes], causes: list[str]) -> Iterator[bytes]:
    try:
        yield from blocks
    except DamagedError as error:
        causes.append(str(error))


class _Lister(Listener):
    def __init__(self, names: tuple[str, ...]) -> None:
        super().__init__(Prose())
        self._names = names
        self.found: list[tuple[str, Attributes]] = []

    def enter(self, name: str, attributes: Attributes) -> Closer:
        if name in self._names and len(self.found) <= MOST_LISTED:
            self.found.append((name, attributes))
        return None


def listed(source: Input, part: str, *names: str) -> list[tuple[str, Attributes]]:
    """The name and attributes of each element of these names in a part."""
    lister = _Lister(names)
    list(listen(source, lister, part))
    if len(lister.found) > MOST_LISTED:
        source.fault(f"{part}: refused: past the limit of {MOST_LISTED:,} entries in a list of parts")
    return lister.found


def linked(part: str, link: str) -> str:
    """The name of the part to which a link in another part leads."""
    return normpath(join("/", dirname(part), unquote(link.partition("#")[0]))).lstrip("/")
