"""inkgrep -Q: opens the screen, and turns what is chosen there into an ordinary search."""

import os
import shlex
import shutil
import sys
import tempfile
from dataclasses import replace
from importlib.util import find_spec

from inkgrep.cli.running import complain
from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.request import Request, request_of
from inkgrep.confusions.finding import NO_LIST, find_list
from inkgrep.corpus.document import STANDARD_INPUT
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.job import Order, Selection
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.sink import Needs, Sink
from inkgrep.tui.findings import Query
from inkgrep.tui.keeper import ListKeeper
from inkgrep.tui.signals import deferred_signals
from inkgrep.tui.terminal import on_the_terminal

_MOST_DOUBTFUL = 20_000


def explore(flags: Flags) -> Request | None:
    """The search whose hits the user wants printed, if any."""
    if not find_spec("textual"):
        raise InkgrepError("-Q needs the package Textual; install it with: pip install 'inkgrep[tui]'")
    from inkgrep.tui.app import SearchScreen

    request, query = prepare(flags)
    if flags.reread:
        _read_scans(request)
    keeper = ListKeeper(tuple(flags.confusions or ()))
    # A signal first closes the screen, then removes the folder, and only then ends the program.
    with deferred_signals(sys.exit), tempfile.TemporaryDirectory(prefix="inkgrep-") as folder:
        if STANDARD_INPUT in query.paths:
            query = query._replace(piped=_keep_input(folder))
        screen = SearchScreen(query, keeper, folder)
        with deferred_signals(screen.leave_soon):
            with on_the_terminal():
                patterns = screen.run()
            if screen.return_code:
                raise InkgrepError("the screen closed on a fault; the verdicts given so far are saved")
            if keeper.changes:
                lists = shlex.join(word for name in keeper.lists for word in ("--confusions", name))
                complain(f"your verdicts are saved; to use them, search with {lists}")
    if not patterns:
        return None
    job = replace(
        request.job, patterns=patterns, match=replace(request.job.match, confusions=keeper.confusions())
    )
    return replace(request, flags=request.flags._replace(confusions=list(keeper.lists) or None), job=job)


def prepare(flags: Flags) -> tuple[Request, Query]:
    """The search that the flags ask for, and the screen's, which differs only in its output."""
    if flags.invert:
        raise InkgrepError("-Q cannot be used with -v")
    given = bool(flags.patterns or flags.pattern_files)
    request = request_of(flags if given else flags._replace(patterns=[""]))
    for name in flags.confusions or ():
        if name != NO_LIST and not os.path.isfile(find_list(name)):
            raise InkgrepError(f"{name}: -Q reads its lists many times, so each must be a regular file")
    for path in request.paths:
        # As in ugrep, every argument is a path. An archive's member or an address is left to the search.
        if path != STANDARD_INPUT and "://" not in path and not os.path.exists(path.partition("!")[0]):
            raise InkgrepError(f"{path}: no such file or folder; with -Q, give a pattern with -e")
    limit = flags.max_count if flags.max_count is not None and flags.max_count >= 0 else None
    job = replace(
        request.job,
        patterns=request.job.patterns if given else (),
        selection=Selection(max_count=limit),
        sink=Sink(Needs(hits=True, reasons=True, doubtful=_MOST_DOUBTFUL)),
        order=flags.sort or Order.RANK,
        top=None,
    )
    return request, Query(job, tuple(request.paths), flags.jobs, flags.scheduler)


def _read_scans(request: Request) -> None:
    """Before the screen opens, for there each key would end the search, and lose the pages in hand."""
    from inkgrep.output.status import PagesBar

    flags, bar = request.flags, PagesBar()
    job = replace(request.job, patterns=tuple(filter(None, request.job.patterns)))
    search = Search(
        job,
        lambda _: None,
        lambda tally: bar.update(tally.pages_read, tally.pages_to_read),
        flags.jobs,
        flags.scheduler,
    )
    try:
        search.read_scans(request.entries())
    finally:
        bar.clear()


def _keep_input(folder: str) -> str:
    """Each search reads standard input again, and so does the one that prints the hits."""
    if sys.stdin.isatty():
        raise InkgrepError("-Q takes its keys from the terminal, so it cannot search what is typed there")
    path = os.path.join(folder, "input")
    with open(path, "w+b") as copy:
        shutil.copyfileobj(sys.stdin.buffer, copy)
        copy.seek(0)
        os.dup2(copy.fileno(), 0)
    return path
