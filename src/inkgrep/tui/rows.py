"""A list with a cursor, which draws only the rows in view and so may be of any length."""

from collections.abc import Callable
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip


class Rows(ScrollView, can_focus=True):
    """`draw` gives the row with some index, for some width."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up,k", "step(-1)", show=False, priority=True),
        Binding("down,j", "step(1)", show=False, priority=True),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
        Binding("home", "end(-1)", show=False, priority=True),
        Binding("end", "end(1)", show=False, priority=True),
    ]
    COMPONENT_CLASSES: ClassVar[set[str]] = {"rows--cursor"}

    class Moved(Message):
        """The cursor is on another row, or the rows are others."""

        def __init__(self, rows: "Rows") -> None:
            super().__init__()
            self.rows = rows

    def __init__(self, draw: Callable[[int, int], Text], id: str) -> None:
        super().__init__(id=id)
        self._draw = draw
        self.count = self.cursor = 0

    def show(self, count: int, cursor: int = 0) -> None:
        self.count = count
        self.virtual_size = Size(0, count)
        self.move_to(cursor)

    def move_to(self, index: int) -> None:
        self.cursor = max(min(index, self.count - 1), 0)
        self.scroll_to_region(Region(0, self.cursor, 1, 1), animate=False, immediate=True, force=True)
        self.refresh()
        self.post_message(self.Moved(self))

    def action_step(self, rows: int) -> None:
        self.move_to(self.cursor + rows)

    def action_page(self, direction: int) -> None:
        self.action_step(direction * self.size.height)

    def action_end(self, direction: int) -> None:
        self.action_step(direction * self.count)

    def on_click(self, event: events.Click) -> None:
        if place := event.get_content_offset(self):
            self.move_to(self.scroll_offset.y + place.y)

    def render_line(self, y: int) -> Strip:
        index, width = self.scroll_offset.y + y, self.scrollable_content_region.width
        if index >= self.count:
            return Strip.blank(width, self.rich_style)
        style = self.get_component_rich_style("rows--cursor") if index == self.cursor else self.rich_style
        segments = self._draw(index, width).render(self.app.console)
        return Strip(segments).adjust_cell_length(width, style).apply_style(style)
