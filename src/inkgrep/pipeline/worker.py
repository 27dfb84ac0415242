"""Performs tasks. A task and its results can be pickled, and so can the worker."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import replace

from inkgrep.corpus.document import DamagedError, Document, PageMap, Problem, Skipped, Source
from inkgrep.corpus.read import documents, small_plain_text
from inkgrep.pipeline.collect.files import FileCollector
from inkgrep.pipeline.deferred.excerpting import FileExcerpter
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import ResultBuffer, Results, Scanned
from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import TOP, Block, advance
from inkgrep.pipeline.scan.ranges import Extent, Range, scan_range
from inkgrep.pipeline.scan.window import scan, whole_block
from inkgrep.pipeline.searcher import Searcher
from inkgrep.pipeline.sink import Origin
from inkgrep.pipeline.tasks import Entry, Task

# Gives the results of `worker.perform(task)` for each task in turn, wherever it has them performed.
Runner = Callable[["Worker", Iterator[Task]], Generator[Results, None, None]]


class Worker:
    def __init__(self, job: Job) -> None:
        self.job = job
        # What --inexact leaves out of a deferred search still counts for the census, and for --and.
        options = replace(job.match, inexact=False) if job.deferred else job.match
        self.searcher = Searcher(job.sought, options, job.pooled)

    def __reduce__(self) -> tuple[type["Worker"], tuple[Job]]:
        return Worker, (self.job,)

    def warm(self) -> None:
        self.searcher.warm()

    def perform(self, task: Task, folder: str = "") -> Iterator[Results]:
        """The results of a task, in pieces of bounded size, at least a few times a second.

        Paths start from `folder`. Changing directory would move every thread of a cluster's worker.
        """
        run = _TaskRun(self.job, self.searcher, folder)
        return run.range(task) if isinstance(task, Range) else run.batch(task)


class _TaskRun:
    def __init__(self, job: Job, searcher: Searcher, folder: str) -> None:
        self._job = job
        self._searcher = searcher
        self._folder = folder
        self._buffer = ResultBuffer(job)
        self._every_block = job.selection.gaps or job.selection.max_count == 0
        # The file being read, and its latest document. Most files hold no match, and need no collector.
        self._path: str | None = None
        self._origin = Origin("")
        self._file: FileCollector | FileExcerpter | None = None

    def range(self, task: Range) -> Iterator[Results]:
        job, buffer = self._job, self._buffer
        try:
            block = scan_range(task._replace(source=self._located(task.source)), self._searcher)
        except DamagedError as error:
            yield Results(scanned=Scanned(task, Extent(), str(error)))
            return
        self._survey(block)
        extent = Extent(
            block.stop - block.start, advance(TOP, block.text, block.start, block.stop, job.positions)
        )
        file = FileExcerpter(job, self._searcher, buffer)
        file.start_document(Origin(job.shown(task.source.path)))
        buffer.defer(file.excerpt(block))
        buffer.tally.text_size += extent.size
        yield replace(buffer.take(), scanned=Scanned(task, extent))

    def batch(self, entries: list[Entry]) -> Iterator[Results]:
        job, buffer = self._job, self._buffer
        for entry in entries:
            if not isinstance(entry, Source):
                self._note(entry)
                continue
            source = self._located(entry)
            if (text := small_plain_text(source, job.read, window.WINDOW)) is None:
                yield from self._source(source)
            else:
                self._path, self._origin = source.path, Origin(job.shown(entry.path))
                buffer.tally.text_size += len(text)
                if (matches := self._searcher.find(text)) or job.selection.invert:
                    block = whole_block(text, matches)
                    self._survey(block)
                    yield from self._opened().take(block)
            self._close_file()
            buffer.tally.size += max(entry.size, 0)
            if buffer.stale:
                yield buffer.take()
        yield buffer.take()

    def _source(self, source: Source) -> Iterator[Results]:
        for document in documents(source, self._job.read):
            if not isinstance(document, Document):
                self._note(document._replace(path=document.path.removeprefix(self._folder)))
                continue
            if document.path != self._path or document.record is None:
                self._close_file()
                self._path = document.path
            elif self._file and self._file.finished:
                continue
            try:
                yield from self._document(document, live=source.size < 0 and self._job.live)
            except DamagedError as error:
                self._buffer.problems.append(Problem(self._origin.path, str(error)))
            if self._file and self._file.finished and document.path == source.path:
                return

    def _document(self, document: Document, live: bool) -> Iterator[Results]:
        job, buffer, layout, read = self._job, self._buffer, document.layout, 0
        path = job.shown(document.path.removeprefix(self._folder))
        self._origin = Origin(path, document.record, document.binary)
        if self._file:
            self._file.start_document(self._origin, layout)
        pages = job.sink.needs.hits and layout is None
        for block in scan(document.chunks, self._searcher, job.positions, pages, live):
            buffer.tally.text_size += block.offset + block.stop - read
            read = block.offset + block.stop
            self._survey(block)
            if self._file or block.matches or self._every_block:
                file = self._opened(layout)
                yield from file.take(block)
                if file.finished:
                    return
            if block.paused or buffer.stale:
                yield buffer.take()

    def _survey(self, block: Block) -> None:
        """Count what only the whole text can tell."""
        if self._job.sink.needs.languages:
            languages = (self._searcher.language(block.text, match) for match in block.matches)
            self._buffer.tally.languages.update(filter(None, languages))

    def _located(self, source: Source) -> Source:
        return source._replace(path=self._folder + source.path) if self._folder else source

    def _note(self, note: Problem | Skipped) -> None:
        if isinstance(note, Problem):
            self._buffer.problems.append(note._replace(path=self._job.shown(note.path)))
        else:
            self._buffer.tally.skipped[note.reason] += 1

    def _opened(self, layout: PageMap | None = None) -> FileCollector | FileExcerpter:
        if self._file is None:
            kind = FileExcerpter if self._job.deferred else FileCollector
            self._file = kind(self._job, self._searcher, self._buffer)
            self._file.start_document(self._origin, layout)
        return self._file

    def _close_file(self) -> None:
        if self._path is None:
            return
        self._buffer.tally.files += 1
        if self._file or self._job.sink.summary(self._origin.path, 0):
            self._opened().close()
        self._file = self._path = None
