"""Parses XML from strangers: nothing outside the file is loaded, and damage costs as little as it can."""

import re
import sys
from collections.abc import Iterator
from itertools import chain
from typing import Any, TypeAlias

from lxml import etree

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.encoding.decoding import declared_encoding, decode
from inkgrep.corpus.formats.assembly import Input
from inkgrep.native import kernel

Element: TypeAlias = etree._Element

# Up to this size a file is parsed in one call, which leaves other threads free to run. A tree takes about
# fifteen times the room of its file, so a larger file is parsed a page at a time.
PARSED_WHOLE = 6 << 20
# In one page, or one TEI file. A broadsheet with every letter marked up has about half a million.
MOST_NODES = 3_000_000
# These two are libxml2's own limits.
DEEPEST_NESTING = 256
LONGEST_TEXT_NODE = 10_000_000
# Readers walk a tree with up to six calls a level, for which Python's usual 1,000 leave no room.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 1000 + 6 * DEEPEST_NESTING))

_SETTINGS: dict[str, Any] = {
    "encoding": "utf-8",
    "recover": True,
    "resolve_entities": "internal",
    "load_dtd": False,
    "no_network": True,
    "huge_tree": False,
    "collect_ids": False,
    "remove_comments": True,
    "remove_pis": True,
}
# D800 to DFFF, which is 55296 to 57343.
_SURROGATE = (
    rb"&#(?:x0*(?i:d[89a-f][\da-f]{2})|0*5(?:529[6-9]|5[3-9]\d\d|6\d{3}|7[0-2]\d\d|73[0-3]\d|734[0-3]));"
)
_SURROGATE_REFERENCES = re.compile(rb"%s(?:%s)*" % (_SURROGATE, _SURROGATE))
# The separators that XML 1.0 forbids. DjVuLibre ends its columns, regions and paragraphs with them.
_CONTROL_REFERENCE = re.compile(rb"&#(?:0*(?:1[12]|2[89]|3[01])|x0*(?i:[bc]|1[c-f]));")
_UNFINISHED_REFERENCE = re.compile(rb"&#?\w*\Z")
_LONGEST_REFERENCE = 32
TOO_DEEP = "refused: its XML is nested past the depth limit of {:,} levels"
_LIMITS = {
    "amplification|entity (reference )?loop|entity nesting": (
        "refused: its XML entities expand past the limit on entity expansion (an entity bomb)"
    ),
    "excessive depth": TOO_DEEP.format(DEEPEST_NESTING),
    "too (long|big)|huge (text|input)|buffer size": (
        f"refused: one XML text or value is past the limit of {LONGEST_TEXT_NODE:,} bytes"
    ),
}


class _NothingOutside(etree.Resolver):
    """A second lock: some releases of libxml2 fetch parameter entities whatever the settings say."""

    def resolve(self, url: str, public_id: str, context: object) -> object:  # type: ignore[override]
        return self.resolve_string("", context, base_url=None)


class _NoTree:
    """A parser target that listens to nothing."""

    def close(self) -> None:
        pass


def namespace(element: Element) -> str:
    """What goes before a name to find it in this element's namespace: `{uri}`, or nothing."""
    braced = element.tag[: element.tag.rfind("}") + 1]
    # lxml cannot look for a damaged one, but it can look in all namespaces, more slowly.
    return braced if braced.isprintable() and braced.count("}") < 2 else "{*}"


def local_name(element: Element) -> str:
    """The element's name without its namespace."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def all_text(element: Element) -> str:
    """The text in an element and in all that it holds."""
    return "".join(element.itertext()) if len(element) else element.text or ""  # type: ignore[arg-type]


def parse(source: Input) -> Element:
    """The root of the whole file."""
    blocks, nodes = [], 0
    for block in source.blocks():
        nodes = count_nodes(nodes, block)
        blocks.append(block)
    return _parse_whole(source, b"".join(blocks))


def count_nodes(so_far: int, markup: bytes) -> int:
    """The running count of tags and attributes that one tree would hold, unless that is past the limit."""
    nodes = so_far + markup.count(b"<") + markup.count(b"=")
    if nodes > MOST_NODES:
        raise DamagedError(
            f"refused: past the limit of {MOST_NODES:,} tags and attributes in one page or TEI file; "
            "--format text searches it as it is"
        )
    return nodes


def page_elements(
    source: Input, name: str, blocks: Iterator[bytes] | None = None
) -> Iterator[tuple[int, Element, bool]]:
    """Each page's number and element, and whether the element is emptied once the next is asked for."""
    blocks = blocks or source.blocks()
    start = take(blocks, PARSED_WHOLE)
    number = 0
    if len(start) < PARSED_WHOLE:
        for number, page in enumerate(_parse_whole(source, start).iter("{*}" + name), 1):
            yield number, page, False
    else:
        for number, page in enumerate(_parse_piecemeal(source, chain([start], blocks), name), 1):
            yield number, page, True
            page.clear()
    if not number and not source.faults:
        raise DamagedError(f"has no {name} element, so no text was found; --format text searches the markup")


