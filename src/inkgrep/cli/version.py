"""The flag --version, for the commands that Typer parses."""

from typing import Annotated

import typer

from inkgrep import __version__


def _show(context: typer.Context, given: bool) -> None:
    if given:
        print(f"{context.info_name} {__version__}")
        raise typer.Exit


VersionFlag = Annotated[
    bool, typer.Option("--version", "-V", callback=_show, is_eager=True, help="Show the version.")
]
