"""Reads the passages whose reprints are sought."""

from collections.abc import Iterator, Mapping, Sequence

from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Source
from inkgrep.corpus.names import as_text
from inkgrep.corpus.read import documents
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.match.patterns.reprint.letters import Letters

# In bytes. A reprint with its noise must fit in the longest stretch, so more is sought in parts.
_LONGEST_PART = 4500
_MOST_BYTES = 1 << 20
_FEWEST_LETTERS = 30


def passages(given: Mapping[str, str] | Sequence[str]) -> tuple[tuple[str, str], ...]:
    """Each name and text, from those or from files. The text goes with the job, so workers need no file."""
    named = given.items() if isinstance(given, Mapping) else (each for path in given for each in _read(path))
    parts: dict[str, str] = {}
    size = 0
    for name, text in named:
        data = " ".join(text.split()).encode(errors="replace")
        if (size := size + len(data)) > _MOST_BYTES:
            raise _too_long(name)
        if len(Letters(data).codes) < _FEWEST_LETTERS:
            raise InkgrepError(
                f"{name}: a passage needs {_FEWEST_LETTERS} letters or more; give a shorter one as a pattern"
            )
        own = _parts(data)
        for number, part in enumerate(own, 1):
            parts[name + f" (part {number} of {len(own)})" * (len(own) > 1)] = part
    return tuple(parts.items())


def _read(path: str) -> list[tuple[str, str]]:
    """A passage is a document in any format that can be searched, and a folder holds several."""
    texts = [(as_text(document.path), _text_of(document)) for document in _documents(path)]
    if not texts:
        raise InkgrepError(f"{path}: no passage found here")
    return texts


def _documents(path: str) -> Iterator[Document]:
    options = ReadOptions()
    for entry in walk([path], options):
        for found in documents(entry, options) if isinstance(entry, Source) else [entry]:
            if isinstance(found, Problem) and not found.warning:
                raise InkgrepError(f"{found.path}: {found.cause}")
            if isinstance(found, Document) and not found.binary:
                yield found


def _text_of(document: Document) -> str:
    data = b""
    try:
        for chunk in document.chunks:
            if len(data := data + chunk) > _MOST_BYTES:
                raise _too_long(document.path)
    except DamagedError as error:
        raise InkgrepError(f"{document.path}: {error}") from error
    return data.decode()


def _too_long(name: str) -> InkgrepError:
    return InkgrepError(f"{name}: the passages together pass the limit of {_MOST_BYTES >> 20} MB")


def _parts(data: bytes) -> list[str]:
    """Of about equal length, and cut at a space if one is near."""
    count, parts, start = -(-len(data) // _LONGEST_PART), [], 0
    for number in range(1, count + 1):
        end = len(data) * number // count
        end = max(data.find(b" ", end, end + 100), end)
        parts.append(data[start:end].decode(errors="ignore"))
        start = end
    return parts
