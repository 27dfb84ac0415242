"""Writes confusion lists for people to read and edit."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import groupby

from inkgrep.confusions.stated import Rule
from inkgrep.confusions.textfile import read_text
from inkgrep.errors import InkgrepError
from inkgrep.fitting.estimate import LearnedRule

_GUIDE = """\
# A confusion list for inkgrep. Search with it:   inkgrep --confusions THIS-FILE PATTERN PATH
# After an edit:   inkgrep-confusions check THIS-FILE
#
# An edit that no rule explains costs 1. Give 0.2 to a misreading that you see on every line, 0.5 to a
# common one, and 0.8 to a rare one. Put anything but letters in quotes. Every key is optional:
#
#   description: The Northern Star, 1837-1852
#   extends: [english]            # lists that this one adds to and overrides
#   language: en                  # which word list ranks the hits: en, fr or de
#   costs: {substitution: 1, indel: 1, combination: 0.3, accent: 0.25}
#   combinations:                 # either side may be read as the other
#     m: [rn, in]
#   misreadings:                  # what was printed, then what the OCR read, with its cost
#     h: {b: 0.55, li: 0.7}
#     s: {"": 0.7}                # dropped
#     "": {"~": 0.4}              # a speck read as a character

"""


def starting_point(path: str) -> str:
    """A list's own text, under a guide to editing it."""
    return _GUIDE + read_text(path).removeprefix(_GUIDE)


def learned_list(
    rules: Mapping[Rule, LearnedRule],
    *,
    notes: Sequence[str],
    description: str,
    extends: Sequence[str],
    language: str,
) -> str:
    """The YAML of learned rules, cheapest reading first, with the counts as comments."""
    lines = [f"# {''.join(map(_escaped, note))}".rstrip() for note in notes]
    lines.append(f"description: {_quoted(description)}")
    if extends:
        lines.append(f"extends: [{', '.join(map(_quoted, extends))}]")
    lines += [f"language: {_quoted(language)}", ""]
    lines += [
        '# What was printed, then what the OCR read, with its cost. "" is nothing at all.',
        "misreadings:",
    ]
    ordered = sorted(rules, key=lambda rule: (not rule[0].isalpha(), rule[0], rules[rule].cost, rule[1]))
    for printed, group in groupby(ordered, key=lambda rule: rule[0]):
        readings = {read: rules[printed, read] for _, read in group}
        times = next(iter(readings.values())).printed
        heading = f"printed {_times(times)}" if printed else f"specks among {times:,} letters"
        lines.append(f"  {_quoted(printed) + ':':<15} # {heading}")
        for read, (cost, seen, _) in readings.items():
            lines.append(f"    {f'{_quoted(read)}: {cost:.2f}':<13} # seen {_times(seen)}")
    return "\n".join(lines) + "\n"


def _times(count: int) -> str:
    return "once" if count == 1 else f"{count:,} times"


def _quoted(text: str) -> str:
    """Always in quotes, so that other YAML readers take `no` and `1` as text too."""
    return '"' + "".join(map(_escaped, text.replace("\\", "\\\\").replace('"', '\\"'))) + '"'


def _escaped(character: str) -> str:
    if character.isprintable():
        return character
    # A lone surrogate is an undecodable byte of a file name, which YAML cannot hold.
    return "\ufffd" if "\ud800" <= character <= "\udfff" else f"\\U{ord(character):08x}"


def refuse_to_overwrite(path: str) -> None:
    if path != "-" and os.path.isfile(path):
        raise InkgrepError(f"{path} exists already; choose another name, or give --force to replace it")


def save(path: str, text: str) -> None:
    """Write the whole file, or leave what was there."""
    if os.path.exists(path) and not os.path.isfile(path):  # such as /dev/stdout, which must stay what it is
        with open(path, "w", encoding="utf-8") as stream:
            stream.write(text)
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".inkgrep-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "x", encoding="utf-8", newline="\n") as file:
            file.write(text)
        if os.path.exists(target):
            os.chmod(draft, os.stat(target).st_mode)
        os.replace(draft, target)
    except OSError as error:
        raise InkgrepError(f"{path}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            os.remove(draft)
