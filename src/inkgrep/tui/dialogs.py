"""What the screen lays over itself: a question, and something to look at."""

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, Static

from inkgrep.tui.field import Field

SUGGESTED_LIST = "mine.yaml"


class WhereToSave(ModalScreen[str | None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss", show=False)]

    def compose(self) -> ComposeResult:
        with Vertical():
            yield Static("Verdicts are kept in a confusion list of your own. Name its file, old or new:")
            yield Field(SUGGESTED_LIST, compact=True)
            yield Static(Text("Enter saves. Esc gives no verdict.", "dim"))

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.dismiss(event.value.strip() or None)


class Overlay(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,enter,q,o,question_mark,f1", "dismiss", show=False)
    ]

    def __init__(self, text: Text) -> None:
        super().__init__()
        self.text = text

    def compose(self) -> ComposeResult:
        with VerticalScroll() as frame:
            frame.border_subtitle = "Esc closes"
            yield Static(self.text)
