"""inkgrep-index: extract the text of XML, PDFs and archives once, for all later searches."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Annotated

import typer

from inkgrep.cli.plain_help import PlainCommand, plain_app
from inkgrep.cli.running import TROUBLE, complain, run, silence_dask
from inkgrep.cli.version import VersionFlag
from inkgrep.corpus.containers import SEPARATOR
from inkgrep.corpus.cores import MOST_JOBS, usable_cores
from inkgrep.corpus.document import Problem, ReadOptions, Source
from inkgrep.corpus.index import manage, store
from inkgrep.corpus.index.record import State
from inkgrep.corpus.scans import lacks_text_layer
from inkgrep.errors import InkgrepError
from inkgrep.output.plain import printable
from inkgrep.output.quantities import counted, size_text
from inkgrep.output.status import PagesBar
from inkgrep.pipeline.reading_ahead import read_ahead
from inkgrep.scans import models
from inkgrep.scans import store as readings
from inkgrep.scans.inventory import Inventory
from inkgrep.scans.store import Scan

_EXAMPLES = """\b
Examples:
  inkgrep-index build papers/     # again after changes: only they are read
  inkgrep Billington papers/      # uses the index, with no flag
  inkgrep-index build --reread scans/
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
    reread: Annotated[
        bool, typer.Option("--reread", help="Also read every scan, ahead of `inkgrep --reread`.")
    ] = False,
    ocr_model: Annotated[
        str | None,
        typer.Option(metavar="MODEL", help="With --reread: an ONNX file, or tesseract:LANGUAGE."),
    ] = None,
    scheduler: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", help="With --reread: read the scans on this Dask cluster."),
    ] = None,
) -> None:
    """Index a folder or file, or bring its index up to date."""
    if not reread and (ocr_model, scheduler) != (None, None):
        raise InkgrepError("--ocr-model and --scheduler need --reread")
    model = models.named(ocr_model or "")
    if reread:
        models.check(model)
    if scheduler is not None:
        silence_dask()
    failed = False

    def report(problem: Problem) -> None:
        nonlocal failed
        if reread and lacks_text_layer(problem):
            return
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
        print(f"{printable(path)}: {_describe(summary, 'dropped')}", flush=True)
        if reread:
            inventory, bar = _inventory(root, model), PagesBar()
            try:
                problems = read_ahead(
                    inventory.distinct(), jobs, scheduler, bar.update if _watched() else None
                )
            finally:
                bar.clear()
            for problem in dict.fromkeys(chain(*inventory.problems.values(), problems)):
                report(problem)
            print(f"{printable(path)}: {_describe_scans(inventory, readings.has)}")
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
        has_scans = os.path.isdir(readings.folder()) and any(readings.has_notes(s.path) for s in _files(root))
        if manage.is_indexed(root):
            summary = manage.status(root)
            behind = summary.deleted or summary.files[State.NEW] or summary.files[State.STALE]
            advice = "; build again to catch up" if behind else ""
            print(f"{printable(path)}: {_describe(summary, 'deleted')}{advice}")
        elif not has_scans:
            print(f"{printable(path)}: no index")
            missing = True
        if has_scans:
            print(f"{printable(path)}: {_describe_scans(_inventory(root), readings.has_any)}")
    if not paths and not store.roots():
        print("no index has been built")
    raise typer.Exit(_NO_INDEX if missing else 0)


@app.command(cls=PlainCommand)
def remove(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="They need no longer exist.")],
    reread: Annotated[
        bool, typer.Option("--reread", help="Also delete the readings of its scans, which must still exist.")
    ] = False,
) -> None:
    """Delete the index of a path. The path itself is left alone."""
    missing = False
    for path in paths:
        root = manage.locate(path)
        if forgotten := reread and _forget_scans(root):
            print(f"{printable(path)}: removed the readings of {counted(forgotten, 'page')}")
        if manage.is_indexed(root):
            summary = manage.remove(root)
            files, size = counted(summary.deleted, "file"), size_text(summary.size)
            print(f"{printable(path)}: removed the index of {files}, {size}")
        elif not forgotten:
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


def _files(root: str) -> Iterator[Source]:
    return (found for found in manage.sources(root) if isinstance(found, Source))


def _inventory(root: str, model: str = "") -> Inventory:
    inventory = Inventory(ReadOptions(), model)
    inventory.take(_files(root))
    return inventory


def _describe_scans(inventory: Inventory, is_read: Callable[[Scan], bool]) -> str:
    scans = inventory.distinct()
    done = sum(map(is_read, scans))
    advice = "; build --reread reads the rest" * (done < len(scans))
    return f"{done:,} of {counted(len(scans), 'scanned page')} read{advice}"


def _forget_scans(root: str) -> int:
    scans = [scan for scan in _inventory(root).distinct() if readings.has_any(scan)]
    for scan in scans:
        readings.discard(scan)
    for source in _files(root):
        readings.discard_notes(source.path)
    return len(scans)


def _watched() -> bool:
    return sys.stderr is not None and sys.stderr.isatty()


@contextmanager
def _progress(root: str) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, and the function that moves it on by some bytes."""
    if not _watched():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import DownloadColumn, Progress

    columns = (*Progress.get_default_columns(), DownloadColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("Indexing", total=None)
        progress.update(task, total=sum(source.size for source in _files(root)))
        yield lambda size: progress.advance(task, size)


def main() -> int:
    return run(app)
