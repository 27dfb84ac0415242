"""Reads the command line of `inkgrep` with getopt, as grep does.

Typer takes longer to import and to parse these options than a search of a hundred megabytes takes. So it
serves only the help and shell completion, from the same table of options.
"""

import getopt
from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NamedTuple, get_args

from inkgrep.cli.search.flags import Flags, Option, When, options
from inkgrep.errors import InkgrepError

_FOR_TYPER = ("--help", "--install-completion", "--show-completion")
# The long options that each release brought. Any others are later still.
_RELEASED = (
    """
    after-context any-order before-context case-sensitive color colour confusions context count csv
    encoding exclude exclude-dir explain extended-regexp field file files-with-matches files-without-match
    fixed-strings format help html ignore-case include inexact install-completion invert-match jobs json
    line-number max-cost max-count min-score no-filename no-index null only-matching or-query quiet
    recursive regexp scheduler show-completion sort sounds-like stats text top transitive variants version
    with-filename within within-line word-regexp words
    """,
    """
    and andnot column date-field dereference-recursive files-from glob images keep label language
    line-buffered line-regexp local-score man-page name-forms no-config no-messages person query
    smart-case timeline vimgrep width
    """,
)
# The last of each pair to be given wins.
_RIVALS = {"case_sensitive": "smart_case", "binary_as_text": "skip_binary", "skip_binary": "binary_as_text"}


class Setting(NamedTuple):
    """One option as it was given. `text` is its value as written, if it takes one."""

    name: str
    text: str | None
    field: str
    value: object


class CommandLine(NamedTuple):
    arguments: list[str]
    settings: list[Setting]

    def flags(self, defaults: Iterable[Setting] = ()) -> Flags:
        """A later setting replaces an earlier one, or adds to it if the option may be repeated."""
        values: dict[str, Any] = {}
        for _, _, field, value in (*defaults, *self.settings):
            values.pop(_RIVALS.get(field, ""), None)
            if isinstance(value, list):
                values.setdefault(field, []).extend(value)
            else:
                values[field] = value
        return Flags(self.arguments, **values)


def parse(words: list[str]) -> Flags | None:
    """The flags, or None if help or completion is asked for."""
    line = command_line(words)
    return line.flags() if line else None


def command_line(words: list[str]) -> CommandLine | None:
    known: dict[str, tuple[str, Any, Option, bool]] = {}
    short, long = "0123456789", [name[2:] for name in _FOR_TYPER]
    for field, hint, option in options():
        takes_value = option.value_name is not None
        for names in option.names:
            for name, setting in zip(names.split("/"), (True, False), strict=False):
                known[name] = (field, (get_args(hint) or [hint])[0], option, setting)
                if name.startswith("--"):
                    long.append(name[2:] + "=" * takes_value)
                else:
                    short += name[1:] + ":" * takes_value
    abbreviations = _abbreviations(long, words)
    try:
        given, arguments = getopt.gnu_getopt(_with_colour_value(words), short, [*long, *abbreviations])
    except getopt.GetoptError as error:
        raise InkgrepError(f"{error.msg}{_suggestion(error.opt, long)}; see inkgrep --help") from error

    settings = []
    digits = ""
    for name, text in given:
        if name[1:].isdigit():
            # getopt takes -12 for -1 -2.
            digits += name[1:]
            digits = digits if any(digits in word for word in words if word[:1] == "-") else name[1:]
            settings.append(Setting(f"-{digits}", None, "around", int(digits)))
            continue
        digits = ""
        name = abbreviations.get(name[2:]) or abbreviations.get(name[2:] + "=") or name
        if name in _FOR_TYPER:
            return None
        field, kind, option, setting = known[name]
        if kind is bool:
            settings.append(Setting(name, None, field, setting))
        else:
            value = [text] if kind == list[str] else _value(name, text, kind, option)
            settings.append(Setting(name, text, field, value))
    return CommandLine(arguments, settings)


def _abbreviations(long: list[str], words: list[str]) -> dict[str, str]:
    """A script may cut a long name short. A later option that starts alike must not make that ambiguous."""
    found = {}
    for start in (word[2:].partition("=")[0] for word in words if word.startswith("--")):
        names = [name for name in long if name.startswith(start)]
        by_release = ([name for name in names if name.rstrip("=") in each.split()] for each in _RELEASED)
        older = next(filter(None, by_release), [])
        if len(older) == 1 < len(names) and not {start, start + "="} & {*names}:
            found[start + "=" * older[0].endswith("=")] = "--" + older[0].rstrip("=")
    return found


def _with_colour_value(words: list[str]) -> list[str]:
    """As in grep, `--color` needs no value."""
    words = list(words)
    for index, word in enumerate(words[: words.index("--")] if "--" in words else words):
        bare = word in ("--color", "--colour") and not set(words[index + 1 : index + 2]) & set(When)
        if bare and words[:index][-1:] not in (["-e"], ["--regexp"]):
            words[index] = "--color=auto"
    return words


def _value(name: str, text: str, kind: Any, option: Option) -> object:
    try:
        value = kind(text)
    except ValueError:
        number = "a whole number" if kind is int else "a number"
        wanted = f"one of {', '.join(kind)}" if issubclass(kind, StrEnum) else number
        raise InkgrepError(f"{name} takes {wanted}, not {text!r}") from None
    if option.least is not None and value < option.least:
        raise InkgrepError(f"{name} must be at least {option.least}, not {value}")
    if option.most is not None and value > option.most:
        raise InkgrepError(f"{name} is limited to {option.most}, not {value}")
    return value


def _suggestion(name: str, long: list[str]) -> str:
    from difflib import get_close_matches

    names = [option.rstrip("=") for option in long]
    close = get_close_matches(name, names, 1, 0.7) if name not in names else []
    return f" (did you mean --{close[0]}?)" if close else ""
