"""The file of default options, in ripgrep's format: one argument a line."""

import os
import re

from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.parsing import parse
from inkgrep.errors import InkgrepError

VARIABLE = "INKGREP_CONFIG"


def with_defaults(typed: Flags, words: list[str]) -> Flags:
    """The flags of a command line, on top of those in the file. `typed` is what the `words` alone give."""
    path = os.environ.get(VARIABLE)
    if not path or typed.no_config:
        return typed
    from inkgrep.confusions.textfile import read_text

    try:
        defaults = _arguments(read_text(path))
    except InkgrepError as error:
        raise InkgrepError(f"{error} ({VARIABLE} names this file)") from error
    try:
        alone = parse(defaults)
    except InkgrepError as error:
        raise InkgrepError(f"{path}: {error}") from error
    if alone is None or alone.arguments or "--" in defaults:
        stray = alone.arguments[0] if alone and alone.arguments else "--help and --"
        raise InkgrepError(f"{path}: only options and their values belong here, not {stray!r}")
    return parse(defaults + words) or typed


def _arguments(text: str) -> list[str]:
    """A value may also follow its option after a space, and stand in quotes, as it would in a shell."""
    arguments: list[str] = []
    for line in map(str.strip, text.split("\n")):
        if pair := re.fullmatch(r"""(--?[\w-]+)\s+(?:"(.*)"|'(.*)'|(.*))""", line):
            arguments += (part for part in pair.groups() if part is not None)
        elif line and not line.startswith("#"):
            arguments.append(line)
    return arguments
