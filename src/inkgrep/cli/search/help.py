"""The help and shell completion of `inkgrep`: a Typer command with its options, which never searches."""

from inspect import Parameter, Signature
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperOption

from inkgrep.cli.search.flags import RUNNING, Flags, options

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


class _GroupedHelp(TyperCommand):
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
                groups.setdefault(option.rich_help_panel or RUNNING, []).append(
                    (names.ljust(24), option.help or "")
                )
        for title, rows in groups.items():
            with formatter.section(title):
                formatter.write_dl(rows, col_max=24)
        formatter.write_paragraph()
        formatter.write_text(_STATUS)


def help_app() -> typer.Typer:
    hints: dict[str, Any] = {"arguments": Annotated[list[str] | None, typer.Argument()]}
    for field, hint, option in options():
        described = typer.Option(
            *option.names, help=option.help, metavar=option.value_name, rich_help_panel=option.group
        )
        hints[field] = Annotated[hint, described]

    def inkgrep(**_: object) -> None: ...

    # Typer reads a command's options from its signature.
    parameters = [
        Parameter(field, Parameter.KEYWORD_ONLY, default=Flags._field_defaults[field], annotation=hint)
        for field, hint in hints.items()
    ]
    inkgrep.__dict__["__signature__"] = Signature(parameters)
    inkgrep.__annotations__ = hints
    app = typer.Typer(rich_markup_mode=None)
    app.command(cls=_GroupedHelp)(inkgrep)
    return app
