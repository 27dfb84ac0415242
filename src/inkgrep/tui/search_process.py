"""The program that runs one search for the screen.

It reads a pickled `Query` from standard input, and answers with pickled messages, each after its length:
`Progress` now and then, and `Findings` or an `InkgrepError`. A preview, which takes the first hits in file
order, also tells what it has found so far.
"""

import os
import pickle
import signal
import sys
from collections.abc import Iterator
from time import monotonic
from typing import BinaryIO, cast

from inkgrep.corpus.document import Problem, Source
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.tally import Tally
from inkgrep.tui.findings import Findings, Progress, Query, VariantGatherer

LENGTH_BYTES = 8
# Seconds: between messages, and spent on sizing the corpus for each.
_INTERVAL, _SIZING = 0.2, 0.03
_MOST_TROUBLES = 1000


class _Reporter:
    def __init__(self, query: Query, output: BinaryIO) -> None:
        self._query, self._output = query, output
        self._gatherer = VariantGatherer()
        self._troubles: list[str] = []
        self._due, self._fresh = monotonic() + _INTERVAL, False
        # Listing a remote store twice would cost time and money.
        local = not any("://" in path for path in query.paths)
        self._unsized: Iterator[object] | None = walk(query.paths, query.job.read) if local else None
        self._sized = 0
        self._total: int | None = None

    def run(self) -> Findings:
        job, paths, jobs, scheduler, _ = self._query
        search = Search(job, self._note, self._progress, jobs, scheduler)
        for hits in search.records(walk(paths, job.read)):
            self._gatherer.add(cast(list[Hit], hits))
            self._fresh |= bool(hits) and job.order is Order.FILE and job.top is not None
            self._progress(search.tally)
        self._gatherer.add(search.doubtful_hits(), doubtful=True)
        return self._gatherer.findings(search.tally.files, self._troubles, final=True)

    def send(self, message: object) -> None:
        data = pickle.dumps(message)
        self._output.write(len(data).to_bytes(LENGTH_BYTES) + data)
        self._output.flush()

    def _note(self, problem: Problem) -> None:
        if len(self._troubles) < _MOST_TROUBLES:
            self._troubles.append(f"{problem.path}: {problem.cause}")

    def _progress(self, tally: Tally) -> None:
        if monotonic() < self._due:
            return
        self._size_corpus()
        self.send(Progress(max(tally.hits, tally.likely), tally.files, tally.size, self._total))
        if self._fresh:
            self.send(self._gatherer.findings(tally.files, self._troubles))
        self._due, self._fresh = monotonic() + _INTERVAL, False

    def _size_corpus(self) -> None:
        deadline = monotonic() + _SIZING
        for entry in self._unsized or ():
            self._sized += max(entry.size, 0) if isinstance(entry, Source) else 0
            if monotonic() > deadline:
                return
        self._unsized, self._total = None, self._sized or None


def main() -> None:
    query: Query = pickle.load(sys.stdin.buffer)
    if query.piped:
        os.dup2(os.open(query.piped, os.O_RDONLY), 0)
    # Whatever a library prints must not get among the messages.
    reporter = _Reporter(query, os.fdopen(os.dup(1), "wb"))
    os.dup2(2, 1)
    try:
        try:
            reporter.send(reporter.run())
        except InkgrepError as error:
            reporter.send(InkgrepError(str(error)))
    except BrokenPipeError:  # The screen is gone, so nobody else will end the workers.
        os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    main()
