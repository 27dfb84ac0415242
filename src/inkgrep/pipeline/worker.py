"""Performs tasks. A task and its results can be pickled, and so can the worker."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from inkgrep.corpus.document import STANDARD_INPUT, DamagedError, Document, Problem, Skipped, Source
from inkgrep.corpus.read import documents, small_plain_text
from inkgrep.corpus.signatures import IMAGE
from inkgrep.corpus.spans import OpenText, reopened
from inkgrep.match.limits import least_score
from inkgrep.pipeline.batch import TOP, Batch, Origin
from inkgrep.pipeline.excerpt import Ends, Excerpt, Notes
from inkgrep.pipeline.find import window
from inkgrep.pipeline.find.completion import Completer
from inkgrep.pipeline.find.details import Readings
from inkgrep.pipeline.find.origins import Origins
from inkgrep.pipeline.find.ranges import scan_range
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.report.reporter import Reporter
from inkgrep.pipeline.results import ResultBuffer, Results, Scanned
from inkgrep.pipeline.tasks import Files, Range, Task
from inkgrep.pipeline.waiting.outbox import Outbox

if TYPE_CHECKING:
    from inkgrep.corpus.scans import ScanFinder, TextFinder
    from inkgrep.pipeline.find.images import Images
    from inkgrep.scans.inventory import Inventory

# Gives the results of `worker.perform(task)` for each task in turn, wherever it has them performed.
Runner = Callable[["Worker", Iterator[Task]], Generator[Results, None, None]]


class Worker:
    """A search that reads scans again gives it their `inventory`, and keeps it on this machine."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.searcher = Searcher(job.sought, job.match, job.pooled, job.shows_scores)
        self.inventory: Inventory | None = None

    @cached_property
    def bold_searcher(self) -> Searcher:
        """For a document whose scans are to be checked. They can vouch for what the text makes unlikely."""
        from inkgrep.scans.checking import LEAST_CHECKED

        match = self.job.match
        return Searcher(self.job.sought, replace(match, min_score=min(least_score(match), LEAST_CHECKED)))

    @cached_property
    def scans(self) -> "ScanFinder":
        from inkgrep.corpus.scans import ScanFinder

        return ScanFinder()

    @cached_property
    def texts(self) -> "TextFinder":
        from inkgrep.corpus.scans import TextFinder

        return TextFinder()

    def __reduce__(self) -> tuple[type["Worker"], tuple[Job]]:
        return Worker, (self.job,)

    def warm(self) -> None:
        self.searcher.warm()

    def perform(self, task: Task, folder: str = "") -> Iterator[Results]:
        """The results of a task, in pieces of bounded size, at least a few times a second.

        Paths start from `folder`. Changing directory would move every thread of a cluster's worker.
        """
        if isinstance(task, Files):
            yield from _TaskRun(self, folder).files(task)
        elif file := reopened(folder + task.source.path, task.stamp):
            with closing(file):
                yield from self.scan(task, file, folder)
        else:
            yield Results(scanned=Scanned(task, gone=True))

    def scan(self, task: Range, file: OpenText, folder: str = "") -> Iterator[Results]:
        return _TaskRun(self, folder).range(task, file)


