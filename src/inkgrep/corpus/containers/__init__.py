"""Opens compressed files and archives, inside one another, as streams. Nothing is written to disk."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol, Self

from inkgrep.corpus.containers.expansion import NESTED_START_COST, REFUSAL, START_COST, Budget
from inkgrep.corpus.containers.member import Member, Members
from inkgrep.corpus.document import DamagedError, Problem, Skipped
from inkgrep.corpus.signatures import ARCHIVES, COMPRESSED, UNSUPPORTED, kind_of
from inkgrep.corpus.sources.globs import EXCLUDED
from inkgrep.corpus.streams import Stream

# A .tar.gz is two levels.
DEEPEST_NESTING = 10
SEPARATOR = "!"


class Picker(Protocol):
    """Chooses among the members of an archive."""

    def pick(self, name: str) -> Self | None:
        """None to pass over the member; otherwise what chooses among its own members, if it has any."""


class Leaf(NamedTuple):
    """A file that is no container. Its stream can be read only until the next item is asked for."""

    path: str
    stream: Stream


class Boundary(NamedTuple):
    """Where the items of the named member begin or, with no name, where those of the innermost one end."""

    name: str | None


Item = Leaf | Boundary | Problem | Skipped


class _Place(NamedTuple):
    path: str
    picker: Picker
    budget: Budget
    depth: int = 0
    in_archive: bool = False


def unpack(path: str, stream: Stream, picker: Picker) -> Iterator[Item]:
    """The files in a stream: itself alone, unless it is a container."""
    budget = Budget()
    yield from _unpack(stream, _Place(path, picker, budget))
    if budget.exhausted:
        yield Problem(path, f"{REFUSAL} again and again; the rest of the file was not searched")


def _unpack(stream: Stream, place: _Place) -> Iterator[Item]:
    try:
        kind = kind_of(stream.head())
        if kind == UNSUPPORTED:
            raise DamagedError("7z, rar, lz4, lzip and .Z files cannot be read in place; unpack it first")
        if kind not in COMPRESSED and kind not in ARCHIVES:
            yield Leaf(place.path, stream)
            return
        if place.depth >= DEEPEST_NESTING:
            raise DamagedError(f"containers are nested past the depth limit of {DEEPEST_NESTING}")
        place = place._replace(depth=place.depth + 1)
        if kind in COMPRESSED:
            from inkgrep.corpus.containers.compression import decompress_file

            chunks = place.budget.screen(decompress_file(stream, kind, place.budget))
            yield from _unpack(Stream(chunks, expanded=True), place)
        else:
            yield from _unpack_archive(stream, kind, place)
    except DamagedError as error:
        yield Problem(place.path, str(error))


def _unpack_archive(archive: Stream, kind: str, place: _Place) -> Iterator[Item]:
    for member in _members(archive, kind, place.budget):
        if place.budget.exhausted:
            return
        if archive.expanded:
            place.budget.spend(NESTED_START_COST if place.in_archive else START_COST)
        if isinstance(member, str):
            yield Problem(place.path, member)
        elif member.stream or member.reason:
            yield from _unpack_member(member, place)


def _members(archive: Stream, kind: str, budget: Budget) -> Members:
    if kind == "zip":
        from inkgrep.corpus.containers import zip

        return zip.members(archive, budget)
    from inkgrep.corpus.containers import tar

    return tar.members(archive)


def _unpack_member(member: Member, place: _Place) -> Iterator[Item]:
    name = member.name.removeprefix("./")
    path = place.path + SEPARATOR + name
    picker = place.picker.pick(name)
    if picker is None:
        yield Skipped(path, EXCLUDED)
        return
    yield Boundary(name)
    if member.stream:
        yield from _unpack(member.stream, _Place(path, picker, place.budget, place.depth, in_archive=True))
    else:
        yield Skipped(path, member.reason)
    yield Boundary(None)
