"""Rebuilds docs/reference.md from the help of the four commands, and the manual page docs/inkgrep.1.

Run `python tools/make_reference.py` after a change to any of them.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer

from inkgrep.cli import confusions, distance, index
from inkgrep.cli.search.help import help_app
from inkgrep.cli.search.man_page import man_page

PAGE = Path(__file__).parent.parent / "docs" / "reference.md"
MAN_PAGE = PAGE.with_name("inkgrep.1")
WIDTH = 100
HEAD = """# Command reference

Each command's `--help`, collected by `tools/make_reference.py`. The [guide](guide.md) shows them in use.
"""


def sections(command: Any, name: str, parent: Any = None) -> Iterator[str]:
    context = command.make_context(name, [], parent, resilient_parsing=True, terminal_width=WIDTH)
    yield f"{'###' if parent else '##'} {context.command_path}\n\n```text\n{context.get_help()}\n```\n"
    for subname, subcommand in getattr(command, "commands", {}).items():
        yield from sections(subcommand, subname, context)


def reference() -> str:
    apps = {
        "inkgrep": help_app(),
        "inkgrep-distance": distance.app,
        "inkgrep-confusions": confusions.app,
        "inkgrep-index": index.app,
    }
    parts = [part for name, app in apps.items() for part in sections(typer.main.get_command(app), name)]
    return "\n".join([HEAD, *parts])


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
    MAN_PAGE.write_text(man_page(), encoding="utf-8")
