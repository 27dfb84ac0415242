"""Lends the screen the terminal, wherever the standard streams lead."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from inkgrep.errors import InkgrepError


@contextmanager
def on_the_terminal() -> Iterator[None]:
    """Textual reads keys from one standard stream, draws on another, and takes its size from the third."""
    try:
        # macOS cannot wait for input on /dev/tty, so a stream that is the terminal serves first.
        terminal = os.dup(2) if os.isatty(2) else os.open("/dev/tty", os.O_RDWR)
    except OSError:
        raise InkgrepError("-Q needs a terminal") from None
    saved = {stream: os.dup(stream) for stream in (0, 1, 2) if not os.isatty(stream)}
    try:
        for stream in saved:
            os.dup2(terminal, stream)
        yield
    finally:
        for stream, copy in saved.items():
            os.dup2(copy, stream)
            os.close(copy)
        os.close(terminal)
