"""Puts the ranges of a large file, which come in order, back into one document."""

from inkgrep.corpus.document import Problem
from inkgrep.pipeline.excerpt import Ends, Excerpt
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.scan.ranges import Extent, Range
from inkgrep.pipeline.sink import Origin


class Splicer:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._before = Extent()
        self._paged: bool | None = None
        # The serial number of the last file that needs no more scanning.
        self._finished = -1

    def has_finished(self, serial: int) -> bool:
        return serial == self._finished

    def place(self, results: Results) -> bool:
        """Place the excerpts of a range in their file. False if that is finished, and they are not needed."""
        assert results.scanned
        task, extent, damage = results.scanned
        if self.has_finished(task.serial):
            return False
        for excerpt in results.excerpts:
            assert isinstance(excerpt, Excerpt)
            if self._paged is None and excerpt.packed and self._job.sink.needs.hits:
                from inkgrep.pipeline.scan.pages import file_has_pages

                self._paged = file_has_pages(task.source)
            excerpt.before, excerpt.paged = self._before, bool(self._paged)
        if extent is None:
            return True
        self._before = self._before.then(extent)
        results.tally.size += task.stop - task.start
        if damage:
            results.problems.append(Problem(self._job.shown(task.source.path), damage))
        if damage or task.stop == task.source.size:
            rest = self.finish(task)
            results.excerpts += rest.excerpts
            results.tally.add(rest.tally)
        return True

    def finish(self, task: Range) -> Results:
        """End a file with this range."""
        rest = Results(excerpts=[Excerpt(Origin(self._job.shown(task.source.path)), ends=Ends.FILE)])
        rest.tally.files, rest.tally.size = 1, task.source.size - task.stop
        self._before, self._paged, self._finished = Extent(), None, task.serial
        return rest