def take(chunks: Iterator[bytes], size: int) -> bytes:
    """At least this many bytes, if there are so many."""
    taken = []
    while size > 0 and (chunk := next(chunks, None)) is not None:
        taken.append(chunk)
        size -= len(chunk)
    return b"".join(taken)


def as_utf8(source: Input, blocks: Iterator[bytes], is_part: bool = False) -> Iterator[bytes]:
    """The file's blocks as UTF-8, whatever it declares. `--encoding` is not for the parts of a package."""
    start = take(blocks, PARSED_WHOLE)
    encoding = (None if is_part else source.options.encoding) or declared_encoding(start)
    chunks = _without_bad_references(decode(chain([start], blocks), encoding, source.warn))
    # Nothing may stand before the declaration, but editors and web servers put blank lines there.
    yield next(chunks, b"").lstrip()
    yield from chunks


def _without_bad_references(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Some programs write an emoji as `&#55357;&#56832;`, which libxml2 turns into invalid UTF-8."""
    held = b""
    for chunk in chunks:
        chunk = held + chunk
        unfinished = _UNFINISHED_REFERENCE.search(chunk, max(len(chunk) - _LONGEST_REFERENCE, 0))
        held = unfinished[0] if unfinished else b""
        yield _CONTROL_REFERENCE.sub(
            b" ", _SURROGATE_REFERENCES.sub(_characters, chunk[: len(chunk) - len(held)])
        )
    yield held


def _characters(references: re.Match[bytes]) -> bytes:
    numbers = references[0][2:-1].split(b";&#")
    halves = "".join(chr(int(n[1:], 16) if n.startswith(b"x") else int(n.lstrip(b"0"))) for n in numbers)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace").encode()


def is_sound(source: Input, data: bytes) -> bool:
    """Whether a whole file is well-formed UTF-8 as it stands. No tree is built."""
    if source.options.encoding or (not data.isascii() and declared_encoding(data)):
        return False
    settings: dict[str, Any] = _SETTINGS | {"recover": False, "target": _NoTree()}
    try:
        etree.fromstring(data, _guarded(etree.XMLParser(**settings)))
    except etree.XMLSyntaxError:
        return False
    return True


def parser_for(target: object) -> Any:
    """A parser to feed, which tells the target what it meets and builds no tree."""
    settings: dict[str, Any] = _SETTINGS | {"target": target}
    return _guarded(etree.XMLParser(**settings))


def _guarded(parser: Any) -> Any:
    parser.resolvers.add(_NothingOutside())
    return parser


def _parse_whole(source: Input, data: bytes) -> Element:
    parser = _guarded(etree.XMLParser(**_SETTINGS))
    try:
        root = etree.fromstring(b"".join(as_utf8(source, iter([data]))), parser)
    except etree.XMLSyntaxError:
        root = None
    cause = first_fault(parser.error_log)
    if root is None:
        raise DamagedError(cause or "holds no XML")
    if cause:
        _refuse_invalid_text(root)
        source.fault(cause)
    return root


def _refuse_invalid_text(recovered: Element) -> None:
    """An entity can spell a reference to a surrogate in ways that `_without_bad_references` does not see."""
    if not kernel.is_utf8(etree.tostring(recovered, encoding="utf-8")):
        raise DamagedError("malformed XML: an entity stands for a number that is no character")


def _parse_piecemeal(source: Input, blocks: Iterator[bytes], name: str) -> Iterator[Element]:
    parser = _guarded(etree.XMLPullParser(["end"], tag="{*}" + name, **_SETTINGS))
    step, nodes, root, last = 1 << 16, 0, None, None
    try:
        for chunk in as_utf8(source, blocks):
            for offset in range(0, len(chunk), step):
                piece = chunk[offset : offset + step]
                nodes = count_nodes(nodes, piece)
                parser.feed(piece)
                for _, page in parser.read_events():
                    if parser.feed_error_log:
                        _refuse_invalid_text(page.getroottree().getroot() if last is None else page)
                    nodes, last = 0, page
                    yield page
        root = parser.close()
    except etree.XMLSyntaxError:
        pass
    if cause := first_fault(parser.feed_error_log):
        source.fault(cause)
    # The page in which a file breaks off has had no end tag.
    if root is not None:
        _refuse_invalid_text(root)
        pages = list(root.iter("{*}" + name))
        yield from pages[pages.index(last) + 1 :] if last in pages else pages


def limit_passed(log: Any) -> str | None:
    """The refusal, if a parser's log shows that one of its limits stopped it."""
    for wording, cause in _LIMITS.items():
        if any(re.search(wording, error.message, re.IGNORECASE) for error in log):
            return cause
    return None


def first_fault(log: Any) -> str | None:
    """The first error in a parser's log that may have cost some text, in words."""
    # An odd namespace name or a repeated id costs no text.
    errors = [error for error in log.filter_from_errors() if error.domain_name not in ("NAMESPACE", "VALID")]
    if not errors:
        return None
    if refusal := limit_passed(errors):
        return refusal
    first = errors[0]
    message = " ".join(first.message.split())
    if "ENTITY" in first.type_name and "not defined" in message:
        return f"XML line {first.line}: {message} (external entities and DTDs are never loaded)"
    return f"malformed or truncated XML at line {first.line}: {message}"
