"""Performs tasks. A task and its results can be pickled, and so can the worker."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from inkgrep.corpus.document import DamagedError, Document, PageMap, Problem, Skipped, Source
from inkgrep.corpus.read import documents, small_plain_text
from inkgrep.corpus.spans import syntax
from inkgrep.match.limits import least_score
from inkgrep.pipeline.collect.details import Describer
from inkgrep.pipeline.collect.files import FileCollector, finish_file
from inkgrep.pipeline.collect.filtering import reportable
from inkgrep.pipeline.deferred.excerpting import FileExcerpter
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import ResultBuffer, Results, Scanned
from inkgrep.pipeline.scan import window
from inkgrep.pipeline.scan.block import Block
from inkgrep.pipeline.scan.ranges import Extent, Range, scan_range
from inkgrep.pipeline.searcher import Searcher
from inkgrep.pipeline.sink import Origin
from inkgrep.pipeline.skimming import Skimmer
from inkgrep.pipeline.survey import count_block, count_document, origin_of
from inkgrep.pipeline.tasks import Entry, Task

if TYPE_CHECKING:
    from inkgrep.pipeline.collect.images import Images
    from inkgrep.pipeline.scan.readings import OtherTexts

# Gives the results of `worker.perform(task)` for each task in turn, wherever it has them performed.
Runner = Callable[["Worker", Iterator[Task]], Generator[Results, None, None]]


class Worker:
    def __init__(self, job: Job) -> None:
        self.job = job
        # --inexact is applied later, by `reportable`.
        self.searcher = Searcher(job.sought, replace(job.match, inexact=False), job.pooled, job.shows_scores)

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
        self._buffer = ResultBuffer(job, deferring=job.deferred)
        self._every_block = job.selection.gaps or job.selection.max_count == 0
        self._surveyed = bool(job.sink.needs.period or job.sink.needs.languages)
        self._packs = job.packs and searcher.can_pack
        # The file being read, and its latest document. Most files hold no match, and need no collector.
        self._path: str | None = None
        self._origin = Origin("")
        self._undated = False
        self._file: FileCollector | FileExcerpter | None = None

    def range(self, task: Range) -> Iterator[Results]:
        job, buffer, source = self._job, self._buffer, self._located(task.source)
        try:
            blocks, extent = scan_range(
                task._replace(source=source), self._searcher, job.positions, self._packs
            )
        except DamagedError as error:
            yield Results(scanned=Scanned(task, Extent(), str(error)))
            return
        self._path, self._origin = source.path, origin_of(job, job.shown(task.source.path))
        if not task.start:
            self._count_document()
        others = self._other_texts(syntax(source, job.read), None)
        file = FileExcerpter(job, self._searcher, buffer)
        file.start_document(self._origin, self._describer(None))
        for block in blocks:
            if excerpt := file.excerpt(self._complete(block, others), placed=False):
                buffer.defer(excerpt)
            del block  # Its matches may take 10 MB, and the next block's as much.
            if buffer.full or buffer.stale:
                yield replace(buffer.take(), scanned=Scanned(task, None))
        buffer.tally.text_size += extent.size
        yield replace(buffer.take(), scanned=Scanned(task, extent))

    def batch(self, entries: list[Entry]) -> Iterator[Results]:
        buffer, skimmer = self._buffer, Skimmer(self._job, self._buffer)
        for entry in entries:
            page = None
            if isinstance(entry, Source) and (
                text := small_plain_text(self._located(entry), self._job.read, window.WINDOW)
            ):
                exact, matches = window.whole_matches(text, self._searcher, self._packs)
                if not matches and skimmer.take(entry, text, exact):
                    continue
                page = window.whole_block(text, exact, matches)
            skimmer.flush()
            yield from self._entry(entry, page)
            self._close_file()
            if buffer.stale or buffer.full:
                yield buffer.take()
        skimmer.flush()
        yield buffer.take()

    def _entry(self, entry: Entry, page: Block | None) -> Iterator[Results]:
        """A `page` of plain text has been read and searched already."""
        if isinstance(entry, Source):
            yield from self._page(entry, page) if page else self._source(self._located(entry))
            self._buffer.tally.size += max(entry.size, 0)
        elif isinstance(entry, Document):
            self._path = entry.path
            yield from self._document(entry, live=False)
        else:
            self._note(entry)

    def _page(self, source: Source, block: Block) -> Iterator[Results]:
        job = self._job
        self._path, self._origin = self._folder + source.path, origin_of(job, job.shown(source.path))
        self._buffer.tally.text_size += len(block.text)
        self._count_document()
        if self._complete(block, None).has_matches or job.selection.invert:
            yield from self._opened().take(block)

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
        self._origin = origin_of(job, job.shown(document.path.removeprefix(self._folder)), document)
        if document.binary and job.selection.skip_binary:
            return
        self._count_document(document)
        if self._file:
            self._file.start_document(self._origin, self._describer(layout))
        needs, others = job.sink.needs, self._other_texts(document.syntax, layout)
        wants = window.Wants(job.positions, needs.hits and layout is None, live, needs.width, self._packs)
        for block in window.scan(document.chunks, self._searcher, wants):
            buffer.tally.text_size += block.offset + block.stop - read
            read = block.offset + block.stop
            if self._complete(block, others).has_matches or self._file or self._every_block:
                file = self._opened(layout)
                yield from file.take(block)
                if file.finished:
                    return
            if block.paused or buffer.stale:
                yield buffer.take()

    def _complete(self, block: Block, others: "OtherTexts | None") -> Block:
        """Give a block all its matches, and count it. A deferred search filters them once it has counted."""
        if others:
            block.unpack()
            others.add_to(block)
        if self._surveyed:
            count_block(self._job, self._searcher, self._buffer.tally, self._origin, block)
        if not self._job.deferred:
            block.matches = reportable(self._job, self._searcher, block)
        return block

    def _count_document(self, document: Document | None = None) -> None:
        if self._surveyed:
            count_document(self._job, self._buffer.tally, self._origin, document)
            period = self._job.sink.needs.period
            if period and not period.of(self._origin.date) and not self._undated:
                self._buffer.tally.count_undated(1, [self._origin.path])
                self._undated = True

    def _other_texts(self, syntax: str | None, layout: PageMap | None) -> "OtherTexts | None":
        if syntax is None and (layout is None or not layout.has_alternatives):
            return None
        from inkgrep.pipeline.scan.readings import OtherTexts

        return OtherTexts(self._searcher, least_score(self._job.match), syntax, layout)

    def _describer(self, layout: PageMap | None) -> Describer:
        images = partial(self._images.find, self._path or "", layout) if self._job.sink.needs.images else None
        return Describer(self._job, self._searcher, layout, images)

    @cached_property
    def _images(self) -> "Images":
        from inkgrep.pipeline.collect.images import Images

        return Images(self._folder)

    def _located(self, source: Source) -> Source:
        return source._replace(path=self._folder + source.path) if self._folder else source

    def _note(self, note: Problem | Skipped) -> None:
        if isinstance(note, Problem):
            self._buffer.problems.append(note._replace(path=self._job.shown(note.path)))
        else:
            self._buffer.tally.skipped[note.reason] += 1

    def _opened(self, layout: PageMap | None = None) -> FileCollector | FileExcerpter:
        if self._file is None:
            job, buffer = self._job, self._buffer
            self._file = (
                FileExcerpter(job, self._searcher, buffer) if job.deferred else FileCollector(job, buffer)
            )
            self._file.start_document(self._origin, self._describer(layout))
        return self._file

    def _close_file(self) -> None:
        if self._path is None:
            return
        self._buffer.tally.files += 1
        if self._file:
            self._file.close()
        else:
            finish_file(self._job, self._buffer, self._origin.path)
        self._file, self._path, self._undated = None, None, False
