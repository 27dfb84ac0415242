"""inkgrep: the search."""

import functools
import gc
from typing import Any

import typer
from typer.core import TyperCommand, TyperOption

from inkgrep import __version__
from inkgrep.cli.running import complain, run
from inkgrep.cli.search_flags import RUNNING, Flags, When
from inkgrep.cli.search_request import request_of
from inkgrep.cli.search_session import Session
from inkgrep.match.engine import engine_name, kernel_missing

_ABOUT = """grep for text that a machine misread.

Finds PATTERN in OCR text, best hits first, even where letters were misread or the word was broken over a
line end. Folders are searched in depth. With no PATH: standard input if piped, else the current folder."""

_EXAMPLES = """\b
inkgrep Billington papers/
inkgrep --variants Billington papers/
inkgrep --explain --inexact --top 5 Billington papers/
inkgrep --any-order --within 2 'Elizabeth Billington' papers/
inkgrep --json -f surnames.txt batch.tar.gz | jq -r .text
inkgrep --html report.html Billington alto/"""

_STATUS = "The exit status is 0 if there were hits, 1 if there were none, and 2 if there was trouble."


class _SearchCommand(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """As in grep, `--color` needs no value."""
        args = list(args)
        for index, word in enumerate(args[: args.index("--")] if "--" in args else args):
            bare = word in ("--color", "--colour") and not set(args[index + 1 : index + 2]) & set(When)
            if bare and args[index - 1 : index] not in (["-e"], ["--regexp"]):
                args[index] = "--color=auto"
        return super().parse_args(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        """In groups, as plain text: boxes would leave no room for the help beside grep's long names."""
        formatter.write_usage(ctx.command_path, "[OPTIONS] PATTERN [PATH...]")
        formatter.write_paragraph()
        formatter.write_text(_ABOUT)
        with formatter.section("Examples"):
            formatter.write_text(_EXAMPLES)
        groups: dict[str, list[tuple[str, str]]] = {}
        for option in self.get_params(ctx):
            if isinstance(option, TyperOption):
                sides = [", ".join(sorted(names, key=len)) for names in (option.opts, option.secondary_opts)]
                names = f"{' / '.join(filter(None, sides))} {option.metavar or ''}".strip()
                groups.setdefault(option.rich_help_panel or RUNNING, []).append((names, option.help or ""))
        for title, rows in groups.items():
            with formatter.section(title):
                formatter.write_dl(rows, col_max=23)
        formatter.write_paragraph()
        formatter.write_text(_STATUS)


app = typer.Typer(rich_markup_mode=None, pretty_exceptions_enable=False)


# Typer reads the options from the function's signature, which is here that of `Flags`.
@app.command(cls=_SearchCommand)
@functools.wraps(Flags, updated=())
def _search(**values: Any) -> None:
    flags = Flags(**values)
    if flags.version:
        print(f"inkgrep {__version__} ({engine_name()} kernel)")
        return
    session = Session(request_of(flags))
    if kernel_missing():
        complain(
            "searching slowly, in Python: the C kernel is not built; reinstall with a C compiler at hand"
        )
    raise typer.Exit(session.run())


def main() -> int:
    # What was imported lives to the end, so the collector need not look at it, now or at exit.
    gc.freeze()
    return run(app)
