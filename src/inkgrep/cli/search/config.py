"""The file of default options, in ripgrep's format: one argument a line."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from inkgrep.cli.search.conflicts import obstacles, unsupported_fields
from inkgrep.cli.search.flags import Flags, options
from inkgrep.cli.search.parsing import Setting, command_line
from inkgrep.errors import InkgrepError

VARIABLE = "INKGREP_CONFIG"


class Configured(NamedTuple):
    """The `flags` of a search, and the `settings` among them that come from the file at `path`."""

    flags: Flags
    path: str
    settings: list[Setting]

    @contextmanager
    def named_in_errors(self) -> Iterator[None]:
        """An error that speaks of one of these options, or of its value, also says where that was given."""
        try:
            yield
        except (InkgrepError, OSError) as error:
            message = str(error)
            if isinstance(error, OSError):
                message = f"{error.filename}: {error.strerror}" if error.filename else ""
            if not (meant := [setting for setting in self.settings if _speaks_of(message, setting)]):
                raise
            given = (name if text is None else f"{name} {text}" for name, text, _, _ in meant)
            raise InkgrepError(f"{message} ({self.path} gives {' and '.join(given)})") from error


def with_defaults(typed: Flags, words: list[str]) -> Configured:
    """The flags of a command line, on top of those in the file. `typed` is what the `words` alone give.

    A default gives way if it would have a typed flag refused, or keep one from its effect.
    """
    path = os.environ.get(VARIABLE, "")
    if not path or typed.no_config or not (line := command_line(words)):
        return Configured(typed, path, [])
    settings = _read(path)

    def of(fields: set[str]) -> list[Setting]:
        return [setting for setting in settings if setting.field in fields]

    kept: set[str] = set()
    offered = dict.fromkeys(setting.field for setting in settings)
    # One default may make room for another, as --html does for -q. So those left out are tried again.
    while True:
        before = len(kept)
        for field in offered:
            if obstacles(typed, line.flags(of(kept | {field}))) <= obstacles(typed, line.flags(of(kept))):
                kept.add(field)
        if len(kept) == before:
            break
    kept -= unsupported_fields(line.flags(of(kept)))
    # A value that the command line replaces is no longer the file's.
    kept -= {setting.field for setting in line.settings if not isinstance(setting.value, list)}
    return Configured(line.flags(of(kept)), path, of(kept))


def _read(path: str) -> list[Setting]:
    from inkgrep.confusions.textfile import read_text

    try:
        words = _arguments(read_text(path))
    except InkgrepError as error:
        raise InkgrepError(f"{error} ({VARIABLE} names this file)") from error
    try:
        line = command_line(words)
    except InkgrepError as error:
        raise InkgrepError(f"{path}: {error}") from error
    if line is None or line.arguments or "--" in words:
        stray = line.arguments[0] if line and line.arguments else "--help and --"
        raise InkgrepError(f"{path}: only options and their values belong here, not {stray!r}")
    return line.settings


def _speaks_of(message: str, setting: Setting) -> bool:
    """A message calls an option by any of its names. It puts a value in quotes, or first, before a colon."""
    [option] = (option for field, _, option in options() if field == setting.field)
    names = re.findall(r"[\w-]+", option.label)
    if not set(names).isdisjoint(re.findall(r"[\w-]+", message)):
        return True
    return setting.text is not None and (
        message.startswith((f"{setting.text}:", f"{os.path.expanduser(setting.text)}:"))
        or repr(setting.text) in message
        or f"“{setting.text}”" in message
    )


def _arguments(text: str) -> list[str]:
    """A value may also follow its option after a space, and stand in quotes, as it would in a shell."""
    arguments: list[str] = []
    for line in map(str.strip, text.split("\n")):
        if pair := re.fullmatch(r"""(--?[\w-]+)\s+(?:"(.*)"|'(.*)'|(.*))""", line):
            arguments += (part for part in pair.groups() if part is not None)
        elif line and not line.startswith("#"):
            arguments.append(line)
    return arguments
