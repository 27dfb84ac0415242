"""Opens compressed files and archives, inside one another, as streams. Nothing is written to disk.

`unpack` looks at the first bytes of a stream, hands it to `compression`, `tar` or `zip`, and does the same
with whatever comes out, until it reaches files that are no containers. A `package` is a zip that is one
document, and comes out whole. All levels draw on one `expansion` budget, a token bucket that stops bombs.
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple, Protocol, Self

from inkgrep.corpus.containers.expansion import NESTED_START_COST, REFUSAL, START_COST, Budget
from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError, Problem, Skipped
from inkgrep.corpus.signatures import ARCHIVES, COMPRESSED, UNSUPPORTED, kind_of, may_hide_zip
from inkgrep.corpus.sources.globs import EXCLUDED
from inkgrep.corpus.streams import Stream

# A .tar.gz is two levels.
DEEPEST_NESTING = 10
SEPARATOR = "!"


class Picker(Protocol):
    """Chooses among the members of an archive."""

    def pick(self, name: str) -> Self | None:
        """None to pass over the member; otherwise what chooses among its own members, if it has any."""


class Place(NamedTuple):
    """Where a file lies among containers, and what holds for anything inside it."""

    path: str
    picker: Picker
    budget: Budget
    packages: bool
    depth: int = 0
    in_archive: bool = False


class Leaf(NamedTuple):
    """A file that is no container. Its stream can be read only until the next item is asked for.

    For a zip that is one document, the stream is a `Package`, and its format is known already.
    """

    place: Place
    stream: Stream
    format: str | None = None
    # All of the stream's bytes, where they are at hand.
    whole: bytes | None = None

    @property
    def path(self) -> str:
        return self.place.path


class Boundary(NamedTuple):
    """Where the items of the named member begin or, with no name, where those of the innermost one end."""

    name: str | None


Item = Leaf | Boundary | Problem | Skipped


def unpack(path: str, stream: Stream, picker: Picker, packages: bool = False) -> Iterator[Item]:
    """The files in a stream: itself alone, unless it is a container. `packages` keeps those whole."""
    budget = Budget()
    yield from _unpack(stream, Place(path, picker, budget, packages))
    if budget.exhausted:
        yield Problem(path, f"{REFUSAL} again and again; the rest of the file was not searched")


def unpack_attached(leaf: Leaf, members: Members) -> Iterator[Item]:
    """The files that are attached to a document, or embedded in it, as if it were an archive of them."""
    try:
        place = _deeper(leaf.place)._replace(packages=True)
        for member in members:
            if not isinstance(member, str) and member.whole:  # The document's own library has unpacked it.
                place.budget.spend(len(member.whole))
            yield from _unpack_archive(Stream((), expanded=True), iter([member]), place)
            if place.budget.exhausted:
                return
    except DamagedError as error:
        yield Problem(leaf.path, str(error))


def _deeper(place: Place) -> Place:
    if place.depth >= DEEPEST_NESTING:
        raise DamagedError(f"containers are nested past the depth limit of {DEEPEST_NESTING}")
    return place._replace(depth=place.depth + 1)


def _unpack(stream: Stream, place: Place) -> Iterator[Item]:
    try:
        kind = kind_of(head := stream.head())
        if kind is None and may_hide_zip(head, place.path, stream.file is not None):
            from inkgrep.corpus.containers import zip

            if size := zip.stub_size(stream):
                stub = Stream(stream.take(size), expanded=stream.expanded)
                yield Leaf(place, stub)
                deque(stub.chunks(), maxlen=0)
                kind = "zip"
        if kind == UNSUPPORTED:
            raise DamagedError("7z, rar, lz4, lzip and .Z files cannot be read in place; unpack it first")
        if kind not in COMPRESSED and kind not in ARCHIVES:
            yield Leaf(place, stream)
            return
        place = _deeper(place)
        if kind in COMPRESSED:
            from inkgrep.corpus.containers.compression import decompress_file

            chunks = place.budget.screen(decompress_file(stream, kind, place.budget))
            yield from _unpack(Stream(chunks, expanded=True), place)
        elif kind == "zip":
            yield from _unpack_zip(stream, place)
        else:
            from inkgrep.corpus.containers import tar

            yield from _unpack_archive(stream, tar.members(stream), place)
    except DamagedError as error:
        yield Problem(place.path, str(error))


def _unpack_zip(archive: Stream, place: Place) -> Iterator[Item]:
    from inkgrep.corpus.containers import package, zip

    file = archive.file or (package.held(archive) if place.packages else None)
    directory = zip.directory_of(file, archive.tell()) if file else None
    if place.packages and file and directory and (format := package.format_of(file, directory)):
        yield Leaf(place, package.Package(format, file, directory, place.budget, archive.expanded), format)
    else:
        yield from _unpack_archive(archive, zip.members(archive, place.budget, directory), place)


def _unpack_archive(archive: Stream, members: Members, place: Place) -> Iterator[Item]:
    for member in members:
        if place.budget.exhausted:
            return
        if archive.expanded:
            place.budget.spend(NESTED_START_COST if place.in_archive else START_COST)
        if isinstance(member, str):
            yield Problem(place.path, member)
        elif member.stream or member.reason:
            yield from _unpack_member(member, place)


def _unpack_member(member: Member, place: Place) -> Iterator[Item]:
    name = member.name.removeprefix("./")
    path = place.path + SEPARATOR + name
    picker = place.picker.pick(name)
    if picker is None:
        yield Skipped(path, EXCLUDED)
        return
    yield Boundary(name)
    whole, inner = member.whole, Place(path, picker, place.budget, place.packages, place.depth, True)
    if member.stream and whole and not (kind_of(whole) or may_hide_zip(whole, name, False)):
        yield Leaf(inner, member.stream, None, whole)
    elif member.stream:
        yield from _unpack(member.stream, inner)
    else:
        yield Skipped(path, member.reason)
    yield Boundary(None)
