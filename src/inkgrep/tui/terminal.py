"""Lends the screen the terminal, wherever the standard streams lead."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from inkgrep.errors import InkgrepError


class _Display(io.FileIO):
    """Drops what a closed terminal refuses. After a failed write, Textual waits for ever to make the next."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError:
            return memoryview(data).nbytes


@contextmanager
def on_the_terminal() -> Iterator[None]:
    """Textual reads keys from one standard stream, draws on another, and takes its size from the third."""
    try:
        # macOS cannot wait for input on /dev/tty, so a stream that is the terminal serves first.
        terminal = os.dup(2) if os.isatty(2) else os.open("/dev/tty", os.O_RDWR)
    except OSError:
        raise InkgrepError("-Q needs a terminal") from None
    saved = {stream: os.dup(stream) for stream in (0, 1, 2) if not os.isatty(stream)}
    original = sys.__stderr__
    display = io.BufferedWriter(_Display(terminal, "w", closefd=False))
    try:
        for stream in saved:
            os.dup2(terminal, stream)
        with io.TextIOWrapper(
            display, original.encoding if original else "utf-8", "backslashreplace"
        ) as text:
            sys.__stderr__ = text  # type: ignore[misc]
            yield
    finally:
        sys.__stderr__ = original  # type: ignore[misc]
        for stream, copy in saved.items():
            os.dup2(copy, stream)
            os.close(copy)
        os.close(terminal)
