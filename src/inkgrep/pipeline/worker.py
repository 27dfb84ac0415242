"""The unit of work. A task and its results can be pickled, and so can the worker that performs it."""

from collections.abc import Iterator

from inkgrep.corpus.document import DamagedError, Document, Problem, Skipped, Source
from inkgrep.corpus.read import documents, small_plain_text
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import ResultBuffer, Results
from inkgrep.pipeline.scan import blocks
from inkgrep.pipeline.scan.blocks import scan, whole_block, with_pauses
from inkgrep.pipeline.scan.files import FileSearch, close_file
from inkgrep.pipeline.scan.ranges import Range, Scanned, scan_range
from inkgrep.pipeline.searcher import Match, Searcher

Entry = Source | Problem | Skipped
Task = list[Entry] | Range
Result = Results | Scanned


class Worker:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.searcher = Searcher(job.patterns, job.match)

    def __reduce__(self) -> tuple[type["Worker"], tuple[Job]]:
        return Worker, (self.job,)

    def perform(self, task: Task) -> Iterator[Result]:
        """The results of a task, in pieces of bounded size, at least a few times a second."""
        job = self.job
        if isinstance(task, Range):
            yield scan_range(task, self.searcher, job.positions, job.selection.gaps or job.explain)
        else:
            yield from _Batch(job, self.searcher).search(task)


class _Batch:
    def __init__(self, job: Job, searcher: Searcher) -> None:
        self._job = job
        self._searcher = searcher
        self._basket = ResultBuffer(job.top)
        self._positions = job.positions
        self._every_block = job.selection.gaps or job.selection.max_count == 0
        self._path: str | None = None
        # Most files hold no match, and never need one of these.
        self._file: FileSearch | None = None

    def search(self, entries: list[Entry]) -> Iterator[Results]:
        job, basket = self._job, self._basket
        for entry in entries:
            if not isinstance(entry, Source):
                self._note(entry)
                continue
            if (text := small_plain_text(entry, job.read, blocks.WINDOW)) is None:
                yield from self._source(entry)
                self._close_file()
            else:
                basket.tally.text_size += len(text)
                if (matches := self._searcher.find(text)) or self._every_block:
                    yield from self._page(entry.path, text, matches)
                else:
                    close_file(job, basket, entry.path, 0)
                if basket.stale:
                    yield basket.empty()
            basket.tally.size += max(entry.size, 0)
        yield basket.empty()

    def _page(self, path: str, text: bytes, matches: list[Match]) -> Iterator[Results]:
        file = FileSearch(self._job, self._searcher, self._basket, Document(path, (text,)))
        yield from file.take(whole_block(text, matches, self._positions))
        file.close()

    def _source(self, source: Source) -> Iterator[Results]:
        basket = self._basket
        for document in documents(source, self._job.read):
            if not isinstance(document, Document):
                self._note(document)
                continue
            if document.path != self._path or document.record is None:
                self._close_file()
                self._path = document.path
            elif self._file:
                if self._file.finished:
                    continue
                self._file.start_document(document)
            try:
                read = 0
                chunks = document.chunks if source.size >= 0 else with_pauses(document.chunks)
                for block in scan(chunks, self._searcher, self._positions):
                    basket.tally.text_size += block.offset + block.stop - read
                    read = block.offset + block.stop
                    if self._file is None and (block.matches or self._every_block):
                        self._file = FileSearch(self._job, self._searcher, basket, document)
                    if self._file:
                        yield from self._file.take(block)
                        if self._file.finished:
                            if document.path == source.path:
                                return
                            break
                    if block.paused or basket.stale:
                        yield basket.empty()
            except DamagedError as error:
                basket.problems.append(Problem(document.path, str(error)))

    def _note(self, note: Problem | Skipped) -> None:
        if isinstance(note, Problem):
            self._basket.problems.append(note)
        else:
            self._basket.tally.skipped[note.reason] += 1

    def _close_file(self) -> None:
        if self._file:
            self._file.close()
        elif self._path is not None:
            close_file(self._job, self._basket, self._path, 0)
        self._file = self._path = None
