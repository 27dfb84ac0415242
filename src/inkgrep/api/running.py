"""Runs the search of a public function."""

import io
import os
import warnings
from collections.abc import Generator, Iterable
from contextlib import ExitStack, closing
from dataclasses import replace
from typing import IO, Any

from inkgrep.api.options import Path, Progress, Searching, Texts, warned
from inkgrep.corpus.document import Problem
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Needs, Record, Sink
from inkgrep.pipeline.tally import Tally

Paths = Path | IO[Any] | Iterable[Path | IO[Any]]

_UNNAMED = "(file object)"
_CHUNK = 1 << 20


class Run:
    """Making one checks the options. `tally` is whole once the records have been read."""

    def __init__(self, patterns: Texts, paths: Paths, options: Searching, needs: Needs) -> None:
        alone = isinstance(paths, str | bytes | os.PathLike) or hasattr(paths, "read")
        given: list[Any] = [paths] if alone else list(paths)  # type: ignore[arg-type]
        self._paths = [path if hasattr(path, "read") else os.fsdecode(path) for path in given]
        self._options = options
        job = warned(options.job(patterns, self._paths, Sink(needs)))
        # Open files are named when they are copied.
        self._aliases = dict(job.aliases)
        self.job = replace(job, aliases=self._aliases)
        self._search = Search(self.job, self._report, self._progress, options.jobs, options.scheduler)
        self.tally = self._search.tally

    def records(self) -> Generator[Record, None, None]:
        with ExitStack() as stack:
            paths = [path if isinstance(path, str) else self._copy(path, stack) for path in self._paths]
            # An empty list, say from a glob that found nothing, must not mean the current folder.
            entries = walk(paths, self.job.read) if paths else ()
            for batch in stack.enter_context(closing(self._search.records(entries))):
                yield from batch
        for remark in self.tally.remarks():
            warnings.warn(remark, stacklevel=1)
        if self.tally.unchecked:
            from inkgrep.pipeline.summaries import unchecked_hits

            warnings.warn(unchecked_hits(self.tally.unchecked), stacklevel=1)

    def _copy(self, file: IO[Any], stack: ExitStack) -> str:
        """An open file cannot go to a worker, nor be read twice. A copy is searched like any other file."""
        import tempfile

        name = getattr(file, "name", None)
        name = os.fsdecode(name) if name and isinstance(name, str | bytes | os.PathLike) else _UNNAMED
        # A format may be known by its suffix.
        path = os.path.join(
            stack.enter_context(tempfile.TemporaryDirectory()), os.path.basename(name) or _UNNAMED
        )
        try:
            with open(path, "wb") as copy:
                while chunk := file.read(_CHUNK):
                    if isinstance(chunk, str):
                        # The mark overrules an encoding that the text itself declares, as XML may.
                        chunk = ("\ufeff" * (not copy.tell() and chunk[0] != "\ufeff") + chunk).encode(
                            errors="replace"
                        )
                    copy.write(chunk)
        except (OSError, ValueError, EOFError, io.UnsupportedOperation) as error:
            raise InkgrepError(f"{name}: {getattr(error, 'strerror', None) or error}") from error
        self._aliases[path] = name
        return path

    def _report(self, problem: Problem) -> None:
        message, on_error = f"{problem.path}: {problem.cause}", self._options.on_error
        if problem.warning:
            warnings.warn(message, stacklevel=1)
        elif on_error is None:
            raise InkgrepError(message)
        else:
            on_error(InkgrepError(message))

    def _progress(self, tally: Tally) -> None:
        if self._options.on_progress:
            self._options.on_progress(Progress(tally.files, tally.size, tally.hits))
