"""inkgrep-index: extract the text of XML, PDFs and archives once, for all later searches."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from inkgrep.cli.plain_help import PlainCommand, plain_app
from inkgrep.cli.running import TROUBLE, complain, run
from inkgrep.cli.version import VersionFlag
from inkgrep.corpus.containers import SEPARATOR
from inkgrep.corpus.cores import MOST_JOBS, usable_cores
from inkgrep.corpus.document import Problem, Source
from inkgrep.corpus.index import manage, store
from inkgrep.corpus.index.record import State
from inkgrep.output.plain import printable
from inkgrep.output.quantities import counted, size_text

_EXAMPLES = """\b
Examples:
  inkgrep-index build papers/     # again after changes: only they are read
  inkgrep Billington papers/      # uses the index, with no flag
  inkgrep-index status
  inkgrep-index remove papers/
"""
_NO_INDEX = 1

app = plain_app(
    help="Extract the text of XML, PDFs and archives once, to make later searches fast. The index is kept "
    "in your cache folder, or in INKGREP_INDEX_DIR; the corpus is never written to.",
    epilog=_EXAMPLES,
    no_args_is_help=True,
)


@app.callback()
def options(version: VersionFlag = False) -> None:
    pass


@app.command(cls=PlainCommand)
def build(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Folders or files.")],
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", metavar="N", min=1, max=MOST_JOBS, help="Use N cores.  [default: all]"),
    ] = None,
) -> None:
    """Index a folder or file, or bring its index up to date."""
    failed = False

    def report(problem: Problem) -> None:
        nonlocal failed
        failed |= not problem.warning
        name = problem.path
        if store.is_within(name, root) or name.startswith(root + SEPARATOR):
            name = path.rstrip("/") + name[len(root.rstrip("/")) :]  # As the user spelt it.
        complain(printable(f"{name}: {'warning: ' * problem.warning}{problem.cause}"))

    for path in paths:
        root = manage.locate(path)
        if not os.path.exists(root):
            report(Problem(path, "No such file or directory"))
            continue
        with _progress(root) as advance:
            summary = manage.build(root, jobs or usable_cores(), report, advance)
        print(f"{printable(path)}: {_describe(summary, 'dropped')}")
    raise typer.Exit(TROUBLE if failed else 0)


@app.command(cls=PlainCommand)
def status(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="[PATH...]", help="Without any: all that were built.")
    ] = None,
) -> None:
    """Say what is indexed, and what has changed since."""
    missing = False
    for path in paths or store.roots():
        root = manage.locate(path)
        if manage.is_indexed(root):
            summary = manage.status(root)
            behind = summary.deleted or summary.files[State.NEW] or summary.files[State.STALE]
            advice = "; build again to catch up" if behind else ""
            print(f"{printable(path)}: {_describe(summary, 'deleted')}{advice}")
        else:
            print(f"{printable(path)}: no index")
            missing = True
    if not paths and not store.roots():
        print("no index has been built")
    raise typer.Exit(_NO_INDEX if missing else 0)


@app.command(cls=PlainCommand)
def remove(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="They need no longer exist.")],
) -> None:
    """Delete the index of a path. The path itself is left alone."""
    missing = False
    for path in paths:
        root = manage.locate(path)
        if manage.is_indexed(root):
            summary = manage.remove(root)
            files, size = counted(summary.deleted, "file"), size_text(summary.size)
            print(f"{printable(path)}: removed the index of {files}, {size}")
        else:
            print(f"{printable(path)}: no index")
            missing = True
    raise typer.Exit(_NO_INDEX if missing else 0)


def _describe(summary: manage.Summary, deleted: str) -> str:
    counts = [f"{summary.files[state]:,} {state.value}" for state in State if summary.files[state]]
    detail = f" ({', '.join(counts)})" if counts else ""
    gone = f", {summary.deleted:,} {deleted}" if summary.deleted else ""
    return (
        f"{counted(summary.files.total(), 'file')}{detail}{gone}; the index takes {size_text(summary.size)}"
    )


@contextmanager
def _progress(root: str) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, and the function that moves it on by some bytes."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import DownloadColumn, Progress

    columns = (*Progress.get_default_columns(), DownloadColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("Indexing", total=None)
        progress.update(task, total=sum(s.size for s in manage.sources(root) if isinstance(s, Source)))
        yield lambda size: progress.advance(task, size)


def main() -> int:
    return run(app)
