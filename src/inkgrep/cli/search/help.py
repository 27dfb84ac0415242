"""The help and shell completion of `inkgrep`: a Typer command with its options, which never searches."""

from inspect import Parameter, Signature
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperOption

from inkgrep.cli.running import colour_is_welcome
from inkgrep.cli.search.flags import ABOUT, EXAMPLES, RARE, STATUS, SUMMARY, Flags, options

_NAMES_WIDTH = 24


class _GroupedHelp(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        """In groups, and with no boxes, which would leave no room for the help beside grep's long names."""
        from inkgrep.output.tables import drawn_terms

        formatter.write_usage(ctx.command_path, "[OPTIONS] PATTERN [PATH...]")
        for paragraph in (SUMMARY, ABOUT):
            formatter.write_paragraph()
            formatter.write_text(paragraph)
        with formatter.section("Examples"):
            formatter.write_text("\b\n" + "\n".join(EXAMPLES))
        groups: dict[str, list[tuple[str, str]]] = {}
        for *_, option in options():
            groups.setdefault(option.group, []).append(
                (f"{option.label} {option.value_name or ''}", option.help)
            )
        for own in self.get_params(ctx):
            if isinstance(own, TyperOption) and own.name not in Flags._fields:
                groups[RARE].append((own.opts[0], own.help or ""))
        for title, rows in groups.items():
            formatter.write(
                "\n" + drawn_terms(title, rows, _NAMES_WIDTH, formatter.width, colour_is_welcome())
            )
        formatter.write_paragraph()
        formatter.write_text(STATUS)


def help_app() -> typer.Typer:
    hints: dict[str, Any] = {"arguments": Annotated[list[str] | None, typer.Argument()]}
    for field, hint, option in options():
        hints[field] = Annotated[
            hint, typer.Option(*option.names, help=option.help, metavar=option.value_name)
        ]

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