class _TaskRun:
    def __init__(self, worker: Worker, folder: str) -> None:
        self._job = job = worker.job
        self._worker = worker
        self._searcher = worker.searcher
        self._folder = folder
        self._buffer = ResultBuffer(job, sees_every_file=True)
        self._origins = Origins(job, self._buffer)
        needs = job.sink.needs
        self._wants = window.Wants(job.positions, needs.hits, False, needs.width)
        # Otherwise a file needs no reporter until it has a match, and most have none.
        self._reports_all = job.selection.gaps or job.selection.max_count == 0
        # The entry being read, how many documents it has given, and the path and name of the latest.
        self._serial = self._part = 0
        self._path: str | None = None
        self._name = ""
        self._check: Callable[[Batch, Readings], None] | None = None
        self._file: Reporter | Outbox | None = None

    def range(self, task: Range, file: OpenText) -> Iterator[Results]:
        job, buffer = self._job, self._buffer
        try:
            batches, end = scan_range(file, task.span, self._searcher, job.positions)
        except DamagedError as error:
            yield Results(scanned=Scanned(task, TOP, str(error)))
            return
        self._serial, self._part = task.serial, task.span.start
        self._file = outbox = Outbox(job, buffer, whole=False)
        document = Document(self._folder + task.source.path, (), syntax=task.syntax)
        for results in self._report(document, batches, is_first=not task.span.start):
            yield replace(results, scanned=Scanned(task))
        outbox.close(Ends.NOTHING)
        buffer.tally.size += len(task.span)
        yield replace(buffer.take(), scanned=Scanned(task, end))

    def files(self, task: Files) -> Iterator[Results]:
        buffer = self._buffer
        for self._serial, entry in enumerate(task.entries, task.serial):
            self._part = 0
            if isinstance(entry, Source):
                yield from self._source(
                    entry._replace(path=self._folder + entry.path) if self._folder else entry
                )
                buffer.tally.size += max(entry.size, 0)
            elif isinstance(entry, Document):
                yield from self._document(entry, live=False)
            else:
                self._note(entry)
            self._close_file()
        yield buffer.take()

    def _source(self, source: Source) -> Iterator[Results]:
        job, packed = self._job, 0
        for document in self._contents(source):
            if not isinstance(document, Document):
                if document == (source.path, IMAGE):
                    self._buffer.tally.textless += not self._worker.texts.has_text(source.path)
                else:
                    packed += document == (document.path, IMAGE)
                self._note(document)
                continue
            # Of an archive, only its images beyond the number of its texts are known to have none.
            packed -= document.path != source.path
            if document.path != self._path or document.record is None:
                self._close_file()
            elif self._file and self._file.finished:
                continue
            try:
                yield from self._document(document, live=source.size < 0 and job.live)
            except DamagedError as error:
                self._buffer.problems.append(Problem(self._name, str(error)))
            if self._file and self._file.finished and document.path == source.path:
                return
            if self._buffer.due:
                yield self._buffer.take()
        if packed > 0:
            self._buffer.tally.textless += packed

    def _contents(self, source: Source) -> Iterable[Document | Problem | Skipped]:
        options, inventory = self._job.read, self._worker.inventory
        if text := small_plain_text(source, options, window.WINDOW):
            return [Document(source.path, (text,))]
        if inventory is None:
            return documents(source, options)
        from inkgrep.scans.rereading import reread

        return reread(source, options, inventory)

    def _document(self, document: Document, live: bool) -> Iterator[Results]:
        wants = self._wants
        if self._job.scans.check:
            self._check = self._check_for(document)
            self._searcher = self._worker.bold_searcher if self._check else self._worker.searcher
        if live or document.layout:
            wants = wants._replace(pages=wants.pages and not document.layout, live=live)
        return self._report(document, window.scan(document.chunks, self._searcher, wants))

    def _check_for(self, document: Document) -> Callable[[Batch, Readings], None] | None:
        """None if the document has no scan."""
        from inkgrep.pipeline.find.checks import check
        from inkgrep.scans.checking import Checker

        if document.layout is None or document.path == STANDARD_INPUT:
            return None
        worker, layout = self._worker, document.layout.whole()
        checker = Checker(
            document.path, document.format, layout, self._job.scans.model, worker.scans, self._note
        )
        return (
            partial(check, worker.bold_searcher, worker.searcher.least, checker)
            if checker.has_scans
            else None
        )

    def _report(
        self, document: Document, batches: Iterable[Batch], is_first: bool = True
    ) -> Iterator[Results]:
        """The way of every batch. A range that is not the first of its file starts no page."""
        job, buffer, completer, read = self._job, self._buffer, None, -1
        self._path, self._part = document.path, self._part + 1
        self._name = job.shown(document.path.removeprefix(self._folder))
        if document.binary and job.selection.skip_binary:
            return
        where = self._name, document, self._serial, self._part, is_first
        counted = self._origins.of(*where) if job.sink.needs.count_by else None
        at_once = self._file or self._reports_all or document.syntax or document.layout
        for batch in batches:
            # After a pause, a batch starts before the last one ended.
            if (end := batch.offset + batch.stop) > read:
                buffer.tally.text_size += batch.stop - batch.start if read < 0 else end - read
                read = end
            if counted:
                self._origins.count_further_pages(counted, batch)
            if not completer and (at_once or batch.matches):
                origin = counted or self._origins.of(*where)
                completer, file = self._start(document, origin)
            if completer:
                batch.origin = origin
                completer.complete(batch)
                yield from file.take(batch)
                if file.finished:
                    return
            # The caller sees to the buffer after a document's last batch.
            if batch.paused or (batch.stop < len(batch.text) and buffer.due):
                yield buffer.take()

    def _start(self, document: Document, origin: Origin) -> tuple[Completer, Reporter | Outbox]:
        job, buffer, notes = self._job, self._buffer, Notes()
        self._file = self._file or (Outbox(job, buffer) if job.deferred else Reporter(job, buffer))
        if isinstance(self._file, Outbox):
            self._file.start_document(origin, notes)
        else:
            self._file.start_document(origin)
        images = partial(self._images.find, document.path, document.layout) if job.sink.needs.images else None
        return Completer(job, self._searcher, buffer, document, images, notes, self._check), self._file

    @cached_property
    def _images(self) -> "Images":
        from inkgrep.pipeline.find.images import Images

        return Images(self._folder)

    def _note(self, note: Problem | Skipped) -> None:
        if isinstance(note, Problem):
            self._buffer.problems.append(
                note._replace(path=self._job.shown(note.path.removeprefix(self._folder)))
            )
        else:
            self._buffer.tally.skipped[note.reason] += 1

    def _close_file(self) -> None:
        if self._path is None:
            return
        self._buffer.tally.files += 1
        if self._file:
            self._file.close()
        elif self._job.deferred and not self._job.pooled:
            # Such a search sorts nothing, so a file keeps its place by waiting.
            self._buffer.defer(Excerpt(Origin(self._name), ends=Ends.FILE))
        else:
            self._buffer.sum_up(self._name, self._serial, self._part, 0)
        self._file = self._path = None
