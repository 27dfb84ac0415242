"""Makes the entry of one file, and tells whether it needs making."""

import errno
import os
import tempfile
import time
import zlib
from contextlib import suppress
from enum import Enum
from typing import NamedTuple

import zstandard

from inkgrep.corpus import formats
from inkgrep.corpus.containers import Boundary
from inkgrep.corpus.containers.expansion import REFUSAL
from inkgrep.corpus.contents import contents
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions, Skipped, Source
from inkgrep.corpus.formats.layout import Layout
from inkgrep.corpus.index import entry, store
from inkgrep.corpus.index.locations import entry_path
from inkgrep.corpus.signatures import ARCHIVES, COMPRESSED, kind_of
from inkgrep.corpus.streams import CHUNK_SIZE, HEAD_SIZE, REGULAR_FILE_FLAGS, cause_of

# Seconds within which two writes may get one time stamp: FAT counts in twos, and others in clock ticks.
_COARSE_CLOCK, _FINE_CLOCK = 2.0, 0.02
# Faults that the next reading may not meet, and so must not be stored as facts about the file.
_PASSING_FAULTS = (REFUSAL, "memory", "shrank", *map(os.strerror, errno.errorcode))


class State(Enum):
    """How a file stands with the index."""

    CURRENT = "up to date"
    STORED = "indexed"
    NEW = "new"
    STALE = "changed"
    DIRECT = "needing no index"
    FAILED = "failed"


class Outcome(NamedTuple):
    """What became of one file."""

    state: State
    problems: tuple[Problem, ...] = ()


def examine(real_path: str) -> Outcome:
    """How a file stands, without changing anything."""
    try:
        stamp = entry.stamp_of(os.stat(real_path))
        if not _is_slow(real_path):
            return Outcome(State.DIRECT)
    except OSError as error:
        return Outcome(State.FAILED, (Problem(real_path, cause_of(error)),))
    try:
        with open(entry_path(real_path), "rb") as file:
            return Outcome(State.CURRENT if entry.holds(file, stamp, layouts_too=True) else State.STALE)
    except OSError:
        return Outcome(State.NEW)


def update(real_path: str) -> Outcome:
    """Bring a file's entry up to date. Raises `OSError` only when the index cannot be written."""
    outcome = examine(real_path)
    if outcome.state in (State.NEW, State.STALE):
        outcome = _record(real_path)
    if outcome.state in (State.DIRECT, State.FAILED):
        with suppress(OSError):
            os.unlink(entry_path(real_path))
    return outcome


def _is_slow(path: str) -> bool:
    """Plain text is as quick to read as an entry would be, and page images are not read at all."""
    with open(os.open(path, REGULAR_FILE_FLAGS), "rb") as file:
        if kind := kind_of(file.read(HEAD_SIZE)):
            return kind in COMPRESSED or kind in ARCHIVES
        return formats.identify_file(file, path, ReadOptions()).format is not None


def _record(path: str) -> Outcome:
    status = settled_status(path)
    problems: list[Problem] = []
    if status:
        descriptor, draft = tempfile.mkstemp(prefix=store.draft_prefix(), dir=store.drafts())
        try:
            with open(descriptor, "wb") as file:
                problems = _write(entry.Writer(file, entry.stamp_of(status)), Source(path, status.st_size))
            if any(fault in problem.cause for problem in problems for fault in _PASSING_FAULTS):
                return Outcome(State.FAILED, tuple(problems))
            if (after := _status(path)) and entry.stamp_of(after) == entry.stamp_of(status):
                store.install(draft, path)
                return Outcome(State.STORED, tuple(problems))
        except OSError as error:
            if error.errno != errno.ENAMETOOLONG:
                raise
            return Outcome(State.FAILED, (Problem(path, "its path is too long for the index", warning=True),))
        finally:
            with suppress(OSError):
                os.unlink(draft)
    return Outcome(State.FAILED, (Problem(path, "changed while it was read, so not indexed", warning=True),))


def _status(path: str) -> os.stat_result | None:
    try:
        return os.stat(path)
    except OSError:
        return None


def settled_status(path: str) -> os.stat_result | None:
    """A file's status, given only once the clock has moved on, so that any later write must change it."""
    if status := _status(path):
        tick = _FINE_CLOCK if status.st_ctime_ns % 10**9 else _COARSE_CLOCK
        time.sleep(min(max(status.st_ctime + tick - time.time(), 0), tick))
    return status


def _write(writer: entry.Writer, source: Source) -> list[Problem]:
    problems = []
    for item in contents(source, ReadOptions()):
        if isinstance(item, Boundary):
            writer.add_json(entry.ITEM, ["leave"] if item.name is None else ["enter", item.name])
        elif isinstance(item, Skipped):
            writer.add_json(entry.ITEM, ["skipped", item.reason])
        elif isinstance(item, Problem):
            writer.add_json(entry.ITEM, ["problem", item.cause, item.warning])
            problems.append(item)
        else:
            try:
                _write_document(writer, item)
            except DamagedError as error:
                writer.add_json(entry.ITEM, ["damage", str(error)])
                problems.append(Problem(item.path, str(error)))
    writer.finish()
    return problems


def _write_document(writer: entry.Writer, document: Document) -> None:
    layout = document.layout.to_bytes() if isinstance(document.layout, Layout) else None
    crc = None if layout is None else zlib.crc32(layout)
    more: dict[str, object] = {"syntax": document.syntax}
    if document.layout:
        more |= {"pages": document.layout.page_count, "alternatives": document.layout.has_alternatives}
    item = ["document", document.format, document.record, document.binary, crc]
    writer.add_json(entry.ITEM, [*item, {name: value for name, value in more.items() if value}])
    if layout is not None:
        writer.add(entry.LAYOUT, layout)
    compressor = zstandard.ZstdCompressor()
    for chunk in document.chunks:
        start = 0
        while start < len(chunk):
            stop = start + CHUNK_SIZE
            while stop < len(chunk) and chunk[stop] & 0xC0 == 0x80:  # Chunks end on whole characters.
                stop += 1
            writer.add(entry.TEXT, compressor.compress(chunk[start:stop]))
            start = stop
