"""Draws docs/screenshot.svg from what inkgrep prints on a terminal.

python tools/make_screenshot.py
"""

import io
import os
import pty
import re
import shlex
import subprocess
from contextlib import suppress
from pathlib import Path

from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text

ROOT = Path(__file__).parent.parent
COMMANDS = [
    "inkgrep Billington billington.txt pages",
    "inkgrep --inexact --explain Billington billington.txt",
]
COLUMNS = 104


def on_terminal(command: str) -> str:
    reader, writer = pty.openpty()
    environment = {"PATH": os.environ["PATH"], "TERM": "xterm-256color", "COLUMNS": str(COLUMNS)}
    process = subprocess.Popen(shlex.split(command), cwd=ROOT / "examples", env=environment, stdout=writer)
    os.close(writer)
    printed = b""
    # Linux reports the end of a terminal's output as an error.
    with suppress(OSError):
        while more := os.read(reader, 4096):
            printed += more
    process.wait()
    return printed.decode().replace("\r\n", "\n").rstrip()


def main() -> None:
    console = Console(record=True, width=COLUMNS, file=io.StringIO())
    for command in COMMANDS:
        console.print(Text(f"$ {command}", "bold"), Text.from_ansi(on_terminal(command)), "", sep="\n")
    picture = console.export_svg(title="inkgrep", theme=MONOKAI, unique_id="inkgrep")
    # The picture should fetch no font.
    (ROOT / "docs" / "screenshot.svg").write_text(
        re.sub(r"\s*@font-face \{.*?\}", "", picture, flags=re.DOTALL)
    )


if __name__ == "__main__":
    main()
