"""Puts the ranges of a large file, which come in order, back into one document."""

from collections.abc import Callable, Iterable, Iterator

from inkgrep.corpus.document import Problem
from inkgrep.corpus.spans import OpenText
from inkgrep.pipeline.batch import TOP, Origin
from inkgrep.pipeline.excerpt import Ends, Excerpt
from inkgrep.pipeline.find.ranges import placed
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.results import Results
from inkgrep.pipeline.tasks import Range


class Splicer:
    """`opened` has the files whose ranges are still wanted, by serial number.

    Workers open a file by its path. If that has since been given to another file, as an editor does when it
    saves, the range is scanned `here`, where the first is still open.
    """

    def __init__(self, job: Job, here: Callable[[Range, OpenText], Iterable[Results]]) -> None:
        self.opened: dict[int, OpenText] = {}
        self._job = job
        self._here = here
        self._before = TOP
        self._paged: bool | None = None

    def spliced(self, results: Iterable[Results], finished: Callable[[], bool]) -> Iterator[Results]:
        """The results, with their excerpts placed. A file ends early once its report is `finished`."""
        for result in results:
            if result.scanned is None:
                yield result
                continue
            task, end, damage, gone = result.scanned
            self._close_before(task.serial)
            if not (file := self.opened.get(task.serial)):
                continue
            if gone:
                yield from self.spliced(self._here(task, file), finished)
                continue
            self._place(result.excerpts, file)
            if damage:
                result.problems.append(Problem(self._job.shown(task.source.path), damage))
            yield result
            if end:
                self._before = placed(end, self._before)
                if damage or task.span.stop == task.stamp.size or finished():
                    yield self._end_file(task)

    def close(self) -> None:
        self._close_before(max(self.opened, default=0) + 1)

    def _close_before(self, serial: int) -> None:
        for earlier in [each for each in self.opened if each < serial]:
            self.opened.pop(earlier).close()

    def _place(self, excerpts: list[Excerpt], file: OpenText) -> None:
        for excerpt in excerpts:
            if self._paged is None and excerpt.batch and self._job.sink.needs.hits:
                from inkgrep.pipeline.find.pages import file_has_pages

                self._paged = file_has_pages(file)
            excerpt.before, excerpt.paged = self._before, bool(self._paged)

    def _end_file(self, task: Range) -> Results:
        origin = Origin(self._job.shown(task.source.path), turn=("", task.serial, 0))
        rest = Results(excerpts=[Excerpt(origin, ends=Ends.FILE)])
        rest.tally.files, rest.tally.size = 1, task.stamp.size - task.span.stop
        self._before, self._paged = TOP, None
        self.opened.pop(task.serial).close()
        return rest
