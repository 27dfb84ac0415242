"""The application: the pattern, the keys, and the work that they start."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import ClassVar, TypeVar

from rich.text import Text
from textual import work
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Label, ProgressBar, Static

from inkgrep.confusions.verdicts import Verdicts
from inkgrep.errors import InkgrepError
from inkgrep.fitting.wording import of_verdict
from inkgrep.output.looks import visible
from inkgrep.tui import scans, wording
from inkgrep.tui.dialogs import Overlay, WhereToSave
from inkgrep.tui.field import Field
from inkgrep.tui.findings import Findings, Progress, Query, VariantHits
from inkgrep.tui.keeper import ListKeeper
from inkgrep.tui.results import ResultPanes
from inkgrep.tui.searching import search

# Seconds without a keystroke before a search starts.
PAUSE = 0.15
# One or two letters match nearly every line, so they are not sought until Enter is pressed.
_SHORTEST_UNASKED = 3

# Keys, their action, and their line in the footer. The pattern takes letters as text, so it has keys of its
# own, whose actions start with `typing_`.
_KEYS = (
    ("enter,down", "typing_done", "Enter spellings"),
    ("ctrl+p", "typing_leave(True)", "Ctrl-P print the hits"),
    ("escape", "typing_leave(False)", "Esc quit"),
    ("f1", "typing_help", "F1 help"),
    ("y", "judge(True)", "y accept"),
    ("n", "judge(False)", "n reject"),
    ("x", "judge(None)", ""),
    ("u", "undo", "u undo"),
    ("o", "open_scan", "o scan"),
    ("slash,escape", "to_pattern", "/ pattern"),
    ("p,ctrl+p", "leave(True)", "p print"),
    ("q", "leave(False)", "q quit"),
    ("question_mark,f1", "help", "? help"),
    ("left", "to_pane(-1)", ""),
    ("right", "to_pane(1)", ""),
    ("ctrl+c,ctrl+q", "interrupt", ""),
)

_Result = TypeVar("_Result")


class SearchScreen(App[tuple[str, ...]]):
    """It ends with the patterns whose hits are to be printed, or with None. `folder` is for scratch files."""

    CSS_PATH = "app.css"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        # Keys with priority act in the order in which they were pressed, however fast they come.
        Binding(keys, action, priority=True)
        for keys, action, _ in _KEYS
    ]

    def __init__(self, query: Query, keeper: ListKeeper, folder: str) -> None:
        super().__init__()
        self._query, self._keeper, self._folder = query, keeper, folder
        self._status, self._news = Static(id="status"), Static(id="news")
        self._bar = ProgressBar(show_eta=False, id="progress")
        self._keys = Static(id="keys")
        self.panes = ResultPanes()
        # Held while the lists are read or written, which happens in a thread and in the order asked for.
        self._lists_lock = asyncio.Lock()
        self._sought: tuple[str, ...] = ()
        self._troubles: list[str] = []
        self._mounted_in: asyncio.AbstractEventLoop | None = None
        self._told_to_leave = False

    def compose(self) -> ComposeResult:
        given = self._query.job.patterns
        hint = f"{len(given):,} patterns were given; type to seek another" if given[1:] else "Type a pattern"
        self._input = Field(given[0] if len(given) == 1 else "", hint, id="pattern", compact=True)
        yield Horizontal(Label("inkgrep"), self._input, id="prompt")
        yield Horizontal(self._status, self._bar, id="state")
        yield self.panes
        yield self._news
        yield self._keys

    def on_mount(self) -> None:
        self._input.focus()
        if self.patterns:
            self._search(self.patterns, pause=0)
        self._tell("; ".join(self._query.job.match.confusions.warnings), "yellow")
        self._mounted_in = asyncio.get_running_loop()
        if self._told_to_leave:
            self.action_interrupt()

    def leave_soon(self) -> None:
        """Leave as at Ctrl-C. A signal's handler may call this at any moment."""
        self._told_to_leave = True
        if self._mounted_in:
            with suppress(RuntimeError):  # The loop has closed, so the screen has.
                self._mounted_in.call_soon_threadsafe(self.call_later, self.action_interrupt)

    @property
    def patterns(self) -> tuple[str, ...]:
        given = self._query.job.patterns
        return (self._input.value,) if self._input.value.strip() else given if given[1:] else ()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("interrupt", "focus_next", "focus_previous"):
            return True
        return len(self.screen_stack) == 1 and action.startswith("typing_") == (self.focused is self._input)

    def on_descendant_focus(self) -> None:
        hints = [hint.split(" ", 1) for _, action, hint in _KEYS if hint and self.check_action(action, ())]
        if hints:
            self._keys.update(
                Text("  ").join(Text.assemble((key, "bold yellow"), " ", does) for key, does in hints)
            )

    def on_input_changed(self) -> None:
        if self.patterns == self._sought:
            return
        self._tell("")
        typed = self._input.value.strip()
        short = typed.isascii() and 0 < len(typed) < _SHORTEST_UNASKED and self.focused is self._input
        self._search(() if short else self.patterns, PAUSE, "Press Enter to seek so short a pattern" * short)

    def action_typing_done(self) -> None:
        self.set_focus(self.panes.variant_rows)
        self.on_input_changed()

    def action_to_pattern(self) -> None:
        self.set_focus(self._input)

    def action_to_pane(self, direction: int) -> None:
        self.set_focus(self.panes.hit_rows if direction > 0 else self.panes.variant_rows)

    def action_help(self) -> None:
        self.push_screen(Overlay(Text("\n".join([wording.HELP, "", *map(visible, self._troubles)]).strip())))

    def action_typing_help(self) -> None:
        self.action_help()

    def action_judge(self, accepted: bool | None) -> None:
        variant = self.panes.variant
        if variant is None:
            return
        if variant.exact and accepted is not None:
            self._tell("An exact match is always a hit, and needs no verdict.")
        elif self._keeper.path or accepted is None:
            self.panes.variant_rows.action_step(1)
            self._record(variant, accepted)
        else:
            self.push_screen(WhereToSave(), partial(self._adopt, accepted))

    @work
    async def action_undo(self) -> None:
        change = await self._with_lists(lambda: self._keeper.undo() if self._keeper.changes else None)
        if change:
            self._tell(f"Undid the verdict on {change.spelling}")
            self.panes.choose(VariantHits(change.pattern, change.spelling).key)
            self._search(self._sought, PAUSE)
        elif not self._keeper.changes:
            self._tell("There is nothing to undo.")

    @work(exclusive=True, group="scan")
    async def action_open_scan(self) -> None:
        if not (hit := self.panes.hit):
            return
        self._tell("Opening the scan…")
        try:
            picture = await asyncio.to_thread(scans.clipping, hit, self._query.job.read)
            if not await asyncio.to_thread(scans.open_in_viewer, picture, self._folder):
                self.push_screen(Overlay(scans.in_dots(picture, self.size.width - 4, self.size.height - 2)))
            self._tell("")
        except (InkgrepError, OSError) as error:
            self._tell(str(error), "red")

    @work
    async def action_leave(self, printing: bool) -> None:
        async with self._lists_lock:  # Verdicts that were given before this key are saved first.
            self.exit(self.patterns if printing and self.patterns else None)

    def action_typing_leave(self, printing: bool) -> None:
        self._input.call_later(self.action_leave, printing)  # After the letters that it has yet to take.

    def action_interrupt(self) -> None:
        self.action_leave(False)

    async def _adopt(self, accepted: bool, path: str | None) -> None:
        if path:
            await self._with_lists(lambda: self._keeper.adopt(path))
        if self._keeper.path:
            self.action_judge(accepted)

    @work
    async def _record(self, variant: VariantHits, accepted: bool | None) -> None:
        def record() -> str:
            # Judged here, once the verdicts before it are in.
            if Verdicts(self._keeper.confusions(), variant.pattern).on(variant.text) is accepted:
                return ""
            change = self._keeper.record(variant.pattern, variant.text, accepted)
            return of_verdict(change, accepted, self._keeper.lists[-1])

        if self._keeper.path and (news := await self._with_lists(record)):
            unheeded = accepted is False and self._query.job.match.max_cost is not None
            self._tell(news + "; but -k reports it all the same" * unheeded)
            self._search(self._sought, PAUSE)

    async def _with_lists(self, change: Callable[[], _Result]) -> _Result | None:
        """Make a change, and then read the lists again. None if that fails, which the user is told."""
        async with self._lists_lock:
            try:
                result = await asyncio.to_thread(change)
                self.panes.mark(await asyncio.to_thread(self._keeper.confusions))
            except InkgrepError as error:
                self._tell(str(error), "red")
                return None
        return result

    def _search(self, patterns: tuple[str, ...], pause: float, idle: str = "") -> None:
        """Rows of other patterns go at once, so that no verdict can fall on them by mistake."""
        again, self._sought = patterns == self._sought, patterns
        if not again:
            self.panes.show((), [])
        self._status.update("Searching" if patterns else idle)
        self._bar.display = False
        self._run_search(patterns, pause, again)

    @work(exclusive=True, group="search")
    async def _run_search(self, patterns: tuple[str, ...], pause: float, again: bool) -> None:
        def hear(message: Progress | Findings) -> None:
            if isinstance(message, Findings):
                self.panes.show(patterns, message.variants)
                self.panes.variant_rows.border_title = "First spellings"
            else:
                self._status.update(wording.of_progress(message))
                self._bar.display = True
                self._bar.update(total=message.total, progress=message.done)

        if not patterns:
            return
        await asyncio.sleep(pause)
        try:
            # The lists are read from their files, as they will be by a plain search.
            async with self._lists_lock:
                confusions = await asyncio.to_thread(self._keeper.confusions)
            self.panes.mark(confusions)
            job = self._query.job
            job = replace(job, patterns=patterns, match=replace(job.match, confusions=confusions))
            findings = await search(self._query._replace(job=job), hear, preview=not again)
        except (InkgrepError, OSError) as error:
            self._status.update(Text(visible(str(error)), "red"))
            findings = Findings()
        else:
            self._status.update(
                Text(visible(wording.of_findings(findings)), "yellow" * bool(findings.troubles))
            )
        self._bar.display, self._troubles = False, findings.troubles
        self.panes.variant_rows.border_title = "Spellings"
        self.panes.show(patterns, findings.variants)

    def _tell(self, news: str, look: str = "") -> None:
        self._news.update(Text(visible(news), look))
        self._news.display = bool(news)
