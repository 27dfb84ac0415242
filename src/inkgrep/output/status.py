"""What a search says about itself: its progress, and its statistics."""

from collections.abc import Iterator
from time import monotonic
from typing import TYPE_CHECKING

from inkgrep.corpus.document import Source
from inkgrep.output.quantities import counted, size_text
from inkgrep.pipeline.tally import Tally
from inkgrep.pipeline.tasks import Entry

if TYPE_CHECKING:
    from rich.progress import Progress

# Seconds: of silence before the bar appears, between redrawings, and spent on sizing the corpus in each.
_DELAY = 0.7
_INTERVAL = 0.15
_SIZING = 0.03


def statistics(tally: Tally, failures: int, seconds: float) -> str:
    from inkgrep.confusions.language_names import language_name

    lines = [
        f"{counted(tally.hits, 'hit')} on {counted(tally.lines, 'line')} "
        f"in {counted(tally.matched_files, 'file')}",
        f"{counted(tally.files, 'file')} searched, {size_text(tally.text_size)} of text, in {seconds:.2f} s",
        *(f"{counted(count, 'file')} skipped: {reason}" for reason, count in tally.skipped.most_common()),
    ]
    if tally.languages:
        named = (f"{language_name(code)} ({count:,})" for code, count in tally.languages.most_common())
        lines.append(f"inexact matches were judged as {', '.join(named)}")
    if failures:
        lines.append(f"{counted(failures, 'file')} could not be read in full")
    return "\n".join(lines)


class ProgressBar:
    """Appears on standard error when a search has been silent for a while.

    A search does not list its files first, so the bar learns their total size from a second walk, a little
    at each redrawing. It starts no thread, which would make forking unsafe.
    """

    def __init__(self, entries: Iterator[Entry] | None) -> None:
        self._entries = entries
        self._sized = 0
        self._total: int | None = None
        self._due = monotonic() + _DELAY
        self._bar: Progress | None = None
        self._pages = PagesBar()

    def update(self, tally: Tally) -> None:
        self._pages.update(tally.pages_read, tally.pages_to_read)
        if tally.pages_read < tally.pages_to_read:
            self._due = monotonic() + _DELAY
        if monotonic() < self._due:
            return
        self._size_corpus()
        bar = self._bar = self._bar or _new_bar()
        hits = max(tally.hits, tally.likely)
        text = f"{counted(hits, 'hit')} in {counted(tally.files, 'file')}, {size_text(tally.text_size)}"
        bar.update(bar.task_ids[0], description=text, completed=tally.size, total=self._total)
        bar.start()
        bar.refresh()
        self._due = monotonic() + _INTERVAL

    def clear(self) -> None:
        """Make way for other output."""
        self._pages.clear()
        if self._bar:
            self._bar.stop()
        self._due = monotonic() + _DELAY

    def _size_corpus(self) -> None:
        if self._entries is None:
            return
        deadline = monotonic() + _SIZING
        for entry in self._entries:
            if isinstance(entry, Source):
                self._sized += max(entry.size, 0)
            if monotonic() > deadline:
                return
        self._entries, self._total = None, self._sized or None


class PagesBar:
    """How far the reading of scans has come. It appears at once, since one page may take a minute."""

    def __init__(self) -> None:
        self._began = monotonic()
        self._bar: Progress | None = None

    def update(self, done: int, pages: int) -> None:
        if done >= pages:
            self.clear()
            return
        text = f"reading scans: {done:,} of {counted(pages, 'page')}"
        if done:
            text += f", {_duration((monotonic() - self._began) * (pages - done) / done)} left"
        else:
            self._began = monotonic()
        bar = self._bar = self._bar or _new_bar(timed=False)
        bar.update(bar.task_ids[0], description=text, completed=done, total=pages)
        bar.start()
        bar.refresh()

    def clear(self) -> None:
        if self._bar:
            self._bar.stop()
            self._bar = None


def _duration(seconds: float) -> str:
    minutes = round(seconds / 60)
    if seconds < 90:
        return f"{max(round(seconds), 1)} s"
    return f"{minutes} min" if minutes < 60 else f"{minutes // 60:,} h {minutes % 60} min"


def _new_bar(timed: bool = True) -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    bar = Progress(
        BarColumn(bar_width=24),
        TaskProgressColumn(),
        TextColumn("{task.description}"),
        *[TimeRemainingColumn(compact=True)] * timed,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("", total=None)
    return bar
